"""The country in a base year, and the same country with its zones grouped."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from cohorte.core.frames import Floats, Integers, ratio
from cohorte.projection.engine import SEX_AT_BIRTH, Rates, step
from cohorte.projection.migration import AGES, Moves

# By this age the French census counts as many children as were born and survived, before any immigration.
_FULLY_COUNTED_AT = 10
_LARGEST_UNDERCOUNT = 0.1


@dataclass(frozen=True)
class Grouping:
    names: list[str]
    group: Integers  # of each zone

    @classmethod
    def by(cls, labels: Sequence[str]) -> "Grouping":
        names = sorted(set(labels))
        return cls(names, np.searchsorted(names, labels))

    @property
    def is_trivial(self) -> bool:
        """Whether each zone is a group of its own, in the same order."""
        return np.array_equal(self.group, np.arange(len(self.group)))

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
    central: "NationalPath | None" = None  # if it is a variant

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
    quotients: Moves
    immigrants: Floats  # a year, as observed
    share_of_abroad: Floats
    correction: Floats | None = None  # zone: yearly net migration to add, for each inhabitant
    correction_half_life: float = np.inf  # years
    infant_mortality: Floats | None = None
    emigrants: Floats | None = None  # a year, where they are observed too
    children_regained: float | None = None  # how fast young generations were seen to grow, a year
    recent_net: Floats | None = None  # sex, age: the yearly net migration under which the moves were fitted
    has_undercount: bool = False  # whether children missing from the count turn up later, or are lost for good

    @property
    def sizes(self) -> Floats:
        return np.asarray(self.population.sum(axis=(1, 2)))

    @cached_property
    def mobility(self) -> Floats:
        """By sex and age, how often people move: between zones, or else from abroad. Only its shape matters."""
        movers = self.quotients.leaving * self.population + self.span * self.immigrants
        # The floor keeps a profile where the moves have few ages, or none.
        return ratio(movers.sum(axis=0), self.population.sum(axis=0), 0) + 1e-6

    @cached_property
    def births(self) -> Floats:
        return np.asarray((self.population[:, 0] * self.fertility).sum(axis=-1))

    @cached_property
    def national_child_ratio(self) -> Floats:
        return ratio(self.births @ self.child_ratio, np.asarray(self.births.sum()), 1)

    def recount(self, child_ratio: float) -> Floats | None:
        """By age, for each child counted: those found again in a year, if the country counts so many for each birth.

        Its shortfall of young children, beyond their deaths, is made up evenly as they grow. Children
        who have left never come back, so no more is made up than twice what young generations were seen to regain.
        """
        dying = self.mortality[..., : self.span - 1].mean(axis=(0, 1)).sum()
        if self.infant_mortality is not None:
            dying += self.infant_mortality.mean(axis=0) @ SEX_AT_BIRTH
        most = _LARGEST_UNDERCOUNT
        if self.children_regained is not None:
            regained = self.children_regained + self.mortality[..., :_FULLY_COUNTED_AT].mean()
            most = np.clip(2 * _FULLY_COUNTED_AT * regained, 0, most)
        counted = np.clip(child_ratio / max(1 - dying, 0.5), 1 - most, 1)
        coverage = np.interp(np.arange(AGES + 1), [self.span - 1, max(_FULLY_COUNTED_AT, self.span)], [counted, 1])
        return np.asarray(coverage[1:] / coverage[:-1] - 1) if self.has_undercount and counted < 1 else None

    @cached_property
    def found_again(self) -> Floats | None:
        return self.recount(self.national_child_ratio[-1])

    @cached_property
    def migrant_profile(self) -> Floats:
        """The shares of each sex and age among those who come from abroad."""
        profile = (self.immigrants if self.immigrants.any() else self.population).sum(axis=0)
        return ratio(profile, np.asarray(profile.sum()), 0)

    def mean_rates(self, component: str, zones: Integers | slice = slice(None)) -> Floats:
        """The fertility or mortality of these zones together."""
        local = getattr(self, component)[zones]
        weights = (self.population[:, 0] if component == "fertility" else self.population)[zones]
        return ratio((local * weights).sum(axis=0), weights.sum(axis=0), local.mean(axis=0))

    def grouped(self, grouping: Grouping, quotients: Moves | None = None) -> "Base":
        """Each rate is weighted by the people that it meets in the first step, which is then the same.

        `quotients` are those between the groups, if they are already known.
        """
        if grouping.is_trivial:
            return replace(self, zones=grouping.names)
        rates = Rates(self.mortality, self.fertility, self.immigrants, self.immigrants)
        years = step(self.population, [rates] * self.span, self.quotients, self.child_ratio)
        staying = np.maximum(self.population - self.span * self.immigrants, 0)
        births = np.stack([year.births for year in years[::-1]], axis=-1)
        infants = self.infant_mortality
        return replace(
            self,
            zones=grouping.names,
            population=grouping.total(self.population),
            mortality=grouping.mean(self.mortality, staying),
            fertility=grouping.mean(self.fertility, np.sum([year.population[:, 0] for year in years], axis=0)),
            child_ratio=grouping.mean(self.child_ratio, births),
            quotients=quotients or self.quotients.grouped(grouping.group, grouping.shares(years[0].survivors)),
            immigrants=grouping.total(self.immigrants),
            share_of_abroad=grouping.total(self.share_of_abroad),
            correction=None if self.correction is None else grouping.mean(self.correction, self.sizes),
            infant_mortality=None if infants is None else grouping.mean(infants, births[:, :1]),
            emigrants=None if self.emigrants is None else grouping.total(self.emigrants),
        )
