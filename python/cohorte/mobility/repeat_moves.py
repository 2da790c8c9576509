"""Courgeau's parameters by maximum likelihood: a share K moves again, after a wait of rate k."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from cohorte.core.frames import Floats
from cohorte.messages import say

FEWEST_MOVES = 30  # repeat moves at a level
_Z = 1.959964
_ESTIMATES = pl.Schema(
    {
        **dict.fromkeys(("level", "parameter"), pl.String()),
        **dict.fromkeys(("estimate", "lower_95", "upper_95"), pl.Float64()),
        "missing_because": pl.String(),
    }
)


@dataclass(frozen=True)
class Spells:
    """Waits in years, each with its count and whether it ended in a move rather than with the observation."""

    years: Floats
    counts: Floats
    moves_again: Floats

    def log_likelihood(self, share: float, rate: float) -> float:
        waiting = np.exp(-rate * self.years)
        each = np.where(self.moves_again, np.log(share * rate) - rate * self.years, np.log1p(share * (waiting - 1)))
        return float(self.counts @ each)


def _fit(spells: Spells) -> tuple[Floats, Floats] | None:
    """The logit of K and the log of k, and their covariance. None if the data cannot tell them apart."""
    from scipy.differentiate import hessian
    from scipy.optimize import minimize
    from scipy.special import expit

    def loss(x: Floats) -> float:
        return -spells.log_likelihood(min(expit(x[0]), 1 - 1e-12), np.exp(x[1])) / float(spells.counts.sum())

    best = minimize(loss, [1, -1], method="Nelder-Mead", bounds=[(-9, 9), (-7, 5)], options={"xatol": 1e-7})
    curvature = hessian(lambda x: np.apply_along_axis(loss, 0, x), best.x, maxiter=2).ddf * spells.counts.sum()
    if not best.success or np.linalg.eigvalsh(curvature).min() < 1:
        return None
    return best.x, np.linalg.inv(curvature)


def estimate(spells: Spells, returns: int) -> dict[str, tuple[float, float, float]] | str:
    """Each parameter with its 95 % interval, or why there are none."""
    from scipy.special import expit
    from scipy.stats import binomtest

    repeats = int(spells.counts @ spells.moves_again)
    if repeats < FEWEST_MOVES:
        return say("too_few_repeat_moves", fewest=FEWEST_MOVES)
    if (fitted := _fit(spells)) is None:
        return say("histories_too_short")
    (logit, log_rate), covariance = fitted
    margins = _Z * np.sqrt(np.diag(covariance))[:, None] * [0, -1, 1]
    shares, rates = expit(logit + margins[0]), np.exp(log_rate + margins[1])
    back = returns / repeats
    # The delta method on log c. The share of returns is independent of the waits.
    spread = np.sqrt((1 - shares[0]) ** 2 * covariance[0, 0] + back * (1 - back) / repeats / (1 + back) ** 2)
    combined = shares[0] * (1 + back) * np.exp(_Z * spread * np.array([0, -1, 1]))
    interval = binomtest(returns, repeats).proportion_ci(method="wilson")
    return {"K": tuple(shares), "k": tuple(rates), "l": (back, *interval), "c": tuple(combined)}


def estimate_levels(spells: pl.DataFrame) -> pl.DataFrame:
    """`spells` has level, years, moves_again, spells and returns."""
    rows: list[tuple[object, ...]] = []
    for (level,), each in spells.sort(pl.all()).group_by("level", maintain_order=True):
        arrays = (each[name].cast(pl.Float64).to_numpy() for name in ("years", "spells", "moves_again"))
        found = estimate(Spells(*arrays), int(each["returns"].sum()))
        if isinstance(found, str):
            rows += [(level, name, None, None, None, found) for name in "Kklc"]
        else:
            rows += [(level, name, *values, None) for name, values in found.items()]
    return pl.DataFrame(rows, _ESTIMATES, orient="row")
