"""The log density of each model and its gradient, written out in NumPy so that nothing has to be compiled.

models.py states the same models in PyMC, and the tests hold these to it, in its unconstrained coordinates.
Points have the axes (fit, chain, parameter). The fits of one density share their observed cells, and no
operation mixes two of them, so that a fit's numbers do not depend on its company.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from scipy.special import digamma, expit, gammaln, logit

from cohorte.core.frames import Floats
from cohorte.immigration.counts import CENSUS, PERMIT

Data = Mapping[str, Any]  # the values of a PyMC model's data, for one fit

SHIFT_SCALES = np.array([0.5, 0.25, 0.25])
EXCESS_SCALE = 1.5


def _simplex(x: Floats) -> Floats:
    weights = np.exp(np.concatenate([x, -x.sum(axis=-1, keepdims=True)], axis=-1))
    return np.asarray(weights / weights.sum(axis=-1, keepdims=True))


def _through_simplex(by_log_share: Floats, shares: Floats) -> Floats:
    """From a gradient in the logs of the shares to one in their coordinates, the flat prior included."""
    pull = by_log_share + 1
    pull -= shares * pull.sum(axis=-1, keepdims=True)
    return pull[..., :-1] - pull[..., -1:]


def _log_slope(x: Floats) -> Floats:
    """The log of the logistic function's slope, summed: a uniform prior, seen from these coordinates."""
    return np.asarray(-(abs(x) + 2 * np.log1p(np.exp(-abs(x)))).sum(axis=-1))


def _rough_fit(persons: Floats, observed: Floats) -> tuple[Floats, Floats]:
    """Flows and rates that about match the margins of one fit's tables, on the scale tau = 1."""
    persons = observed * (persons + 0.5)
    flows = np.ones(persons.shape[1])
    for _ in range(20):
        rates = (persons.sum(axis=1) + 1e-9) / (flows @ observed + 1e-8)
        rates /= rates[PERMIT].sum()
        flows = (persons.sum(axis=(0, 2)) + 1e-9) / ((observed * rates[:, None]).sum(axis=(0, 2)) + 1e-9)
    return flows, rates


class Density(ABC):
    """Parameters start with the flows, the timing of permits and the census rates."""

    def __init__(self, fits: Sequence[Data]) -> None:
        self.fits = fits
        self._observed = np.asarray(fits[0]["observed"], dtype=float)
        _, self._cohorts, self._durations = self._observed.shape
        self._cells = np.nonzero(self._observed)
        self._persons = np.stack([fit["persons"][self._cells] for fit in fits])[:, None]
        self._of_cohort = np.eye(self._cohorts)[self._cells[1]]
        ends = np.cumsum([0, self._cohorts, self._durations - 1, self._durations, 3, 2, 2])
        self._parts = list(map(slice, ends, ends[1:]))

    def _stacked(self, name: str) -> Floats:
        return np.array([fit[name] for fit in self.fits], dtype=float)[:, None]

    def _split(self, x: Floats) -> list[Floats]:
        return [x[..., part] for part in self._parts]

    def _start(self, flow_shares: Floats, timing: Floats, theta_shares: Floats) -> Floats:
        centred = np.log(timing) - np.log(timing).mean()
        return np.concatenate([logit(flow_shares.clip(1e-6, 0.9)), centred[:-1], logit(theta_shares.clip(1e-6, 0.9))])

    @abstractmethod
    def start(self) -> Floats:
        """A point from which to look for the first fit's mode."""

    @abstractmethod
    def gradient(self, x: Floats) -> Floats: ...

    @abstractmethod
    def value(self, x: Floats) -> Floats:
        """Up to a constant."""

    @abstractmethod
    def quantities(self, x: Floats) -> dict[str, Floats]:
        """What the PyMC model calls its deterministics."""


class Published(Density):
    def __init__(self, fits: Sequence[Data]) -> None:
        super().__init__(fits)
        self._tau, self._lowest = self._stacked("tau"), self._stacked("lowest")
        self._span = self._stacked("highest") - self._lowest
        # Rates are laid end to end, alpha then theta. Most of the binomial needs only these margins.
        self._cohort_has_rate = np.concatenate(list(self._observed), axis=1)
        self._cells_of_cohort = self._cohort_has_rate.sum(axis=1)
        self._persons_of_rate = np.stack([(fit["persons"] * self._observed).sum(axis=1).ravel() for fit in fits])[
            :, None
        ]

    def start(self) -> Floats:
        flows, rates = _rough_fit(self.fits[0]["persons"], self._observed)
        tau, lowest = self._tau.flat[0], self._lowest[0, 0]
        above = np.maximum(flows / tau - lowest, 0.1 * lowest + 1)
        return self._start(above / self._span[0, 0], rates[PERMIT], rates[CENSUS] * tau)

    def _natural(self, x: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """Each flow's place between its bounds; the flows; the timing; the rates."""
        flows, timing, theta = self._split(x)[:3]
        place, timing = expit(flows), _simplex(timing)
        rates = np.concatenate([self._tau * timing, expit(theta)], axis=-1)
        return place, self._lowest + self._span * place, timing, rates

    def _uncounted(self, flows: Floats) -> Floats:
        return np.asarray(flows.take(self._cells[1], axis=-1) - self._persons)

    def value(self, x: Floats) -> Floats:
        _, flows, timing, rates = self._natural(x)
        ways = (gammaln(flows + 1) * self._cells_of_cohort).sum(axis=-1) - gammaln(self._uncounted(flows) + 1).sum(-1)
        missed = flows @ self._cohort_has_rate - self._persons_of_rate
        chances = (self._persons_of_rate * np.log(rates) + missed * np.log1p(-rates)).sum(axis=-1)
        priors = _log_slope(x[..., self._parts[0]]) + np.log(timing).sum(axis=-1) + _log_slope(x[..., self._parts[2]])
        return np.asarray(ways + chances + priors)

    def gradient(self, x: Floats) -> Floats:
        place, flows, timing, rates = self._natural(x)
        by_flow = digamma(flows + 1) * self._cells_of_cohort - digamma(self._uncounted(flows) + 1) @ self._of_cohort
        by_flow += np.log1p(-rates) @ self._cohort_has_rate.T
        surplus = self._persons_of_rate - rates * (flows @ self._cohort_has_rate)
        permits, census = slice(self._durations), slice(self._durations, None)
        parts = [
            by_flow * self._span * place * (1 - place) + 1 - 2 * place,
            _through_simplex(surplus[..., permits] / (1 - rates[..., permits]), timing),
            surplus[..., census] + 1 - 2 * rates[..., census],
        ]
        return np.concatenate(parts, axis=-1)

    def quantities(self, x: Floats) -> dict[str, Floats]:
        _, flows, _, rates = self._natural(x)
        alpha, theta = np.split(rates, 2, axis=-1)
        return {"flow": flows, "permit_rate": alpha, "census_rate": theta}


class Robust(Density):
    """Its other parameters are the three shifts at the breaks, then each source's total excess and misfit share."""

    def __init__(self, fits: Sequence[Data]) -> None:
        super().__init__(fits)
        self._tau, self._highest = self._stacked("tau"), self._stacked("highest")
        self._typical, self._likely_excess = self._stacked("typical"), self._stacked("likely_excess")
        # Rates are laid end to end: alpha and theta before their breaks, then both after.
        source, _, duration = self._cells
        is_after = np.asarray(fits[0]["after_break"], dtype=int)[self._cells]
        self._rate = (2 * is_after + source) * self._durations + duration
        self._of_rate, self._of_source = np.eye(4 * self._durations)[self._rate], np.eye(2)[source]
        is_first = np.arange(self._durations) == 0
        self._shifted = np.zeros((3, 2 * self._durations))
        self._shifted[0, 0], self._shifted[1:, self._durations :] = 1, [is_first, ~is_first]

    def start(self) -> Floats:
        flows, rates = _rough_fit(self.fits[0]["persons"], self._observed)
        means = self._start(flows / self._highest[0, 0], rates[PERMIT], rates[CENSUS] * self._tau.flat[0])
        return np.concatenate([means, np.zeros(3), self._likely_excess[0, 0], np.zeros(2)])

    def _noise(self, x: Floats) -> tuple[Floats, Floats]:
        """Each source's sampling noise and squared misfit."""
        total, share = np.exp(x[..., self._parts[4]]), expit(x[..., self._parts[5]])
        return total * (1 - share), total * share / self._typical

    def _natural(self, x: Floats) -> tuple[Floats, Floats]:
        """The flows and the rates."""
        flows, timing, theta, shifts, _, _ = self._split(x)
        before = np.concatenate([_simplex(timing), expit(theta) / self._tau], axis=-1)
        after = before * np.exp(shifts @ self._shifted)
        after[..., : self._durations] /= after[..., : self._durations].sum(axis=-1, keepdims=True)
        return self._highest * expit(flows), np.concatenate([before, after], axis=-1)

    def _moments(self, flows: Floats, rates: Floats, sampling: Floats, misfit: Floats) -> tuple[Floats, Floats]:
        """Each cell's mean, and the excess over 1 of its variance over its mean."""
        source, cohort, _ = self._cells
        mean = flows.take(cohort, axis=-1) * rates.take(self._rate, axis=-1)
        return mean, sampling.take(source, axis=-1) + misfit.take(source, axis=-1) * mean

    def value(self, x: Floats) -> Floats:
        flows, rates = self._natural(x)
        mean, excess = self._moments(flows, rates, *self._noise(x))
        size = mean / excess
        both = self._persons + size
        counts = gammaln(both) - gammaln(size) + self._persons * np.log(excess) - both * np.log1p(excess)
        place, _, theta, shifts, total, share = self._split(x)
        flat = _log_slope(place) + np.log(rates[..., : self._durations]).sum(axis=-1) + _log_slope(theta)
        squares = ((shifts / SHIFT_SCALES) ** 2).sum(-1) + (((total - self._likely_excess) / EXCESS_SCALE) ** 2).sum(-1)
        return np.asarray(counts.sum(axis=-1) + flat - squares / 2 + 2 * _log_slope(share))

    def gradient(self, x: Floats) -> Floats:
        flows, rates = self._natural(x)
        sampling, misfit = self._noise(x)
        mean, excess = self._moments(flows, rates, sampling, misfit)
        size = mean / excess
        both = self._persons + size
        by_log_size = size * (digamma(both) - digamma(size) - np.log1p(excess))
        by_excess = (self._persons - by_log_size) / excess - both / (1 + excess)
        by_misfit = by_excess * mean
        by_log_mean = by_log_size + by_misfit * misfit.take(self._cells[0], axis=-1)

        count = self._durations
        by_log_rate = by_log_mean @ self._of_rate
        before, after = by_log_rate[..., : 2 * count], by_log_rate[..., 2 * count :]
        # The permit rates after the break are divided by their sum.
        after[..., :count] -= rates[..., 2 * count : 3 * count] * after[..., :count].sum(axis=-1, keepdims=True)
        by_log_rate = before + after
        by_log_sampling, by_log_misfit = by_excess @ self._of_source * sampling, by_misfit @ self._of_source * misfit

        *_, shifts, total, share = self._split(x)
        place, theta, share = flows / self._highest, rates[..., count : 2 * count] * self._tau, expit(share)
        parts = [
            by_log_mean @ self._of_cohort * (1 - place) + 1 - 2 * place,
            _through_simplex(by_log_rate[..., :count], rates[..., :count]),
            by_log_rate[..., count:] * (1 - theta) + 1 - 2 * theta,
            after @ self._shifted.T - shifts / SHIFT_SCALES**2,
            by_log_sampling + by_log_misfit - (total - self._likely_excess) / EXCESS_SCALE**2,
            by_log_misfit * (1 - share) - by_log_sampling * share + 2 - 4 * share,
        ]
        return np.concatenate(parts, axis=-1)

    def quantities(self, x: Floats) -> dict[str, Floats]:
        flows, rates = self._natural(x)
        alpha, theta, _, _ = np.split(rates, 4, axis=-1)
        sampling, squared_misfit = self._noise(x)
        noise = np.concatenate([sampling, np.sqrt(squared_misfit)], axis=-1)
        breaks = np.exp(x[..., self._parts[3]])
        return {"flow": flows, "permit_rate": alpha, "census_rate": theta, "noise": noise, "breaks": breaks}
