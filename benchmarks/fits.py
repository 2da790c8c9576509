"""The paper's 28 fits, each to 1,000 effective draws, against JAGS on the same two cores."""

import shutil
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np

from benchmarks.measure import Cost, Figure, run
from cohorte.demo.arrivals import COHORTS, paper_flows, paper_permit_rates, simulate_counts, table_5
from cohorte.immigration.counts import Counts, FitSettings
from cohorte.immigration.jobs import Job, run_jobs

# Shares of the whole: two values of tau, 5 continents, 2 sexes, 4 age groups, 15 nationalities.
_SHARES = [1, 1, 0.55, 0.25, 0.12, 0.07, 0.01, 0.5, 0.5, 0.35, 0.38, 0.24, 0.03, *np.geomspace(0.15, 0.015, 15)]
_ITERATIONS = 20_000


def jobs() -> list[Job]:
    rng = np.random.default_rng(1)
    tables = (simulate_counts(rng, paper_flows() * s, paper_permit_rates(), table_5("census_rate")) for s in _SHARES)
    return [
        Job("main", str(n), 0.8 if n == 1 else 1.0, Counts.from_cells(t, COHORTS, 11)) for n, t in enumerate(tables)
    ]


def jags_seconds() -> float:
    """Two fits at a time. Each one's sampling time is scaled to a smallest effective size of 1,000."""
    from validation.jags import BURN_IN, run_jags

    with ThreadPoolExecutor(2) as pool:
        runs = list(pool.map(lambda job: run_jags(job.counts, job.tau or 1, _ITERATIONS), jobs()))
    needed = [BURN_IN + _ITERATIONS * 1000 / each.effective_draws().min() for each in runs]
    return float(sum(each.seconds * n / (BURN_IN + _ITERATIONS) for each, n in zip(runs, needed, strict=True)) / 2)


def against_jags(folder: Path) -> Iterator[Figure]:
    """A whole process, imports included. Nothing is compiled or kept, so a first run takes as long as any other."""
    ours = run("-m", "benchmarks.fits")
    jags = Cost(jags_seconds()) if shutil.which("jags") else None
    yield Figure("The paper's 28 fits", Cost(ours.seconds), "0.1 times", "JAGS", jags)


if __name__ == "__main__":
    run_jobs(jobs(), FitSettings())
