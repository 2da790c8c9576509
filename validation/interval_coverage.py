"""How often each 95 % interval holds the true flow, and how wide it is, over data sets simulated at fixed tau.

Usage: python -m validation.interval_coverage [DATA_SETS]
"""

import sys

import numpy as np
import polars as pl

from cohorte.core.frames import Floats
from cohorte.demo.arrivals import COHORTS, paper_flows, paper_permit_rates, simulate_counts, table_5
from cohorte.immigration.counts import Counts, FitSettings
from cohorte.immigration.jobs import Job, run_jobs

SURVEY_NOISE = 0.03
TAUS = (0.75, 0.85, 0.95, 1.0)
RECENT = 8  # The flows of 2004 to 2011.


def band_without_model(cells: pl.DataFrame) -> Floats:
    """Each cohort's permits, completed by the ratios of successive durations, over the middle 95 % of 0.8 to 1."""
    permits = cells.filter(source="permit").select("arrival_year", "duration", "persons")
    pairs = permits.join(permits.with_columns(pl.col("duration") - 1), on=["arrival_year", "duration"], suffix="_next")
    ratios = pairs.group_by("duration").agg(ratio=pl.sum("persons_next") / pl.sum("persons")).sort("duration")
    first_year = permits.filter(duration=1).sort("arrival_year")["persons"].to_numpy()
    return np.outer([1 / 0.995, 1 / 0.805], first_year * (1 + ratios["ratio"].cum_prod().sum()))


def coverage(data_sets: int) -> pl.DataFrame:
    """Tau is fixed: drawn from the prior of `robust`, it would give that model 95 % whatever the counts said."""
    rng, truth = np.random.default_rng(1), paper_flows().round()
    jobs, bands = [], []
    for tau in TAUS:
        for number in range(data_sets):
            cells = simulate_counts(rng, truth, tau * paper_permit_rates(), table_5("census_rate"), SURVEY_NOISE)
            counts = Counts.from_cells(cells, COHORTS, 11)
            fits = {"robust": None, "published, tau = 1": 1.0}
            jobs += [Job(label, f"{tau} {number}", fitted_tau, counts) for label, fitted_tau in fits.items()]
            bands.append((tau, "no model", band_without_model(cells)))
    for outcome in run_jobs(jobs, FitSettings()):
        band = np.quantile(outcome.posterior.flows, [0.025, 0.975], axis=0)
        bands.append((float(outcome.job.stratum.split()[0]), outcome.job.variant, band))
    rows, truth = [], truth[-RECENT:]
    for tau, interval, band in bands:
        lower, upper = band[:, -RECENT:]
        rows.append((tau, interval, ((lower <= truth) & (truth <= upper)).mean(), ((upper - lower) / truth).mean()))
    scores = pl.DataFrame(rows, ["tau", "interval", "coverage", "width"], orient="row")
    return scores.group_by("tau", "interval").mean().sort("tau", "interval")


if __name__ == "__main__":
    with pl.Config(tbl_rows=-1):
        print(coverage(int(sys.argv[1]) if len(sys.argv) > 1 else 50))
