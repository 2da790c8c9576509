"""Run many fits. Those of one model on the same cells are sampled together, and many in two processes."""

import multiprocessing
import os
import threading
import zlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from dataclasses import asdict, dataclass
from itertools import chain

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


def _batches(jobs: Sequence[Job]) -> list[list[int]]:
    """The numbers of the jobs, with those of the slower model first."""
    alike = defaultdict(list)
    for number, job in enumerate(jobs):
        cells = (job.counts.cohorts[0], job.counts.observed.shape, job.counts.observed.tobytes())
        alike[job.tau is not None, cells].append(number)
    groups = [group for _, group in sorted(alike.items())]
    return [group[start : start + _BATCH] for group in groups for start in range(0, len(group), _BATCH)]


def _exit_with_parent() -> None:
    """A build that is killed must not leave its workers behind."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def run_jobs(jobs: Sequence[Job], settings: FitSettings) -> list[Outcome]:
    """In the order of the jobs. Each one's draws are the same as if it were run alone."""
    batches = _batches(jobs)
    models = [Robust if jobs[batch[0]].tau is None else Published for batch in batches]
    data = [[jobs[number].data(settings) for number in batch] for batch in batches]
    seeds = [[jobs[number].seed(settings) for number in batch] for batch in batches]
    with ExitStack() as cleanup:
        sampled: Iterator[list[Sample]] = map(sample, models, data, seeds)
        if len(jobs) > _BATCH:
            # Spawned, not forked: this runs on one of dbt's threads.
            workers = ProcessPoolExecutor(2, multiprocessing.get_context("spawn"), _exit_with_parent)
            cleanup.callback(workers.shutdown, cancel_futures=True)
            sampled = workers.map(sample, models, data, seeds)
        outcomes = {
            number: _outcome(jobs[number], each, settings)
            for number, each in zip(chain(*batches), chain.from_iterable(sampled), strict=True)
        }
    return [outcomes[number] for number in range(len(jobs))]
