"""Courgeau's formula against migrants who were counted: in France's linked panel, and in simulated histories.

Usage: python -m validation.courgeau
"""

from collections.abc import Iterator
from datetime import date

import numpy as np
import polars as pl

from cohorte.demo.histories import Behaviour, simulate_moves
from cohorte.geography.seeds import seed

YEARS, RUN_IN = 9.18, 80
# Solignac (2018), table 1. From each census day: the people counted then and at the next, and the percentage of them
# who were in another commune. Immigrants, then natives. Neither the formula nor a question on past residence enters.
PANEL = {
    date(1968, 3, 1): ((10_788, 30.0), (190_580, 30.2)),
    date(1975, 2, 20): ((12_486, 26.9), (204_157, 30.4)),
    date(1982, 3, 4): ((13_735, 27.9), (211_941, 32.3)),
    date(1990, 3, 5): ((15_076, 27.4), (223_626, 33.4)),
}
# The United States around 1970, as quoted by Courgeau and Lelièvre: who had moved in one year, and in five.
UNITED_STATES = (0.192, 0.470)


def effective_years(years: float, c: float, k: float) -> float:
    return float((1 - c) * years + c / k * (1 - np.exp(-k * years)))


def counted_share(census_day: date) -> float:
    people, shares = zip(*PANEL[census_day], strict=True)
    return float(np.average(shares, weights=people) / 100)


def _parameters(level: str, year: int) -> tuple[float, float]:
    periods = seed("courgeau_lelievre_table_1").filter(pl.col("end_year").cast(int) > year, level=level)
    return float(periods["c"][0]), float(periods["k"][0])


def against_the_panel() -> Iterator[str]:
    rates = seed("courgeau_lelievre_table_2").filter(level="commune")
    for day in PANEL:
        end, rate = rates.filter(start_on=f"{day.year}-01-01").select("end_on", "annual_rate").row(0)
        years, rate = (date.fromisoformat(end) - day).days / 365.25, float(rate)
        share = rate * effective_years(years, *_parameters("commune", day.year))
        yield (
            f"{day.year}-{end[:4]}: counted {counted_share(day):.1%}, formula {share:.1%}, "
            f"rate times years {rate * years:.1%}"
        )


def formula_error(behaviour: Behaviour, people: int = 400_000) -> float:
    """The count over the formula, less one. First moves start long before, so that the rate is constant."""
    rng = np.random.default_rng(1)
    moves = simulate_moves(rng, rng.uniform(0, RUN_IN + YEARS, people), behaviour, RUN_IN + YEARS)
    within = moves.filter(pl.col("time") >= RUN_IN)
    has_moved = within.group_by("person").agg(moved=pl.first("origin") != pl.last("destination"))["moved"]
    c, k = behaviour.moves_again * (1 + behaviour.returns), behaviour.rate
    predicted = len(within) / YEARS * effective_years(YEARS, c, k)
    return float(has_moved.sum()) / predicted - 1


if __name__ == "__main__":
    print(*against_the_panel(), sep="\n")
    french = _parameters("dwelling", 1970)
    print(
        f"Five-year over one-year movers in the United States: counted {UNITED_STATES[1] / UNITED_STATES[0]:.2f}, "
        f"with France's parameters {effective_years(5, *french) / effective_years(1, *french):.2f}"
    )
    for returns in (0, 0.1, 0.2):
        print(f"K 0.65, k 0.26, l {returns}: {formula_error(Behaviour(0.65, 0.26, returns), 2_000_000):+.1%}")
