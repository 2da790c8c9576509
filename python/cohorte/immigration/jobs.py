"""Run many fits. Those of one model on the same cells are sampled together, and two such batches at a time."""

import zlib
from collections import defaultdict
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass

import polars as pl

from cohorte.errors import BuildError
from cohorte.immigration.counts import Counts, FitSettings
from cohorte.immigration.densities import Data, Published, Robust
from cohorte.immigration.posterior import published_data, published_posterior, robust_data, robust_posterior
from cohorte.immigration.results import Posterior, estimates, predictions, stack
from cohorte.immigration.sampler import Sample, sample
from cohorte.messages import say

_BATCH = 16  # fits: enough to spread the cost of each call to NumPy


@dataclass(frozen=True)
class Job:
    variant: str
    stratum: str
    tau: float | None  # None for model `robust`
    counts: Counts

    def data(self, settings: FitSettings) -> Data:
        if self.tau is None:
            return robust_data(self.counts, settings)
        return published_data(self.counts, self.tau, settings.flow_bounds if self.stratum == "all" else None)

    def seed(self, settings: FitSettings) -> int:
        """Variants share it, so that little of the gap between them is Monte Carlo error."""
        return zlib.crc32(f"{settings.seed} {self.stratum} {self.tau}".encode())


@dataclass(frozen=True)
class Outcome:
    job: Job
    posterior: Posterior
    rows: pl.DataFrame


def _outcome(job: Job, sampled: Sample, settings: FitSettings) -> Outcome:
    draws, diagnostics = sampled
    if not diagnostics.has_converged:
        raise BuildError(
            say(
                "fit_not_converged",
                stratum=job.stratum,
                tau=job.tau,
                attempts=diagnostics.attempts,
                r_hat=diagnostics.r_hat,
                effective_draws=diagnostics.effective_draws,
                divergences=diagnostics.divergences,
            )
        )
    posterior = robust_posterior(draws, job.counts, settings) if job.tau is None else published_posterior(draws)
    summary = pl.DataFrame([{"result": "diagnostics", **asdict(diagnostics)}])
    rows = [*estimates(posterior, job.counts), predictions(posterior, job.counts), summary]
    return Outcome(job, Posterior(posterior.flows, posterior.rates), stack(rows, job.variant, job.stratum, job.tau))


def _run_batch(jobs: Sequence[Job], settings: FitSettings) -> list[Outcome]:
    model = Robust if jobs[0].tau is None else Published
    samples = sample(model, [job.data(settings) for job in jobs], [job.seed(settings) for job in jobs])
    return [_outcome(job, sampled, settings) for job, sampled in zip(jobs, samples, strict=True)]


def run_jobs(jobs: Sequence[Job], settings: FitSettings) -> list[Outcome]:
    """In the order of the jobs. Each one's draws are the same as if it were run alone."""
    alike = defaultdict(list)
    for number, job in enumerate(jobs):
        alike[job.tau is None, job.counts.cohorts, job.counts.observed.tobytes()].append(number)
    groups = sorted(alike.values(), key=lambda group: jobs[group[0]].tau is not None)  # the slower model first
    batches = [group[start : start + _BATCH] for group in groups for start in range(0, len(group), _BATCH)]
    outcomes: dict[int, Outcome] = {}
    with ThreadPoolExecutor(2) as threads:
        results = threads.map(lambda batch: _run_batch([jobs[number] for number in batch], settings), batches)
        for batch, result in zip(batches, results, strict=True):
            outcomes.update(zip(batch, result, strict=True))
    return [outcomes[number] for number in range(len(jobs))]
