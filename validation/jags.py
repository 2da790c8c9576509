"""Fit the published model with JAGS, the paper's sampler, and compare posteriors on the same counts.

Usage: python -m validation.jags    (needs the `jags` program)
"""

import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from cohorte.core.frames import Floats
from cohorte.demo.arrivals import COHORTS, paper_flows, paper_permit_rates, simulate_counts, table_5
from cohorte.immigration.counts import CENSUS, PERMIT, Counts, FitSettings
from cohorte.immigration.jobs import Job, run_jobs

BURN_IN = 2000
_MODEL = """
model {
  for (n in 1:cohorts) { V[n] ~ dunif(lowest[n], highest); size[n] <- round(V[n]) }
  for (i in 1:11) { g[i] ~ dexp(1); alpha[i] <- tau * g[i] / sum(g); theta[i] ~ dbeta(1, 1) }
  for (k in 1:length(A)) { A[k] ~ dbin(alpha[A_duration[k]], size[A_cohort[k]]) }
  for (k in 1:length(E)) { E[k] ~ dbin(theta[E_duration[k]], size[E_cohort[k]]) }
}
"""


@dataclass(frozen=True)
class JagsRun:
    draws: Floats  # iteration, parameter: the flows, then alpha, then theta
    seconds: float

    def effective_draws(self) -> Floats:
        import arviz

        return np.array([arviz.ess(column[None]) for column in self.draws.T])


def _dump(values: dict[str, Any]) -> str:
    return "".join(f"{name} <- c({', '.join(map(str, np.ravel(value)))})\n" for name, value in values.items())


def run_jags(counts: Counts, tau: float, iterations: int) -> JagsRun:
    """One chain, started near the posterior so that a short burn-in is enough."""
    lowest = counts.persons.max(axis=(0, 2))
    data: dict[str, Any] = {"cohorts": len(lowest), "lowest": lowest, "highest": counts.ceiling(tau), "tau": tau}
    for name, source in (("A", PERMIT), ("E", CENSUS)):
        cohort, duration = np.nonzero(counts.observed[source])
        cells = counts.persons[source][cohort, duration].round().astype(int)
        data |= {name: cells, f"{name}_cohort": cohort + 1, f"{name}_duration": duration + 1}
    flows = counts.persons[PERMIT].sum(axis=1) / (counts.observed[PERMIT] @ paper_permit_rates()) / tau
    start: dict[str, Any] = {"V": np.maximum(flows, lowest + 2), "g": 11 * paper_permit_rates()}
    script = (
        f'model in "model"\ndata in "data"\ncompile\nparameters in "start"\ninitialize\nupdate {BURN_IN}\n'
        f"monitor V\nmonitor alpha\nmonitor theta\nupdate {iterations}\ncoda *\nexit\n"
    )
    seeded = _dump(start) + '".RNG.name" <- "base::Mersenne-Twister"\n".RNG.seed" <- 1\n'
    with tempfile.TemporaryDirectory() as folder:
        for name, text in {"model": _MODEL, "data": _dump(data), "start": seeded, "script": script}.items():
            Path(folder, name).write_text(text)
        started = time.perf_counter()
        subprocess.run(["jags", "script"], cwd=folder, check=True, capture_output=True)
        seconds = time.perf_counter() - started
        return JagsRun(np.loadtxt(Path(folder, "CODAchain1.txt"), usecols=1).reshape(-1, iterations).T, seconds)


def main() -> None:
    for label, scale, tau in (("table 5", 1, 1.0), ("table 5", 1, 0.8), ("flows of about 300", 1 / 500, 1.0)):
        cells = simulate_counts(
            np.random.default_rng(1), paper_flows() * scale, paper_permit_rates(), table_5("census_rate")
        )
        counts = Counts.from_cells(cells, COHORTS, 11)
        (outcome,) = run_jobs([Job("main", "all", tau, counts)], FitSettings())
        posterior, effective_draws = outcome.posterior, outcome.rows.filter(result="diagnostics")["effective_draws"][0]
        ours = np.hstack([posterior.flows, posterior.rates[:, PERMIT], posterior.rates[:, CENSUS]])
        jags = run_jags(counts, tau, 60_000)
        error = ours.std(axis=0) * np.sqrt(1 / min(effective_draws, len(ours)) + 1 / jags.effective_draws())
        gaps, ratios = (
            abs(ours.mean(axis=0) - jags.draws.mean(axis=0)) / error,
            ours.std(axis=0) / jags.draws.std(axis=0),
        )
        print(
            f"{label}, tau {tau}: over {len(gaps)} parameters, means differ by at most {gaps.max():.1f} "
            f"Monte Carlo errors; ratios of standard deviations run from {ratios.min():.2f} to {ratios.max():.2f}"
        )
        if gaps.max() > 4:
            raise SystemExit("The posteriors disagree.")


if __name__ == "__main__":
    main()
