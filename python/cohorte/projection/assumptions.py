"""Each year's local rates and exchanges with abroad, from the base year and a national path."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from cohorte.frames import Floats, Integers
from cohorte.projection.engine import Rates, Year, step
from cohorte.projection.migration import AGES
from cohorte.projection.tables import Base, NationalPath

_Value = TypeVar("_Value")


def nearest(by_year: Mapping[int, _Value], year: int) -> _Value:
    return by_year[year if year in by_year else min(by_year, key=lambda given: abs(given - year - 0.25))]


def ratio(numerator: Floats, denominator: Floats, otherwise: Floats | float) -> Floats:
    result = np.broadcast_to(otherwise, np.broadcast_shapes(numerator.shape, denominator.shape)).astype(float)
    np.divide(numerator, denominator, out=result, where=denominator > 0)
    return result


def in_parallel(local: Floats, weights: Floats, covered: Integers, national: Floats) -> Floats:
    """The national rates, times each zone's base ratio to the mean of the covered zones."""
    mean = ratio((local * weights)[covered].sum(axis=0), weights[covered].sum(axis=0), local[covered].mean(axis=0))
    return ratio(local, mean, 1) * national


@dataclass(frozen=True)
class Assumptions:
    """Without a national path, base rates are held and net migration is `yearly_net`."""

    base: Base
    national: NationalPath
    yearly_net: float = 0

    def covered(self, year: int) -> Integers:
        return nearest(self.national.covered, year) if self.national.covered else np.arange(len(self.base.zones))

    def mortality(self, year: int) -> Floats:
        if "mortality" not in self.national.measures:
            return self.base.mortality
        national = nearest(self.national.measures["mortality"], year)
        return np.minimum(in_parallel(self.base.mortality, self.base.population, self.covered(year), national), 1)

    def fertility(self, year: int) -> Floats:
        if "fertility" not in self.national.measures:
            return self.base.fertility
        national = nearest(self.national.measures["fertility"], year)[0]
        return in_parallel(self.base.fertility, self.base.population[:, 0], self.covered(year), national)

    def net_migration(self, year: int, years_on: int) -> Floats:
        """For the covered zones together, by sex and by age at the start of the step."""
        if "net_migration" in self.national.measures:
            by_age = nearest(self.national.measures["net_migration"], year)
            by_cohort = np.zeros_like(by_age)
            by_cohort[:, : AGES - years_on] = by_age[:, years_on:]
            return by_cohort
        profile = (self.base.immigrants if self.base.immigrants.any() else self.base.population).sum(axis=0)
        return ratio(profile, np.asarray(profile.sum()), 0) * self.yearly_net

    def exchanges_with_abroad(self, net: Floats, covered: Integers) -> tuple[Floats, Floats]:
        """Immigrants stay as observed unless the net figure needs more. Emigrants are the remainder."""
        immigrants, emigrants = self.base.immigrants.copy(), self.base.immigrants.copy()
        shares = self.base.share_of_abroad[covered]
        shares = ratio(shares, shares.sum(axis=0), 1 / len(covered))
        entering = np.maximum(immigrants[covered].sum(axis=0), net)
        immigrants[covered], emigrants[covered] = shares * entering, shares * (entering - net)
        return immigrants, emigrants

    def advance(self, population: Floats, elapsed: int) -> list[Year]:
        base, rates = self.base, []
        for years_on in range(base.span):
            year = base.year + elapsed + years_on
            covered, net = self.covered(year), self.net_migration(year, years_on)
            if len(covered) < len(base.zones):
                # A metropolitan net figure already includes the exchanges with the overseas zones.
                moves = base.quotients.exchange_migrants(population)
                net = net - (moves.arrivals - moves.departures)[covered].sum(axis=0) / base.span
            rates.append(Rates(self.mortality(year), self.fertility(year), *self.exchanges_with_abroad(net, covered)))
        return step(population, rates, base.quotients, base.child_ratio)
