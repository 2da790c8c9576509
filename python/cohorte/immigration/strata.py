"""Fit every stratum with every model, and pool the strata of each dimension."""

from collections import defaultdict

import numpy as np
import polars as pl

from cohorte.immigration.counts import Counts, FitSettings
from cohorte.immigration.jobs import Job, run_jobs
from cohorte.immigration.results import estimates, pool, stack

MAIN = "main"  # other variants test an assumption, with model `published` at the first tau


def fit_strata(cells: pl.DataFrame, settings: FitSettings) -> pl.DataFrame:
    """`cells` has variant, stratum, source, arrival_year, duration and persons, for observed cells only."""
    cohorts = range(cells.select(pl.min("arrival_year")).item(), cells.select(pl.max("arrival_year")).item() + 1)
    # Tau is a sum over the durations at which permits are observed, so the model stops where they do.
    durations = cells.filter(source="permit").select(pl.max("duration")).item()
    cells = cells.filter(pl.col("duration") <= durations)
    jobs = [
        Job(variant, stratum, tau, Counts.from_cells(rows, cohorts, durations))
        for (variant, stratum), rows in cells.group_by("variant", "stratum", maintain_order=True)
        for tau in ([*dict.fromkeys(settings.tau), None] if variant == MAIN else [*settings.tau[:1]])
    ]
    frames, dimensions = [], defaultdict(list)
    for outcome in run_jobs(jobs, settings):
        frames.append(outcome.rows)
        if outcome.job.variant == MAIN and outcome.job.stratum != "all":
            dimensions[outcome.job.stratum.partition("=")[0], outcome.job.tau].append(outcome)

    for (dimension, tau), outcomes in dimensions.items():
        counts = outcomes[0].job.counts  # the strata of a dimension have the same observed cells
        recent = counts.is_seen & (np.array(cohorts) >= counts.years[counts.observed].min())
        pooled = pool([outcome.posterior for outcome in outcomes], recent)
        frames.append(stack(estimates(pooled, counts), MAIN, f"{dimension}=pooled", tau))
    return pl.concat(frames)
