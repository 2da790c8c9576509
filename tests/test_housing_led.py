"""Headship rates and housing-led scenarios, without dbt."""

from dataclasses import replace

import numpy as np
import polars as pl
import pytest

from cohorte.demo import housing as demo
from cohorte.errors import InputError
from cohorte.projection.appeal import Pool, bend
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.country import free_run
from cohorte.projection.engine import replay
from cohorte.projection.headship import STANDARD, Census, from_counts
from cohorte.projection.housing import Housing
from cohorte.projection.migration import Quotients
from cohorte.projection.results import projection_tables
from cohorte.projection.scenarios import Projection, vary
from cohorte.projection.stock import loss_rate
from cohorte.settings.scenarios import SCENARIOS, scenarios_from_json
from test_scenarios import base

YEARS = 7
MOBILITY = np.where((np.arange(100) >= 18) & (np.arange(100) < 40), 0.1, 0)
PEOPLE = np.full((3, 2, 100), 1000.0)
POOL = Pool.of(PEOPLE, MOBILITY)
MOVES = {
    "observed": POOL.listed,
    "fitted": bend(POOL.listed, PEOPLE * np.array([2e-4, 0, 0])[:, None, None]),
    "returned": replace(POOL.listed, is_returned=POOL.listed.origin == 2),
    "pooled": POOL,
    "none": Quotients.none(3),
}


def parent(moves="observed", span=1, zones=(0, 1, 2)):
    """Three zones, calibrated with factors that differ between them."""
    assumptions = Assumptions(replace(base(3), quotients=MOVES[moves], span=span, child_ratio=np.ones((3, span))))
    free = free_run(assumptions, 2020 + YEARS)
    factors = np.array([1.01, 1, 0.98])[:, None, None] ** np.arange(YEARS + 1)[:, None, None, None]
    shares = np.ones((YEARS + 1, len(zones)))
    rates = shares[..., None, None] * STANDARD
    housing = Housing(np.array(zones), rates, 0.05 * shares, 0.07 * shares, 0.002 * shares)
    return Projection("usual", assumptions, free, free * factors, housing=housing)


def led(usual, *rules):
    given = {"plan": [{"component": "dwellings"} | rule for rule in rules]}
    return vary(usual, *scenarios_from_json(SCENARIOS.parse(given)), MOBILITY)


def needed(projection):
    return projection.housing.accounts(projection.calibrated)["dwellings_needed"][:-1]


@pytest.mark.parametrize("span", [1, 5])
@pytest.mark.parametrize("moves", MOVES)
def test_the_published_population_fills_the_plan_and_the_others_give_the_people(moves, span):
    usual = parent(moves, span)
    plan = needed(usual)[:, 0] + [0, 300, -100, 200, 0, 500, 100]
    result = led(usual, {"zones": ["01"], "value": plan.tolist(), "years": [2020, 2026]})
    assert needed(result)[:, 0] == pytest.approx(plan, abs=0.01)
    assert result.calibrated.sum(axis=1) == pytest.approx(usual.calibrated.sum(axis=1))
    for events in replay(result.calibrated, result.assumptions.advance):
        assert events.moves.arrivals.sum(axis=0) == pytest.approx(events.moves.departures.sum(axis=0))
    gained = (result.calibrated - usual.calibrated)[2, 0]
    assert gained[:, 20:41].min() > 0
    assert gained[:, 42:] == pytest.approx(0, abs=1e-3)


@pytest.mark.parametrize("zones", [[0], [0, 1, 2]])
@pytest.mark.parametrize(("moves", "span"), [("fitted", 1), ("observed", 5), ("none", 1)])
def test_a_scenario_s_own_need_gives_it_back(moves, span, zones):
    usual = parent(moves, span)
    rules = [{"zones": f"0{z + 1}", "value": dict(enumerate(needed(usual)[:, z].tolist(), 2020))} for z in zones]
    assert led(usual, *rules).calibrated == pytest.approx(usual.calibrated, rel=1e-7)


def test_a_plan_for_two_zones_is_their_total_and_its_flows_are_published():
    usual = parent("fitted")
    result = led(usual, {"zones": ["01", "02"], "method": "shift", "value": 400, "years": [2021, 2022]})
    assert (needed(result) - needed(usual))[:3, :2].sum(axis=1) == pytest.approx([0, 400, 400], abs=0.01)
    tables = dict(projection_tables(result, has_moves=True))
    leaving = tables["flows"].filter(origin="03", year=2021)["persons"].sum()
    assert leaving == pytest.approx(tables["components"].filter(zone="03", year=2021)["departures"].item())


@pytest.mark.parametrize(
    ("zones", "rule", "message"),
    [
        ((0,), {"zones": ["01"], "value": 1e6}, "zone 01 cannot meet a plan of 1,000,000 dwellings in 2020"),
        ((0,), {"zones": ["01"], "value": -1e5}, "zone 01 cannot meet"),
        ((0,), {"zones": ["02"], "value": 10}, "needs the households of 02"),
        ((0, 1, 2), {"zones": ["01", "02", "03"], "value": 10}, "none is left to give"),
        ((0,), {"value": 10}, "needs zones"),
        ((0,), {"zones": ["01"], "value": [1, 2], "years": [2020, 2022]}, "a number for each year"),
        ((0,), {"zones": ["01"], "value": {2050: 1}}, "do not fit 2020 to 2027"),
        ((0,), {"component": "vacancy", "value": 7}, "as a fraction"),
        ((0,), {"component": "vacancy", "value": 0.96}, "the whole stock"),
    ],
)
def test_a_plan_that_cannot_be_followed_is_refused(zones, rule, message):
    with pytest.raises(InputError, match=message):
        led(parent(zones=zones), rule)


def census(*rows):
    schema = {"sex": pl.String, "age": pl.Int32, "age_to": pl.Int32, "figure": pl.Float64}
    return Census(pl.DataFrame(list(rows), schema, orient="row"), np.full((2, 100), 10.0))


def test_rates_are_held_or_follow_a_trend_that_stays_between_0_and_1():
    counts = {
        2010: census((None, 20, 49, 300), (None, 50, 130, 600)),
        2020: census((None, 20, 49, 240), (None, 50, 130, 800)),
    }
    held, trend = from_counts(counts, None, 0), from_counts(counts, None, 20)
    assert held.at(2015)[0, [10, 30, 70]] == pytest.approx([0, 0.45, 0.7])
    assert held.at(2040)[0, [30, 70]] == pytest.approx([0.4, 0.8])
    assert trend.at(2030)[0, [30, 70]] == pytest.approx([0.32, 0.9])
    assert trend.at(2060)[0, [30, 70]] == pytest.approx([0.256, 0.95])


def test_a_later_total_keeps_the_ages_of_the_earlier_count():
    counts = {2010: census((None, 20, 49, 300), (None, 50, 130, 600)), 2020: census((None, None, None, 990))}
    assert from_counts(counts, None, 0).at(2020)[1, [30, 70]] == pytest.approx([0.55, 0.66])


@pytest.mark.parametrize("row", [("male", None, None, 500), (None, 20, 39, 200), (None, None, None, 1800)])
def test_one_sex_young_ages_or_more_households_than_adults_are_no_count(row):
    assert not census(row).is_credible


def test_the_demo_s_losses_are_found_from_its_stock_and_starts():
    rows = demo.dwellings()
    figures = {name: dict(rows.select("year", name).drop_nulls().rows()) for name in rows.columns[2:]}
    assert loss_rate(figures) == pytest.approx(demo.LOSSES, rel=0.03)
    del figures["started"][2004], figures["started"][2009]
    assert loss_rate(figures) is None
