"""The hand-written densities, samplers and diagnostics, against PyMC, nutpie and ArviZ."""

import subprocess
import sys

import numpy as np
import pytest

from cohorte.immigration import sampler
from cohorte.immigration.convergence import convergence
from cohorte.immigration.densities import Published, Robust
from cohorte.immigration.laplace import Normal, at_mode
from support import ROOT
from validation.pymc_posterior import MOST_ERRORS, gaps_from_pymc, reference, small_data

pytestmark = pytest.mark.filterwarnings(r"ignore:\s*ArviZ is undergoing")


@pytest.mark.parametrize("model", [Published, Robust])
def test_the_density_and_its_gradient_are_pymc_s(model):
    import pytensor
    from pymc.pytensorf import join_nonshared_inputs

    for flow in (30, 100_000):
        data = small_data(model, flow, 1)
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


def test_both_samplers_give_pymc_s_posterior(monkeypatch):
    """They serve both models, so only one is compiled here. validation/pymc_posterior.py does the other too."""
    for efforts in (sampler.EFFORTS[Published], [sampler.Effort(150, 900)]):  # then the last resort, alone
        monkeypatch.setitem(sampler.EFFORTS, Published, efforts)
        ((draws, diagnostics),) = sampler.sample(Published, [small_data(Published)], [1])
        assert diagnostics.has_converged
        assert gaps_from_pymc(Published, draws).max() < MOST_ERRORS
    assert gaps_from_pymc(Published, {"flow": 1.02 * draws["flow"]}).max() > MOST_ERRORS


@pytest.mark.parametrize("fault", [None, "a chain is wider", "too few draws", "a divergence"])
def test_each_check_alone_refuses_a_fit(fault, monkeypatch):
    data = small_data(Published)
    draws = np.random.default_rng(1).normal(size=(4, 500, len(Published([data]).start())))
    if fault == "a chain is wider":
        draws[0, :, 0] *= 2
    if fault == "too few draws":
        monkeypatch.setitem(sampler.FEWEST_EFFECTIVE_DRAWS, Published, 2500)
    monkeypatch.setitem(sampler.EFFORTS, Published, sampler.EFFORTS[Published][:1])
    monkeypatch.setattr(sampler, "_run_hamiltonian", lambda *_: [(draws, int(fault == "a divergence"))])
    ((_, diagnostics),) = sampler.sample(Published, [data], [1])
    assert diagnostics.has_converged == (fault is None)


def test_steps_that_are_far_too_long_are_counted_as_divergences(monkeypatch):
    monkeypatch.setitem(sampler.EFFORTS, Published, [sampler.Effort(10, 50, 2)])
    monkeypatch.setattr(sampler, "refined", lambda normal, *_: Normal(normal.centre, 30 * normal.root))
    ((_, diagnostics),) = sampler.sample(Published, [small_data(Published, 5000)], [1])
    assert diagnostics.divergences == 4 * 50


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
    data = small_data(Published, 5000, 3)
    ((right, _),) = sampler.sample(Published, [data], [1])
    normal = at_mode(Published([data]))
    wrong = Normal(normal.centre + normal.root.sum(axis=0), 0.7 * normal.root)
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
