"""How far the future may stray from the assumptions, judged by how far the past strayed from its own trends."""

from dataclasses import dataclass

import numpy as np
import polars as pl
from scipy.optimize import nnls

from cohorte.core.frames import Floats

LOCAL_YEARS, NATIONAL_YEARS = 30, 40  # of history, at most
_TREND_YEARS, _LAG = 5, 10
_Z_80 = 1.2816
_YEARS_PER_LOG_MORTALITY = 10  # of life expectancy, where it is near 80


@dataclass(frozen=True)
class Spread:
    """Standard deviations. A `_walk` is that of a random walk's yearly step; a `_level` is drawn once.

    The defaults are France's in 2021, for where history is too short.
    """

    fertility_walk: float = 0.024  # log of the rates
    mortality_walk: float = 0.014  # log of the quotients
    migration_level: float = 0.0013  # yearly net migration for each inhabitant
    migration_noise: float = 0.0012  # the same, drawn anew each year
    local_level: float = 0.0022  # a zone's yearly net migration for each inhabitant
    local_walk: float = 0.0004


def robust_sd(errors: Floats) -> float:
    """Of errors about zero, from their 80 % range, so that a few wild zones do not widen all."""
    return float(np.quantile(abs(errors), 0.8) / _Z_80)


def local_spread(sizes: Floats) -> dict[str, float]:
    """From the errors of continuing each zone's growth against the country's. `sizes` is (year, zone), or zero."""
    with np.errstate(divide="ignore", invalid="ignore"):
        logs = np.log(np.where(sizes > 0, sizes, np.nan))
    horizons, variances = [], []
    for horizon in range(1, min(16, len(logs) - _TREND_YEARS)):
        before, start, end = (
            logs[: -_TREND_YEARS - horizon],
            logs[_TREND_YEARS:-horizon],
            logs[_TREND_YEARS + horizon :],
        )
        errors = end - start - horizon * (start - before) / _TREND_YEARS
        centred = [row[np.isfinite(row)] - np.nanmedian(row) for row in errors if np.isfinite(row).sum() >= 5]
        if centred:
            horizons.append(horizon)
            variances.append(robust_sd(np.concatenate(centred)) ** 2)
    if max(horizons, default=0) < _LAG:
        return {}
    h = np.array(horizons, dtype=float)
    level, walk = np.sqrt(
        nnls(np.stack([h**0, (h + 1) * (2 * h + 1) / (6 * h)], axis=1), np.array(variances) / h**2)[0]
    )
    return {"local_level": float(level), "local_walk": float(walk)}


def national_spread(history: pl.DataFrame, base_year: int) -> dict[str, float]:
    """From changes over ten years: about no change for fertility, and about the trend for life expectancy."""
    years = pl.DataFrame({"year": range(base_year - NATIONAL_YEARS, base_year)}, {"year": pl.Int32})
    rate = pl.col("net_migration_rate")
    decades = rate.rolling_mean(_LAG, min_samples=_LAG - 3)
    series = years.join(history, on="year", how="left", maintain_order="left").select(
        fertility_walk=pl.col("total_fertility_rate").log().diff(_LAG) / _LAG**0.5,
        mortality_walk=pl.col("life_expectancy").diff(_LAG).pipe(lambda gain: gain - gain.mean())
        / (_LAG**0.5 * _YEARS_PER_LOG_MORTALITY),
        migration_level=decades.diff(_LAG),
        migration_noise=rate - decades,
    )
    found = {column.name: column.filter(column.is_finite()).to_numpy() for column in series}
    return {name: float(np.sqrt(np.mean(errors**2))) for name, errors in found.items() if len(errors) >= _LAG}
