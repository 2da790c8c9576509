"""Each zone's headship rates and shares of the stock: its own, or else those of a wider place."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

import numpy as np
import polars as pl

from cohorte.core.frames import Floats, dense, ratio
from cohorte.projection.headship import Census, Headship, between, from_counts
from cohorte.projection.housing import Housing
from cohorte.projection.migration import AGES, SEXES
from cohorte.projection.stock import Figures, loss_rate, per_household
from cohorte.projection.tables import ProjectionTables

Place = tuple[str, str]  # level and code
_Found = TypeVar("_Found")
_NATION = ("nation", "all")
_FURTHEST_POPULATION = 5  # years after a count


def _by_place(rows: pl.DataFrame) -> dict[Place, pl.DataFrame]:
    return {(str(level), str(code)): each for (level, code), each in rows.group_by("level", "place")}


@dataclass(frozen=True)
class _Inputs:
    tables: ProjectionTables
    base_year: int
    projected: Floats  # year, zone, sex, age
    gaps: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    _known: dict[Place, dict[int, Census]] = field(default_factory=dict)

    @cached_property
    def counts(self) -> dict[Place, pl.DataFrame]:
        return _by_place(self.tables.housing_counts.sort(pl.all())) if len(self.tables.housing_counts) else {}

    @cached_property
    def populations(self) -> dict[Place, pl.DataFrame]:
        return _by_place(self.tables.housing_population) if len(self.tables.housing_population) else {}

    @cached_property
    def figures(self) -> dict[Place, Figures]:
        figures: dict[Place, dict[str, dict[int, float]]] = {place: defaultdict(dict) for place in self.counts}
        for place, rows in self.counts.items():
            for measure, year, figure in rows.select("measure", "year", "figure").rows():
                figures[place][measure][year] = figures[place][measure].get(year, 0) + figure
        return dict(figures)

    @cached_property
    def given_rates(self) -> dict[str, Headship]:
        """From the table `rates`, for the zones that have them for both sexes."""

        def headship(rows: pl.DataFrame) -> Headship:
            years = sorted(rows["year"].unique())
            rates = dense(rows, "rate", year=years, sex=SEXES, age=range(AGES))
            return Headship(lambda year: rates[np.searchsorted(years[:-1], year)], has_trend=True)

        if self.tables.headship_rates.is_empty():
            return {}
        groups = self.tables.headship_rates.group_by("zone")
        return {str(zone): headship(rows) for (zone,), rows in groups if rows["sex"].n_unique() == len(SEXES)}

    @cached_property
    def wider(self) -> dict[str, dict[Place, float]]:
        """Each zone's départements, with their shares of its people."""
        zones, departements = self.tables.whole_zones, self.tables.departements
        sizes = self.tables.population.filter(base="main").group_by("zone").agg(pl.col("persons").sort().sum())
        shares = zones.shares(dense(sizes, "persons", zone=self.tables.parts))
        wider: dict[str, dict[Place, float]] = defaultdict(dict)
        for zone, departement, share in zip(zones.group, departements.group, shares, strict=True):
            wider[zones.names[zone]]["departement", departements.names[departement]] = share
        return wider

    def _growth(self, place: Place, since: int, year: int) -> Floats:
        """By sex and age, that projected for the zones which the place touches."""
        touched = [place in (("zone", zone), _NATION, *self.wider[zone]) for zone in self.tables.whole_zones.names]
        before, after = (self.projected[max(each - self.base_year, 0), touched].sum(axis=0) for each in (since, year))
        return ratio(after, before, 1)

    def censuses(self, place: Place) -> dict[int, Census]:
        if place not in self._known:
            self._known[place] = self._censuses(place) if place in self.populations else {}
        return self._known[place]

    def _censuses(self, place: Place) -> dict[int, Census]:
        """Main residences stand for households in the years without these."""
        known = {
            year: dense(rows, "persons", sex=SEXES, age=range(AGES))
            for (year,), rows in self.populations[place].group_by("year")
        }
        counts = self.counts[place].filter(pl.col("measure").is_in(["households", "main"]))
        counts = counts.filter(pl.col("measure") == pl.col("measure").min().over("year"))
        years = sorted(year for year in counts["year"].unique() if year < self.base_year + len(self.projected))
        usable = [year for year in years if year >= min(known)]
        usable = usable or [year for year in years[-1:] if year >= min(known) - _FURTHEST_POPULATION]
        censuses = {}
        for year in usable:
            growth = self._growth(place, max(known), year) if year > max(known) else 1
            census = Census(counts.filter(year=year), between(known, year) * growth)
            if not census.is_credible:
                self.gaps["not_credible"].add(place[1])
                continue
            censuses[year] = census
            if year not in known:
                self.gaps["later_population" if year < min(known) else "estimated_population"].add(place[1])
        if not usable:
            self.gaps["no_population"].add(place[1])
        return censuses

    def _borrowed(self, zone: str, find: Callable[[Place], _Found | None]) -> list[tuple[_Found, float]]:
        """What each of its départements has, or else the nation, with its weight. Empty if one has nothing."""
        found = []
        for place, share in self.wider[zone].items():
            own = find(place)
            if (value := find(_NATION) if own is None else own) is None:
                return []
            found.append((value, share))
        return found

    def headship(self, zone: str) -> Headship | None:
        trend_years = self.tables.headship_trend_years

        def counted(place: Place) -> Headship | None:
            if not (censuses := self.censuses(place)):
                return None
            return from_counts(censuses, None if place == _NATION else counted(_NATION), trend_years)

        found = self.given_rates.get(zone)
        if found is None and (parts := self._borrowed(zone, counted)):
            found = Headship(
                lambda year: np.sum([share * part.at(year) for part, share in parts], axis=0),
                all(part.has_ages for part, _ in parts),
                all(part.has_trend for part, _ in parts),
            )
        if censuses := self.censuses(("zone", zone)):
            found = from_counts(censuses, found, trend_years)
            has_own_ages = any(census.has_ages for census in censuses.values())
            source = "counted" if has_own_ages or not found.has_ages else "scaled"
        else:
            source = "given" if zone in self.given_rates else "borrowed" if found else "none"
        self.gaps[source].add(zone)
        if found and not found.has_ages:
            self.gaps["standard_ages"].add(zone)
        if found and trend_years and not found.has_trend:
            self.gaps["no_trend"].add(zone)
        return found

    def _of_stock(self, zone: str, name: str, find: Callable[[Figures], dict[int, float]], years: range) -> Floats:
        """A series by year, held after its last. It is zero where no place has it."""

        def series(place: Place) -> Floats | None:
            known = dict(sorted(find(self.figures.get(place, {})).items()))
            return np.interp(years, list(known), list(known.values())) if known else None

        if (own := series(("zone", zone))) is not None:
            return own
        parts = self._borrowed(zone, series)
        self.gaps["stock_borrowed" if parts else f"no_{name}"].add(zone)
        return sum((share * part for part, share in parts), np.zeros(len(years)))

    def shares(self, zone: str, years: range) -> Floats:
        """Of the stock, by year: second homes, vacancy and losses."""

        def losses(figures: Figures) -> dict[int, float]:
            return {} if (rate := loss_rate(figures)) is None else {years[0]: rate}

        secondary = self._of_stock(zone, "secondary", lambda figures: per_household(figures, "secondary"), years)
        vacant = self._of_stock(zone, "vacant", lambda figures: per_household(figures, "vacant"), years)
        rate, stock = self.tables.setting("dwelling_loss_rate"), 1 + secondary + vacant
        lost = self._of_stock(zone, "losses", losses, years) if rate is None else np.full(len(years), rate)
        return np.stack([secondary / stock, vacant / stock, lost])


def housing_of(tables: ProjectionTables, base_year: int, projected: Floats) -> Housing | None:
    """None without any input on households. `projected` gives the people of a count later than the last population."""
    if tables.housing_counts.is_empty() and tables.headship_rates.is_empty():
        return None
    inputs, years = _Inputs(tables, base_year, projected), range(base_year, base_year + len(projected))
    names = tables.whole_zones.names
    found = {position: headship for position, zone in enumerate(names) if (headship := inputs.headship(zone))}
    rates, shares = np.empty((len(years), len(found), len(SEXES), AGES)), np.empty((3, len(years), len(found)))
    for column, (position, headship) in enumerate(found.items()):
        rates[:, column] = [headship.at(year) for year in years]
        shares[..., column] = inputs.shares(names[position], years)
    gaps = {name: sorted(zones) for name, zones in inputs.gaps.items()}
    return Housing(np.array(list(found), int), rates, shares[0], shares[1], shares[2], gaps)
