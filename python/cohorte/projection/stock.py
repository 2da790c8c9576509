"""What a place's counts of dwellings say of second homes, vacancy and losses."""

from collections.abc import Mapping
from itertools import combinations

Figures = Mapping[str, Mapping[int, float]]  # by measure, then by year

_LARGEST_LOSS = 0.03  # a year, either way


def _main(figures: Figures) -> dict[int, float]:
    return {**figures.get("households", {}), **figures.get("main", {})}


def per_household(figures: Figures, measure: str) -> dict[int, float]:
    """Second homes or vacant dwellings for each main residence, in the years that have both."""
    main = _main(figures)
    return {year: count / main[year] for year, count in figures.get(measure, {}).items() if main.get(year)}


def loss_rate(figures: Figures) -> float | None:
    """The yearly share of the stock that went: the dwellings started, less the growth of the stock.

    It is measured between the two counts furthest apart that have the starts of every year from one to the other.
    """
    secondary, vacant, started = (figures.get(name, {}) for name in ("secondary", "vacant", "started"))
    stock = {
        year: main + secondary[year] + vacant[year]
        for year, main in _main(figures).items()
        if main and year in secondary and year in vacant
    }
    periods = [
        (first, last) for first, last in combinations(sorted(stock), 2) if started.keys() >= {*range(first, last)}
    ]
    if not periods:
        return None
    first, last = max(periods, key=lambda period: (period[1] - period[0], period[1]))
    years, growth = last - first, stock[last] - stock[first]
    exposed = years * stock[first] + growth * (years - 1) / 2
    rate = (sum(started[year] for year in range(first, last)) - growth) / exposed
    return rate if abs(rate) <= _LARGEST_LOSS else None
