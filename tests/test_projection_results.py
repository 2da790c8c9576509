"""Whole builds: the demo against its truth, and France against Insee's figures."""

import numpy as np
import pytest

from cohorte.demo.country import FIRST_YEAR, history
from cohorte.projection.scenarios import standard_scenarios
from cohorte.settings.scenarios import Rule
from cohorte.warehouse import open_warehouse
from support import EXPECTED, FRANCE, MORE, WORKBOOK_2007, WORKBOOK_2013, needs_real_data, run_models
from validation import by_age
from validation.omphale_2017 import gaps, medians
from validation.shrinkage import errors

QUICK = {"trajectories": 0, "backtest_years": []}


def test_the_demo_has_a_hundred_zones_and_five_year_moves(demo):
    zones, persons = demo.row(
        "select count(*), sum(persons) from projected_summary where year = 2007 and scenario = 'central'"
    )
    assert zones == 100
    assert persons == pytest.approx(62e6, rel=0.02)
    assert demo.column("select distinct span_years from emigration_quotients") == [5]
    assert demo.column("select distinct year from projected_components order by 1") == list(range(2007, 2070))


@pytest.mark.parametrize("year", [2010, 2032])
def test_the_demo_s_projection_is_near_its_truth(demo, year):
    """The truth moves people every year. Five-year steps must come ten times nearer than fixed shares."""
    truth = history().population.sum(axis=(2, 3))
    then, base = truth[year - FIRST_YEAR], truth[2007 - FIRST_YEAR]
    ours = demo.column(
        f"select persons from projected_summary where scenario = 'central' and year = {year} order by zone"
    )
    fixed_shares = base * then.sum() / base.sum()
    assert np.median(abs(ours / then - 1)) < np.median(abs(fixed_shares / then - 1)) / 10


@needs_real_data
def test_france_covers_all_departements_from_2021_to_2070(france):
    assert france.rows(
        "select scenario, count(distinct zone), min(year), max(year) from projected_summary group by all order by all"
    ) == [("00_central", 101, 2021, 2070), ("constant", 101, 2021, 2070), ("latest", 101, 2025, 2070)]
    assert france.row("select zone_name, region_name from zones where zone = '2A'") == (
        "Corse-du-Sud",
        "Corse",
    )


@needs_real_data
def test_the_free_run_is_within_3_percent_of_insee_in_2050(france):
    calibrated, free = france.row(
        "select sum(persons), sum(persons_uncalibrated) from projected_population "
        "where scenario = '00_central' and year = 2050"
    )
    assert calibrated == pytest.approx(69_206_324, abs=5)  # the workbook's total row
    assert free == pytest.approx(calibrated, rel=0.03)


@needs_real_data
def test_mayotte_is_not_drained(france_from_2013):
    gap = "select max(abs(arrivals - departures)) from projected_components where zone = '976'"
    assert france_from_2013.value(gap) < 1e-6
    assert (
        france_from_2013.value("select severity from assumptions where assumption = 'arrivals_unobserved'") == "warning"
    )


@needs_real_data
def test_by_age_the_back_tests_beat_cohort_change_ratios(france):
    with open_warehouse(france.path.parent) as db:
        ratios = dict(by_age.errors(db, [(2005, 10), (2010, 10), (2015, 10)]).select("age_group", "ratio").rows())
    assert ratios["00-84"] <= 0.9
    assert ratios["all"] <= 0.85
    assert max(ratios.values()) <= 1.25
    assert france.value("select count(*) from assumptions where assumption = 'cohort_break'") == 0


@needs_real_data
def test_latest_goes_on_from_the_last_population_as_the_workbook_does(france):
    totals = {
        (scenario, year): persons
        for scenario, year, persons in france.rows(
            "select scenario, year, persons from projected_totals where zone = 'all'"
        )
    }
    assert totals["latest", 2025] == pytest.approx(68_605_616)  # the estimates' total row
    assert totals["latest", 2026] - totals["latest", 2025] == pytest.approx(68_090_024 - 67_955_359, abs=20_000)
    children = (
        "select sum(persons) from projected_population where zone = '75' and year = 2025 and age between 5 and 14"
    )
    assert france.value(f"{children} and scenario = 'latest'") == pytest.approx(164_636)
    assert france.column("select distinct scenario from projected_intervals") == ["00_central"]
    assert france.column("select distinct scenario from projected_age_groups where lower_80 > 0 order by 1") == [
        "00_central",
        "latest",
    ]


@needs_real_data
def test_france_loses_no_children_and_its_deaths_overtake_births_when_insee_s_do(france):
    lost = "select -sum(child_residual) / sum(births) from projected_components where scenario = 'constant'"
    assert abs(france.value(lost)) < 0.005
    years = "select year from projected_components where scenario = '00_central' group by year"
    assert min(france.column(f"{years} having sum(deaths - births) > 0")) == 2035
    median = "select median from projected_intervals where zone = 'all' and age_group = 'all' and year = 2070"
    assert france.value(median) == pytest.approx(68_103_696, rel=0.005)  # the workbook's total row


@needs_real_data
def test_near_omphale_2017(france_from_2013):
    compared = medians(gaps(france_from_2013.path.parent, EXPECTED / "projections_scenario_central.xls"))
    assert compared["zones"].to_list() == [96, 96]
    assert compared["gap"][0] <= 1.7
    assert compared["gap"][1] <= 3.0
    assert france_from_2013.value("select scope from assumptions where assumption = 'zone_carried_back'") == "976"


@needs_real_data
def test_a_metropolitan_workbook_calibrates_only_its_territory(tmp_path):
    db = run_models(tmp_path, {}, "+projected_population", FRANCE, WORKBOOK_2007, MORE / "11_fec_haute.xlsx", **QUICK)
    metropolitan, overseas_change, last_year = db.row(
        "select sum(persons) filter (where length(zone) = 2 and year = 2060), "
        "max(abs(persons - persons_uncalibrated)) filter (where length(zone) = 3), max(year) "
        "from projected_population where scenario like 'projpop0760%'"
    )
    assert (metropolitan, overseas_change, last_year) == (pytest.approx(73_557_857, abs=5), 0, 2060)
    totals = dict(
        db.rows("select scenario, sum(persons_uncalibrated) from projected_population where year = 2060 group by 1")
    )
    assert totals["11_fec_haute"] > 1.03 * totals["00_central"]


@needs_real_data
def test_the_back_test_from_2013(france_from_2013):
    trend = "select median_error_linear_trend from backtest_summary where horizon = 9 and not is_overseas"
    assert france_from_2013.value(trend) == pytest.approx(0.0134, abs=0.0002)
    assert france_from_2013.column("select distinct scenario from backtest") == [WORKBOOK_2013.stem]
    hindsight = dict(france_from_2013.rows("select input_table, first_year from backtest_hindsight"))
    assert (hindsight["moves"], hindsight["national_projection"]) == (2015, 2021)


@needs_real_data
def test_past_intervals_hold_their_share_of_outcomes(france):
    """Over the four default back-tests, all ages and horizons. docs/validation.md has the detail, on thirty."""
    inside = "avg(cast(observed between lower_80 and upper_80 as integer))"
    assert (
        0.75 <= france.value(f"select {inside} from backtest_by_age where length(zone) = 2 and horizon <= 10") <= 0.85
    )


def test_shrinkage_brings_small_zones_nearer_the_truth(demo, tmp_path):
    (files,) = (demo.path.parent / "work" / "demo").iterdir()
    raw, shrunk = (errors(files, tmp_path, shrinkage) for shrinkage in (0, 100))
    assert shrunk[0] < raw[0]
    assert shrunk[1] < raw[1]


@needs_real_data
def test_a_standard_variant_is_near_insee_s_own(tmp_path):
    rules = [{"component": "fertility", "method": "shift", "value": 0.2, "by": 2030}]
    assert standard_scenarios(2021, 67e6)[0].rules == [Rule(**rules[0])]
    db = run_models(tmp_path, {}, "+projected_summary", FRANCE, **QUICK, scenarios={"high": rules})
    total = db.value("select sum(persons) from projected_summary where scenario = 'high' and year = 2070")
    assert total == pytest.approx(72_230_883, rel=0.005)  # the total row of 11_fec_haute.xlsx
