"""Each scenario method's effect, on two zones that follow a national projection."""

import re
from dataclasses import replace

import numpy as np
import pytest
import yaml

from cohorte.errors import InputError
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.base import Base
from cohorte.projection.country import free_run, missed_migration
from cohorte.projection.migration import Quotients
from cohorte.projection.scenarios import Projection, vary
from cohorte.settings.scenarios import SCENARIOS, scenarios_from_json
from support import flat_national_projection, run_models, toy_country

SETTING = yaml.safe_load("""
target: [{component: fertility, method: target, value: 1.5, by: 2025, zones: [A]}]
hold: [{component: fertility, method: hold}, {component: mortality, method: hold, years: [2023, 2030]}]
parallel: [{component: fertility, method: hold}, {component: fertility, method: parallel, zones: [B]}]
converge: [{component: fertility, method: converge, by: 2024}]
scale: [{component: fertility, method: scale, value: 2, ages: [30, 30], years: [2022, 2023]}]
longer: [{component: mortality, method: target, value: 120, by: 2026, sex: female}]
more_moves: [{component: moves, method: scale, value: 2, origins: [A], years: [2020, 2020]}]
set_flow: [{component: moves, method: override, value: 300, origins: [B], destinations: [A], ages: [40, 49]}]
closed:
  - {component: immigration, method: scale, value: 0}
  - {component: emigration, method: override, value: 70, zones: [A]}
net: {follows: constant, rules: [{component: net_migration, method: override, value: 500}]}
nothing: []
""")


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    tables = toy_country() | {"national_projection": flat_national_projection(2000, range(2020, 2031))}
    tables["births"] = "zone,year,mother_age,births\nA,2019,30,3000\nB,2019,30,1000\n"
    folder = tmp_path_factory.mktemp("scenarios")
    return run_models(folder, tables, "+tag:projection", horizon=2030, scenarios=SETTING, standard_scenarios=True)


def series(db, scenario, column="total_fertility_rate", zone="A", mart="projected_indicators"):
    return np.array(
        db.column(f"select {column} from {mart} where scenario = '{scenario}' and zone = '{zone}' order by year")
    )


def test_a_fertility_target_is_reached_in_its_year_and_only_in_its_zone(db):
    rates, reference = series(db, "target"), series(db, "nation")
    assert rates[0] == reference[0]
    assert rates[4] > 1.5
    assert rates[5:] == pytest.approx(1.5)
    assert series(db, "target", zone="B") == pytest.approx(series(db, "nation", zone="B"))
    assert series(db, "target", "difference", mart="scenario_comparison")[-1] < -1000


def test_parallel_and_hold(db):
    """A has 1.5 times the mean fertility at 30, and the national rates rise by 1 % of 2020's each year."""
    assert series(db, "nation") == pytest.approx(2.1 * (1 + 0.01 * np.arange(10)))
    assert series(db, "hold") == pytest.approx(3)
    assert series(db, "parallel", zone="B") == pytest.approx(series(db, "nation", zone="B"))
    held, free = (series(db, name, "life_expectancy_male") for name in ("hold", "nation"))
    assert held == pytest.approx(np.minimum(free, free[3]))


def test_converge_and_scale(db):
    assert series(db, "converge")[2] == pytest.approx(2.05 * 1.02)
    assert series(db, "converge")[4:] == pytest.approx(2 * (1 + 0.01 * np.arange(4, 10)))
    assert (series(db, "scale") - series(db, "nation"))[1:5] == pytest.approx([0, 0.3 * 1.02, 0.3 * 1.03, 0])


def test_a_life_expectancy_target(db):
    assert series(db, "longer", "life_expectancy_female")[6:] == pytest.approx(120)
    assert series(db, "longer", "life_expectancy_male") == pytest.approx(series(db, "nation", "life_expectancy_male"))


def test_flows_are_scaled_or_set(db):
    def flow(scenario, origin):
        return np.array(
            db.column(
                f"select persons from projected_flows where scenario = '{scenario}' "
                f"and origin = '{origin}' order by year"
            )
        )

    assert (flow("more_moves", "A") / flow("nation", "A"))[:2] == pytest.approx([2, 1], rel=1e-3)
    assert (flow("set_flow", "B") - flow("nation", "B"))[0] == pytest.approx(300)


def test_exchanges_with_abroad(db):
    assert series(db, "closed", "immigrants", "B", "projected_components") == pytest.approx(0)
    assert series(db, "closed", "emigrants", "A", "projected_components") == pytest.approx(70)
    net = db.column("select sum(immigrants - emigrants) from projected_components where scenario = 'net' group by year")
    assert net == pytest.approx([500] * 10)


def test_a_scenario_without_rules_is_its_parent(db):
    assert db.value("select max(abs(difference)) from scenario_comparison where scenario = 'nothing'") < 1e-6


def test_the_standard_set(db):
    assert (series(db, "high_fertility") - series(db, "nation"))[[0, 9]] == pytest.approx([0, 0.2])
    gain = series(db, "low_life_expectancy", "life_expectancy_male") - series(db, "nation", "life_expectancy_male")
    assert gain[7] == pytest.approx(-3.5 / 7)
    totals = dict(db.rows("select scenario, sum(difference) from scenario_comparison where year = 2030 group by 1"))
    for what in ("fertility", "life_expectancy", "migration"):
        assert totals["low_population"] < totals[f"low_{what}"] < 0 < totals[f"high_{what}"] < totals["high_population"]


def base(zones=2):
    people = np.full((zones, 2, 100), 1000.0)
    moves = Quotients.of(zones, [0, 1], [1, 0], [0, 0], [29, 29], np.array([0.4, 0.1]))
    fertility = np.zeros((zones, 100))
    fertility[:, 30] = 2
    names = [f"{number + 1:02}" for number in range(zones)]
    return Base(
        2020,
        1,
        names,
        people,
        people * 1e-5,
        fertility,
        np.ones((zones, 1)),
        moves,
        people / 100,
        people / 1000 / zones,
    )


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        (
            "{component: moves, method: scale, value: 3}",
            "quotients out of zone 01 sum to above 1 in 2020 (female, age 29)",
        ),
        ("{component: moves, method: override, value: 5000, origins: [2]}", "quotients out of zone 02 sum to above 1"),
        ("{component: mortality, method: scale, value: 101}", "death quotient of zone 01 at age 0 is above 1"),
        ("{component: fertility, method: target, value: 3, by: 2022, ages: [40, 45]}", "cannot be reached in zone 01"),
        ("{component: fertility, method: hold, zones: [X]}", "X is not a zone"),
        ("{component: fertility, method: hold, years: [1990, 2000]}", "the years of rule 1 do not fit"),
        ("{component: fertility, method: target, value: 2}", 'scenario "mine", rule 1: target needs by'),
        ("{component: fertility, method: hold, zone: A}", '"zone" does not apply here'),
        ("{component: moves, method: override, value: 5, origins: [1], destinations: [1]}", "selects no moves"),
        ("{component: births, method: hold}", "needs a component"),
    ],
)
def test_an_impossible_scenario_is_refused(rule, message):
    with pytest.raises(InputError, match=re.escape(message)):
        (scenario,) = scenarios_from_json(SCENARIOS.parse({"mine": [yaml.safe_load(rule)]}))
        free = free_run(Assumptions(base()), 2025)
        vary(Projection("constant", Assumptions(base()), free, free), scenario)


def test_the_correction_finds_a_zone_s_missed_migration_and_adds_nobody_to_the_country():
    start = base()
    modelled = free_run(Assumptions(start), 2025)[-1]
    now = replace(start, year=2025, population=modelled * np.array([1.05, 0.95])[:, None, None])
    missed = missed_migration(now, 2020, start.population)
    assert missed == pytest.approx([0.01, -0.01], rel=0.05)
    plain, corrected = (free_run(Assumptions(replace(now, correction=c)), 2026)[1, ..., 1:] for c in (None, missed))
    rates = Assumptions(replace(now, correction=missed)).rates(2025, 0, now.population)
    assert rates.immigrants.sum() == pytest.approx(rates.emigrants.sum())
    assert corrected[0].sum() / plain[0].sum() == pytest.approx(1.01, abs=0.001)
