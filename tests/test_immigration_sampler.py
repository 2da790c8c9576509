"""The hand-written densities, samplers and diagnostics, against PyMC, nutpie and ArviZ."""

import os
import subprocess
import sys
from functools import cache

import numpy as np
import pytest

from cohorte.immigration import sampler
from cohorte.immigration.convergence import convergence
from cohorte.immigration.counts import Counts, FitSettings
from cohorte.immigration.densities import Published, Robust
from cohorte.immigration.laplace import at_mode
from cohorte.immigration.posterior import published_data, robust_data
from support import ROOT

os.environ.setdefault("PYTENSOR_FLAGS", "cxx=")  # Numba compiles the reference, so no C++ compiler is needed
pytestmark = pytest.mark.filterwarnings(r"ignore:\s*ArviZ is undergoing")
COHORTS, DURATIONS = range(2004, 2011), 4


def small_tables(flow, seed):
    """So few people that the posterior is far from normal, with weighted counts, zeros and missing cells."""
    rng = np.random.default_rng(seed)
    rates = np.array([[0.6, 0.2, 0.09, 0.01], [0.5, 0.8, 0.6, 0.4]])[:, None]
    persons = rng.binomial(flow, rates, (2, len(COHORTS), DURATIONS)) * np.array([1, 1.03])[:, None, None]
    observed = rng.random(persons.shape) < 0.85
    return Counts(COHORTS, persons * observed, observed)


def data_of(model, counts):
    if model is Published:
        return published_data(counts, 0.9)
    return robust_data(counts, FitSettings(permit_break_year=2008, census_break_year=2010))


def reference(model, data):
    import pymc as pm

    from cohorte.immigration import models

    stated = (models.published if model is Published else models.robust)(len(COHORTS), DURATIONS)
    pm.set_data({name: np.asarray(value, dtype=float) for name, value in data.items()}, stated)
    return stated


@pytest.mark.parametrize("model", [Published, Robust])
def test_the_density_and_its_gradient_are_pymc_s(model):
    import pytensor
    from pymc.pytensorf import join_nonshared_inputs

    for flow in (30, 100_000):
        data = data_of(model, small_tables(flow, 1))
        stated, density = reference(model, data), model([data])
        shapes = {variable.name: np.zeros(variable.type.shape) for variable in stated.value_vars}
        graphs = [stated.logp(), *stated.replace_rvs_by_values(stated.deterministics)]
        (logp, *others), x = join_nonshared_inputs(shapes, graphs, stated.value_vars)
        theirs = pytensor.function([x], [logp, pytensor.grad(logp, x), *others], mode="FAST_COMPILE")

        points = density.start() + np.random.default_rng(1).normal(0, 0.7, (1, 8, len(density.start())))
        values, gradients, *quantities = map(np.array, zip(*map(theirs, points[0]), strict=True))
        assert np.diff(density.value(points)[0]) == pytest.approx(np.diff(values), rel=1e-7)
        assert density.gradient(points)[0] == pytest.approx(gradients, rel=1e-7, abs=1e-7)
        for variable, expected in zip(stated.deterministics, quantities, strict=True):
            assert density.quantities(points)[variable.name][0] == pytest.approx(expected, rel=1e-9)


@cache
def reference_draws(model):
    import nutpie

    compiled = nutpie.compile_pymc_model(reference(model, data_of(model, small_tables(40, 2))))
    return nutpie.sample(
        compiled, draws=2000, chains=4, cores=1, seed=1, target_accept=0.9, progress_bar=False
    ).posterior


@pytest.mark.parametrize(("model", "efforts"), [(Published, None), (Robust, None), (Published, [(150, 900)])])
def test_the_posterior_is_pymc_s_within_monte_carlo_error(model, efforts, monkeypatch):
    import arviz

    if efforts:  # the last resort, alone
        monkeypatch.setitem(sampler.EFFORTS, model, [sampler.Effort(*each) for each in efforts])
    ((draws, diagnostics),) = sampler.sample(model, [data_of(model, small_tables(40, 2))], [1])
    assert diagnostics.has_converged
    for name, ours in draws.items():
        for column, theirs in zip(ours.T, np.moveaxis(reference_draws(model)[name].to_numpy(), 2, 0), strict=True):
            for share in (0.05, 0.5, 0.95):
                # The share of each sampler's draws below one of PyMC's quantiles.
                below = [each.reshape(4, -1) < np.quantile(theirs, share) for each in (column, theirs)]
                error = np.sqrt(sum(share * (1 - share) / arviz.ess(1.0 * each, method="mean") for each in below))
                assert abs(below[0].mean() - share) < 4 * error, (name, share)


def test_the_diagnostics_are_arviz_s():
    import arviz

    rng = np.random.default_rng(1)
    draws = rng.standard_normal((4, 300, 6))
    for index in range(1, 300):
        draws[:, index, :3] += np.array([-0.4, 0.5, 0.95]) * draws[:, index - 1, :3]
    draws[0, :, 3] += 0.5  # one chain is elsewhere
    draws[0, :, 4] *= 3  # one is wider
    draws[:, 1::2, 5] = draws[:, ::2, 5]  # half the proposals are rejected
    r_hats, sizes = convergence(draws)
    assert r_hats == pytest.approx([arviz.rhat(draws[..., n]) for n in range(6)], rel=1e-9)
    assert sizes == pytest.approx([arviz.ess(draws[..., n]) for n in range(6)], rel=1e-9)
    assert min(r_hats[2:5]) > sampler.MAX_R_HAT


def test_a_wrong_approximation_costs_time_and_not_accuracy(monkeypatch):
    data = data_of(Published, small_tables(5000, 3))
    ((right, _),) = sampler.sample(Published, [data], [1])
    normal = at_mode(Published([data]))
    wrong = type(normal)(normal.centre + normal.root.sum(axis=0), 0.7 * normal.root)
    monkeypatch.setattr(sampler, "at_mode", lambda _: wrong)
    monkeypatch.setattr(sampler, "refined", lambda normal, *_: normal)
    ((found, diagnostics),) = sampler.sample(Published, [data], [1])
    assert diagnostics.has_converged
    assert found["flow"].std(axis=0) == pytest.approx(right["flow"].std(axis=0), rel=0.12)
    assert (abs(found["flow"].mean(axis=0) - right["flow"].mean(axis=0)) < 0.16 * right["flow"].std(axis=0)).all()


def test_a_fit_imports_no_compiler():
    script = (
        "import sys; from benchmarks.fits import *; run_jobs(jobs()[:1], FitSettings());"
        "print({'pymc', 'pytensor', 'numba', 'nutpie', 'arviz'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).strip() == "set()"
