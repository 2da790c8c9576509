"""Of what the model missed in each zone's past, the part that can be expected to last.

The constants were chosen on France's outcomes up to 2013, Sweden's to 2000, New Zealand's to 2011 and
Australia's to 2020. docs/validation.md judges them on the later ones.
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from cohorte.core.frames import Floats, ratio
from cohorte.projection.history import Period
from cohorte.projection.migration import AGES
from cohorte.projection.past import Past

_RECENCY = 1.25  # the k-th year back weighs k to the minus this
_TRUST_IN_MOVES = 0.5  # the most that is dropped of a zone's overall gap, where observed moves do not show it
_USUAL_SWING = 2.5  # in variances of a zone's yearly gaps: the squared gap of which half that much is dropped
_MEDIAN_SQUARE = 0.455  # of a standard normal variable


def recency(periods: Sequence[Period]) -> Floats:
    last = periods[0][1]
    return np.array([(np.arange(last - end + 1, last - start + 1) ** -_RECENCY).sum() for start, end in periods])


def weights(past: Past) -> Floats:
    """(period, zone): they sum to one over the periods in which the zone is known."""
    given = recency(past.periods)[:, None] * past.is_known
    return ratio(given, given.sum(axis=0), 0)


def mean_over_periods(values: Floats, past: Past) -> Floats:
    return np.asarray(np.einsum("pz,pz...->z...", weights(past), np.nan_to_num(values)))


def _typical_square(values: Floats) -> Floats:
    """The variance about zero over the first axis, from the median, so that a few wild zones do not set it."""
    rows = values[np.isfinite(values).all(axis=(1, 2))]
    return np.asarray(np.median(rows**2, axis=0) / _MEDIAN_SQUARE) if len(rows) else np.zeros(values.shape[1:])


def _lasting_shape(gaps: Floats, past: Past, sampling: Floats) -> Floats:
    """Each mean gap, drawn towards zero if it is no larger than the changes from one period to the next."""
    mean = mean_over_periods(gaps, past)
    swings = _typical_square(np.diff(gaps, axis=0).reshape(-1, *mean.shape[1:])) / 2
    noise = np.maximum(swings, sampling) * (weights(past) ** 2).sum(axis=0)[:, None, None]
    between_zones = _typical_square(mean[past.is_known.any(axis=0)])
    signal = np.maximum(between_zones - noise, 0) + mean**2
    return mean * ratio(signal, signal + noise, 0)


def _lasting_level(levels: Floats, past: Past, has_moves: bool) -> Floats:
    """Totals are known for every year, so the latest can weigh more than the others of their period."""
    years = sorted((year for year in past.history.recent_years() if year >= past.periods[-1][0]), reverse=True)
    short = [(start, end) for end, start in pairwise(years)]
    gaps = past.total_gaps(short)
    holder = past.holding(short)
    is_known = np.isfinite(gaps) & past.is_known[holder]
    lengths = np.array([end - start for start, end in short])
    wanted = recency(short)[:, None] * is_known
    so_far = weights(past)[holder] * (lengths / past.lengths[holder])[:, None] * is_known
    change = ratio(wanted, wanted.sum(axis=0), 0) - ratio(so_far, so_far.sum(axis=0), 0)
    level = mean_over_periods(levels, past) + (change * np.nan_to_num(gaps)).sum(axis=0)
    if not has_moves or not is_known.any():
        return np.asarray(level)
    noise = _USUAL_SWING * np.median(np.nanvar(gaps[:, is_known.any(axis=0)], axis=0))
    return np.asarray(level * (1 - _TRUST_IN_MOVES * ratio(np.asarray(noise), noise + level**2, 0)))


def lasting_gaps(gaps: Floats, past: Past, moving: Floats, has_moves: bool) -> Floats:
    """(zone, sex, group), a year. `moving` (sex, group) is the share of a group that moves in or out in a year.

    A gap is split into the zone's level, which is common to all ages as they move, and the shape that is left.
    """
    people = past.observed[0] + 1e-9

    def overall(values: Floats) -> Floats:
        return np.asarray((values * people).sum(axis=(-2, -1)) / people.sum(axis=(1, 2)))

    profile = ratio(moving, overall(moving)[:, None, None], 1)
    gaps = gaps * (past.edges < past.judged_under)
    levels = overall(gaps)
    shape = _lasting_shape(gaps - levels[..., None, None] * profile, past, moving / (past.lengths[0] * (people + 1)))
    level = _lasting_level(levels, past, has_moves) if past.judged_under == AGES else 0
    lasting = shape + (level - overall(shape))[:, None, None] * profile
    is_known = np.asarray(past.is_known.any(axis=0))[:, None, None]
    return np.asarray((lasting - past.within.mean(lasting, people * is_known)[past.within.group]) * is_known)
