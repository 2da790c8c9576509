"""From the frames that SQL prepares to the arrays that the engine takes."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import polars as pl

from cohorte.core.frames import Floats, dense, positions
from cohorte.projection.base import Base, Grouping, NationalPath
from cohorte.projection.migration import AGES, SEXES, Quotients

MAIN = "main"  # the base of the projection itself; the others are back-tests


@dataclass(frozen=True)
class ProjectionTables:
    """One frame for each model that int_projection.py reads. Their zones are the zoning's parts."""

    settings: pl.DataFrame
    frame: pl.DataFrame
    bases: pl.DataFrame
    zones: pl.DataFrame
    population: pl.DataFrame
    history: pl.DataFrame
    past_population: pl.DataFrame
    mortality: pl.DataFrame
    fertility: pl.DataFrame
    child_ratios: pl.DataFrame
    quotients: pl.DataFrame
    unobserved_arrivals: pl.DataFrame
    abroad: pl.DataFrame
    scenarios: pl.DataFrame
    national: pl.DataFrame
    coverage: pl.DataFrame
    national_history: pl.DataFrame
    immigration_draws: pl.DataFrame

    def setting(self, name: str) -> Any:
        return self.settings[name].item()

    @cached_property
    def parts(self) -> list[str]:
        return self._column("zone")

    def _column(self, name: str) -> list[str]:
        return self.zones.filter(base=MAIN).sort("position")[name].to_list()

    @cached_property
    def departements(self) -> Grouping:
        return Grouping.by(self._column("departement"))

    @cached_property
    def whole_zones(self) -> Grouping:
        return Grouping.by(self._column("whole_zone"))

    @cached_property
    def _quotients(self) -> Quotients:
        """The census's open age stands for all those from 99 - span at the start of the step."""
        span = self.frame["span_years"].item()
        oldest = self.quotients.filter(pl.col("age") == AGES - 1 - span)
        rows = pl.concat(
            [self.quotients, *(oldest.with_columns(pl.col("age") + years) for years in range(1, span + 1))]
        )
        origin, destination, sex, age, quotient = (
            rows[name].to_numpy() for name in ("origin", "destination", "sex", "age", "quotient")
        )
        unobserved = self.unobserved_arrivals["zone"]
        return Quotients.of(len(self.parts), origin, destination, sex, age, quotient, positions(unobserved, self.parts))

    def _people(self, rows: pl.DataFrame, value: str) -> Floats:
        axes: dict[str, Sequence[Any]] = {"zone": self.parts, "sex": SEXES, "age": range(AGES)}
        return dense(rows, value, **axes)

    def base(self, name: str) -> Base:
        span = self.frame["span_years"].item()
        return Base(
            year=self.bases.filter(base=name)["base_year"].item(),
            span=span,
            zones=self.parts,
            population=self._people(self.population.filter(base=name), "persons"),
            mortality=self._people(self.mortality.filter(base=name), "quotient"),
            fertility=dense(self.fertility.filter(base=name), "rate", zone=self.parts, age=range(AGES)),
            child_ratio=dense(self.child_ratios.filter(base=name), "ratio", zone=self.parts, age=range(span)),
            quotients=self._quotients,
            immigrants=self._people(self.abroad, "immigrants"),
            share_of_abroad=self._people(self.abroad, "share"),
            correction_half_life=self.setting("migration_correction_half_life"),
        )

    def past(self, name: str) -> tuple[int, Floats] | None:
        """A year some time before a base's, and the départements' population then."""
        rows = self.past_population.filter(base=name)
        return None if rows.is_empty() else (rows["year"][0], self.departements.total(self._people(rows, "persons")))

    def sizes_until(self, year: int, years: int) -> Floats:
        """The départements' totals (year, département) over so many years up to this one; zero where unknown."""
        span = range(year - years, year + 1)
        rows = self.history.filter(pl.col("year").is_in(list(span)), pl.col("zone").is_in(self.parts))
        return self.departements.total(dense(rows, "persons", zone=self.parts, year=span)).T

    def national_path(self, scenario: str | None) -> NationalPath:
        measures = {}
        for (measure,), rows in self.national.filter(pl.col("scenario").eq_missing(scenario)).group_by("measure"):
            years = rows["year"].unique().sort().to_list()
            values = dense(rows, "value", year=years, sex=SEXES, age=range(AGES))
            measures[measure] = dict(zip(years, values, strict=True))
        covered = {
            year: np.sort(positions(rows["zone"], self.parts))
            for (year,), rows in self.coverage.filter(pl.col("scenario").eq_missing(scenario)).group_by("year")
        }
        return NationalPath(measures, covered)
