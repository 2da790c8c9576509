"""What the report says: its sentences and figures, against the marts."""

import lzma
import math
import shutil

import duckdb
import pytest

from browser import cells, figures, go, needs_chromium, number, reader, stated
from support import ROOT, Database, needs_real_data

pytestmark = needs_chromium


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    with reader(tmp_path_factory.mktemp("report")) as function:
        yield function


def altered(db, folder, *statements):
    shutil.copy(db.path, folder / "cohorte.duckdb")
    with duckdb.connect(folder / "cohorte.duckdb") as copy:
        copy.execute("set search_path = 'marts'")
        for statement in statements:
            copy.execute(statement)
    return Database(folder / "cohorte.duckdb")


def rounded(size, *values):
    """The values' sizes, to within half of the fourth figure of `size`."""
    return pytest.approx([abs(value) for value in values], abs=10 ** (int(math.log10(size)) - 3) / 2 + 1)


def finding(page, words):
    return page.locator("#findings li", has_text=words)


def check_findings(page, db, zone, scenario, year):
    go(page, zone=zone, scenario=scenario, year=year)
    base = db.value(f"select base_year from projected_scenarios where scenario = '{scenario}'")
    own = f"scenario = '{scenario}' and '{zone}' in (zone, 'all')"
    ages = "sum(persons) filter (age < 20), sum(persons) filter (age between 20 and 64), sum(persons) filter (age > 64)"
    start, end = (
        db.row(f"select sum(persons), {ages} from projected_population where {own} and year = {when}")
        for when in (base, year)
    )
    change = end[0] - start[0]
    verb, count = page.inner_text("h1").split()[-5:-3]
    assert (verb, [number(count)]) == ("gains" if change > 0 else "loses", rounded(start[0], change))
    size = stated(finding(page, "population goes"))
    assert size[:2] == rounded(start[0], start[0], end[0])
    assert size[2] == pytest.approx(change / start[0], abs=0.00051)
    assert size[3] == pytest.approx((end[0] / start[0]) ** (1 / (year - base)) - 1, abs=0.000051)

    moved = [
        after - before for before, after in zip(start[1:], end[1:], strict=True) if abs(after / before - 1) > 0.005
    ]
    by_age = finding(page, "under 20")
    assert stated(by_age) == rounded(start[0], *moved)
    verbs = [word for word in by_age.inner_text().split() if word in ("rises", "falls")]
    assert verbs == ["rises" if value > 0 else "falls" for value in moved]

    natural, moves = db.row(
        "select sum(births - deaths), sum(arrivals + immigrants - departures - emigrants) "
        f"from projected_components where {own} and year < {year}"
    )
    drivers = finding(page, "Over the period")
    found = stated(drivers)
    assert found == rounded(start[0], *[natural, moves, change - natural - moves][: len(found)])
    assert ("births exceed deaths" if natural > 0 else "deaths exceed births") in drivers.inner_text()
    if len(found) > 1:
        assert ("arrivals exceed" if moves > 0 else "departures exceed") in drivers.inner_text()
    *parts, total = [number(value) for _, value in figures(page, "components")]
    assert [sum(parts), total] == pytest.approx([change, change], abs=4)

    bounds = db.row(
        "select lower_80, upper_80 from projected_totals "
        f"where (scenario, zone, year) = ('{scenario}', '{zone}', {year})"
    )
    if bounds[0] is None:
        assert finding(page, "has no margin of error").count() == 1
    else:
        assert stated(finding(page, "chances in ten")) == rounded(start[0], *bounds)
        verdict = "Growth is" if bounds[0] > start[0] else "A decline is" if bounds[1] < start[0] else "rise or fall"
        assert finding(page, verdict).count() == 1


@needs_real_data
def test_the_findings_equal_the_marts_in_growth_and_in_decline(opened, france):
    with opened(france) as page:
        assert page.input_value("#pick-scenario") == "latest"
        for choice in [
            ("75", "latest", 2040),
            ("23", "00_central", 2050),
            ("33", "constant", 2033),
            ("all", "latest", 2040),
        ]:
            check_findings(page, france, *choice)
        assert finding(page, "Households and dwellings are not projected").count() == 1
        assert page.is_hidden("#housing")
        assert "as many people leave for abroad" in page.inner_text("#table-scenarios li >> text=constant:")
        go(page, zone="all", scenario="latest", year=2070)
        peak = france.row(
            "select persons, year from projected_totals where zone = 'all' and scenario = 'latest' "
            "order by 1 desc limit 1"
        )
        assert stated(finding(page, f"around {peak[1]}"))[-1:] == rounded(peak[0], peak[0])


def test_constant_states_its_net_migration(opened, odd_names, tmp_path):
    with opened(odd_names, "#scenario=constant") as page:
        assert "as many people leave for abroad as arrive" in page.inner_text("#standfirst")
    gaining = altered(odd_names, tmp_path, "update projected_components set immigrants = 700, emigrants = 100")
    with opened(gaining, "#scenario=constant") as page:
        assert "from abroad of +1,200 a year" in page.inner_text("#standfirst")


def test_households_and_dwellings_equal_the_mart(opened, demo):
    with opened(demo) as page:
        check_findings(page, demo, "Z001", "latest", 2031)
        before, after, needed, years = demo.row(
            "select arg_min(households, year), arg_max(households, year), sum(dwellings_needed) filter (year < 2031), "
            "count(*) - 1 from projected_housing where zone = 'Z001' and scenario = 'latest' and year <= 2031"
        )
        *counts, yearly = stated(finding(page, "number of households"))
        assert counts == rounded(before, after - before, before, after, needed)
        assert yearly == pytest.approx(needed / years, rel=0.005, abs=0.6)


@needs_real_data
def test_the_charts_equal_the_marts(opened, france):
    own = "zone = '23' and scenario = 'latest'"
    with opened(france, "#zone=23&scenario=latest&year=2040") as page:
        line = {int(year): rest for year, *rest in figures(page, "population")}
        assert number(line[2010][2]) == france.value(
            "select sum(persons) from observed_population where zone = '23' and year = 2010"
        )
        assert number(line[2040][3]) == france.value(
            f"select round(persons) from projected_totals where {own} and year = 2040"
        )

        groups = {
            (name, int(year), bool(seen)): number(seen or made) for name, year, seen, made, _ in figures(page, "groups")
        }
        assert groups["75 and over", 2010, True] == france.value(
            "select sum(persons) from observed_population where zone = '23' and year = 2010 and age >= 75"
        )
        assert groups["6 to 10", 2040, False] == france.value(
            f"select round(sum(persons)) from projected_population where {own} and year = 2040 and age between 6 and 10"
        )
        # A group that is split from five-year ones meets its projection in the base year.
        assert groups["6 to 10", 2025, True] == pytest.approx(groups["6 to 10", 2025, False], abs=1)

        women = {name: number(row[3]) for name, *row in figures(page, "pyramid")}
        assert women["95 and over"] == france.value(
            f"select round(sum(persons)) from projected_population where {own} and year = 2040 "
            "and sex = 'female' and age >= 95"
        )
        arrivals = sum(number(row[1]) for row in figures(page, "moves"))
        assert arrivals == pytest.approx(
            france.value(f"select avg(arrivals + immigrants) from projected_components where {own} and year < 2035"),
            abs=10,
        )
        name, arrived, _ = figures(page, "partners")[0]
        assert (name, number(arrived)) == france.row(
            "select any_value(zone_name), round(avg(persons)) from projected_flows inner join zones on zone = origin "
            "where destination = '23' and origin = '87' and scenario = 'latest' and year < 2035"
        )
        assert {row[0]: number(row[1]) for row in cells(page.locator("#table-scenarios"))} == dict(
            france.rows("select scenario, round(persons) from projected_totals where zone = '23' and year = 2040")
        )


@needs_real_data
def test_a_zone_has_its_own_back_test_and_warnings(opened, france):
    errors = france.rows(
        "select projected / observed - 1, cohort_change / observed - 1 from backtest_by_age "
        "where zone = '75' and base_year = 2015 and year = 2025 order by age_group"
    )
    with opened(france, "#zone=75") as page:
        shown = [number(value) for _, *row in figures(page, "backtest") for value in row]
        assert shown == pytest.approx([value for row in errors for value in row], abs=0.00051)
        words = page.locator("#trust p", has_text="five-year age group")
        own, rival = (sum(sorted(abs(row[index]) for row in errors)[8:10]) / 2 for index in (0, 1))
        assert stated(words)[:3] == pytest.approx([own, max((row[0] for row in errors), key=abs), rival], abs=0.00051)
        assert ("does better here" if rival < own else "does worse") in words.inner_text()
        assert "Mayotte" not in page.inner_text("#trust")
        go(page, zone="976")
        assert "no arrivals in Mayotte" in page.inner_text("#trust .warnings")
        assert finding(page, "before quoting").count() == 1


@needs_real_data
def test_french_text_numbers_and_dates(opened, france):
    start, end = france.column(
        "select persons from projected_totals where zone = '75' and scenario = 'latest' "
        "and year in (2025, 2040) order by year"
    )
    with opened(france, zone="75", language="fr") as page:
        assert page.get_attribute("html", "lang") == "fr"
        assert page.inner_text(
            "h1"
        ) == f"Paris\u00a0: {round(start - end, -3):,.0f} habitants de moins d’ici 2040".replace(",", "\u202f")
        assert stated(finding(page, "passerait"), "fr")[2] == pytest.approx(end / start - 1, abs=0.00051)
        assert "Habitants au 1er\u00a0janvier" in page.inner_text("#chart-population")
        text = " ".join(page.locator("header, form, aside, section:not(#annex), #assumptions").all_inner_texts())
        assert {"the", "and", "of", "people", "year", "to"} & set(text.lower().split()) == set()


def test_sentences_for_no_change_and_for_missing_inputs(opened, odd_names, tmp_path):
    flat = altered(
        odd_names,
        tmp_path,
        "update projected_totals set persons = 1000 + year - 2020, lower_80 = null, upper_80 = null",
        "update projected_summary set aged_0_19 = 250, aged_20_64 = 500, aged_65_plus = 250",
        "update projected_components set births = 9, deaths = 9, arrivals = 4, departures = 4, immigrants = 0, "
        "emigrants = 0, child_residual = 0, adjustment = 0",
        "delete from backtest_by_age",
    )
    with opened(flat, "#zone=01") as page:
        assert page.inner_text("h1") == "=1+1 has about as many people in 2022 as in 2020"
        text = page.inner_text("main")
        assert text.count("hardly changes") == 3
        for words in ("births match deaths, and arrivals match departures.", "No margin of error", "not been tested"):
            assert words in text


def test_without_a_projection_the_other_methods_lead(opened, demo, tmp_path):
    rest = altered(demo, tmp_path, "delete from projected_scenarios", "delete from projected_summary")
    latest = demo.value(
        "select arg_max(mean, arrival_year) from immigration_flows where model = 'robust' and stratum = 'all'"
    )
    left = demo.value("select arg_max(emigrated, start_year) from panel_mobility where origin_group = 'immigrant'")
    gap = demo.value(
        "select max(abs(gap)) from (select sum(gap) / sum(persons) as gap from age_pyramid_gaps "
        "where age < 90 and year = (select max(year) from age_pyramid_gaps) group by age)"
    )
    rate = demo.value("select arg_max(annual_rate, end_on) from migration_rates where level = 'dwelling'")
    for language in ("fr", "en"):
        with opened(rest, language=language) as page:
            assert page.locator("#pick-zone").count() == 0
            found = page.locator(".method h2 + .finding").all_inner_texts()
    facts = [
        f"{100 * gap:.1f}",
        f"{float(f'{latest:.3g}'):,.0f} arrived",
        f"{100 * left:.1f}",
        f"{1000 * rate:.0f} moves",
    ]
    assert [fact in text for fact, text in zip(facts, found, strict=True)] == [True] * 4, found


@pytest.mark.parametrize("zone", [None, "A"])
def test_a_warehouse_of_format_1_says_what_it_lacks(opened, tmp_path, zone):
    packed = (ROOT / "tests/released/synthetic_format_1.duckdb.xz").read_bytes()
    (tmp_path / "cohorte.duckdb").write_bytes(lzma.decompress(packed))
    with opened(Database(tmp_path / "cohorte.duckdb"), "#zone=A", zone=zone) as page:
        assert "An earlier release" in page.inner_text("header")
        assert cells(page.locator("#table-ages"))[-1][:3] == ["All ages", "200,000", "199,547"]
        assert "Synthetic data" in page.inner_text(".banner")
