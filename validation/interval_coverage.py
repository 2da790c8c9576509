"""How often each 95 % interval holds the true flow, and how wide it is, over data sets simulated at fixed tau.

A flow's growth over the year before is scored too: tau cancels there, so only the models' noise is on trial.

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
FITS = {"robust": None, "published, tau = 1": 1.0}
RECENT = 8  # The flows of 2004 to 2011.


def band_without_model(cells: pl.DataFrame) -> Floats:
    """Each cohort's permits, completed by the ratios of successive durations, over the middle 95 % of 0.8 to 1."""
    permits = cells.filter(source="permit").select("arrival_year", "duration", "persons")
    pairs = permits.join(permits.with_columns(pl.col("duration") - 1), on=["arrival_year", "duration"], suffix="_next")
    ratios = pairs.group_by("duration").agg(ratio=pl.sum("persons_next") / pl.sum("persons")).sort("duration")
    first_year = permits.filter(duration=1).sort("arrival_year")["persons"].to_numpy()
    return np.outer([1 / 0.995, 1 / 0.805], first_year * (1 + ratios["ratio"].cum_prod().sum()))


def _score(band: Floats, truth: Floats) -> tuple[float, float]:
    """The share of the recent years that a band holds, and its mean width over the truth."""
    (lower, upper), truth = band[:, -RECENT:], truth[-RECENT:]
    return float(((lower <= truth) & (truth <= upper)).mean()), float(((upper - lower) / truth).mean())


def _growth(flows: Floats) -> Floats:
    return flows[..., 1:] / flows[..., :-1]


def coverage(data_sets: int) -> pl.DataFrame:
    """Tau is fixed: drawn from the prior of `robust`, it would give that model 95 % whatever the counts said."""
    rng, truth = np.random.default_rng(1), paper_flows().round()
    rows = []
    for tau in TAUS:
        jobs = []
        for number in range(data_sets):
            cells = simulate_counts(rng, truth, tau * paper_permit_rates(), table_5("census_rate"), SURVEY_NOISE)
            counts = Counts.from_cells(cells, COHORTS, 11)
            jobs += [Job(label, f"{tau} {number}", fitted_tau, counts) for label, fitted_tau in FITS.items()]
            rows.append(("flow", tau, "no model", *_score(band_without_model(cells), truth)))
        for outcome in run_jobs(jobs, FitSettings()):
            flows = outcome.posterior.flows
            for name, draws, true in (("flow", flows, truth), ("growth", _growth(flows), _growth(truth))):
                rows.append((name, tau, outcome.job.variant, *_score(np.quantile(draws, [0.025, 0.975], axis=0), true)))
    keys = ["quantity", "tau", "interval"]
    scores = pl.DataFrame(rows, [*keys, "coverage", "width"], orient="row")
    # The years of a data set err together, so the standard error is taken over data sets.
    error = pl.std("coverage") / pl.len().sqrt()
    return scores.group_by(keys).agg(pl.mean("coverage", "width"), coverage_error=error).sort(keys)


if __name__ == "__main__":
    with pl.Config(tbl_rows=-1, float_precision=4):
        print(coverage(int(sys.argv[1]) if len(sys.argv) > 1 else 100))
