"""The projection engine, against hand calculations and its invariants."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cohorte.projection.engine import Rates, calibrate, replay, run_freely, step
from cohorte.projection.migration import Quotients

A, B, FEMALE, MALE = 0, 1, 0, 1


def people(cells=(), zones=2):
    array = np.zeros((zones, 2, 100))
    for index, value in dict(cells).items():
        array[index] = value
    return array


def quotients(*entries, zones=2, unobserved=None):
    columns = np.array(entries, dtype=float).reshape(-1, 5).T
    return Quotients.of(zones, *columns[:4].astype(np.int64), columns[4], unobserved)


def rates(zones=2, **given):
    nothing = people(zones=zones)
    defaults = {"mortality": nothing, "fertility": nothing[:, 0], "immigrants": nothing, "emigrants": nothing}
    return Rates(**(defaults | given))


def test_one_year_step_by_hand():
    fertility = np.zeros((2, 100))
    fertility[:, 30] = [0.1, 0.2]
    assumptions = rates(
        mortality=people() + 0.1,
        fertility=fertility,
        emigrants=people({(A, FEMALE, 29): 100}),
        immigrants=people({(B, FEMALE, 29): 30}),
    )
    start = people({(A, FEMALE, 29): 1100, (B, FEMALE, 29): 500, (A, MALE, 98): 20, (A, MALE, 99): 10})
    moves = quotients((A, B, FEMALE, 29, 0.2), (B, A, FEMALE, 29, 0.1))

    (year,) = step(start, [assumptions], moves, np.array([[0.9], [1.0]]))

    # A: 1100 - 100 emigrants = 1000; 900 survive; 180 leave; 45 of B's 450 survivors arrive.
    assert year.population[:, FEMALE, 30] == pytest.approx([765, 450 - 45 + 180 + 30])
    assert year.population[A, MALE, 99] == pytest.approx(27)
    assert year.components["births"] == pytest.approx([76.5, 123])
    assert year.population[A, :, 0] == pytest.approx([76.5 * 0.9 * 0.488, 76.5 * 0.9 * 0.512])
    assert year.components["deaths"] == pytest.approx([103, 50])
    assert year.components["child_residual"] == pytest.approx([-7.65, 0])
    assert year.flows == pytest.approx([180, 45])


def test_five_year_step_by_hand():
    mortality, fertility = people(), np.zeros((2, 100))
    mortality[:, FEMALE, 21], mortality[:, FEMALE, 24] = 0.1, 0.5
    fertility[A, [21, 25]] = 0.1
    assumptions = rates(
        mortality=mortality,
        fertility=fertility,
        emigrants=people({(A, FEMALE, 20): 20}),
        immigrants=people({(B, FEMALE, 20): 4}),
    )
    start = people({(A, FEMALE, 20): 1100, (B, MALE, 94): 5, (B, MALE, 97): 7})
    child_ratio = np.array([[1, 1, 1, 1, 0.5]] * 2)

    years = step(start, [assumptions] * 5, quotients((A, B, FEMALE, 20, 0.2)), child_ratio)

    # 1100 - 5 x 20 emigrants = 1000; 100 die in year 2 and 450 in year 5; 90 of the 450 left move, once.
    end = years[-1].population
    assert end[:, FEMALE, 25] == pytest.approx([360, 110])
    assert end[B, MALE, 99] == 12
    assert [year.components["deaths"][A] for year in years] == pytest.approx([0, 100, 0, 0, 450])
    # In between, the cohort loses 20 emigrants and 18 movers a year.
    between = [year.population[A, FEMALE, 21 + index] for index, year in enumerate(years)]
    assert between == pytest.approx([1062, 924, 886, 848, 360])
    # The 106.2 births of the first year are aged 4 at the end, where the ratio is a half.
    assert end[A, :, :5].sum(axis=0) == pytest.approx([36, 0, 0, 0, 53.1])
    assert sum(year.components["child_residual"][A] for year in years) == pytest.approx(-53.1)


def test_emigrants_cannot_outnumber_the_people_there():
    too_many = rates(emigrants=people({(A, MALE, 40): 25}))
    (year,) = step(people({(A, MALE, 40): 10}), [too_many], quotients(), np.ones((2, 1)))
    assert year.population.sum() == 0
    assert (year.components["emigrants"][A], year.components["emigrants_capped"][A]) == (10, 15)


def test_a_zone_with_unobserved_arrivals_is_not_drained():
    moves = quotients((A, B, MALE, 20, 0.3), unobserved=np.array([A]))
    (year,) = step(people({(A, MALE, 20): 100, (B, MALE, 20): 900}), [rates()], moves, np.ones((2, 1)))
    assert year.population[:, MALE, 21] == pytest.approx([100, 900])
    assert year.flows == pytest.approx([30, 30])


def test_calibration_keeps_shares_and_fills_empty_cells():
    target = np.zeros((2, 100))
    target[MALE, 5], target[MALE, 6] = 80, 8
    calibrated = calibrate(people({(A, MALE, 5): 10, (B, MALE, 5): 30}), target)
    assert calibrated[:, MALE, 5:7] == pytest.approx(np.array([[20, 2], [60, 6]]))


def random_country(seed, zones, span):
    rng = np.random.default_rng(seed)
    shape = (zones, 2, 100)
    matrix = rng.dirichlet(np.full(zones, 0.5), shape) * (1 - np.eye(zones))[:, None, None]
    drawn = {
        "mortality": rng.uniform(0, 1, shape) ** 8,
        "fertility": rng.uniform(0, 0.1, (zones, 100)),
        "immigrants": rng.uniform(0, 20, shape),
        "emigrants": rng.uniform(0, 40, shape),
    }
    return (
        rng.uniform(0, 1000, shape) * (rng.random(shape) > 0.2),
        matrix,
        drawn,
        rng.uniform(0.5, 1.2, (zones, span)),
    )


def run(start, matrix, drawn, child_ratio, years=12):
    origin, sex, age, destination = np.nonzero(matrix)
    moves = Quotients.of(len(start), origin, destination, sex, age, matrix[origin, sex, age, destination])
    each_year = [rates(len(start), **drawn)] * child_ratio.shape[1]

    def advance(population, _):
        return step(population, each_year, moves, child_ratio)

    return list(replay(run_freely(start, years, advance), advance))


countries = st.builds(random_country, st.integers(0, 10**6), st.integers(1, 6), st.sampled_from([1, 5]))


@given(countries)
def test_people_are_conserved_without_births_deaths_or_exchanges_with_abroad(country):
    start, matrix, _, child_ratio = country
    for elapsed, year in enumerate(run(start, matrix, {}, child_ratio), start=1):
        assert year.population.sum(axis=(0, 2)) == pytest.approx(start.sum(axis=(0, 2)))
        assert year.population[..., 30 + elapsed].sum() == pytest.approx(start[..., 30].sum())


@given(countries, st.randoms())
def test_the_order_of_zones_does_not_matter(country, random):
    start, matrix, drawn, child_ratio = country
    order = random.sample(range(len(start)), len(start))
    shuffled = (
        start[order],
        matrix[order][..., order],
        {k: v[order] for k, v in drawn.items()},
        child_ratio[order],
    )
    np.testing.assert_allclose(run(*shuffled)[-1].population, run(*country)[-1].population[order], atol=1e-8)


@given(countries)
def test_accounts_close_and_nobody_is_negative(country):
    before = country[0].sum(axis=(1, 2))
    for year in run(*country):
        c = year.components
        gains = c["births"] + c["arrivals"] + c["immigrants"] + c["child_residual"]
        expected = before + gains - c["deaths"] - c["departures"] - c["emigrants"]
        before = year.population.sum(axis=(1, 2))
        assert before == pytest.approx(expected)
        assert c["arrivals"].sum() == pytest.approx(c["departures"].sum())
        assert year.population.min() >= 0
