"""The households and dwellings of one territory of the invented country: its largest zone."""

import numpy as np
import polars as pl

from cohorte.core.frames import Floats
from cohorte.demo.country import FIRST_YEAR, geography, history

CENSUSES = (2002, 2007, 2012)
SECOND_HOMES, VACANCY, LOSSES = 0.04, 0.07, 0.0015  # shares of the stock
_FIRST_AGES, _LAST_AGES = (15, 20, 25, 40, 55, 65, 80), (19, 24, 39, 54, 64, 79, 99)
_HEADSHIP = np.array([0.05, 0.34, 0.52, 0.57, 0.6, 0.64, 0.69])  # in the first year
_YEARLY_RISE = 0.002


def territory() -> str:
    return geography().codes[geography().size.argmax()]


def _households(year: int) -> Floats:
    people = history().population[year - FIRST_YEAR, geography().size.argmax()].sum(axis=0)
    return np.asarray(np.add.reduceat(people, _FIRST_AGES) * _HEADSHIP * (1 + _YEARLY_RISE) ** (year - FIRST_YEAR))


def _stock(year: int) -> float:
    return float(_households(year).sum() / (1 - SECOND_HOMES - VACANCY))


def households() -> pl.DataFrame:
    return pl.DataFrame(
        {"zone": territory(), "year": year, "age": age, "age_to": age_to, "households": round(count)}
        for year in CENSUSES
        for age, age_to, count in zip(_FIRST_AGES, _LAST_AGES, _households(year), strict=True)
    )


def dwellings() -> pl.DataFrame:
    """The stock at each census, and the starts of every year."""
    shares = {"main": 1 - SECOND_HOMES - VACANCY, "secondary": SECOND_HOMES, "vacant": VACANCY}
    return pl.DataFrame(
        {"zone": territory(), "year": year}
        | {name: round(share * _stock(year)) if year in CENSUSES else None for name, share in shares.items()}
        | {"started": round(_stock(year + 1) - (1 - LOSSES) * _stock(year))}
        for year in range(CENSUSES[0], CENSUSES[-1] + 1)
    )
