"""How far the country's future may stray from the assumptions, judged by how far its past strayed from its trends."""

from dataclasses import dataclass

import numpy as np
import polars as pl

_YEARS = 40  # of history, at most
_LAG = 10
_YEARS_PER_LOG_MORTALITY = 10  # of life expectancy, where it is near 80


@dataclass(frozen=True)
class Spread:
    """Standard deviations. A `_walk` is that of a random walk's yearly step; a `_level` is drawn once."""

    fertility_walk: float  # log of the rates
    mortality_walk: float  # log of the quotients
    migration_level: float  # yearly net migration for each inhabitant
    migration_noise: float  # the same, drawn anew each year


def _before(history: pl.DataFrame, base_year: int) -> pl.DataFrame:
    years = pl.DataFrame({"year": range(base_year - _YEARS, base_year)}, {"year": pl.Int32})
    return years.join(history, on="year", how="left", maintain_order="left")


def national_spread(history: pl.DataFrame, base_year: int) -> dict[str, float]:
    """From changes over ten years: about no change for fertility, and about the trend for life expectancy."""
    rate = pl.col("net_migration_rate")
    decades = rate.rolling_mean(_LAG, min_samples=_LAG - 3)
    series = _before(history, base_year).select(
        fertility_walk=pl.col("total_fertility_rate").log().diff(_LAG) / _LAG**0.5,
        mortality_walk=pl.col("life_expectancy").diff(_LAG).pipe(lambda gain: gain - gain.mean())
        / (_LAG**0.5 * _YEARS_PER_LOG_MORTALITY),
        migration_level=decades.diff(_LAG),
        migration_noise=rate - decades,
    )
    found = {column.name: column.filter(column.is_finite()).to_numpy() for column in series}
    return {name: float(np.sqrt(np.mean(errors**2))) for name, errors in found.items() if len(errors) >= _LAG}


def migration_swing(history: pl.DataFrame, base_year: int) -> float:
    """The standard deviation of the yearly rate of net migration, from four years of it; else zero."""
    rates = _before(history, base_year)["net_migration_rate"].drop_nulls().drop_nans().to_numpy()
    return float(rates.std(ddof=1)) if len(rates) >= 4 else 0


def mortality_trend(history: pl.DataFrame, base_year: int) -> float:
    """The yearly change in the logarithm of mortality, from the last twenty years' life expectancy; else none."""
    known = _before(history, base_year).tail(2 * _LAG).filter(pl.col("life_expectancy").is_finite())
    if len(known) < _LAG / 2:
        return 0
    return float(-np.polyfit(known["year"], known["life_expectancy"], 1)[0] / _YEARS_PER_LOG_MORTALITY)
