"""Fit each zone's moves, by sex and age, to what its cohorts did."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from cohorte.core.frames import Floats, ratio
from cohorte.projection.appeal import Bendable, Pool, bend
from cohorte.projection.base import Base
from cohorte.projection.cache import Arrays, Cache
from cohorte.projection.history import by_age
from cohorte.projection.lasting import lasting_gaps, mean_over_periods
from cohorte.projection.past import Past, along_cohorts, steps_at_each_age
from cohorte.projection.single_ages import modelled_ages, with_population

_ROUNDS = 12
_SPLIT_AFTER = 4  # rounds
_DAMPING = 0.7  # two zones that both correct the same flow would otherwise overshoot for ever
_LARGEST_APPEAL = 7
_FITTED = ("population", "fertility", "child_ratio")  # what a fit changes in a base, besides its moves


@dataclass(frozen=True)
class Fit:
    base: Base  # with the fitted moves, and its age groups split as these would
    appeal: Floats
    past: Past
    unmet: Floats  # by zone: the yearly change of its cohorts that was asked for and not reached, on average


def _rates(base: Base) -> tuple[Floats, Floats]:
    """The shares of each zone, sex and age that arrive and that leave in a step."""
    people = base.population + 1
    return base.quotients.exchange_migrants(people).arrivals / people + 1e-9, base.quotients.leaving + 1e-9


def _more_appeal(model: Base, more_net: Floats) -> Floats:
    """Solves arriving × e^x − leaving × e^−x = their present difference + more_net, as if other zones stood still."""
    arriving, leaving = _rates(model)
    mean = np.sqrt(arriving * leaving)
    wanted = np.arcsinh((arriving - leaving + more_net) / (2 * mean)) - np.log(arriving / mean)
    return np.asarray(np.clip(wanted, -1.5, 1.5))


def _search(past: Past, moves: Bendable, appeal: Floats, schedule: Floats) -> Arrays:
    base, years = past.base, int(past.lengths[0])
    steps = steps_at_each_age(past.edges, base.population.sum(axis=(0, 1)), years, base.span)
    people = base.population + 1
    mobility = (sum(_rates(base)) * people).sum(axis=0) / people.sum(axis=0) + 0.01 * schedule + 1e-6
    model, starts = base, past.starts
    gaps = past.cohort_gaps(model, starts)
    goal = mean_over_periods(gaps, past) - lasting_gaps(
        gaps, past, mobility @ steps.T / years, has_moves=not isinstance(moves, Pool)
    )
    if past.wider is not None:  # what the parts of a département have in common is their gap from its own model
        goal = goal - past.within.mean(goal, past.observed[0] + 1e-9)[past.within.group]
    counts = past.history.counts
    has_groups = any(counts[year].has_groups for period in past.periods for year in period)
    is_split = base.span == 1 and (has_groups or base.year not in counts)
    for number in range(_ROUNDS):
        missing = years * (mean_over_periods(gaps, past) - goal)
        appeal = appeal + _DAMPING * _more_appeal(model, along_cohorts(missing, steps, mobility))
        appeal = np.clip(appeal, -_LARGEST_APPEAL, _LARGEST_APPEAL)
        model = replace(model, quotients=bend(moves.rough, appeal))
        if base.span > 1:  # children born during a long step move through the child ratio alone
            young = by_age(missing, past.edges).mean(axis=1)[:, : base.span]
            model = replace(model, child_ratio=model.child_ratio * np.exp(_DAMPING * young))
        if is_split and number == _SPLIT_AFTER:
            split = modelled_ages(past, model)
            starts = np.stack([split.get(start, past.people(start)) for start, _ in past.periods])
        gaps = past.cohort_gaps(model, starts)
    if is_split:
        model = with_population(model, modelled_ages(past, model).get(base.year, base.population))
    movable = past.observed[0] * steps.any(axis=1)
    unmet = (abs(mean_over_periods(gaps, past) - goal) * movable).sum(axis=(1, 2))
    found = {name: getattr(model, name) for name in _FITTED}
    return found | {"appeal": appeal, "unmet": ratio(unmet, movable.sum(axis=(1, 2)), 0)}


def fit_to_history(past: Past, moves: Bendable, appeal: Floats, schedule: Floats, cache: Cache) -> Fit:
    """Bends `moves` further than `appeal` already does in `past.base`, until the past's lasting gaps are closed.

    The gaps are those of the very steps that the projection runs, whatever their length and the age groups.
    """
    given = past, moves, appeal, schedule
    found = cache.arrays(lambda: _search(*given), "fit", given)
    fitted: dict[str, Any] = {name: found[name] for name in _FITTED}
    model = replace(past.base, quotients=bend(moves, found["appeal"]), **fitted)
    return Fit(model, found["appeal"], past, found["unmet"])
