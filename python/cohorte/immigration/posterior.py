"""From one stratum's counts to the data of each model, and from that model's draws to the posterior."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from cohorte.core.frames import Floats
from cohorte.errors import InputError
from cohorte.immigration.counts import CENSUS, PERMIT, Counts, FitSettings
from cohorte.immigration.densities import Data
from cohorte.immigration.results import Posterior
from cohorte.messages import say


def published_data(counts: Counts, tau: float, bounds: Sequence[float] | None = None) -> Data:
    floor, ceiling = bounds or (0, counts.ceiling(tau))
    lowest = np.maximum(counts.persons.max(axis=(0, 2)), floor)
    if lowest.max() >= ceiling:
        raise InputError(say("flow_bounds_too_low", highest=ceiling, needed=lowest.max()))
    limits = {"lowest": lowest, "highest": np.full_like(lowest, ceiling)}
    return {"persons": counts.persons, "observed": counts.observed, "tau": [tau], **limits}


def published_posterior(draws: Mapping[str, Floats]) -> Posterior:
    return Posterior(draws["flow"], np.stack([draws["permit_rate"], draws["census_rate"]], axis=1))


def _after_break(counts: Counts, settings: FitSettings) -> NDArray[np.bool_]:
    after_break = np.zeros_like(counts.observed)
    if settings.permit_break_year:
        after_break[PERMIT] = np.array(counts.cohorts)[:, None] >= settings.permit_break_year
    if settings.census_break_year:
        after_break[CENSUS] = counts.years[CENSUS] >= settings.census_break_year
    return after_break


def robust_data(counts: Counts, settings: FitSettings) -> Data:
    typical = 1 + counts.persons.sum(axis=(1, 2)) / counts.observed.sum(axis=(1, 2))
    return {
        "persons": counts.persons,
        "observed": counts.observed,
        "after_break": _after_break(counts, settings),
        "tau": [settings.tau_range[0]],
        "highest": np.full(len(counts.cohorts), counts.ceiling(1)),
        "typical": typical,
        # The centre of a wide prior: a misfit of 3 %, and for the census a survey weight of about 5.
        "likely_excess": np.log(np.array([0.5, 4]) + 0.03**2 * typical),
    }


def robust_posterior(draws: Mapping[str, Floats], counts: Counts, settings: FitSettings) -> Posterior:
    low, high = settings.tau_range
    after_break = _after_break(counts, settings)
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
    return Posterior(draws["flow"] / tau[:, None], rates, others, factors[:, counts.observed])
