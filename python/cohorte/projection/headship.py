"""Headship rates: by sex and age, the share of people who are the reference person of a household."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import polars as pl

from cohorte.core.frames import Floats, ratio
from cohorte.projection.migration import AGES, SEXES

YOUNGEST_HEAD = 15
_AGE = np.arange(AGES)
_SHORTEST_TREND, _USUAL_TREND = 4, 10  # years between the two counts
_ADULTS = np.tile(np.where(_AGE >= YOUNGEST_HEAD, 1.0, 0), (len(SEXES), 1))
# A stylised shape, whose level never matters: people set up home in their twenties, and more live alone when old.
STANDARD = _ADULTS * np.interp(_AGE, [16, 20, 25, 30, 50, 65, 85], [0, 0.2, 0.46, 0.54, 0.6, 0.63, 0.72])


@dataclass(frozen=True)
class Census:
    """A place's households in one year, and its people then."""

    rows: pl.DataFrame  # sex, age, age_to, figure; a null stands for all
    people: Floats  # sex, age

    @property
    def has_ages(self) -> bool:
        return self.rows["age"].n_unique() > 1

    @property
    def is_credible(self) -> bool:
        """Both sexes and the older ages are counted, and there are no more households than adults."""
        covered = np.any([self._cells(*row) for row in self.rows.select("sex", "age", "age_to").rows()], axis=0)
        total = float(self.rows["figure"].sum())
        return bool(covered[:, 45:].any(axis=1).all() and 0 < total <= self.people[:, YOUNGEST_HEAD:].sum())

    @staticmethod
    def _cells(sex: str | None, first: int | None, last: int | None) -> Floats:
        ages = (min(first or 0, AGES - 1) <= _AGE) & ((AGES if last is None else last) >= _AGE)
        return np.outer([sex in (None, each) for each in SEXES], ages).astype(float)

    def rates(self, shape: Floats) -> Floats:
        """Each row's households are shared among its people in proportion to `shape`, so that they are all found."""
        rates = np.zeros_like(self.people)
        for sex, first, last, households in self.rows.select("sex", "age", "age_to", "figure").rows():
            cells = self._cells(sex, first, last)
            for weights in (cells * shape, cells * _ADULTS, cells):
                if (exposed := (weights * self.people).sum()) > 0:
                    rates += weights * households / exposed
                    break
        return rates


def between(known: Mapping[int, Floats], year: int) -> Floats:
    """On the line between the years on either side, and held beyond the first and the last."""
    before = max((each for each in known if each <= year), default=min(known))
    after = min((each for each in known if each >= year), default=before)
    return known[before] + (known[after] - known[before]) * (
        (year - before) / (after - before) if after > before else 0
    )


def continued(earlier: Floats, last: Floats, periods: float) -> Floats:
    """A falling rate keeps shrinking by the same factor, and so does a rising one's distance from 1."""
    falling = last * np.minimum(ratio(last, earlier, 1), 1) ** periods
    rising = 1 - (1 - last) * np.clip(ratio(1 - last, 1 - earlier, 1), 0, 1) ** periods
    return np.where(last < earlier, falling, np.where(last < 1, rising, last))


@dataclass(frozen=True)
class Headship:
    at: Callable[[int], Floats]  # a year's rates, by sex and age
    has_ages: bool = True  # whether they come from the inputs, and not from STANDARD
    has_trend: bool = False


def from_counts(censuses: Mapping[int, Census], wider: Headship | None, trend_years: int) -> Headship:
    """The last count by age gives the shape of the others. Without any, `wider` does, and its changes are followed."""
    aged = [year for year, census in censuses.items() if census.has_ages]
    own = censuses[max(aged)].rates(_ADULTS) if aged else None
    model = wider if wider and own is None else Headship(lambda _: STANDARD if own is None else own, bool(aged))
    known = {year: census.rates(model.at(year)) for year, census in censuses.items()}
    last = max(known)
    earlier = [year for year in sorted(known) if trend_years and last - year >= _SHORTEST_TREND]
    # A trend by age needs ages at both ends, where they can be had.
    earlier = [year for year in earlier if year in aged] or earlier
    first = min(earlier, key=lambda year: abs(last - year - _USUAL_TREND), default=None)

    def at(year: int) -> Floats:
        if year <= last:
            return between(known, year)
        if first is None:
            return known[last] * ratio(model.at(year), model.at(last), 1)
        return continued(known[first], known[last], min(year - last, trend_years) / (last - first))

    return Headship(at, model.has_ages, first is not None or model.has_trend)
