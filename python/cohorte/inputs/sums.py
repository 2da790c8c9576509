"""Find the lines of a matrix of counts, zones by cells, that are the sum of other lines."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

_Counts = NDArray[np.float64]
_Lines = NDArray[np.intp]
_GAP = 0.002  # of a total, which rounding may leave between it and its parts
_MOST_SCATTERED_PARTS = 400


@dataclass(frozen=True)
class Sum:
    parts: list[int]
    is_beyond_chance: bool  # it holds in many cells, over parts that are not mere multiples of one profile


def _rounding_step(counts: _Counts) -> float:
    return next((step for step in (100, 10, 5) if not (counts % step).any()), 1)


def adds_up(total: _Counts, parts: _Counts) -> bool:
    gaps = np.abs(parts.sum(axis=0) - total)
    rounding = (_rounding_step(total) + _rounding_step(parts) * len(parts)) / 2
    return bool(gaps.max() <= rounding and gaps.sum() <= _GAP * total.sum())


def _is_beyond_chance(total: _Counts, parts: _Counts) -> bool:
    unlike = np.abs(parts - np.outer(parts.sum(axis=1), total / total.sum())).sum(axis=1).max()
    gap = np.abs(parts.sum(axis=0) - total).sum()
    return bool(len(np.unique(total)) >= 4 and unlike > max(10 * gap, _rounding_step(parts) * len(total) / 2))


def _likely_parts(counts: _Counts, sizes: _Counts, line: int, smaller: _Lines) -> Iterator[_Lines]:
    """All the smaller lines, a run of them just above or below, or those that least squares pick."""
    yield smaller
    for side in (smaller[smaller < line][::-1], smaller[smaller > line]):
        if len(side) > 1:
            yield side[: np.abs(sizes[side].cumsum() - sizes[line]).argmin() + 1]
    if len(counts) <= _MOST_SCATTERED_PARTS and counts.shape[1] > 3:
        from scipy.optimize import nnls  # slow to import, and seldom needed

        inside = smaller[(counts[smaller] <= counts[line]).all(axis=1)]
        if len(inside) > 1:
            try:
                yield inside[nnls(counts[inside].T, counts[line])[0] > 0.5]
            except RuntimeError:  # no convergence, and so no exact sum
                return


def find_sums(counts: _Counts, suspects: Sequence[int]) -> dict[int, Sum]:
    """Smaller totals are found first, and are no part of larger ones."""
    sizes = counts.sum(axis=1)
    is_part = sizes > 0
    found = {}
    for line in sorted(suspects, key=lambda line: sizes[line]):
        for parts in _likely_parts(counts, sizes, line, np.flatnonzero(is_part & (sizes < sizes[line]))):
            is_near = len(parts) > 1 and abs(sizes[parts].sum() - sizes[line]) <= _GAP * sizes[line]
            if is_near and adds_up(counts[line], counts[parts]):
                found[line] = Sum(sorted(parts.tolist()), _is_beyond_chance(counts[line], counts[parts]))
                is_part[line] = False
                break
    return found


def find_twins(counts: _Counts) -> list[tuple[int, int]]:
    """The pairs of lines that have the same varied figures, as a total has with its only part."""
    first: dict[bytes, int] = {}
    pairs = [(first.setdefault(row.tobytes(), line), line) for line, row in enumerate(counts)]
    return [(one, other) for one, other in pairs if one != other and len(np.unique(counts[one])) >= 4]
