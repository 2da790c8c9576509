"""Compile a PyMC model once, then sample it on any data of the same shape.

NUTS (nutpie) runs in coordinates whitened by the curvature at the mode, so the strong correlations
between flows and rates cost it nothing. PyTensor keeps the code that Numba compiles on disk.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import arviz
import numpy as np
import nutpie
import pytensor
import pytensor.tensor as pt
from nutpie.compiled_pyfunc import from_pyfunc
from pymc.pytensorf import join_nonshared_inputs, rewrite_pregrad
from pytensor.graph import vectorize_graph
from scipy.optimize import minimize

from cohorte.core.frames import Floats

# Takes the unconstrained parameters; gives the log density and its gradient.
Density = Callable[[Floats], tuple[float, Floats]]

MAX_R_HAT = 1.01
KEPT_DRAWS = 1600


@dataclass(frozen=True)
class Effort:
    tune: int
    draws: int  # for each chain
    target_accept: float
    maxdepth: int
    chains: int = 4


# Each is tried only if the one before did not converge. The first suits a nearly normal posterior.
EFFORTS = (Effort(60, 550, 0.6, 2), Effort(120, 1000, 0.85, 4), Effort(600, 4000, 0.97, 7))


@dataclass(frozen=True)
class Diagnostics:
    r_hat: float  # the largest over the parameters
    effective_draws: float  # the smallest bulk effective sample size
    divergences: int
    draws: int
    attempts: int
    has_converged: bool


def _whitening(density: Density, size: int) -> tuple[Floats, Floats]:
    """The mode, and a square root of the inverse curvature there."""

    def loss(x: Floats) -> tuple[float, Floats]:
        value, gradient = density(x)
        return (-float(value), -gradient) if np.isfinite(value + gradient.sum()) else (np.inf, np.zeros(size))

    def curvature(x: Floats) -> Floats:
        hessian = np.array([loss(x + step)[1] - loss(x - step)[1] for step in 1e-5 * np.eye(size)]) / 2e-5
        return np.asarray((hessian + hessian.T) / 2)

    near = minimize(loss, np.zeros(size), jac=True, method="L-BFGS-B", options={"maxiter": 100}).x
    mode = minimize(loss, near, jac=True, hess=curvature, method="trust-exact", options={"gtol": 0.05}).x
    values, vectors = np.linalg.eigh(curvature(mode))
    # The symmetric root keeps each coordinate close to one parameter, for the sampler's own scaling.
    return mode, (vectors / np.sqrt(np.maximum(values, 0.05))) @ vectors.T


def _run_nuts(density: Density, mode: Floats, root: Floats, effort: Effort, seed: int) -> tuple[Floats, int]:
    """Draws (chain, draw, parameter), and the number of divergences."""

    def whitened(z: Floats) -> tuple[float, Floats]:
        value, gradient = density(mode + root.dot(z))
        return float(value), root.dot(gradient)

    target = from_pyfunc(
        len(mode),
        lambda: whitened,
        lambda *_: lambda z: {"z": z},
        [np.dtype(float)],
        [mode.shape],
        ["z"],
        make_initial_point_fn=lambda seed: np.random.default_rng(seed).normal(0, 1.5, len(mode)),
    )
    trace = nutpie.sample(target, seed=seed, cores=1, progress_bar=False, save_warmup=False, **vars(effort))
    return mode + trace.posterior["z"].to_numpy() @ root, int(trace.sample_stats["diverging"].sum())


class Sampler:
    def __init__(self, model: Any, effective_draws: int) -> None:
        self._model, self._effective_draws = model, effective_draws
        point = {variable.name: np.zeros(variable.type.shape) for variable in model.value_vars}
        self._size = sum(value.size for value in point.values())
        graphs = [rewrite_pregrad(model.logp()), *model.replace_rvs_by_values(model.deterministics)]
        (logp, *outputs), x = join_nonshared_inputs(point, graphs, model.value_vars)
        self._density = pytensor.function([x], [logp, pt.grad(logp, x)], mode="NUMBA", trust_input=True)
        # Run once for all the draws of a fit, so not worth compiling.
        draws = pt.matrix("draws")
        self._outputs = pytensor.function([draws], vectorize_graph(outputs, {x: draws}), mode="FAST_COMPILE")

    def load(self) -> None:
        """On the first call of the density, Numba reads its parts from disk and compiles those that it lacks."""
        self._density(np.zeros(self._size))

    def sample(self, data: Mapping[str, Any], seed: int) -> tuple[dict[str, Floats], Diagnostics]:
        """KEPT_DRAWS draws of each deterministic, from the first effort that converges or else the last."""
        for name, value in data.items():
            self._model[name].set_value(np.ascontiguousarray(value, dtype=float))
        mode, root = _whitening(self._density, self._size)
        for attempt, effort in enumerate(EFFORTS, start=1):
            chains, divergences = _run_nuts(self._density, mode, root, effort, seed + attempt)
            r_hat = float(np.max([arviz.rhat(chains[..., index]) for index in range(self._size)]))
            effective = float(np.min([arviz.ess(chains[..., index]) for index in range(self._size)]))
            is_sound = r_hat <= MAX_R_HAT and effective >= self._effective_draws and divergences == 0
            diagnostics = Diagnostics(r_hat, effective, divergences, effort.chains * effort.draws, attempt, is_sound)
            if diagnostics.has_converged:
                break
        draws = chains.reshape(-1, self._size)
        kept = draws[np.linspace(0, len(draws) - 1, KEPT_DRAWS).astype(int)]
        names = [variable.name for variable in self._model.deterministics]
        return dict(zip(names, self._outputs(kept), strict=True)), diagnostics
