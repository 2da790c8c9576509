"""What was observed of the zones: populations in the age groups given, births, and exchanges with abroad."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cohorte.core.frames import Floats, Integers, dense, ratio
from cohorte.projection.base import Grouping
from cohorte.projection.migration import AGES, SEXES

YEARS = 15  # of history that a fit looks at
_FEWEST_YEARS = 3
_GROUP_WIDTH = 5

Period = tuple[int, int]  # from one observed year to a later one


def people_array(rows: pl.DataFrame, value: str, zones: Sequence[str]) -> Floats:
    return dense(rows, value, zone=zones, sex=SEXES, age=range(AGES))


def _by_year(frame: pl.DataFrame, zones: Sequence[str]) -> Iterator[tuple[int, pl.DataFrame]]:
    if not frame.is_empty():
        yield from ((year, rows) for (year,), rows in frame.filter(pl.col("zone").is_in(list(zones))).group_by("year"))


def by_group(people: Floats, edges: Integers) -> Floats:
    """Sums the last axis into the groups that start at these ages."""
    return np.add.reduceat(people, edges, axis=-1)


def by_age(groups: Floats, edges: Integers) -> Floats:
    """Each age takes the value of its group."""
    return groups[..., np.searchsorted(edges, np.arange(AGES), side="right") - 1]


def in_shape(people: Floats, shape: Floats, edges: Integers) -> Floats:
    """The same total in each group, shared between its ages like `shape`."""
    totals = by_age(by_group(shape, edges), edges)
    return ratio(shape * by_age(by_group(people, edges), edges), totals, people)


@dataclass(frozen=True)
class Count:
    """One year's population. Its single ages are only as good as `edges` says."""

    people: Floats  # zone, sex, age
    is_known: NDArray[np.bool_]  # by zone
    edges: Integers  # the ages at which a group starts in most zones
    has_profile: bool = True  # whether the country's own single ages split the groups, rather than a standard shape
    own_edges: Mapping[int, Integers] = field(default_factory=dict)  # of the zones that have other groups

    @classmethod
    def from_rows(cls, rows: pl.DataFrame, zones: Sequence[str]) -> "Count":
        known = rows.filter("is_known")
        is_known = np.isin(zones, known["zone"].unique())
        inside = people_array(known.select("zone", "sex", "age", inside=~pl.col("starts_group")), "inside", zones)
        starts = np.asarray(~inside.any(axis=1))
        is_usual = 2 * starts[is_known].sum(axis=0) >= is_known.sum()
        unlike = np.flatnonzero(is_known & (starts != is_usual).any(axis=1))
        own = {int(zone): np.flatnonzero(starts[zone]) for zone in unlike}
        people = people_array(rows, "persons", zones)
        return cls(people, is_known, np.flatnonzero(is_usual), bool(rows["has_profile"].all()), own)

    @property
    def has_groups(self) -> bool:
        return min(map(len, [self.edges, *self.own_edges.values()])) < AGES

    def in_shape(self, people: Floats, shape: Floats, zones: Integers | None = None) -> Floats:
        """Each zone keeps the totals of its own groups. `zones` gives the zone of each row, if they are its parts."""
        shaped = in_shape(people, shape, self.edges)
        for zone, edges in self.own_edges.items():
            rows = zone if zones is None else zones == zone
            shaped[rows] = in_shape(people[rows], shape[rows], edges)
        return shaped


@dataclass(frozen=True)
class History:
    counts: Mapping[int, Count] = field(default_factory=dict)
    births: Mapping[int, Floats] = field(default_factory=dict)  # by zone, NaN where unknown
    abroad: Mapping[int, Floats] = field(default_factory=dict)  # immigrants, then emigrants; likewise

    @classmethod
    def from_frames(
        cls, counts: pl.DataFrame, births: pl.DataFrame, abroad: pl.DataFrame, parts: list[str], zones: Grouping
    ) -> "History":
        """`counts` are of the zones, and the events of their parts."""

        def total(values: Floats, rows: pl.DataFrame) -> Floats:
            values[~np.isin(parts, rows["zone"].unique())] = np.nan
            return zones.total(values)

        return cls(
            {year: Count.from_rows(rows, zones.names) for year, rows in _by_year(counts, zones.names)},
            {year: total(dense(rows, "births", zone=parts), rows) for year, rows in _by_year(births, parts)},
            {
                year: np.stack([total(people_array(rows, way, parts), rows) for way in ("immigrants", "emigrants")])
                for year, rows in _by_year(abroad, parts)
            },
        )

    def until(self, year: int) -> "History":
        """What was known of the population in that year."""
        return replace(self, counts={given: count for given, count in self.counts.items() if given <= year})

    def with_steady_shares(self, wider: "History", within: Grouping, span: int) -> "History":
        """The last count, and one made up some five years before, when each zone had the same share of its group."""
        last = max(self.counts)
        earlier = [year for year in wider.counts if last - year >= max(_FEWEST_YEARS, span)]
        if not earlier:
            return self
        year, count = min(earlier, key=lambda year: abs(last - year - _GROUP_WIDTH - 0.25)), self.counts[last]
        people = within.shares(count.people) * wider.counts[year].people[within.group]
        return replace(self, counts={year: replace(count, people=people), last: count})

    def edges(self, years: list[int]) -> Integers:
        given = np.concatenate([self.counts[year].edges for year in years])
        return np.flatnonzero(np.bincount(given) == len(years))

    def children_regained(self) -> float | None:
        """The yearly growth of the generations aged 0 to 4, all zones together, over about the last five years."""
        last, *earlier = self.recent_years() or [0]
        if not (starts := [year for year in earlier if _FEWEST_YEARS <= last - year <= 2 * _GROUP_WIDTH]):
            return None
        years = last - min(starts, key=lambda year: abs(last - year - _GROUP_WIDTH))
        before, after = self.counts[last - years], self.counts[last]
        zones = before.is_known & after.is_known
        then, now = (
            before.people[zones, :, :_GROUP_WIDTH].sum(),
            after.people[zones, :, years : years + _GROUP_WIDTH].sum(),
        )
        return float(np.log((now + 1) / (then + 1)) / years)

    def recent_years(self) -> list[int]:
        """From the last back to the first that is 15 years older, without those that lack most zones or whose
        groups are far coarser."""
        years = sorted(self.counts, reverse=True)
        kept = years[:1]
        for year in years[1:]:
            if kept[0] - kept[-1] >= YEARS or kept[-1] - year > YEARS:
                break
            if 2 * self.counts[year].is_known.sum() < self.counts[kept[0]].is_known.sum():
                continue
            if len(self.edges([*kept, year])) >= 0.75 * min(len(self.edges(kept)), AGES // _GROUP_WIDTH):
                kept.append(year)
        return kept

    def cohort_periods(self, span: int) -> list[Period]:
        """Periods end to end, the latest first, in each of which a cohort passes from one age group to the next.

        There are none if they would cover under three years: that is too little to tell a habit from chance.
        """
        years = self.recent_years()
        if not years:
            return []
        is_single = np.median(np.diff(self.edges(years), append=AGES)) == 1
        wanted, shortest = (span, 1) if is_single else (max(_GROUP_WIDTH, span), _FEWEST_YEARS)
        periods, end = list[Period](), years[0]
        while starts := [year for year in years if end - year >= shortest]:
            start = min(starts, key=lambda year: abs(end - year - wanted - 0.25))
            if periods and not is_single and abs(end - start - (periods[0][1] - periods[0][0])) > 2:
                break
            periods.append((start, end))
            end = start
        return periods if years[0] - end >= _FEWEST_YEARS else []
