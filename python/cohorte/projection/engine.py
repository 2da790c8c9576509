"""One step of the projection, in Omphale's order of events, and a run of steps.

Arrays of people have the axes (zone, sex, age), with the sexes of SEXES and ages 0 to 99 and over.
Within a step, `age` is the age at its start: a column follows one cohort.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from cohorte.core.constants import SHARE_OF_BOYS
from cohorte.core.frames import Floats, ratio
from cohorte.projection.migration import AGES, Exchange, Quotients

SEX_AT_BIRTH = np.array([1 - SHARE_OF_BOYS, SHARE_OF_BOYS])
COMPONENTS = (
    *("births", "deaths", "arrivals", "departures", "immigrants", "emigrants"),
    *("child_residual", "emigrants_capped"),
)


@dataclass(frozen=True)
class Rates:
    """One calendar year's assumptions."""

    mortality: Floats  # zone, sex, age on 1 January: probability of dying in the year
    fertility: Floats  # zone, age reached: births for each woman present at the end of the year
    immigrants: Floats  # zone, sex, cohort: counts
    emigrants: Floats  # zone, sex, cohort: counts


@dataclass(frozen=True)
class Year:
    """What happened in a calendar year."""

    population: Floats  # at its end
    components: dict[str, Floats]  # by zone, for each of COMPONENTS
    survivors: Floats  # of the whole step, before they move
    moves: Exchange  # likewise
    span: int

    @property
    def flows(self) -> Floats:
        """By pair of zones."""
        return self.moves.flows() / self.span


def by_cohort(by_age: Floats, years_on: int) -> Floats:
    """Rates by age, as each cohort meets them some years into the step."""
    return by_age[..., np.minimum(np.arange(AGES) + years_on, AGES - 1)] if years_on else by_age


def grow_older(cohorts: Floats, years: int) -> Floats:
    aged = np.zeros_like(cohorts)
    aged[..., years:] = cohorts[..., :-years]
    aged[..., -1] += cohorts[..., -years:].sum(axis=-1)
    return aged


def step(start: Floats, rates: Sequence[Rates], quotients: Quotients, child_ratio: Floats) -> list[Year]:
    """Advance by one year for each of `rates`. `child_ratio` has the axes (zone, age below the span).

    The last year is Omphale's step. The years before it follow each cohort: it has then had that
    part of the step's emigration, deaths and immigration, and an even share of its moves.
    """
    span = len(rates)
    wanted = np.sum([year.emigrants for year in rates], axis=0)
    feasible = np.divide(start, wanted, out=np.ones_like(start), where=wanted > start)
    emigrants = [year.emigrants * feasible for year in rates]

    survivors, deaths = np.maximum(start - wanted, 0), []
    for years_on, year in enumerate(rates):
        deaths.append(survivors * by_cohort(year.mortality, years_on))
        survivors = survivors - deaths[-1]
    moves = quotients.exchange_migrants(survivors)

    cohorts, births, children_before, years = start, [], 0.0, []
    for elapsed, (year, left, died) in enumerate(zip(rates, emigrants, deaths, strict=True), start=1):
        cohorts = cohorts - left - died + (moves.arrivals - moves.departures) / span + year.immigrants
        # Rounding can leave -1e-12 where everyone left. A larger deficit would show in the accounts.
        population = grow_older(np.maximum(cohorts, 0), elapsed)
        births.append((population[:, 0] * year.fertility).sum(axis=-1))
        children = np.stack(births[::-1], axis=-1) * child_ratio[:, :elapsed]
        population[..., :elapsed] = children[:, None, :] * SEX_AT_BIRTH[:, None]
        components = {
            "births": births[-1],
            "deaths": died.sum(axis=(1, 2)),
            "arrivals": moves.arrivals.sum(axis=(1, 2)) / span,
            "departures": moves.departures.sum(axis=(1, 2)) / span,
            "immigrants": year.immigrants.sum(axis=(1, 2)),
            "emigrants": left.sum(axis=(1, 2)),
            "child_residual": children.sum(axis=-1) - children_before - births[-1],
            "emigrants_capped": (year.emigrants - left).sum(axis=(1, 2)),
        }
        children_before = children.sum(axis=-1)
        years.append(Year(population, components, survivors, moves, span))
    return years


# Takes the population and the number of years since the base year; gives the step's years.
Advance = Callable[[Floats, int], list[Year]]


def run_freely(base: Floats, years: int, advance: Advance) -> Floats:
    """Populations (year, zone, sex, age), step after step. A last step that overshoots is cut at the horizon."""
    run, elapsed = np.empty((years + 1, *base.shape)), 0
    run[0] = base
    while elapsed < years:
        for year in advance(run[elapsed], elapsed)[: years - elapsed]:
            elapsed += 1
            run[elapsed] = year.population
    return run


def replay(populations: Floats, advance: Advance) -> Iterator[Year]:
    """The events that lead on from given populations, restarting from them at each step."""
    elapsed = 0
    while elapsed < len(populations) - 1:
        years = advance(populations[elapsed], elapsed)[: len(populations) - 1 - elapsed]
        yield from years
        elapsed += len(years)


def calibrate(free: Floats, target: Floats) -> Floats:
    """Scale zones to a total by sex and age. A cell empty in every zone is shared by the zones' sizes."""
    sizes = free.sum(axis=(1, 2), keepdims=True)
    fallback = sizes / sizes.sum() if sizes.sum() > 0 else 1 / len(free)
    return np.asarray(ratio(free, free.sum(axis=0), fallback) * target)
