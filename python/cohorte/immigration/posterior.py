"""Fit one stratum with one model."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import numpy as np

from cohorte.errors import InputError
from cohorte.immigration import models
from cohorte.immigration.counts import CENSUS, PERMIT, Counts, FitSettings
from cohorte.immigration.results import Posterior
from cohorte.immigration.sampler import Diagnostics, Sampler


@cache
def _sampler(model: Callable[[int, int], Any], cohorts: int, durations: int) -> Sampler:
    # Robust intervals owe their width to tau, which is drawn exactly, so fewer draws are enough.
    return Sampler(model(cohorts, durations), effective_draws=400 if model is models.robust else 1000)


def load_model(counts: Counts, *, is_robust: bool) -> None:
    _sampler(models.robust if is_robust else models.published, *counts.persons.shape[1:]).load()


def fit_published(
    counts: Counts, tau: float, seed: int, bounds: Sequence[float] | None = None
) -> tuple[Posterior, Diagnostics]:
    floor, ceiling = bounds or (0, counts.ceiling(tau))
    lowest = np.maximum(counts.persons.max(axis=(0, 2)), floor)
    if lowest.max() >= ceiling:
        raise InputError(
            f"flow_bounds ends at {ceiling:,.0f}, but some flow must be at least {lowest.max():,.0f}. "
            "Raise the upper bound, or remove the setting."
        )
    data: dict[str, Any] = {"persons": counts.persons, "observed": counts.observed, "tau": [tau]}
    data |= {"lowest": lowest, "highest": np.full_like(lowest, ceiling)}
    draws, diagnostics = _sampler(models.published, *counts.persons.shape[1:]).sample(data, seed)
    return Posterior(draws["flow"], np.stack([draws["permit_rate"], draws["census_rate"]], axis=1)), diagnostics


def fit_robust(counts: Counts, settings: FitSettings, seed: int) -> tuple[Posterior, Diagnostics]:
    low, high = settings.tau_range
    after_break = np.zeros_like(counts.observed)
    if settings.permit_break_year:
        after_break[PERMIT] = np.array(counts.cohorts)[:, None] >= settings.permit_break_year
    if settings.census_break_year:
        after_break[CENSUS] = counts.years[CENSUS] >= settings.census_break_year
    data: dict[str, Any] = {"persons": counts.persons, "observed": counts.observed}
    data |= {"after_break": after_break, "tau": [low]}
    data["highest"] = np.full(len(counts.cohorts), counts.ceiling(1))
    data["typical"] = typical = 1 + counts.persons.sum(axis=(1, 2)) / counts.observed.sum(axis=(1, 2))
    # The centre of a wide prior: a misfit of 3 %, and for the census a survey weight of about 5.
    data["likely_excess"] = np.log(np.array([0.5, 4]) + 0.03**2 * typical)
    draws, diagnostics = _sampler(models.robust, *counts.persons.shape[1:]).sample(data, seed)

    # Tau is uniform on what theta <= 1 leaves of its range. All strata share these quantiles: with
    # independent ones, the uncertainty on tau would cancel out when strata are pooled.
    size = len(draws["flow"])
    quantiles = (np.random.default_rng(settings.seed).permutation(size) + 0.5) / size
    tau = low + quantiles * (np.minimum(high, 1 / draws["census_rate"].max(axis=1)) - low)
    rates = np.stack([draws["permit_rate"], draws["census_rate"]], axis=1) * tau[:, None, None]

    noises = ("permit_sampling_noise", "census_sampling_noise", "permit_misfit", "census_misfit")
    others = {"tau": tau, **dict(zip(noises, draws["noise"].T, strict=True))}
    factors = np.ones((size, *counts.persons.shape))
    first_odds, first_census, later_census = draws["breaks"].T[:, :, None, None]
    is_first = np.arange(counts.persons.shape[2]) == 0
    if settings.permit_break_year:
        others["permit_break"] = first_odds.ravel()
        total = 1 + draws["permit_rate"][:, :1, None] * (first_odds - 1)
        factors[:, PERMIT] = np.where(after_break[PERMIT], np.where(is_first, first_odds, 1) / total, 1)
    if settings.census_break_year:
        others |= {"census_break_first_year": first_census.ravel(), "census_break_later": later_census.ravel()}
        factors[:, CENSUS] = np.where(after_break[CENSUS], np.where(is_first, first_census, later_census), 1)
    return Posterior(draws["flow"] / tau[:, None], rates, others, factors), diagnostics
