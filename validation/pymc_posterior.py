"""Sample each model as PyMC states it, and compare that posterior with the one that a build draws.

Usage: python -m validation.pymc_posterior
"""

import os
from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np

from cohorte.core.frames import Floats
from cohorte.immigration.counts import Counts, FitSettings
from cohorte.immigration.densities import Data, Density, Published, Robust
from cohorte.immigration.posterior import published_data, robust_data
from cohorte.immigration.sampler import CHAINS, sample

os.environ.setdefault("PYTENSOR_FLAGS", "cxx=")  # Numba compiles the reference, so no C++ compiler is needed
COHORTS, DURATIONS = range(2004, 2011), 4
MOST_ERRORS = 4


def small_data(model: type[Density], flow: int = 40, seed: int = 2) -> Data:
    """By default so few people that the posterior is far from normal; with weighted counts, zeros and missing cells."""
    rng = np.random.default_rng(seed)
    rates = np.array([[0.6, 0.2, 0.09, 0.01], [0.5, 0.8, 0.6, 0.4]])[:, None]
    persons = rng.binomial(flow, rates, (2, len(COHORTS), DURATIONS)) * np.array([1, 1.03])[:, None, None]
    observed = rng.random(persons.shape) < 0.85
    counts = Counts(COHORTS, persons * observed, observed)
    if model is Published:
        return published_data(counts, 0.9)
    return robust_data(counts, FitSettings(permit_break_year=2008, census_break_year=2010))


def reference(model: type[Density], data: Data) -> Any:
    import pymc as pm

    from cohorte.immigration import models

    stated = (models.published if model is Published else models.robust)(len(COHORTS), DURATIONS)
    pm.set_data({name: np.asarray(value, dtype=float) for name, value in data.items()}, stated)
    return stated


@cache
def _reference_draws(model: type[Density]) -> Any:
    import nutpie

    compiled = nutpie.compile_pymc_model(reference(model, small_data(model)))
    lengths = {"draws": 2000, "chains": CHAINS, "target_accept": 0.9}
    return nutpie.sample(compiled, cores=1, seed=1, progress_bar=False, **lengths).posterior


def gaps_from_pymc(model: type[Density], draws: Mapping[str, Floats]) -> Floats:
    """In Monte Carlo errors: how far the share of these draws below each of PyMC's quantiles is from PyMC's own."""
    import arviz

    gaps = []
    for name, ours in draws.items():
        for column, theirs in zip(ours.T, np.moveaxis(_reference_draws(model)[name].to_numpy(), 2, 0), strict=True):
            for share in (0.05, 0.5, 0.95):
                below = [1.0 * (each.reshape(CHAINS, -1) < np.quantile(theirs, share)) for each in (column, theirs)]
                error = np.sqrt(sum(share * (1 - share) / arviz.ess(each, method="mean") for each in below))
                gaps.append(abs(below[0].mean() - share) / error)
    return np.array(gaps)


def main() -> None:
    for model in (Published, Robust):
        ((draws, _),) = sample(model, [small_data(model)], [1])
        gaps = gaps_from_pymc(model, draws)
        print(f"{model.__name__}: {len(gaps)} quantiles differ by at most {gaps.max():.1f} Monte Carlo errors")
        if not gaps.max() < MOST_ERRORS:
            raise SystemExit("The posteriors disagree.")


if __name__ == "__main__":
    main()
