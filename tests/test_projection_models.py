"""Small cases worked by hand, from files through the dbt models."""

import polars as pl
import pytest

from cohorte.errors import InputError
from support import ROOT, SEXES, flat_population, run_models, toy_country

PROJECTION = "+tag:projection +assumptions"


def test_the_ain_worked_case(tmp_path):
    """Women of 19 in 2007, from Insee's presentation of Omphale 2010."""
    db = run_models(
        tmp_path,
        {
            "population": "zone,year,sex,age,persons\n01,2007,female,19,2844\n"
            "69,2007,female,19,14000\n38,2007,female,19,8000\n",
            "moves": "origin,destination,year,span_years,sex,age,persons\n01,69,2007,5,female,19,751\n"
            "01,38,2007,5,female,19,360\n69,01,2007,5,female,19,357\nabroad,01,2007,5,female,19,65\n",
        },
        "+emigration_quotients +build_status",
    )
    sql = "select age, at_risk, quotient from emigration_quotients where origin = '01' and destination = '69'"
    assert db.row(sql) == pytest.approx((14, 3533, 0.21257), abs=5e-6)
    assert "deaths" in db.value("select needs from build_status where mart = 'projected_population'")
    marts = [path.stem for path in (ROOT / "models/marts").glob("*/*.sql") if path.parent.name != "shared"]
    assert sorted(db.column("select mart from build_status")) == sorted(marts)
    assert db.value("select needs from build_status where mart = 'permit_durations'") == "permits"


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    """The toy country, with a projection that halves mortality, and one that starts too late."""
    values = {"population": 2100, "death_quotient": 0.005, "net_migration": 3}
    national = [
        {"scenario": name, "zone": "XX", "year": year, "measure": measure, "sex": sex, "age": age}
        | {"value": 2000 if (measure, year) == ("population", 2020) else value}
        for name, years in (("low_mortality", (2020, 2021, 2022)), ("late", (2030, 2031)))
        for year in years
        for measure, value in values.items()
        for sex in SEXES
        for age in range(101 if measure != "population" else 100)
    ]
    tables = toy_country() | {"national_projection": national}
    return run_models(tmp_path_factory.mktemp("toy"), tables, PROJECTION, horizon=2024, constant_net_migration=10)


def cell(db, scenario, where, column="persons"):
    return db.column(
        f"select {column} from projected_population where scenario = '{scenario}' and {where} order by zone"
    )


def test_constant_scenario_by_hand(toy):
    # At risk: A 1000 - 50 + 250 = 1200, B 1000 - 250 + 50 = 800. 990 of each cohort survive.
    to_b, to_a = 990 * 250 / 1200, 990 * 50 / 800
    women = [990 - to_b + to_a, 990 + to_b - to_a]
    assert cell(toy, "constant", "year = 2021 and sex = 'female' and age = 30") == pytest.approx(women)
    # 2,500 births in 2019 for 1,000 women of 30, and 2,000 children counted: a ratio of 0.8.
    boys = [mothers * 2.5 * 0.8 * 0.512 for mothers in women]
    assert cell(toy, "constant", "year = 2021 and sex = 'male' and age = 0") == pytest.approx(boys)
    # 40 arrive from abroad and the net figure is 10, so 30 leave, before survival.
    assert cell(toy, "constant", "year = 2021 and sex = 'male' and age = 25") == pytest.approx([990, 970 * 0.99 + 40])
    assert cell(toy, "constant", "year = 2021 and sex = 'male' and age = 99") == pytest.approx([1980, 1980])


def test_a_scenario_follows_national_rates_and_is_calibrated(toy):
    where = "year = 2021 and sex = 'male' and age = 60"
    # B has all the arrivals from abroad, and so all of the net figure.
    assert cell(toy, "low_mortality", where, "persons_uncalibrated") == pytest.approx([995, 998])
    assert cell(toy, "low_mortality", where) == pytest.approx([2100 * 995 / 1993, 2100 * 998 / 1993])


def test_scenarios_keep_to_their_national_projection_s_years(toy):
    spans = toy.rows("select scenario, min(year), max(year) from projected_population group by all order by all")
    assert spans == [("constant", 2020, 2024), ("latest", 2020, 2022), ("low_mortality", 2020, 2022)]
    skipped = "select scope from assumptions where assumption = 'scenario_skipped'"
    assert toy.column(skipped) == ["late"]


def test_summary_of_a_flat_pyramid(toy):
    assert toy.row(
        "select persons, mean_age, aged_0_19, aged_80_plus, dependency_ratio from projected_summary "
        "where scenario = 'constant' and zone = 'A' and year = 2020"
    ) == pytest.approx((200_000, 50, 40_000, 40_000, 55 / 45))


@pytest.fixture(scope="module")
def coarse(tmp_path_factory):
    """Three zones as public files give them: age groups, and flows without age."""
    flows = {"AB": (90, 10), "AC": (30, 70), "BA": (40, 40), "BC": (10, 50), "CA": (25, 5), "CB": (60, 20)}
    tables = {
        "population": [
            {"zone": zone, "year": 2020, "sex": sex, "age": age, "age_to": age + 4, "persons": 5000}
            for zone in "ABC"
            for sex in SEXES
            for age in range(0, 100, 5)
        ],
        "deaths": [
            {
                "zone": zone,
                "year": year,
                "sex": sex,
                "completed_age": age,
                "age_to": age + 9,
                "deaths": deaths,
            }
            for zone, level in (("A", 1), ("B", 24))
            for year, times in ((2017, 50), (2019, 1), (2020, 3))
            for sex in SEXES
            for age in range(0, 100, 10)
            for deaths in [level * times * 1.06**age]
        ],
        "births": [{"zone": zone, "year": 2020, "births": 1800} for zone in "ABC"],
        "moves": [
            {"origin": o, "destination": d, "year": 2020, "span_years": 1, "persons": sum(by_age)}
            for (o, d), by_age in flows.items()
        ],
        # From a census in which everyone moved twice as much: only the shares must count.
        "move_totals": [
            {"zone": zone, "year": 2021, "span_years": 1, "age": age, "age_to": age_to}
            | {
                name: 2 * sum(by_age[group] for pair, by_age in flows.items() if pair[end] == zone)
                for end, name in enumerate(["departures", "arrivals"])
            }
            for zone in "ABC"
            for group, (age, age_to) in enumerate([(0, 39), (40, 120)])
        ],
    }
    return run_models(tmp_path_factory.mktemp("coarse"), tables, PROJECTION, horizon=2022)


def test_fitted_flows_meet_both_margins(coarse):
    young = "select sum(movers) from emigration_quotients where age + 1 < 40 group by {0} order by {0}"
    assert coarse.column(young.format("origin")) == pytest.approx([120, 50, 85], abs=0.05)
    assert coarse.column(young.format("destination")) == pytest.approx([65, 150, 40], abs=0.05)


def test_splitting_keeps_each_total(coarse):
    groups = coarse.column("select sum(persons) from intermediate.int_base_population group by zone, sex, age // 5")
    assert groups == pytest.approx([5000] * 120)
    births = "select sum(births) from intermediate.int_births_by_age where zone = 'A'"
    assert coarse.value(births) == pytest.approx(1800)


def test_base_mortality_averages_nearby_years_and_is_log_linear_from_80(coarse):
    rates = coarse.frame(
        "select zone, age, quotient, persons from intermediate.int_base_mortality "
        "inner join intermediate.int_base_population using (zone, sex, age) where sex = 'male' order by age"
    )
    a = rates.filter(zone="A")
    # The mean of 2019 and 2020, without 2017. Newborns' deaths, under one here, are left to the child ratio.
    yearly = 2 * sum(1.06**age for age in range(0, 100, 10))
    assert yearly - 2 < (a["quotient"] * a["persons"]).sum() < yearly
    steps = a.filter(pl.col("age") >= 80)["quotient"].log().diff().drop_nulls()
    assert steps.min() == pytest.approx(steps.max())
    assert rates.filter(zone="B")["quotient"].max() == 1


def test_each_gap_filled_is_listed(coarse):
    listed = dict(coarse.rows("select assumption, description from assumptions"))
    assert {"age_groups_split", "deaths_split", "births_split", "moves_fitted", "exposure_borrowed"} <= set(listed)
    assert "No deaths are given for C" in listed["rates_borrowed"]


def test_doubtful_inputs_are_warned_of(tmp_path):
    tables = toy_country()
    tables["population"] += flat_population("C", [2020], persons=1)
    tables["deaths"] = [row for row in tables["deaths"] if row["zone"] == "B" or row["age_reached"] < 85]
    tables["deaths"].append({"zone": "C", "year": 2020, "sex": "female", "age_reached": 100, "deaths": 0})
    tables["births"] += [{"zone": zone, "year": 2018, "mother_age": 30, "births": 9} for zone in "AC"]
    tables["moves"] = tables["moves"].replace("2020", "2019") + "abroad,C,2020,1,male,25,1\n"
    db = run_models(tmp_path, tables, PROJECTION, horizon=2021)
    warned = dict(db.rows("select assumption, description from assumptions where severity = 'warning'"))
    assert "In A," in warned["death_rows_missing"]
    assert "B, C lack some years" in warned["rate_years_differ"]
    assert all("C" in warned[name] for name in ("small_zones", "child_ratio_unlikely", "zones_without_moves"))
    # Later arrivals from abroad do not displace the census, and a zone without deaths is not immortal.
    assert db.value("select sum(movers) from emigration_quotients") == 300
    assert db.value("select min(quotient) from intermediate.int_base_mortality where zone = 'C' and age >= 80") > 0


def problems(tmp_path, tables, **settings):
    with pytest.raises(InputError) as raised:
        run_models(tmp_path, tables, "+int_projection_gate", **settings)
    return "\n".join(raised.value.problems)


def test_faults_across_tables_are_listed_together(tmp_path):
    tables = toy_country()
    tables["population"] = [row for row in tables["population"] if (row["zone"], row["age"]) != ("B", 41)]
    tables["population"] += flat_population("C", [2019])
    tables["deaths"] = [row for row in tables["deaths"] if (row["zone"], row["sex"]) != ("A", "male")]
    tables["moves"] += "C,A,2020,1,male,30,5\nB,A,2020,1,male,41,50\n"
    tables["move_totals"] = "zone,year,span_years,age,age_to,departures,arrivals\nA,2020,1,20,120,5,5\n"
    tables["national_projection"] = [
        {
            "scenario": "s",
            "zone": "FR",
            "year": year,
            "measure": "population",
            "sex": sex,
            "age": age,
            "value": 9000,
        }
        for year in (2020, 2022)
        for sex in SEXES
        for age in range(90)
    ]
    found = problems(tmp_path, tables, horizon=2020)
    for message in (
        "population.csv: zone B has no row in 2020 for sex female at age 41",
        "people left zone B, but it has no row for sex male at age 41",
        "deaths.csv: deaths are given for one sex only in 2020, for zone A",
        "moves.csv: no population is given in 2020 for C",
        "move_totals.csv: the age groups must be the same in all zones and cover every age",
        "population lacks a sex or a single age up to 99 in 2020, 2022",
        "scenario s skips some years",
        "Calibration needs zones that cover its whole territory",
        "horizon is 2020",
    ):
        assert message in found


def test_a_base_year_without_population(tmp_path):
    assert "no population for the base year 2015; it has 2020" in problems(tmp_path, toy_country(), base_year=2015)
