"""The two models as PyMC states them. They are the reference for densities.py, which is what a build samples.

Cells have the axes (source, cohort, duration). The paper's names are V for the flows, alpha for the
permit rates and theta for the census rates.
"""

from typing import Any

import numpy as np
import pymc as pm
import pytensor.tensor as pt

from cohorte.immigration.counts import CENSUS, PERMIT


def _data(name: str, *shape: int) -> Any:
    return pt.specify_shape(pm.Data(name, np.ones(shape)), shape)


def published(cohorts: int, durations: int) -> Any:
    """A ~ Binomial(V, alpha) and E ~ Binomial(V, theta), with uniform priors and alpha summing to tau."""
    with pm.Model(check_bounds=False) as model:
        persons, observed = _data("persons", 2, cohorts, durations), _data("observed", 2, cohorts, durations)
        flows = pm.Uniform("flows", _data("lowest", cohorts), _data("highest", cohorts), shape=cohorts)
        alpha = _data("tau", 1) * pm.Dirichlet("timing", np.ones(durations))
        theta = pm.Uniform("theta", 0, 1, shape=durations)

        # The binomial, continued to real numbers: weighted counts are not integers.
        size, rates = flows[None, :, None], pt.stack([alpha, theta])[:, None, :]
        ways = pt.gammaln(size + 1) - pt.gammaln(size - persons + 1)
        pm.Potential(
            "counts", (observed * (ways + persons * pt.log(rates) + (size - persons) * pt.log1p(-rates))).sum()
        )

        pm.Deterministic("flow", flows)
        pm.Deterministic("permit_rate", alpha)
        pm.Deterministic("census_rate", theta)
    return model


def robust(cohorts: int, durations: int) -> Any:
    """The same means, with more noise than the binomial's and optional breaks, on the scale tau = 1.

    The counts say nothing of tau beyond theta <= 1, so it is drawn afterwards and rescales these
    results: see posterior.robust_posterior. That is why theta may here reach 1 / (lowest tau).
    """
    with pm.Model(check_bounds=False) as model:
        persons, observed = _data("persons", 2, cohorts, durations), _data("observed", 2, cohorts, durations)
        after_break = _data("after_break", 2, cohorts, durations)
        flows = pm.Uniform("flows", 0, _data("highest", cohorts), shape=cohorts)
        alpha = pm.Dirichlet("timing", np.ones(durations))
        theta = pm.Uniform("theta", 0, 1, shape=durations) / _data("tau", 1)

        # Log factors: on the odds of a permit in the first year; on theta in the first year, and later.
        shifts = pm.Normal("shifts", 0, np.array([0.5, 0.25, 0.25]))
        is_first = np.arange(durations) == 0
        tilted = alpha * pt.exp(after_break[PERMIT] * is_first * shifts[0])
        shifted = theta * pt.exp(after_break[CENSUS] * pt.where(is_first, shifts[1], shifts[2]))
        mean = flows[:, None] * pt.stack([tilted / tilted.sum(axis=1, keepdims=True), shifted])

        # A negative binomial of variance mean * (1 + sampling) + (misfit * mean) ** 2, for each source.
        # Survey weights give noise of the first kind, and rates that vary by cohort of the second. Counts
        # tell the two apart poorly, so the parameters are their sum at a typical count, and its split.
        typical = _data("typical", 2)
        total = pm.LogNormal("total_excess", _data("likely_excess", 2), 1.5, shape=2)
        misfit_share = pm.Beta("misfit_share", 2, 2, shape=2)
        sampling, squared_misfit = total * (1 - misfit_share), total * misfit_share / typical
        excess = sampling[:, None, None] + squared_misfit[:, None, None] * mean
        size = mean / excess
        ways = pt.gammaln(persons + size) - pt.gammaln(size)
        density = ways + persons * pt.log(excess) - (persons + size) * pt.log1p(excess)
        pm.Potential("counts", (observed * density).sum())

        pm.Deterministic("flow", flows)
        pm.Deterministic("permit_rate", alpha)
        pm.Deterministic("census_rate", theta)
        pm.Deterministic("noise", pt.concatenate([sampling, pt.sqrt(squared_misfit)]))
        pm.Deterministic("breaks", pt.exp(shifts))
    return model
