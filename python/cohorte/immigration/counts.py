"""Tables A and E of one stratum, as arrays with the axes (source, cohort, duration)."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cohorte.core.frames import Floats, dense

SOURCES = ("permit", "census")
PERMIT, CENSUS = range(2)


@dataclass(frozen=True)
class Counts:
    """Duration i is at index i - 1. A cell that is not `observed` is missing, not zero."""

    cohorts: range
    persons: Floats
    observed: NDArray[np.bool_]

    @classmethod
    def from_cells(cls, cells: pl.DataFrame, cohorts: range, durations: int) -> "Counts":
        axes = {"source": SOURCES, "arrival_year": cohorts, "duration": range(1, durations + 1)}
        cells = cells.with_columns(one=1.0)
        return cls(cohorts, dense(cells, "persons", **axes), dense(cells, "one", **axes) > 0)

    @property
    def is_seen(self) -> NDArray[np.bool_]:
        """For each cohort, whether any of its cells is observed."""
        return np.asarray(self.observed.any(axis=(0, 2)))

    @property
    def years(self) -> NDArray[np.int64]:
        """The year in which each cell is observed: N + i - 1 for permits, N + i for the census."""
        arrival = np.array(self.cohorts)[:, None]
        return np.stack([arrival + np.arange(self.persons.shape[2]) + source for source in (PERMIT, CENSUS)])

    def ceiling(self, tau: float) -> float:
        """A bound on flows far above any that these counts could come from."""
        permits = np.bincount(self.years[PERMIT].ravel(), self.persons[PERMIT].ravel())
        return float(10 * (permits.max() / tau + self.persons.max()) + 100)


@dataclass(frozen=True)
class FitSettings:
    """The settings of the same names, which are all that a fit depends on besides its counts."""

    seed: int = 1
    tau: Sequence[float] = (1.0, 0.8)
    tau_range: Sequence[float] = (0.8, 1.0)
    permit_break_year: int | None = None
    census_break_year: int | None = None
    flow_bounds: Sequence[float] | None = None

    @classmethod
    def from_frame(cls, settings: pl.DataFrame) -> "FitSettings":
        return cls(**settings.select(field.name for field in fields(cls)).row(0, named=True))
