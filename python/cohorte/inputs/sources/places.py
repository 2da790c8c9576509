"""Insee's codes for départements and communes, as its record files spell them."""

import re

import polars as pl

from cohorte.geography.france import current_code, departement_of, departements
from cohorte.inputs.tables import values as v
from cohorte.messages import later, say


def _departement(text: str) -> str:
    if not re.fullmatch(r"\d{1,3}|0?2[AB]", text := text.upper()):
        raise ValueError
    return current_code(text.lstrip("0").zfill(2))


DEPARTEMENT = v.Kind(pl.String(), later("insee_a_departement_code"), _departement)
DEPARTEMENT_OF_COMMUNE = v.Kind(
    pl.String(), v.COMMUNE.expected, lambda text: current_code(departement_of(v.commune(text)))
)
ORIGIN = v.Kind(
    pl.String(), v.COMMUNE.expected, lambda text: v.ABROAD if text[:2] == "99" and len(text) == 5 else v.commune(text)
)


def in_departements(cells: pl.LazyFrame, column: str, file: str, table: str) -> tuple[pl.LazyFrame, list[str]]:
    """The cells that are in one of the départements, and a note that counts the others."""
    is_inside = pl.col(column).is_in(list(departements())).fill_null(False)
    outside = cells.filter(~is_inside).select(pl.sum("persons")).collect().item()
    note = say("insee_outside_departements", file=file, records=outside, table=table)
    return cells.filter(is_inside), [note] * (outside > 0)


def span_of_census(year: int) -> int:
    """The years back that it asks about."""
    return 1 if year >= 2013 else 5
