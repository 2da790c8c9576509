"""Fit every stratum with every model, and pool the strata of each dimension."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
import polars as pl

from cohorte.immigration.counts import Counts, FitSettings
from cohorte.immigration.jobs import Job, run_jobs
from cohorte.immigration.results import estimates, pool, stack

MAIN = "main"  # other variants test an assumption, with model `published` at the first tau


def _jobs(cells: pl.DataFrame, settings: FitSettings) -> Iterator[Job]:
    """The strata of a dimension share their axes, which owe nothing to other dimensions."""
    dimension = pl.col("stratum").str.split("=").list.first()
    for _, strata in cells.group_by(dimension, maintain_order=True):
        # Tau is a sum over the durations at which permits are observed, so the model stops where they do.
        durations = strata.filter(source="permit").select(pl.max("duration")).item()
        strata = strata.filter(pl.col("duration") <= durations)
        first, last = strata.select(first=pl.min("arrival_year"), last=pl.max("arrival_year")).row(0)
        for (variant, stratum), rows in strata.group_by("variant", "stratum", maintain_order=True):
            counts = Counts.from_cells(rows, range(first, last + 1), durations)
            taus = [*dict.fromkeys(settings.tau), None] if variant == MAIN else [*settings.tau[:1]]
            yield from (Job(variant, stratum, tau, counts) for tau in taus)


def fit_strata(cells: pl.DataFrame, settings: FitSettings) -> pl.DataFrame:
    """`cells` has variant, stratum, source, arrival_year, duration and persons, for observed cells only."""
    frames, dimensions = [], defaultdict(list)
    for outcome in run_jobs(list(_jobs(cells, settings)), settings):
        frames.append(outcome.rows)
        if outcome.job.variant == MAIN and outcome.job.stratum != "all":
            dimensions[outcome.job.stratum.partition("=")[0], outcome.job.tau].append(outcome)

    for (dimension, tau), outcomes in dimensions.items():
        counts = outcomes[0].job.counts  # the strata of a dimension have the same observed cells
        recent = counts.is_seen & (np.array(counts.cohorts) >= counts.years[counts.observed].min())
        pooled = pool([outcome.posterior for outcome in outcomes], recent)
        frames.append(stack(estimates(pooled, counts), MAIN, f"{dimension}=pooled", tau))
    return pl.concat(frames)
