"""From a projection's arrays to the rows of int_projection."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from cohorte.frames import Floats, conform, long_frame
from cohorte.projection.engine import COMPONENTS, Year
from cohorte.projection.migration import AGES, SEXES
from cohorte.projection.tables import Base

_FIGURES = (
    "persons",
    "persons_uncalibrated",
    "population_start",
    *COMPONENTS,
    "adjustment",
    "population_end",
)
RESULTS = pl.Schema(
    {
        **dict.fromkeys(("result", "scenario", "zone", "destination", "sex"), pl.String()),
        **dict.fromkeys(("year", "age"), pl.Int32()),
        **dict.fromkeys(_FIGURES, pl.Float64()),
    }
)


@dataclass(frozen=True)
class Projection:
    free: Floats  # year, zone, sex, age; the base year first
    calibrated: Floats
    years: list[Year]  # each step starts from the calibrated population


def _adjustment(projection: Projection, span: int) -> Floats:
    """The gap between the calibrated population and the step's own, as it grows within each step."""
    gap = (projection.calibrated[1:] - np.stack([year.population for year in projection.years])).sum(axis=(2, 3))
    adjustment = gap.copy()
    within_step = np.flatnonzero(np.arange(len(gap)) % span)
    adjustment[within_step] -= gap[within_step - 1]
    return np.asarray(adjustment)


def result_frame(scenario: str, base: Base, projection: Projection) -> pl.DataFrame:
    years = range(base.year, base.year + len(projection.free))
    population = long_frame(
        {"year": years, "zone": base.zones, "sex": SEXES, "age": range(AGES)},
        persons=projection.calibrated,
        persons_uncalibrated=projection.free,
    )
    totals = projection.calibrated.sum(axis=(2, 3))
    components = long_frame(
        {"year": years[:-1], "zone": base.zones},
        population_start=totals[:-1],
        population_end=totals[1:],
        adjustment=_adjustment(projection, base.span),
        **{name: np.stack([year.components[name] for year in projection.years]) for name in COMPONENTS},
    )
    origins, destinations = (
        pl.Series(base.zones).gather(np.tile(side, len(years) - 1)) for side in base.quotients.pairs
    )
    flows = pl.DataFrame(
        {
            "year": np.repeat(years[:-1], len(base.quotients.pairs[0])),
            "zone": origins,
            "destination": destinations,
            "persons": np.concatenate([year.flows for year in projection.years]),
        }
    )
    results = {"population": population, "components": components, "flows": flows}
    return pl.concat(
        conform(rows.with_columns(result=pl.lit(name), scenario=pl.lit(scenario)), RESULTS)
        for name, rows in results.items()
    )
