"""Migrants counted in simulated histories, against those that Courgeau's formula predicts.

Usage: python -m validation.courgeau
"""

import numpy as np
import polars as pl

from cohorte.demo.histories import Behaviour, simulate_moves

YEARS, RUN_IN = 9.18, 80


def formula_error(behaviour: Behaviour, people: int = 400_000) -> float:
    """The count over the formula, less one. First moves start long before, so that the rate is constant."""
    rng = np.random.default_rng(1)
    moves = simulate_moves(rng, rng.uniform(0, RUN_IN + YEARS, people), behaviour, RUN_IN + YEARS)
    within = moves.filter(pl.col("time") >= RUN_IN)
    has_moved = within.group_by("person").agg(moved=pl.first("origin") != pl.last("destination"))["moved"]
    c, k = behaviour.moves_again * (1 + behaviour.returns), behaviour.rate
    predicted = len(within) / YEARS * ((1 - c) * YEARS + c / k * (1 - np.exp(-k * YEARS)))
    return float(has_moved.sum() / predicted - 1)


if __name__ == "__main__":
    for returns in (0, 0.1, 0.2):
        print(f"K 0.65, k 0.26, l {returns}: {formula_error(Behaviour(0.65, 0.26, returns), 2_000_000):+.1%}")
