"""The housing stock of each commune, from the census (`base-cc-logement`)."""

import re

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document
from cohorte.inputs.sources import commune_rows as communes
from cohorte.inputs.sources.records import Records, find_records
from cohorte.inputs.tables.extracts import Reading, extract_from_figures, faults
from cohorte.messages import say

_STOCK = {"main": "RP", "secondary": "RSECOCC", "vacant": "LOGVAC"}


def _years(records: Records) -> list[int]:
    prefixes = [found[1] for name in records.columns if (found := re.fullmatch(r"P(\d\d)_RP", name))]
    return [2000 + int(yy) for yy in prefixes if all(f"P{yy}_{name}" in records.columns for name in _STOCK.values())]


def _stock(records: Records, year: int) -> tuple[pl.LazyFrame, list[str]]:
    file = records.document.name
    named = {column: f"P{year % 100:02}_{name}" for column, name in (_STOCK | {"all": "LOG"}).items()}
    counts = {column: name for column, name in named.items() if name in records.columns}
    is_total = pl.any_horizontal(pl.exclude("line", "sheet").str.contains("(?i)^(total|ensemble)( g.n.ral)?$"))
    texts = records.texts().select("sheet", "line", "CODGEO", year=pl.lit(year), is_total=is_total, **counts)
    rows = communes.as_numbers(communes.with_communes(texts, pl.col("CODGEO"), file), list(counts), file)
    if "all" in counts:
        is_wrong = communes.differs(pl.sum_horizontal(*_STOCK, ignore_nulls=False), pl.col("all"))
        if problems := faults(rows.filter(is_wrong), file, say("stock_off_total", column=named["all"])):
            raise InputError(*problems)
    rows = communes.without_doubled_cities(rows.filter(pl.any_horizontal(pl.col(*_STOCK).is_not_null())))
    last_total = communes.as_numbers(texts.filter("is_total").tail(1), ["main"], file)
    sums = last_total.select("year", area=pl.lit(named["main"]), stated="main")
    sums = sums.join(rows.select(found=pl.sum("main")), how="cross")
    # One of several totals would be that of a part of the sheet.
    warnings = communes.check_totals(sums, file) if texts.select(pl.sum("is_total")).collect().item() == 1 else []
    return rows.select("sheet", "line", "zone", "year", *_STOCK), warnings


def read_housing_stock(document: Document) -> Reading | None:
    """The workbook has a sheet for each census, and the CSV file has them side by side."""
    sheets = [name for name in document.sheets if name and re.fullmatch(r"COM_\d{4}", name)]
    stocks: dict[int, tuple[pl.LazyFrame, list[str]]] = {}
    for chosen in [[name] for name in sheets] or [[]]:
        if records := find_records(document, "CODGEO", sheets=chosen):
            stocks |= {year: _stock(records, year) for year in _years(records)}
        if not stocks:
            return None
    extracts = [extract_from_figures("dwellings", rows) for rows, _ in stocks.values()]
    warnings = [warning for _, found in stocks.values() for warning in found]
    unread = [] if sheets else list(document.sheets)[1:]
    notes = [say("sheets_unused", file=document.name, sheets=unread)] if unread else []
    return Reading("Insee census of housing", extracts, max(stocks), notes, warnings)
