"""The intervals of one projection: estimate the spread, simulate, and take quantiles."""

from dataclasses import asdict, dataclass, replace

import numpy as np
import polars as pl
from threadpoolctl import threadpool_limits

from cohorte.core.frames import Floats, long_frame
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.country import Country
from cohorte.projection.spread import LOCAL_YEARS, Spread, local_spread, national_spread, robust_sd
from cohorte.projection.trajectories import AGE_GROUPS, Simulation

QUANTILES = {"median": 0.5, "lower_80": 0.1, "upper_80": 0.9, "lower_95": 0.025, "upper_95": 0.975}


@dataclass(frozen=True)
class Intervals:
    rows: pl.DataFrame  # year, zone, age_group and QUANTILES
    spread: Spread
    by_default: list[str]  # the parts of the spread that history could not give
    clipped: float


def estimate_spread(country: Country) -> tuple[Spread, list[str]]:
    """From what was known in the base year only."""
    tables, year = country.tables, country.parts.year
    found = national_spread(tables.national_history, year) | local_spread(tables.sizes_until(year, LOCAL_YEARS))
    spread = Spread(**found)
    if country.missed is not None:
        # The model is already known to be off by this much, unless the correction makes up for it.
        bias = robust_sd(country.missed) * (1 - country.correction_weight)
        spread = replace(spread, local_level=float(np.hypot(spread.local_level, bias)))
    return spread, [name for name in asdict(spread) if name not in found]


def intervals(country: Country, assumptions: Assumptions, published: Floats, posterior_flows: Floats) -> Intervals:
    tables, base = country.tables, assumptions.base
    spread, by_default = estimate_spread(country)
    # History is by département. A zone smaller than any of them is taken to stray further.
    scale = np.maximum(country.departements.sizes.min() / np.maximum(base.sizes, 1), 1) ** 0.25
    simulation = Simulation(assumptions, published, spread, scale, posterior_flows)
    with threadpool_limits(1):
        totals, clipped = simulation.run(
            tables.setting("trajectories"), tables.setting("seed"), tables.setting("threads")
        )
    quantiles = []
    for year in totals:
        year = np.concatenate([year, year.sum(axis=0, keepdims=True, dtype=float)])
        year = np.concatenate([year, year.sum(axis=1, keepdims=True)], axis=1)
        quantiles.append(np.quantile(year, list(QUANTILES.values()), axis=-1))
    axes = {
        "year": range(base.year, base.year + len(totals)),
        "zone": [*base.zones, "all"],
        "age_group": [*AGE_GROUPS, "all"],
    }
    rows = long_frame(axes, **dict(zip(QUANTILES, np.stack(quantiles, axis=1), strict=True)))
    return Intervals(rows, spread, by_default, clipped)
