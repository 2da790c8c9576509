"""The country in a base year, and the same country with its zones grouped."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from cohorte.core.frames import Floats, Integers, ratio
from cohorte.projection.engine import Rates, step
from cohorte.projection.migration import Quotients


@dataclass(frozen=True)
class Grouping:
    names: list[str]
    group: Integers  # of each zone

    @classmethod
    def by(cls, labels: Sequence[str]) -> "Grouping":
        names = sorted(set(labels))
        return cls(names, np.searchsorted(names, labels))

    def total(self, values: Floats) -> Floats:
        """Sums over the first axis."""
        order = np.argsort(self.group, kind="stable")
        return np.add.reduceat(values[order], np.searchsorted(self.group[order], range(len(self.names))))

    def shares(self, weights: Floats) -> Floats:
        """Each zone's share of its group, or an equal one where the group has no weight."""
        equal = (1 / np.bincount(self.group))[self.group].reshape(-1, *[1] * (weights.ndim - 1))
        return ratio(weights, self.total(weights)[self.group], equal)

    def mean(self, values: Floats, weights: Floats) -> Floats:
        return self.total(values * self.shares(weights))


@dataclass(frozen=True)
class NationalPath:
    """A national projection: each measure maps a year to an array (sex, age)."""

    measures: Mapping[str, Mapping[int, Floats]] = field(default_factory=dict)
    covered: Mapping[int, Integers] = field(default_factory=dict)  # the zones that it covers, by year

    def grouped(self, grouping: Grouping, sizes: Floats) -> "NationalPath":
        """A group counts as covered if most of its people are."""
        shares = grouping.shares(sizes)
        covered = {
            year: np.bincount(grouping.group[zones], shares[zones]) > 0.5 for year, zones in self.covered.items()
        }
        return replace(self, covered={year: np.flatnonzero(is_covered) for year, is_covered in covered.items()})


@dataclass(frozen=True)
class Base:
    """Axes are those of engine.Rates."""

    year: int
    span: int
    zones: list[str]
    population: Floats
    mortality: Floats
    fertility: Floats
    child_ratio: Floats
    quotients: Quotients
    immigrants: Floats  # a year, as observed
    share_of_abroad: Floats
    correction: Floats | None = None  # zone: yearly net migration to add, for each inhabitant
    correction_half_life: float = np.inf  # years

    @property
    def sizes(self) -> Floats:
        return np.asarray(self.population.sum(axis=(1, 2)))

    @cached_property
    def mobility(self) -> Floats:
        """By sex and age, how often people move: between zones, or else from abroad. Only its shape matters."""
        movers = self.quotients.leaving.reshape(self.population.shape) * self.population + self.span * self.immigrants
        # The floor keeps a profile where the moves have few ages, or none.
        return ratio(movers.sum(axis=0), self.population.sum(axis=0), 0) + 1e-6

    def grouped(self, grouping: Grouping) -> "Base":
        """Each rate is weighted by the people that it meets in the first step, which is then the same."""
        if np.array_equal(grouping.group, np.arange(len(self.zones))):
            return replace(self, zones=grouping.names)
        rates = Rates(self.mortality, self.fertility, self.immigrants, self.immigrants)
        years = step(self.population, [rates] * self.span, self.quotients, self.child_ratio)
        staying = np.maximum(self.population - self.span * self.immigrants, 0)
        births = np.stack([year.components["births"] for year in years[::-1]], axis=-1)
        return Base(
            self.year,
            self.span,
            grouping.names,
            grouping.total(self.population),
            grouping.mean(self.mortality, staying),
            grouping.mean(self.fertility, np.sum([year.population[:, 0] for year in years], axis=0)),
            grouping.mean(self.child_ratio, births),
            self.quotients.grouped(grouping.group, grouping.shares(years[0].survivors)),
            grouping.total(self.immigrants),
            grouping.total(self.share_of_abroad),
            None if self.correction is None else grouping.mean(self.correction, self.sizes),
            self.correction_half_life,
        )
