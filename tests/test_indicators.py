"""Life tables, fertility and balances: by hand, on the demo's truth, and against Insee."""

import polars as pl
import pytest

from cohorte.demo.surveys import DOUBLE_COUNTS_AT_18
from support import EXPECTED, FRANCE, SEXES, flat_population, needs_real_data, run_models
from validation.indicators import local_gaps, national_gaps, summary


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    """In A, one in ten dies at every age. In B, five people live, and more die than are there."""
    deaths = [
        {"zone": "A", "year": 2020, "sex": sex, "age_reached": age, "deaths": 100}
        for sex in SEXES
        for age in range(101)
    ]
    deaths += [
        {"zone": "B", "year": 2020, "sex": sex, "age_reached": 91, "deaths": n}
        for sex, n in zip(SEXES, (9, 0), strict=True)
    ]
    few = [{"zone": "B", "year": 2020, "sex": sex, "age": age, "persons": 1} for sex in SEXES for age in (30, 90, 99)]
    deaths += [row | {"zone": "gap"} for row in deaths if row["zone"] == "A"]
    deaths += [row | {"zone": "excerpt"} for row in deaths if row["zone"] == "A" and row["age_reached"] < 60]
    few += [row for row in flat_population(["gap", "excerpt"], [2020]) if (row["zone"], row["age"]) != ("gap", 20)]
    births = "zone,year,mother_age,births\nB,2020,20,0\nB,2020,31,3\n"
    tables = {"population": flat_population("A", [2020]) + few, "deaths": deaths, "births": births}
    return run_models(tmp_path_factory.mktemp("indicators"), tables, "+tag:pyramid")


def test_a_constant_quotient_gives_a_geometric_life(db):
    """Survivors at each year's end are 0.9, 0.81..., which sum to 9."""
    assert db.value("select life_expectancy_male from demographic_indicators where zone = 'A'") == pytest.approx(9)
    survivors, expectancy = db.row(
        "select survivors, life_expectancy from life_tables where zone = 'A' and sex = 'male' and age_reached = 2"
    )
    assert survivors == pytest.approx((0.81 + 0.729) / 2)
    assert expectancy == pytest.approx(-1 / pl.Series([0.9]).log()[0], rel=0.002)


def test_a_tiny_zone_keeps_its_quotients_within_bounds(db):
    assert db.row("select min(quotient), max(quotient), count(*) from life_tables where zone = 'B'") == (0, 1, 202)
    assert db.value("select life_expectancy_female from demographic_indicators where zone = 'B'") is None


def test_an_excerpt_of_deaths_gives_no_life_expectancy_and_one_empty_age_does_not_end_the_table(db):
    found = dict(db.rows("select zone, life_expectancy_male from demographic_indicators"))
    assert found["excerpt"] is None
    assert found["gap"] == pytest.approx(9, rel=0.02)
    assert "excerpt" in db.said("int_indicator_assumptions")["indicators_withheld"]


def test_fertility_is_by_generation(db):
    sql = "select total_fertility_rate, mean_age_at_childbirth from demographic_indicators where zone = 'B'"
    assert db.row(sql) == (3, 31)


def test_the_demo_s_corrected_pyramid_keeps_the_dents(demo):
    from cohorte.demo.country import FIRST_YEAR, history

    truth = history().population[2008 - FIRST_YEAR].sum(axis=(0, 1))
    errors = {
        method: abs(pl.Series(persons).to_numpy() / truth - 1)
        for method, persons in demo.rows(
            "select method, list(persons order by age) from "
            "(select method, age, sum(persons) as persons from age_pyramid where year = 2008 group by all) group by 1"
        )
    }
    assert errors["death_corrected"][:95].max() < DOUBLE_COUNTS_AT_18 / 2
    assert errors["by_age"][:95].max() > 0.2
    assert errors["single_survey"][18] == pytest.approx(DOUBLE_COUNTS_AT_18, abs=0.01)


@needs_real_data
def test_france_matches_insee_s_indicators(france):
    gaps = summary(national_gaps(france.path.parent, FRANCE / "00_central.xlsx"))
    largest = dict(gaps.select("indicator", "largest").rows())
    assert gaps["len"].to_list() == [25] * 4
    assert max(largest["life_expectancy_female"], largest["life_expectancy_male"]) < 0.05
    assert largest["total_fertility_rate"] < 0.005


@needs_real_data
def test_the_departements_rank_as_at_insee(france):
    gaps = summary(local_gaps(france.path.parent, EXPECTED / "irsocsd2013_p3d_f.xls"))
    assert gaps["correlation"].min() > 0.8


@needs_real_data
def test_a_change_of_territory_is_not_migration(france):
    flagged = "select zone, year, net_migration from population_balance where territory_changes order by 2"
    assert france.rows(flagged) == [("FX", 1990, None), ("FR", 2013, None)]
    assert (
        france.value("select count(net_migration) from apparent_net_migration where zone = 'FR' and year = 2013") == 0
    )
