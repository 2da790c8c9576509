"""Insee's national pyramids as CSV: a row for each year, sex and age, with no column for the zone."""

import datetime as dt

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document, cell
from cohorte.inputs.tables.extracts import Extract, Reading
from cohorte.inputs.tables.numbers import to_number
from cohorte.inputs.tables.values import slug
from cohorte.messages import say

_COLUMNS = {"annee": "year", "sexe": "sex", "age": "age", "pop": "persons", "population": "persons"}
_FRENCH_TOTAL = (35e6, 90e6)  # tells these files from a user's table that lacks its zone
_FRANCE_FROM, _MAYOTTE_FROM = 1991, 2014


def read_pyramids(document: Document) -> Reading | None:
    sheet = document.first_sheet()
    for line, row in sheet.head:
        names = {_COLUMNS.get(slug(text)): cell(index) for index, text in enumerate(row) if text}
        if set(names) == set(_COLUMNS.values()):
            body = sheet.cells.filter(pl.col("line") > line)
            break
    else:
        return None
    rows = body.select("line", sheet=pl.lit(sheet.name, pl.String), **{str(name): c for name, c in names.items()})
    rows = rows.filter(pl.any_horizontal(pl.col("year", "sex", "age", "persons").is_not_null()))
    totals = rows.group_by("year").agg(total=to_number(pl.col("persons"), "point").sum(), cells=pl.len()).collect()
    counted = totals.filter(pl.col("total") > 0)
    if counted.is_empty() or not counted.select(pl.median("total").is_between(*_FRENCH_TOTAL)).item():
        return None
    if counted["cells"].n_unique() > 1:
        short = counted.sort("cells")["year"][0]
        raise InputError(say("insee_pyramid_short", file=document.name, year=short))

    years = sorted(int(year) for year in counted["year"] if year and year.isdigit())
    if years[-1] > dt.date.today().year + 1:
        return Reading(
            "Insee national pyramids", [], warnings=[say("file_is_a_projection", file=document.name, year=years[-1])]
        )
    is_metropolitan = years[0] < _FRANCE_FROM or bool({"fm", "fx"} & set(slug(document.stem).split("_")))
    if not is_metropolitan and years[0] > _FRANCE_FROM:
        raise InputError(say("insee_pyramid_scope_unknown", file=document.name))
    empty = totals.filter(pl.col("total") == 0, pl.col("cells") == counted["cells"][0])["year"].sort().to_list()
    before_mayotte = (pl.col("year") < str(_MAYOTTE_FROM)) & (not is_metropolitan)
    rows = rows.filter(~pl.col("year").is_in(empty).fill_null(False)).with_columns(
        zone=pl.lit("FX" if is_metropolitan else "FR"),
        territory=pl.when(before_mayotte).then(pl.lit("without_mayotte")),
    )
    notes = [say("insee_pyramid_scope", file=document.name, is_metropolitan=is_metropolitan)]
    if empty:
        notes.append(say("insee_pyramid_zeros", file=document.name, years=empty))
    return Reading("Insee national pyramids", [Extract("population", rows)], years[-1], notes)
