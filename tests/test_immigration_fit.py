"""The Bayesian models, on counts simulated from the paper's table 5."""

import numpy as np
import polars as pl
import pytest

from cohorte.demo.arrivals import COHORTS, paper_flows, paper_permit_rates, simulate_counts, table_5
from cohorte.errors import BuildError, InputError
from cohorte.immigration import fit_or_reuse, jobs, sampler
from cohorte.immigration.counts import CENSUS, PERMIT, Counts, FitSettings
from cohorte.immigration.densities import Published
from cohorte.immigration.jobs import Job, run_jobs
from cohorte.immigration.results import Posterior, pool
from cohorte.immigration.strata import fit_strata

FLOWS, ALPHA, THETA = paper_flows(), paper_permit_rates(), table_5("census_rate")


def simulated(flows=FLOWS, alpha=ALPHA, theta=THETA, noise=0):
    return Counts.from_cells(simulate_counts(np.random.default_rng(5), flows, alpha, theta, noise), COHORTS, 11)


def outcome(counts, tau, **settings):
    return run_jobs([Job("main", "all", tau, counts)], FitSettings(**settings))[0]


def fit(counts, tau, **settings):
    return outcome(counts, tau, **settings).posterior


def errors(draws, truth):
    """In posterior standard deviations."""
    return abs(draws.mean(axis=0) - truth) / draws.std(axis=0)


def test_table_5_comes_back():
    posterior = fit(simulated(), 1.0)
    assert errors(posterior.flows, FLOWS).max() < 3.5
    assert errors(posterior.rates, [ALPHA, THETA]).max() < 3.5
    assert posterior.flows.std(axis=0)[-8:] == pytest.approx(table_5("flow", "sd"), rel=0.25)
    published = [table_5("permit_rate", "sd")[0], table_5("census_rate", "sd")[0]]
    assert posterior.rates.std(axis=0)[:, 0] == pytest.approx(published, rel=0.25)


def test_tau_sets_the_level_and_not_the_ratios():
    one, lower = (fit(simulated(), tau) for tau in (1.0, 0.8))
    assert lower.flows.mean(axis=0) == pytest.approx(one.flows.mean(axis=0) / 0.8, rel=0.002)
    assert lower.rates[:, PERMIT].sum(axis=1) == pytest.approx(0.8)
    ratios = [(rates[:, 1:] / rates[:, :-1]) for rates in (one.rates.mean(axis=0), lower.rates.mean(axis=0))]
    assert ratios[1] == pytest.approx(ratios[0], rel=0.002)


@pytest.mark.parametrize(
    ("flows", "theta"),
    [(FLOWS / 500, THETA), (FLOWS / 30, np.geomspace(0.99, 0.14, 11))],
    ids=["a few hundred a year", "theta near 1"],
)
def test_hard_groups_fit_without_tuning(flows, theta):
    for posterior in (fit(simulated(flows, theta=theta), tau, tau_range=(1, 1)) for tau in (1.0, None)):
        assert errors(posterior.flows, flows.round()).max() < 3.5
        assert errors(posterior.rates[:, CENSUS], theta).max() < 3.5


def test_robust_intervals_span_tau_and_theta_stays_a_share():
    posterior = fit(simulated(alpha=0.9 * ALPHA, noise=0.03), None)
    bounds = np.quantile(posterior.flows[:, -8:] / FLOWS[-8:], [0.025, 0.975])
    assert bounds == pytest.approx([0.9 / 0.995, 0.9 / 0.805], rel=0.02)
    crowded = fit(simulated(alpha=0.85 * ALPHA, theta=np.geomspace(0.99, 0.14, 11)), None)
    assert crowded.rates.max() <= 1
    assert crowded.rates[:, PERMIT].sum(axis=1).max() < 0.88


def test_breaks_are_recovered():
    cohort = np.array(COHORTS)[:, None]
    alpha = ALPHA * np.where((cohort >= 2009) & (np.arange(11) == 0), 1.6, 1)
    theta = THETA * np.where(cohort + np.arange(1, 12) >= 2011, 0.9, 1)
    counts = simulated(alpha=alpha / alpha.sum(axis=1, keepdims=True), theta=theta, noise=0.01)
    settings = {"tau_range": (1, 1), "permit_break_year": 2009, "census_break_year": 2011}
    fitted = outcome(counts, None, **settings)
    found = dict(fitted.rows.filter(result="other").select("parameter", "mean").rows())
    assert (found["permit_break"], found["census_break_later"]) == pytest.approx((1.6, 0.9), rel=0.05)
    assert fitted.posterior.flows.mean(axis=0)[-8:] == pytest.approx(FLOWS[-8:], rel=0.02)


def test_an_unconverged_fit_is_retried_and_then_refused(monkeypatch):
    too_short = sampler.Effort(tune=20, draws=20, steps=2)
    monkeypatch.setitem(sampler.EFFORTS, Published, (too_short, sampler.EFFORTS[Published][0]))
    assert outcome(simulated(), 1.0).rows.filter(result="diagnostics")["attempts"].item() == 2
    monkeypatch.setitem(sampler.EFFORTS, Published, (too_short, too_short))
    with pytest.raises(BuildError, match=r"stratum all \(tau 1\) did not converge in 2 attempts"):
        fit(simulated(), 1.0)


def test_a_fit_has_the_same_numbers_in_any_company_and_any_process(monkeypatch):
    rng = np.random.default_rng(2)
    whole, small, crowded = (
        simulate_counts(rng, FLOWS * scale, ALPHA, theta).with_columns(variant=pl.lit("main"), stratum=pl.lit(name))
        for name, scale, theta in (("all", 1, THETA), ("a=1", 0.002, THETA), ("a=2", 0.001, THETA / THETA.max()))
    )
    older = whole.with_columns(pl.col("arrival_year") - 5, stratum=pl.lit("b=1"))
    settings = FitSettings(tau=[1])
    monkeypatch.setattr(jobs, "_BATCH", 3)
    together = fit_strata(pl.concat([crowded, older, small, whole]), settings)
    assert together.filter(stratum="a=2")["attempts"].max() > 1
    for name, cells in (("all", whole), ("a=1", small)):
        assert fit_strata(cells, settings).filter(stratum=name).equals(together.filter(stratum=name))


def test_the_public_function_follows_the_seed_and_not_the_order_of_rows(tmp_path):
    cells = simulate_counts(np.random.default_rng(5), FLOWS, ALPHA, THETA)
    cells = cells.drop("observed_year").with_columns(variant=pl.lit("main"), stratum=pl.lit("all"))
    first, again, other = (
        fit_or_reuse(rows, FitSettings(seed=seed, tau=[1]), tmp_path / str(number))
        for number, (rows, seed) in enumerate([(cells, 1), (cells.reverse(), 1), (cells, 2)])
    )
    assert first.equals(again)
    assert not first.equals(other)
    flows = other.filter(result="estimate", model="published", parameter="flow").sort("arrival_year")
    assert flows["mean"].to_numpy() == pytest.approx(FLOWS, rel=0.02)


def test_bounds_below_the_counts_are_refused():
    with pytest.raises(InputError, match="flow_bounds ends at 50,000"):
        fit(simulated(), 1.0, flow_bounds=(0, 50_000))


def test_pooled_rates_are_weighted_by_recent_flows():
    strata = [Posterior(np.array([[9.0, flow]]), np.full((1, 2, 1), rate)) for flow, rate in ((100, 0.2), (300, 0.6))]
    pooled = pool(strata, np.array([False, True]))
    assert (pooled.flows.tolist(), pooled.rates[0, 0, 0]) == ([[18, 400]], pytest.approx(0.5))
