"""Rank-normalised R-hat and bulk effective sample size (Vehtari and others, 2021), for all parameters at once.

The tests hold these to ArviZ's, which take longer to import and to run than the sampling itself.
"""

import numpy as np
from scipy.special import ndtri

from cohorte.core.frames import Floats


def _normal_scores(values: Floats) -> Floats:
    """Along each row. Ties, which every rejected proposal makes, share their mean rank."""
    size = values.shape[1]
    order = values.argsort(axis=1)
    order += np.arange(len(values))[:, None] * size
    ordered = values.take(order)
    is_new = np.ones(values.shape, dtype=bool)
    is_new[:, 1:] = ordered[:, 1:] != ordered[:, :-1]
    starts = np.flatnonzero(is_new)
    lengths = np.diff(starts, append=values.size)
    of_half_rank = ndtri((np.arange(2 * size) / 2 + 5 / 8) / (size + 1 / 4))
    scores = np.empty(values.size)
    scores[order.ravel()] = np.repeat(of_half_rank[2 * (starts % size) + lengths - 1], lengths)
    return scores.reshape(values.shape)


def _variances(chains: Floats) -> tuple[Floats, Floats]:
    """Within the chains, and over all of them."""
    within = chains.var(axis=2, ddof=1).mean(axis=1)
    return within, within * (1 - 1 / chains.shape[2]) + chains.mean(axis=2).var(axis=1, ddof=1)


def _effective_draws(chains: Floats) -> Floats:
    """Geyer's rule: sum the pairs of autocorrelations while they are positive, and never let them rise."""
    _, count, length = chains.shape
    spectrum = np.fft.rfft(chains - chains.mean(axis=2, keepdims=True), 2 * length)
    covariance = np.fft.irfft((spectrum.real**2 + spectrum.imag**2).mean(axis=1))[:, : (length - 1) // 2 * 2] / length
    within, total = _variances(chains)
    correlation = 1 - (within[:, None] - covariance) / total[:, None]
    correlation[:, 0] = 1
    pairs = np.minimum.accumulate(correlation[:, ::2] + correlation[:, 1::2], axis=1)
    is_summed = pairs > 0
    is_summed[:, -1] = False
    following = correlation[np.arange(len(chains)), 2 * is_summed.sum(axis=1)]
    time = 2 * (pairs * is_summed).sum(axis=1) - 1 + np.maximum(following, 0)
    return np.asarray(count * length / np.maximum(time, 1 / np.log10(count * length)))


def convergence(draws: Floats) -> tuple[Floats, Floats]:
    """Each parameter's R-hat and effective draws. `draws` is (chain, draw, parameter), with an even number of draws."""
    chains, length, parameters = draws.shape
    values = np.ascontiguousarray(draws.reshape(-1, parameters).T)
    bulk, tails = (
        _normal_scores(each).reshape(parameters, 2 * chains, length // 2)
        for each in (values, abs(values - np.median(values, axis=1, keepdims=True)))
    )
    r_hats = [np.sqrt(total / within) for within, total in map(_variances, (bulk, tails))]
    return np.maximum(*r_hats), _effective_draws(bulk)
