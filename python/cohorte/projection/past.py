"""Run the projection's own step over periods of the past, all at once, and compare it with what was counted."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from cohorte.core.frames import Floats, Integers, ratio
from cohorte.projection.abroad import Abroad
from cohorte.projection.base import Base, Grouping
from cohorte.projection.engine import Rates, step
from cohorte.projection.history import History, Period, by_age, by_group, in_shape
from cohorte.projection.migration import AGES, Quotients

# From this age, the country's gap from the model is more likely a change in mortality than migration.
_OLDEST_MIGRANT = 70
_MOST_ROUNDS = 20  # four are enough unless immigrants outnumber the residents of their age
_PSEUDO_COUNT = 5  # keeps the logarithm of a nearly empty group in check


def steps_at_each_age(edges: Integers, sizes: Floats, years: int, span: int) -> Floats:
    """(group, age): the steps that a member of the group has started at each age, over so many years."""
    ages, steps = np.arange(AGES), np.zeros((len(edges), AGES))
    group = np.searchsorted(edges, ages, side="right") - 1
    share = (sizes + 1e-9) / by_age(by_group(sizes + 1e-9, edges), edges)
    for elapsed in range(0, years, span):
        was_born = ages >= years - elapsed
        part = min(span, years - elapsed) / span
        np.add.at(steps, (group[was_born], ages[was_born] - years + elapsed), part * share[was_born])
    return steps


def along_cohorts(change: Floats, steps: Floats, weights: Floats) -> Floats:
    """Rates by age that give each group about this change, placed on its way in proportion to `weights`."""
    return ratio(weights * (ratio(change, weights @ steps.T, 0) @ steps), steps.sum(axis=0), 0)


@dataclass(frozen=True)
class Past:
    """Arrays have the axes (period, zone, sex, age or group). Only the sharing within each of `within` is judged.

    `wider` is a model of those groups. Their zones are then also held to its totals, which bending them would shift.
    """

    base: Base
    history: History
    periods: Sequence[Period]
    within: Grouping
    wider: Base | None = None
    judged_under: int = AGES  # lower for a made-up history, which tells neither of older groups nor of totals

    @cached_property
    def edges(self) -> Integers:
        return self.history.edges([year for period in self.periods for year in period])

    @cached_property
    def lengths(self) -> Integers:
        return np.array([end - start for start, end in self.periods])

    @cached_property
    def is_known(self) -> NDArray[np.bool_]:
        counts = self.history.counts
        return np.stack([counts[start].is_known & counts[end].is_known for start, end in self.periods])

    def people(self, year: int) -> Floats:
        """A zone that was not yet counted still exchanges people, as it is in the base year."""
        people = self.history.counts[year].people
        return np.where(people.any(axis=(1, 2), keepdims=True), people, self.base.population)

    @cached_property
    def starts(self) -> Floats:
        return np.stack([self.people(start) for start, _ in self.periods])

    @cached_property
    def observed(self) -> Floats:
        return by_group(np.stack([self.people(end) for _, end in self.periods]), self.edges)

    @cached_property
    def _abroad(self) -> Abroad:
        return Abroad.of(self.base, np.arange(len(self.base.zones)))

    @cached_property
    def _of_wider(self) -> "Past":
        events, total = self.history, self.within.total
        births = {year: total(each) for year, each in events.births.items()}
        abroad = {year: np.stack([total(way) for way in each]) for year, each in events.abroad.items()}
        return replace(self, base=self.wider or self.base, history=History({}, births, abroad), wider=None)

    def _rates(self, years: Sequence[int], exchanges: tuple[Floats, Floats]) -> Rates:
        base, unknown = self.base, np.full(len(self.base.zones), np.nan)
        if base.emigrants is not None:
            usual = np.stack([base.immigrants, base.emigrants])
            given = np.stack([self.history.abroad.get(year, usual) for year in years], axis=1)
            immigrants, emigrants = np.where(np.isnan(given), usual[:, None], given)
            exchanges = immigrants, emigrants
        births = np.stack([self.history.births.get(year, unknown) for year in years])
        return Rates(base.mortality, base.fertility, *exchanges, found_again=base.found_again, births=births)

    def run(self, model: Base, starts: Floats, periods: Sequence[Period], net: Floats) -> Floats:
        """The population at the end of each period, with the model's moves and that net migration."""
        span, people, ends = model.span, starts, np.empty_like(starts)
        lengths, exchanges = np.array([end - start for start, end in periods]), self._abroad.exchanges(net)
        for elapsed in range(0, lengths.max(), span):
            rates = [self._rates([start + elapsed + later for start, _ in periods], exchanges) for later in range(span)]
            for later, year in enumerate(step(people, rates, model.quotients, model.child_ratio), start=1):
                people, is_over = year.population, lengths == elapsed + later
                ends[is_over] = people[is_over]
        return ends

    @cached_property
    def net_migration(self) -> Floats:
        """(period, sex, age): the country's yearly net migration, which is what survival leaves unexplained.

        It is shared out as immigrants are. Left out, their arrival would be mistaken for moves between zones.
        """
        base, counts = self.base, self.history.counts
        has_people = [[counts[year].people.any(axis=(1, 2)) for year in period] for period in self.periods]
        known = np.all(has_people, axis=1)[..., None, None]
        net = np.zeros((len(self.periods), *base.population.shape[1:]))
        if base.emigrants is not None:
            return np.asarray(net + (base.immigrants - base.emigrants).sum(axis=0))
        country, observed = self.starts.sum(axis=1), (self.observed * known).sum(axis=1)
        steps = [steps_at_each_age(self.edges, country[0].sum(axis=0), years, base.span) for years in self.lengths]
        likely = base.migrant_profile / np.maximum(country[0], 1) + 1e-12
        model = replace(base, quotients=Quotients.none(len(base.zones)))  # they hardly change the country
        cohorts = np.stack([ratio(each @ at.T, at.sum(axis=1), 0) for each, at in zip(country, steps, strict=True)])
        for number in range(_MOST_ROUNDS):
            modelled = (by_group(self.run(model, self.starts, self.periods, net), self.edges) * known).sum(axis=1)
            gaps = ratio(observed - modelled, cohorts * np.diff(self.edges, append=AGES), 0)
            gaps = gaps * (self.edges < _OLDEST_MIGRANT)
            rates = np.stack([along_cohorts(gap, each, likely) for gap, each in zip(gaps, steps, strict=True)])
            net = net + rates * country / base.span
            if number >= 3 and abs(rates).max() < 1e-3:
                break
        return net

    def holding(self, periods: Sequence[Period]) -> list[int]:
        """For each of these shorter periods, the one in which it ends; the oldest, if it ends before them all."""
        return [min(sum(end <= start for start, _ in self.periods), len(self.periods) - 1) for _, end in periods]

    def net_in(self, periods: Sequence[Period]) -> Floats:
        return self.net_migration[self.holding(periods)]

    def modelled(self, model: Base, starts: Floats, net: Floats) -> Floats:
        """By age group, scaled to what was observed in each of `within`.

        A zone with coarser groups than the others is judged on its own, within which both are split alike.
        """
        ends = self.run(model, starts, self.periods, net)
        for people, (_, year) in zip(ends, self.periods, strict=True):
            count = self.history.counts[year]
            for zone, edges in count.own_edges.items():
                people[zone] = in_shape(people[zone], count.people[zone], np.intersect1d(edges, self.edges))
        modelled = by_group(ends, self.edges)
        known = self.is_known[..., None, None]
        observed, total = (self.within.total((each * known).swapaxes(0, 1)) for each in (self.observed, modelled))
        if self.wider is not None:
            grouped = self.within.total(starts.swapaxes(0, 1)).swapaxes(0, 1)
            total = by_group(self._of_wider.run(self.wider, grouped, self.periods, net), self.edges).swapaxes(0, 1)
        return modelled * ratio(observed, total, 1)[self.within.group].swapaxes(0, 1)

    def cohort_gaps(self, model: Base, starts: Floats) -> Floats:
        """How much more each group grew than the model has it, a year, as a logarithm. NaN where unknown."""
        modelled = self.modelled(model, starts, self.net_migration)
        gaps = np.log((self.observed + _PSEUDO_COUNT) / (modelled + _PSEUDO_COUNT)) / self.lengths[:, None, None, None]
        return np.where(self.is_known[..., None, None], gaps, np.nan)

    def total_gaps(self, periods: Sequence[Period], net: Floats | None = None) -> Floats:
        """(period, zone): the same for each zone's whole population, over these periods or parts of them."""
        past = replace(self, periods=periods)
        modelled = past.modelled(self.base, past.starts, self.net_in(periods) if net is None else net)
        observed, total = (each.sum(axis=(2, 3)) + _PSEUDO_COUNT for each in (past.observed, modelled))
        return np.where(past.is_known, np.log(observed / total) / past.lengths[:, None], np.nan)
