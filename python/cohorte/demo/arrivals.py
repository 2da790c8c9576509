"""Flows and rates from Arbel and Costemalle's table 5, and tables A and E simulated from them."""

import numpy as np
import polars as pl

from cohorte.core.frames import Floats, long_frame
from cohorte.geography.seeds import seed

COHORTS = range(1994, 2012)
PERMIT_YEARS = range(2004, 2012)


def table_5(parameter: str, column: str = "mean") -> Floats:
    return seed("arbel_costemalle_table_5").filter(parameter=parameter)[column].cast(pl.Float64).to_numpy()


def paper_flows() -> Floats:
    """For COHORTS. The paper prints none before 2004; these rise evenly."""
    return np.concatenate([np.linspace(85_000, 143_500, 10), table_5("flow")])


def paper_permit_rates() -> Floats:
    """Rescaled, since the printed ones sum to 100.1 %."""
    return np.asarray(table_5("permit_rate") / table_5("permit_rate").sum())


def simulate_counts(
    rng: np.random.Generator, flows: Floats, alpha: Floats, theta: Floats, survey_noise: float = 0
) -> pl.DataFrame:
    """The input table arrival_counts, with a `duration`. Rates have the axes (duration) or (cohort, duration)."""
    size = np.round(flows).astype(int)[:, None]
    census = rng.binomial(size, theta) * rng.normal(1, survey_noise, (len(size), 11))
    axes = {"source": ("permit", "census"), "arrival_year": COHORTS, "duration": range(1, 12)}
    permit_year = pl.col("arrival_year") + pl.col("duration") - 1
    return (
        long_frame(axes, persons=np.stack([rng.binomial(size, alpha), census]))
        .filter(permit_year.is_between(PERMIT_YEARS[0], PERMIT_YEARS[-1]))
        .with_columns(observed_year=permit_year + (pl.col("source") == "census"))
    )
