"""How often each model's 95 % interval holds the true flow, over simulated data sets.

Usage: python -m validation.interval_coverage [DATA_SETS]
"""

import sys

import numpy as np
import polars as pl

from cohorte.demo.arrivals import COHORTS, paper_flows, paper_permit_rates, simulate_counts, table_5
from cohorte.immigration.counts import Counts, FitSettings
from cohorte.immigration.jobs import Job, run_jobs

SURVEY_NOISE = 0.03


def coverage(data_sets: int) -> pl.DataFrame:
    """Flows of 2004 to 2011. `published` is fitted with tau = 1, and with the true tau.

    That is uniform on 0.8 to 1, with one draw from each equal slice: coverage depends mostly on how
    many draws fall near the ends, which plain sampling would leave to chance.
    """
    rng, truth, jobs = np.random.default_rng(1), paper_flows().round(), []
    for number in range(data_sets):
        tau = 0.8 + 0.2 * (number + rng.random()) / data_sets
        cells = simulate_counts(rng, truth, tau * paper_permit_rates(), table_5("census_rate"), SURVEY_NOISE)
        counts = Counts.from_cells(cells, COHORTS, 11)
        fits = {"robust": None, "published, tau = 1": 1.0, "published, true tau": tau}
        jobs += [Job(label, str(number), fitted_tau, counts) for label, fitted_tau in fits.items()]
    rows = []
    for outcome in run_jobs(jobs, FitSettings()):
        lower, upper = np.quantile(outcome.posterior.flows, [0.025, 0.975], axis=0)
        rows.append((outcome.job.variant, ((lower <= truth) & (truth <= upper))[-8:].mean()))
    return pl.DataFrame(rows, ["model", "coverage"], orient="row").group_by("model").mean().sort("model")


if __name__ == "__main__":
    print(coverage(int(sys.argv[1]) if len(sys.argv) > 1 else 100))
