"""Sample several fits of one model, each until it converges, with more effort at each attempt."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cohorte.core.frames import Floats
from cohorte.immigration.convergence import convergence
from cohorte.immigration.densities import Data, Density, Published, Robust
from cohorte.immigration.hamiltonian import run_chains
from cohorte.immigration.laplace import Normal, at_mode, refined

CHAINS = 4
MAX_R_HAT = 1.01
KEPT_DRAWS = 1600
_START_SPREAD = 1.5  # chains start further apart than the posterior's draws, so that R-hat can tell if they meet


@dataclass(frozen=True)
class Effort:
    """Iterations of each chain. Without a number of steps for each, NUTS chooses it."""

    tune: int
    draws: int
    steps: int | None = None


# Each is tried only if the one before did not converge. The first suits a nearly normal posterior.
_RETRIES = (Effort(150, 1000, 4), Effort(200, 3000, 8), Effort(600, 4000))
EFFORTS: dict[type[Density], tuple[Effort, ...]] = {
    Published: (Effort(50, 400, 2), *_RETRIES),
    Robust: (Effort(80, 500, 3), *_RETRIES),
}
# Robust intervals owe their width to tau, which is drawn exactly, so fewer draws are enough.
FEWEST_EFFECTIVE_DRAWS: dict[type[Density], int] = {Published: 1000, Robust: 400}


@dataclass(frozen=True)
class Diagnostics:
    r_hat: float  # the largest over the parameters
    effective_draws: float  # the smallest bulk effective sample size
    divergences: int
    draws: int
    attempts: int
    has_converged: bool


Chains = tuple[Floats, int]  # draws (chain, draw, parameter), and the number of divergences
Sample = tuple[dict[str, Floats], Diagnostics]


def _run_hamiltonian(
    density: Density, normals: Sequence[Normal], generators: Sequence[np.random.Generator], effort: Effort, steps: int
) -> list[Chains]:
    size = len(normals[0].centre)
    starts = [
        normal.centre + rng.normal(0, _START_SPREAD, (CHAINS, size)) @ normal.root
        for normal, rng in zip(normals, generators, strict=True)
    ]
    # Far out, only short steps are accepted.
    run = run_chains(density, normals, np.stack(starts), generators, 6, 4 * steps)
    run = run_chains(density, normals, run.x[:, :, -1], generators, effort.tune, steps)
    normals = list(map(refined, normals, *(each.reshape(len(normals), -1, size) for each in (run.z, run.gradients))))
    run = run_chains(density, normals, run.x[:, :, -1], generators, effort.draws, steps)
    return list(zip(run.x, run.divergences, strict=True))


def _run_nuts(density: Density, normal: Normal, rng: np.random.Generator, effort: Effort) -> Chains:
    """Slower by far, but it adapts its steps to a posterior of any shape."""
    warnings.filterwarnings("ignore", r"\s*ArviZ is undergoing", FutureWarning)
    import nutpie
    from nutpie.compiled_pyfunc import from_pyfunc

    @np.errstate(all="ignore")
    def whitened(z: Floats) -> tuple[float, Floats]:
        x = (normal.centre + z @ normal.root)[None, None]
        return density.value(x).item(), normal.root @ density.gradient(x)[0, 0]

    size = len(normal.centre)
    target = from_pyfunc(
        size,
        lambda: whitened,
        lambda *_: lambda z: {"z": z},
        [np.dtype(float)],
        [(size,)],
        ["z"],
        make_initial_point_fn=lambda seed: np.random.default_rng(seed).normal(0, _START_SPREAD, size),
    )
    lengths = {"tune": effort.tune, "draws": effort.draws, "chains": CHAINS, "target_accept": 0.97, "maxdepth": 7}
    trace = nutpie.sample(
        target, seed=int(rng.integers(2**32)), cores=1, progress_bar=False, save_warmup=False, **lengths
    )
    return normal.centre + trace.posterior["z"].to_numpy() @ normal.root, int(trace.sample_stats["diverging"].sum())


def _judged(density: Density, chains: Floats, divergences: int, attempt: int) -> Sample:
    r_hats, sizes = convergence(chains)
    r_hat, effective = float(r_hats.max()), float(sizes.min())
    is_sound = r_hat <= MAX_R_HAT and effective >= FEWEST_EFFECTIVE_DRAWS[type(density)] and divergences == 0
    draws = chains.reshape(-1, chains.shape[-1])
    kept = draws[np.linspace(0, len(draws) - 1, KEPT_DRAWS).astype(int)]
    quantities = {name: values[0] for name, values in density.quantities(kept[None]).items()}
    return quantities, Diagnostics(r_hat, effective, divergences, len(draws), attempt, is_sound)


@np.errstate(all="ignore")  # a proposal that overflows is rejected, and counted as a divergence
def sample(model: type[Density], fits: Sequence[Data], seeds: Sequence[int]) -> list[Sample]:
    """For each fit, KEPT_DRAWS draws of each quantity, from the first effort that converges or else the last."""
    alone = [model([fit]) for fit in fits]
    normals = [at_mode(density) for density in alone]
    generators = [np.random.default_rng(seed) for seed in seeds]
    samples: dict[int, Sample] = {}
    pending = list(range(len(fits)))
    for attempt, effort in enumerate(EFFORTS[model], start=1):
        if effort.steps:
            together = model([fits[n] for n in pending])
            guides, streams = [normals[n] for n in pending], [generators[n] for n in pending]
            runs = _run_hamiltonian(together, guides, streams, effort, effort.steps)
        else:
            runs = [_run_nuts(alone[n], normals[n], generators[n], effort) for n in pending]
        samples |= {n: _judged(alone[n], *run, attempt) for n, run in zip(pending, runs, strict=True)}
        pending = [n for n in pending if not samples[n][1].has_converged]
        if not pending:
            break
    return list(samples.values())
