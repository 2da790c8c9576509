"""Run fits in two worker processes, each of which imports PyMC and loads its model once."""

import multiprocessing
import os
import threading
import zlib
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from dataclasses import asdict, dataclass
from typing import TypeVar

import polars as pl
from threadpoolctl import threadpool_limits

from cohorte.errors import BuildError
from cohorte.immigration.counts import Counts, FitSettings
from cohorte.immigration.results import Posterior, estimates, predictions, stack

T = TypeVar("T")


@dataclass(frozen=True)
class Job:
    variant: str
    stratum: str
    tau: float | None  # None for model `robust`
    counts: Counts


@dataclass(frozen=True)
class Outcome:
    job: Job
    posterior: Posterior
    rows: pl.DataFrame


def run_job(job: Job, settings: FitSettings) -> Outcome:
    from cohorte.immigration.posterior import fit_published, fit_robust

    # The seed does not depend on which other strata there are.
    seed = zlib.crc32(f"{settings.seed} {job.stratum} {job.tau}".encode())
    if job.tau is None:
        posterior, diagnostics = fit_robust(job.counts, settings, seed)
    else:
        bounds = settings.flow_bounds if job.stratum == "all" else None
        posterior, diagnostics = fit_published(job.counts, job.tau, seed, bounds)
    if not diagnostics.has_converged:
        raise BuildError(
            f"The fit of stratum {job.stratum} ({'robust' if job.tau is None else f'tau {job.tau}'}) did not converge "
            f"in {diagnostics.attempts} attempts: R-hat {diagnostics.r_hat:.3f}, {diagnostics.effective_draws:.0f} "
            f"effective draws, {diagnostics.divergences} divergences. Check its counts and flow_bounds, "
            "leave it out, or try another seed."
        )
    summary = pl.DataFrame([{"result": "diagnostics", **asdict(diagnostics)}])
    rows = [*estimates(posterior, job.counts), predictions(posterior, job.counts), summary]
    return Outcome(job, Posterior(posterior.flows, posterior.rates), stack(rows, job.variant, job.stratum, job.tau))


def _run_batch(jobs: Sequence[Job], settings: FitSettings) -> list[Outcome]:
    import scipy.linalg  # noqa: F401  (its thread pool must exist to be limited)

    with threadpool_limits(1):
        return [run_job(job, settings) for job in jobs]


def _run_unless_compiling(jobs: Sequence[Job], settings: FitSettings) -> list[Outcome] | None:
    """None if part of a model was missing from the cache on disk. It is then there, for the next process."""
    from numba.core.event import install_recorder

    from cohorte.immigration.posterior import load_model

    with install_recorder("numba:compile") as compilations:
        for job in jobs:
            load_model(job.counts, is_robust=job.tau is None)
    # The parts that Numba cannot keep have no cache path, and every process compiles them.
    is_new = any(event.data["dispatcher"].stats.cache_path for _, event in compilations.buffer)
    return None if is_new else _run_batch(jobs, settings)


def _exit_with_parent() -> None:
    """A build that is killed must not leave its workers behind."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _in_new_process(run: Callable[[Sequence[Job], FitSettings], T], jobs: Sequence[Job], settings: FitSettings) -> T:
    # Spawned, not forked: this runs on one of dbt's threads.
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _exit_with_parent) as worker:
        return worker.submit(run, jobs, settings).result()


def _run_from_disk(jobs: Sequence[Job], settings: FitSettings) -> list[Outcome]:
    """Never sample in the process that filled the cache, or a machine's first fit would differ from its later ones.

    Under Numba's fast arithmetic, code just compiled and the same code loaded from disk round the gradient
    differently, and NUTS turns a last digit into other draws. Loading it again in the same process does not help.
    """
    return _in_new_process(_run_unless_compiling, jobs, settings) or _in_new_process(_run_batch, jobs, settings)


def run_jobs(jobs: Sequence[Job], settings: FitSettings) -> list[Outcome]:
    batches = [[job for job in jobs if (job.tau is None) == is_robust] for is_robust in (False, True)]
    if not all(batches):
        batches = [list(jobs[::2]), list(jobs[1::2])]
    with ThreadPoolExecutor(2) as threads:
        results = [threads.submit(_run_from_disk, batch, settings) for batch in batches if batch]
        return [outcome for result in results for outcome in result.result()]
