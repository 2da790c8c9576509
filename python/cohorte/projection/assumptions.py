"""Each year's local rates and exchanges with abroad, from the base year, a national path and a scenario's rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import TypeVar

import numpy as np

from cohorte.core.frames import Floats, Integers, ratio
from cohorte.projection.base import Base, NationalPath
from cohorte.projection.engine import Rates, Year, step
from cohorte.projection.migration import AGES
from cohorte.projection.rules import Rules
from cohorte.settings.scenarios import Scenario

_Value = TypeVar("_Value")


def nearest(by_year: Mapping[int, _Value], year: int) -> _Value:
    return by_year[year if year in by_year else min(by_year, key=lambda given: abs(given - year - 0.25))]


def spread_over_ages(rates: Floats, population: Floats, mobility: Floats) -> Floats:
    """Net migrants at each zone's rate, less the mean so that they sum to zero, at the ages at which people move."""
    sizes, movers = population.sum(axis=(1, 2)), population * mobility
    net = sizes * (rates - rates @ sizes / max(sizes.sum(), 1))
    return np.asarray(movers * ratio(net, movers.sum(axis=(1, 2)), 0)[:, None, None])


@dataclass(frozen=True)
class Assumptions:
    """Without a national path, base rates are held and net migration is `yearly_net`."""

    base: Base
    national: NationalPath = field(default_factory=NationalPath)
    yearly_net: float = 0
    scenario: Scenario = field(default_factory=lambda: Scenario(""))
    detailed: "Assumptions | None" = None  # if the zones are groups: the same on their parts
    _known: dict[tuple[object, ...], Floats] = field(default_factory=dict, init=False)

    @cached_property
    def rules(self) -> Rules:
        return Rules(self.scenario.name, self.scenario.rules, self.base)

    @cached_property
    def migrant_profile(self) -> Floats:
        """The shares of each sex and age among those who come from abroad."""
        profile = (self.base.immigrants if self.base.immigrants.any() else self.base.population).sum(axis=0)
        return ratio(profile, np.asarray(profile.sum()), 0)

    def covered(self, year: int) -> Integers:
        return nearest(self.national.covered, year) if self.national.covered else np.arange(len(self.base.zones))

    def _base_mean(self, component: str, year: int) -> Floats:
        """The base rates of the covered zones together."""
        if self.detailed:
            return self.detailed._base_mean(component, year)
        covered = self.covered(year)
        if (key := (component, covered.tobytes())) not in self._known:
            local = getattr(self.base, component)[covered]
            weights = (self.base.population[:, 0] if component == "fertility" else self.base.population)[covered]
            self._known[key] = ratio((local * weights).sum(axis=0), weights.sum(axis=0), local.mean(axis=0))
        return self._known[key]

    def _national(self, component: str, year: int) -> Floats:
        if component not in self.national.measures:
            return self._base_mean(component, year)
        rates = nearest(self.national.measures[component], year)
        return rates[0] if component == "fertility" else rates

    def _in_parallel(self, component: str, year: int) -> Floats:
        """The national rates, times each zone's base ratio to the mean of the covered zones."""
        local: Floats = getattr(self.base, component)
        if component not in self.national.measures:
            return local
        if (key := (component, "ratio", self.covered(year).tobytes())) not in self._known:
            self._known[key] = ratio(local, self._base_mean(component, year), 1)
        rates = self._known[key] * self._national(component, year)
        return np.minimum(rates, 1, out=rates) if component == "mortality" else rates

    def local(self, component: str, year: int) -> Floats:
        """Fertility or mortality."""
        if not self.scenario.rules:
            return self._in_parallel(component, year)
        if (key := (component, year)) not in self._known:
            parallel = partial(self._in_parallel, component)
            self._known[key] = self.rules.rates(component, year, parallel, self._national(component, year))
        return self._known[key]

    def net_migration(self, year: int, years_on: int) -> Floats:
        """For the covered zones together, by sex and by age at the start of the step."""
        net = self.migrant_profile * self.yearly_net
        if "net_migration" in self.national.measures:
            net = np.zeros_like(net)
            net[:, : AGES - years_on] = nearest(self.national.measures["net_migration"], year)[:, years_on:]
        return self.rules.net_migration(year, net, self.migrant_profile)

    def exchanges_with_abroad(self, net: Floats, covered: Integers) -> tuple[Floats, Floats]:
        """Immigrants stay as observed unless the net figure needs more. Emigrants are the remainder."""
        if (key := ("abroad", covered.tobytes())) not in self._known:
            is_covered = np.isin(np.arange(len(self.base.zones)), covered)[:, None, None]
            shares = self.base.share_of_abroad * is_covered
            shares = ratio(shares, shares.sum(axis=0), is_covered / len(covered))
            self._known[key] = np.stack([shares, self.base.immigrants * ~is_covered, self.base.immigrants * is_covered])
        shares, outside, inside = self._known[key]
        entering = np.maximum(inside.sum(axis=0), net)
        return outside + shares * entering, outside + shares * (entering - net)

    def rates(self, year: int, years_on: int, population: Floats) -> Rates:
        """For a year that is `years_on` into a step which starts from this population."""
        base, covered, net = self.base, self.covered(year), self.net_migration(year, years_on)
        if len(covered) < len(base.zones):
            # A metropolitan net figure already includes the exchanges with the overseas zones.
            moves = base.quotients.exchange_migrants(population)
            net = net - (moves.arrivals - moves.departures)[covered].sum(axis=0) / base.span
        immigrants, emigrants = self.exchanges_with_abroad(net, covered)
        if base.correction is not None:
            strength = 0.5 ** ((year - base.year) / base.correction_half_life)
            extra = spread_over_ages(strength * base.correction, population, base.mobility)
            immigrants, emigrants = immigrants + np.maximum(extra, 0), emigrants + np.maximum(-extra, 0)
        return Rates(
            self.local("mortality", year),
            self.local("fertility", year),
            self.rules.counts("immigration", year, immigrants),
            self.rules.counts("emigration", year, emigrants),
        )

    def advance(self, population: Floats, elapsed: int) -> list[Year]:
        year = self.base.year + elapsed
        rates = [self.rates(year + years_on, years_on, population) for years_on in range(self.base.span)]
        quotients = self.rules.quotients(year)
        years = step(population, rates, quotients, self.base.child_ratio)
        self.rules.check_departures(year, quotients, years[0].survivors)
        return years
