"""The country's trajectories, and what the track record makes of known errors."""

from dataclasses import replace

import numpy as np
import pytest

from cohorte.geography.french_spreads import NATIONAL, SHARING_ERROR_OF_TOTAL
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.country import free_run
from cohorte.projection.intervals import age_groups, membership
from cohorte.projection.spread import Spread
from cohorte.projection.track_record import Outcome, past_errors
from cohorte.projection.trajectories import Simulation
from test_scenarios import base

GROUPS = membership(age_groups([0, 20, 65]))
USUAL = Spread(**NATIONAL)


def simulate(spread, horizon=2050, seed=1):
    assumptions = Assumptions(replace(base(3), fertility=np.full((3, 100), 0.02)))
    published = free_run(assumptions, horizon) * 1.01 ** np.arange(horizon - 2019)[:, None, None, None]
    return Simulation(assumptions, published, spread).factors(GROUPS, 200, seed)


def test_trajectories_without_shocks_are_the_projection():
    assert simulate(Spread(0, 0, 0, 0)) == pytest.approx(1)


def test_a_shock_has_its_stated_size():
    """Migrants are 0.1 % of the 600,000 people; after a year, 1 % have died, 2 % are newborns, and 1 % are added."""
    first_year = simulate(Spread(0, 0, 0.001, 0))[1, -1]
    assert first_year.std() == pytest.approx(0.001, rel=0.03)
    assert first_year.mean() == pytest.approx(1, abs=1e-6)


def test_a_year_s_trajectories_do_not_depend_on_the_horizon_and_their_spread_hardly_on_the_seed():
    short, long, other = simulate(USUAL, 2040), simulate(USUAL, 2110), simulate(USUAL, 2040, seed=2)
    np.testing.assert_allclose(long[: len(short)], short, rtol=1e-9)
    assert not np.allclose(short, other)
    assert other[-1].std(axis=-1) == pytest.approx(short[-1].std(axis=-1), rel=0.02)


def record(error, zones=400):
    rng, projected = np.random.default_rng(1), np.full((zones, 100), 1e4)
    return [
        Outcome(start, start + h, projected, projected * np.exp(error(rng, h)), np.ones(zones, bool))
        for start in range(1996, 2020, 2)
        for h in range(1, 11)
    ]


def test_the_record_gives_back_the_errors_of_zones_and_of_the_country():
    """Zones stray by a normal 1 % a year at ages under 20, and the country has 2 % too few old people."""
    young, old = np.arange(100) < 20, np.arange(100) >= 65
    found = past_errors(
        record(lambda rng, h: 0.01 * h * rng.normal(size=(400, 1)) * young + 0.002 * h * old), 2020, GROUPS, 400, 20
    )
    assert found.sharing[[1, 5, 10], 0] == pytest.approx(1.2816 * np.array([0.01, 0.05, 0.1]), rel=0.06)
    assert found.sharing[10, 1:3].max() < 0.001
    assert found.national[10, 2] == pytest.approx(0.02, rel=0.01)
    assert found.sharing[20, -1] == pytest.approx(2 * found.sharing[10, -1])


def test_a_zone_that_was_hard_to_project_gets_a_wider_interval():
    scale = np.where(np.arange(400) == 7, 4, 1)[:, None]
    found = past_errors(record(lambda rng, h: 0.01 * h * scale * rng.normal(size=(400, 1))), 2020, GROUPS, 400, 10)
    assert found.zone_factor.argmax() == 7
    assert found.zone_factor[7] == pytest.approx(4**0.7, rel=0.25)


def test_outcomes_after_the_base_year_are_not_known():
    found = past_errors(record(lambda rng, h: rng.normal(size=(400, 1))), 1996, GROUPS, 400, 10)
    assert found.base_years == []
    assert found.sharing[10, -1] == pytest.approx(SHARING_ERROR_OF_TOTAL)
