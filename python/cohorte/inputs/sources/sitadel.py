"""Dwellings started, from Sitadel, the ministry's register of building permits."""

import re

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document
from cohorte.inputs.sources import commune_rows as communes
from cohorte.inputs.sources.records import Records, find_records
from cohorte.inputs.tables.extracts import Reading, extract_from_figures, faults
from cohorte.messages import say

_CODES = ("INSEE", "CODE_INSEE", "CODGEO", "COMM")
_MONTHS = 12


def _summed(cells: pl.LazyFrame) -> pl.LazyFrame:
    return cells.group_by("zone", "year", maintain_order=True).agg(
        pl.col("sheet", "line").first(), pl.sum("started"), cells=pl.len()
    )


def _refuse_repeats(rows: pl.LazyFrame, key: list[str], file: str) -> None:
    if problems := faults(rows.filter(~pl.struct(key).is_first_distinct()), file, say("row_repeated")):
        raise InputError(*problems)


def _from_columns(records: Records, rows: pl.LazyFrame, years: dict[str, int]) -> tuple[pl.LazyFrame, list[str]]:
    """Former communes and arrondissements have rows of their own, under today's code."""
    file = records.document.name
    _refuse_repeats(rows, ["zone", *(name for name in records.columns if name.startswith("ZONE G"))], file)
    cells = _summed(communes.as_numbers(communes.by_year(rows, years, "started"), ["started"], file))
    merged = cells.filter(pl.col("cells") > 1).select(pl.col("zone").unique().sort()).collect()["zone"].to_list()
    return cells, [say("rows_added_up", file=file, communes=merged)] if merged else []


def _from_rows(records: Records, rows: pl.LazyFrame) -> tuple[pl.LazyFrame, list[str]]:
    """Each type of dwelling has a row, beside their total. A year that lacks a month is left out."""
    file, is_monthly = records.document.name, "MOIS" in records.columns
    rows = rows.filter(pl.col("TYPE_LGT").str.contains("(?i)^tous\\slogements$")).rename({"LOG_COM": "started"})
    rows = rows.with_columns(year="ANNEE")
    _refuse_repeats(rows, ["zone", "year", *["MOIS"] * is_monthly], file)
    rows = communes.as_numbers(rows, ["started"], file).drop_nulls("started")
    if not is_monthly:
        return _summed(rows), []
    is_whole = pl.col("MOIS").n_unique().over("year") == _MONTHS
    partial = rows.filter(~is_whole).select(pl.col("year").unique().sort()).collect()["year"].to_list()
    return _summed(rows.filter(is_whole)), [say("years_incomplete", file=file, years=partial)] if partial else []


def read_sitadel(document: Document) -> Reading | None:
    code, records = next(((name, found) for name in _CODES if (found := find_records(document, name))), ("", None))
    if records is None:
        return None
    years = {name: int(name) for name in records.columns if re.fullmatch(r"(19|20)\d\d", name)}
    is_wide = years and re.search(r"sit_?a?del.*logements_commences", records.title)
    if not is_wide and not {"ANNEE", "TYPE_LGT", "LOG_COM"} <= set(records.columns):
        return None
    # The same export can hold one type of dwelling, or floor areas.
    if is_wide and "donnees_total_nombre_de_logements" not in records.title:
        return Reading("Sitadel", [], warnings=[say("sitadel_not_total", file=document.name)])
    rows = communes.with_communes(records.texts(), pl.col(code), document.name)
    cells, notes = _from_columns(records, rows, years) if is_wide else _from_rows(records, rows)
    started = communes.without_doubled_cities(cells.drop("cells")).collect()
    if started.is_empty():
        return Reading("Sitadel", [], notes=notes, warnings=[say("sitadel_not_total", file=document.name)])
    edition = started.select(pl.col("year").cast(pl.Int32, strict=False).max()).item() or 0
    return Reading("Sitadel dwellings started", [extract_from_figures("dwellings", started.lazy())], edition, notes)
