"""Insee's population estimates by département, sex and five-year age: one sheet a year."""

import re
from collections.abc import Iterator
from typing import Any

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document, Sheet
from cohorte.inputs.tables import PLACE
from cohorte.inputs.tables.extracts import Extract, Reading, place
from cohorte.inputs.tables.values import slug
from cohorte.messages import say

_SEXES = {"hommes": "male", "femmes": "female"}
_RECORD = PLACE | dict.fromkeys(("zone", "year", "sex", "age", "persons"), pl.String())


def _is_estimate(sheet: Sheet) -> bool:
    title = slug(" ".join(row[0] for _, row in sheet.head[:3]))
    return bool(re.search(r"estimations?_de_population.*par_departement_sexe_et", title))


def _records(sheet: Sheet, file: str) -> Iterator[tuple[Any, ...]]:
    """Headers are read wherever they come: in the 1990s the overseas rows have their own."""
    sexes: list[str | None] = []
    ages: list[str] = []
    for line, row in sheet.rows():
        if not row[0].isdigit() and set(_SEXES) <= set(map(slug, row)):
            sexes, ages, current = [], [], None
            for text in row:
                current = _SEXES.get(slug(text)) if text else current
                sexes.append(current)
        elif sexes and not ages:
            ages = row
        elif re.fullmatch(r"\d{1,3}|2[AB]", row[0], re.IGNORECASE):
            if not ages:
                raise InputError(say("insee_estimates_without_header", place=place(file, sheet.name, line)))
            where = (sheet.name, line, row[0].zfill(2), sheet.name)
            for sex, age, persons in zip(sexes, ages, row, strict=True):
                if sex and age and slug(age) != "total":
                    yield (*where, sex, age, persons or None)


def read_population_estimates(document: Document) -> Reading | None:
    years = [name for name in document.sheets if name and re.fullmatch(r"\d{4}", name)]
    if not years or not _is_estimate(document.sheets[years[0]]()):
        return None
    records = [record for year in years for record in _records(document.sheets[year](), document.name)]
    if not records:
        raise InputError(say("insee_estimates_empty", file=document.name))
    return Reading(
        "Insee population estimates by département",
        [Extract("population", pl.LazyFrame(records, _RECORD, orient="row"))],
        edition=max(map(int, years)),
    )
