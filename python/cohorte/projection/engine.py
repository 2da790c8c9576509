"""One step of the projection, in Omphale's order of events, and a run of steps.

Arrays of people have the axes (zone, sex, age), with the sexes of SEXES and ages 0 to 99 and over.
Within a step, `age` is the age at its start: a column follows one cohort. A step takes any number of
leading axes, on people and on rates: trajectories, or the periods of history that a fit runs at once.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cohorte.core.constants import SHARE_OF_BOYS
from cohorte.core.frames import Floats, ratio
from cohorte.projection.migration import AGES, Exchange, Moves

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
    infant_mortality: Floats | None = None  # zone, sex: probability of dying in the year of birth
    found_again: Floats | None = None  # age: children whom the census had missed, for each one that it counts
    births: Floats | None = None  # zone: those of a past year, NaN where they are not known


def _by_zone(people: Floats) -> Floats:
    return np.asarray(people.sum(axis=(-2, -1)))


def _able_to_leave(emigrants: Floats, wanted: Floats, start: Floats) -> Floats:
    """Where a step asks for more emigrants than there are people, each of its years gives up the same share."""
    is_short = wanted > start
    return (
        emigrants * np.divide(start, wanted, out=np.ones_like(start), where=is_short) if is_short.any() else emigrants
    )


@dataclass(frozen=True)
class Year:
    """What happened in a calendar year. People are by zone, sex and cohort."""

    rates: Rates
    start: Floats
    population: Floats  # at its end, by age
    births: Floats  # by zone
    deaths: Floats  # of those born before the step
    wanted: Floats  # the emigrants that the whole step asks for
    step_start: Floats
    counted_children: Floats  # by zone: how many more the child ratio and the census count than a year before
    survivors: Floats  # of the whole step, before they move
    moves: Exchange  # likewise
    span: int
    years_on: int  # since the start of the step

    @cached_property
    def emigrants(self) -> Floats:
        return _able_to_leave(self.rates.emigrants, self.wanted, self.step_start)

    @cached_property
    def components(self) -> dict[str, Floats]:
        """By zone, for each of COMPONENTS. The child ratio has already taken out the deaths of children born
        during the step, so counting them among deaths leaves that much less in the residual."""
        young = slice(0, self.years_on)
        child_deaths = _by_zone(self.start[..., young] * self.rates.mortality[..., young])
        if self.rates.infant_mortality is not None:
            child_deaths = child_deaths + self.births * (self.rates.infant_mortality @ SEX_AT_BIRTH)
        return {
            "births": self.births,
            "deaths": _by_zone(self.deaths) + child_deaths,
            "arrivals": _by_zone(self.moves.arrivals) / self.span,
            "departures": _by_zone(self.moves.departures) / self.span,
            "immigrants": _by_zone(self.rates.immigrants),
            "emigrants": _by_zone(self.emigrants),
            "child_residual": self.counted_children - self.births + child_deaths,
            "emigrants_capped": _by_zone(self.rates.emigrants - self.emigrants),
        }

    @property
    def flows(self) -> Floats:
        """By pair of zones."""
        return self.moves.flows() / self.span


def by_cohort(by_age: Floats, years_on: int) -> Floats:
    """Rates by age, as each cohort meets them some years into the step."""
    return by_age[..., np.minimum(np.arange(AGES) + years_on, AGES - 1)] if years_on else by_age


def grow_older(cohorts: Floats, years: int) -> Floats:
    aged = np.empty_like(cohorts)
    aged[..., :years] = 0
    aged[..., years:] = cohorts[..., :-years]
    aged[..., -1] += cohorts[..., -years:].sum(axis=-1)
    return aged


def _drop_deficits(people: Floats) -> None:
    if people.min() < 0:
        people[people < 0] = 0


def _find_again(cohorts: Floats, rates: Floats) -> Floats:
    """Adds the children whom the census had missed, and gives their number by zone."""
    ages = np.flatnonzero(rates).max(initial=0) + 1
    again = cohorts[..., :ages] * rates[:ages]
    cohorts[..., :ages] += again
    return np.asarray(np.einsum("...sa->...", again))


def step(start: Floats, rates: Sequence[Rates], quotients: Moves | list[Moves], child_ratio: Floats) -> list[Year]:
    """Advance by one year for each of `rates`. `child_ratio` has the axes (zone, age below the span).

    The last year is Omphale's step. The years before it follow each cohort: it has then had that
    part of the step's emigration, deaths and immigration, and an even share of its moves. With a list of
    quotients, each year has that share of the moves that its own would give.
    """
    span = len(rates)
    wanted = sum((year.emigrants for year in rates[1:]), rates[0].emigrants)
    survivors, deaths = start - wanted, []
    _drop_deficits(survivors)
    for years_on, year in enumerate(rates):
        deaths.append(survivors * by_cohort(year.mortality, years_on))
        survivors -= deaths[-1]
    yearly = quotients if isinstance(quotients, list) else [quotients] * span

    # Passes over the arrays are most of a projection's time, so they are made in place where they can be.
    cohorts, population, births, children_before, years = start, start, [], 0.0, []
    for years_on, (year, died) in enumerate(zip(rates, deaths, strict=True)):
        if years_on == 0 or yearly[years_on] is not yearly[years_on - 1]:
            moves = yearly[years_on].exchange_migrants(survivors)
        if span == 1:
            cohorts = survivors + moves.arrivals
            cohorts -= moves.departures
        else:
            cohorts = cohorts - _able_to_leave(year.emigrants, wanted, start) - died
            cohorts += (moves.arrivals - moves.departures) / span
        cohorts += year.immigrants
        found = 0.0 if year.found_again is None else _find_again(cohorts, by_cohort(year.found_again, years_on))
        before, population = population, grow_older(cohorts, years_on + 1)
        # Rounding can leave -1e-12 where everyone left. A larger deficit would show in the accounts.
        _drop_deficits(population)
        born = np.einsum("...a,...a->...", population[..., 0, :], year.fertility)
        births.append(born if year.births is None else np.where(np.isnan(year.births), born, year.births))
        children = np.stack(births[::-1], axis=-1) * child_ratio[..., : years_on + 1]
        population[..., : years_on + 1] = children[..., None, :] * SEX_AT_BIRTH[:, None]
        counted = children.sum(axis=-1) - children_before + found
        children_before = children.sum(axis=-1)
        years.append(
            Year(year, before, population, births[-1], died, wanted, start, counted, survivors, moves, span, years_on)
        )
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
