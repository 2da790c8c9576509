"""The panel's rules, person by person, and Solignac's table 1."""

import datetime as dt

import polars as pl
import pytest

from cohorte.demo.panel import FAULTS, panel
from cohorte.errors import InputError
from support import MORE, needs_real_data, run_models

CHANGES = """changed_on,commune_before,commune_after
1970-01-01,01001,01002
1972-01-01,01002,01003
1971-01-01,02001,02001
1971-01-01,02001,02002
1969-01-01,03001,03009
1974-01-01,03005,03001
2016-01-01,04001,04002
"""
# What differs from a native born on 1 October 1940 and in commune 09000 at each census; then the outcome in 1968-1975.
CASES = {
    "stays": ({}, "stayed"),
    "moves": ({1975: "09001"}, "moved"),
    "a chain of mergers": ({1968: "01001", 1975: "01003"}, "stayed"),
    "a split": ({1968: "02001", 1975: "02002"}, "stayed"),
    "a new code": ({1968: "03005", 1975: "3001"}, "stayed"),
    "a code reused by another commune": ({1968: "03001", 1975: "03001"}, "moved"),
    "a merger after the last census": ({1968: "04001", 1975: "04002"}, "moved"),
    "within Paris": ({1968: "75101", 1975: "75102"}, "moved"),
    "Paris given whole": ({1968: "75101", 1975: "75056"}, "stayed"),
    "within Lyon": ({1968: "69381", 1975: "69389"}, "stayed"),
    "within Marseille": ({1968: "13201", 1975: "13055"}, "stayed"),
    "dies the day before": ({1975: None, 1982: None, "died_on": "1975-02-19"}, "died"),
    "dies on the day": ({1975: None, 1982: None, "died_on": "1975-02-20"}, "died"),
    "dies on the day, counted": ({1982: None, "died_on": "1975-02-20"}, "stayed"),
    "dies the day after": ({1975: None, 1982: None, "died_on": "1975-02-21"}, "emigrated"),
    "absent, then back": ({1975: None}, "emigrated"),
    "absent for good": ({1975: None, 1982: None}, "emigrated"),
    "counted after death": ({1982: None, "died_on": "1974-06-01"}, "died"),
    "counted twice": ({1975: ["09000", "09001"]}, "stayed"),
    "aged 0": ({"born_on": "1968-10-01"}, None),
    "aged 1": ({"born_on": "1967-10-04"}, "stayed"),
    "aged 77": ({"born_on": "1891-10-01"}, "stayed"),
    "born in 1890": ({"born_on": "1890-10-01"}, None),
    "aged 78 in 1975": ({"born_on": "1897-10-01"}, "stayed"),
    "born on 2 October": ({"born_on": "1940-10-02"}, None),
    "born overseas": ({"birth_country": "GP", "french_at_birth": False}, None),
    "born French abroad": ({"birth_country": "DZ"}, None),
    "an immigrant": ({"birth_country": "DZ", "french_at_birth": False}, "stayed"),
    "born foreign in France": ({"french_at_birth": False}, "stayed"),
}
NATIVE = {"born_on": "1940-10-01", "sex": "male", "birth_country": "FX", "french_at_birth": True, "died_on": None}


def case_tables():
    persons, censuses = [], [{"person_id": "unknown", "census_year": 1968, "commune": "09000"}]
    for name, (case, _) in CASES.items():
        persons.append({"person_id": name} | NATIVE | {key: value for key, value in case.items() if key in NATIVE})
        for year in (1968, 1975, 1982):
            communes = case.get(year, "09000")
            for commune in communes if isinstance(communes, list) else filter(None, [communes]):
                censuses.append({"person_id": name, "census_year": year, "commune": commune})
    return {"panel_persons": persons, "panel_censuses": censuses, "commune_changes": CHANGES}


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    folder = tmp_path_factory.mktemp("panel")
    return run_models(folder, case_tables(), "+int_panel_periods +panel_exclusions", min_cell_count=0)


def periods(db, name, column="outcome"):
    return dict(db.rows(f"select start_year, {column} from intermediate.int_panel_periods where person_id = '{name}'"))


@pytest.mark.parametrize("name", CASES)
def test_outcome(cases, name):
    assert periods(cases, name).get(1968) == CASES[name][1]


def test_what_follows_the_first_period(cases):
    assert periods(cases, "absent, then back", "is_durable") == {1968: False}
    assert periods(cases, "absent for good", "is_durable") == {1968: True}
    assert periods(cases, "stays", "is_durable") == {1968: False, 1975: None}
    assert periods(cases, "dies on the day, counted")[1975] == "died"
    assert 1975 not in periods(cases, "counted after death")
    assert 1975 not in periods(cases, "aged 78 in 1975")
    assert periods(cases, "an immigrant", "origin_group")[1968] == "immigrant"
    assert periods(cases, "born foreign in France", "origin_group")[1968] == "native"


def test_faults_are_counted(cases):
    assert dict(cases.rows("select reason, persons from panel_exclusions where is_fault")) == {
        "counted after death": 1,
        "counted twice in a census": 1,
        "missing from panel_persons": 1,
    }


def test_a_census_without_a_day_stops_the_build(tmp_path):
    with pytest.raises(InputError, match=r"panel_censuses.csv, line \d+: no census day is known for 1982"):
        run_models(tmp_path, case_tables(), "+int_panel_gate", census_days=["1968-03-01", "1975-02-20"])


@needs_real_data
def test_insee_s_own_changes(tmp_path):
    tables = {name: rows for name, rows in case_tables().items() if name != "commune_changes"}
    db = run_models(tmp_path, tables, "+int_commune_geography", MORE / "cog")

    def look_up(code, year):
        return db.row(
            "select arg_max(current_commune, valid_from), arg_max(panel_commune, valid_from) "
            f"from intermediate.int_commune_geography where code = '{code}' and year(valid_from) <= {year}"
        )

    assert look_up("20004", 1975) == look_up("2A004", 1982)  # Ajaccio, when Corsica was divided
    assert look_up("50602", 1990)[0] == "50129"  # Tourlaville, now in Cherbourg-en-Cotentin
    assert look_up("50602", 1990)[1] != look_up("50129", 1990)[1]


# For each period: persons, persons at both censuses, and the percentages moved, died and emigrated.
TABLE_1 = {
    "immigrant": [
        (16947, 10788, 19.1, 5.2, 31.1), (19446, 12486, 17.3, 2.7, 33.1),
        (20440, 13735, 18.8, 3.6, 29.2), (21802, 15076, 19.0, 3.9, 27.0),
    ],
    "native": [
        (212018, 190580, 27.1, 4.4, 5.7), (227027, 204157, 27.4, 4.4, 5.7),
        (234580, 211941, 29.2, 4.8, 4.9), (247301, 223626, 30.2, 4.7, 4.9),
    ],
}  # fmt: skip
# Retrospective rate, stayed, attrition, low bound and high bound. The paper misprints 35.8 as 37.8.
PUBLISHED = [
    (30.0, 44.6, 36.3, 50.2, 55.4), (26.9, 46.9, 35.8, 50.4, 53.1), (27.9, 48.4, 32.8, 48.0, 51.6),
    (27.4, 50.2, 30.9, 46.0, 49.8), (30.2, 62.8, 10.1, 32.9, 37.2), (30.4, 62.6, 10.1, 33.1, 37.5),
    (32.3, 61.2, 9.7, 34.0, 38.8), (33.4, 60.2, 9.6, 35.1, 39.8),
]  # fmt: skip


def test_table_1_comes_back(tmp_path):
    """Each period has its own people, who are 77 at its start and so too old for the next."""
    years, persons, censuses = (1968, 1975, 1982, 1990, 1999), [], []
    number = pl.col("number")
    for group, rows in TABLE_1.items():
        for start, end, (size, at_both, moved, died, emigrated) in zip(years, years[1:], rows, strict=False):
            movers, deaths = round(size * moved / 100), round((size - at_both) * died / (died + emigrated))
            people = pl.select(number=pl.int_range(size)).with_columns(
                person_id=pl.format(f"{group}{start}-{{}}", number)
            )
            traits = {"sex": pl.lit("male"), "birth_country": pl.lit("FX" if group == "native" else "PT")}
            persons.append(
                people.select(
                    "person_id", **traits, born_on=dt.date(start - 77, 10, 1), french_at_birth=group == "native",
                    died_on=pl.when(number >= size - deaths).then(dt.date(start + 1, 1, 1)),
                )
            )  # fmt: skip
            censuses.append(people.select("person_id", census_year=start, commune=pl.lit("A")))
            commune = pl.when(number < movers).then(pl.lit("B")).otherwise(pl.lit("A"))
            censuses.append(people.filter(number < at_both).select("person_id", census_year=end, commune=commune))
    db = run_models(
        tmp_path, {"panel_persons": pl.concat(persons), "panel_censuses": pl.concat(censuses)}, "+panel_mobility"
    )
    found = db.frame(
        "select retrospective_rate, stayed, attrition, departure_low, departure_high from panel_mobility "
        "order by origin_group, start_year"
    )
    # A bound adds figures that were each rounded to 0.1.
    assert (100 * found.to_numpy()).ravel() == pytest.approx([x for row in PUBLISHED for x in row], abs=0.1)
    assert db.value(
        "select population_emigrated from panel_mobility where start_year = 1990 and origin_group = 'immigrant'"
    ) == pytest.approx(1.07e6, rel=0.01)


def test_the_demo_s_outcomes_are_its_true_ones(demo):
    truth = panel().outcomes.filter(pl.col("age").is_between(1, 77)).group_by("start_year", "origin_group")
    outcomes = ("stayed", "moved", "died", "emigrated")
    expected = truth.agg((pl.col("outcome") == name).mean().alias(name) for name in outcomes).sort(pl.nth(0, 1))
    found = demo.frame(f"select start_year, origin_group, {', '.join(outcomes)} from panel_mobility order by 1, 2")
    assert found.select(outcomes).to_numpy() == pytest.approx(expected.select(outcomes).to_numpy(), abs=1e-12)
    assert demo.column("select persons from panel_exclusions where is_fault") == [FAULTS] * 3


def test_the_demo_s_known_patterns(demo):
    """Recent arrivals leave most, and a fifth of the immigrants who move are recorded as not having moved."""
    by_arrival = demo.column(
        "select emigrated from panel_mobility_standardised where start_year = 1990 and origin = 'all' "
        "and arrival_period like '19%' order by arrival_period"
    )
    assert by_arrival == sorted(by_arrival)
    forgotten = "select avg(share) from panel_declared_moves where origin_group = 'immigrant' and declared = 'no_move'"
    assert demo.value(forgotten) == pytest.approx(0.2, abs=0.02)
    assert demo.value(
        "select avg((departure_low_smoothed between departure_low_lower_95 and departure_low_upper_95)::int) "
        "from panel_mobility_by_age where origin_group = 'immigrant'"
    ) == pytest.approx(0.95, abs=0.04)


def test_sensitivity_and_standardisation_by_hand(tmp_path):
    """Of each age: (persons, emigrants, deaths). Immigrants are mostly young, and natives mostly old."""
    groups = {
        ("PT", 1948): (300, 150, 0),
        ("PT", 1908): (100, 10, 10),
        ("FX", 1948): (100, 10, 0),
        ("FX", 1908): (900, 18, 135),
    }
    persons, censuses = [], []
    for (country, born), (size, emigrants, deaths) in groups.items():
        for n in range(size):
            person = {"person_id": f"{country}{born}-{n}"}
            traits = {"born_on": f"{born}-10-01", "birth_country": country, "french_at_birth": country == "FX"}
            persons.append(person | NATIVE | traits | {"died_on": "1970-01-01" if n < deaths else None})
            censuses += [
                person | {"census_year": y, "commune": "A"} for y in (1968, 1975)[: 1 + (n >= deaths + emigrants)]
            ]
    tables = {"panel_persons": persons, "panel_censuses": censuses}
    db = run_models(tmp_path, tables, "+panel_sensitivity +panel_mobility_standardised")
    natives = db.value("select emigrated from panel_mobility_standardised where origin_group = 'native'")
    assert natives == pytest.approx(0.75 * 0.1 + 0.25 * 0.02)
    found = dict(db.rows("select variant, emigrated from panel_sensitivity where origin_group = 'immigrant'"))
    assert found["native_mortality"] == pytest.approx((170 - 15) / 400)
    assert found["omission"] == pytest.approx((390 - 230 / 0.96) / 400)
    assert found["failed_linkage"] == pytest.approx((400 - 240 / 0.99) / 400)


def test_no_small_count_can_be_worked_out(demo):
    for mart in ("panel_mobility", "panel_mobility_by_sex", "panel_mobility_by_age"):
        shares = ("stayed", "moved", "died", "emigrated", "emigrated_durably", "emigrated - emigrated_durably")
        counts = ", ".join(
            f"round(persons * ({share}))" for share in (*shares, "1 - departure_low", "1 - departure_high")
        )
        assert demo.rows(f"from (select unnest([persons, {counts}]) as n from {mart}) where n between 1 and 4") == []
    assert demo.value("select count(*) filter (where is_masked and died is null) from panel_mobility_by_age") > 50
