"""Eurostat's deaths (demo_r_magec3) and births (demo_r_births) by NUTS 3 region, as bulk TSV."""

import re

import polars as pl

from cohorte.errors import InputError
from cohorte.geography.seeds import seed
from cohorte.inputs.files.documents import Document, Sheet, cell
from cohorte.inputs.tables.extracts import Extract, Reading, faults

# The files do not say what they count, so they are told apart by their dimensions, and by
# France's figure: no other Eurostat series of the same shape is likely to fall in this range.
_SHAPES = {frozenset({"unit", "geo"}): "births", frozenset({"sex", "unit", "age", "geo"}): "deaths"}
_FRENCH_TOTAL = {"births": (500_000, 950_000), "deaths": (450_000, 900_000)}
_FIGURE = pl.col("value").cast(pl.Float64, strict=False)


def _cells(sheet: Sheet, dimensions: list[str], years: dict[int, str]) -> pl.DataFrame:
    """One row for each French series and year. A missing figure, ":", is null, and flags are dropped."""
    series = cell(0).str.split(",")
    value = pl.col("value").str.replace(r"\s+[a-z@ ]+$", "")
    return (
        sheet.cells.select(
            "line",
            *(series.list.get(index, null_on_oob=True).alias(name) for index, name in enumerate(dimensions)),
            *(cell(index).alias(year) for index, year in years.items()),
        )
        .filter(pl.col("geo").str.starts_with("FR"), pl.col("unit") == "NR")
        .unpivot(index=["line", *dimensions], variable_name="year")
        .with_columns(sheet=pl.lit(None, pl.String), value=pl.when(value != ":").then(value))
        .collect()
    )


def _looks_like(table: str, cells: pl.DataFrame, stem: str) -> bool:
    if re.search("births" if table == "births" else "magec|deaths", stem, re.IGNORECASE):
        return True
    france = cells.filter(pl.col("geo") == "FR")
    if table == "deaths":
        france = france.filter(pl.col("sex") == "T", pl.col("age") == "TOTAL")
    figures = france.select(_FIGURE.drop_nulls()).to_series()
    return len(figures) > 0 and bool(figures.is_between(*_FRENCH_TOTAL[table]).all())


def _deaths(cells: pl.DataFrame, file: str) -> tuple[pl.DataFrame, list[str]]:
    series = ("zone", "year", "sex")
    cells = cells.filter(pl.col("sex").is_in(["F", "M"]), pl.col("age") != "TOTAL")
    unknown = cells.filter(pl.col("age") == "UNK").select(*series, unknown=_FIGURE)
    cells = cells.filter(pl.col("age") != "UNK").join(unknown, on=series, how="left")
    # A year with an age missing would pass for a year of low mortality.
    is_whole = pl.col("value").is_not_null().all().over(series)
    notes = faults(
        cells.filter(~is_whole, _FIGURE.sum().over(series) > 0).lazy(),
        file,
        "a year in which some ages are missing is left out for this region.",
    )
    notes += faults(
        cells.filter(pl.col("unknown") > 0).lazy(),
        file,
        "deaths of unknown age are spread over the known ages.",
    )
    spread = _FIGURE * (1 + pl.col("unknown") / _FIGURE.sum().over(series))
    label = pl.col("age").str.replace(r"^Y_LT", "<").str.replace(r"^Y_GE(\d+)", "${1}+").str.strip_prefix("Y")
    rows = cells.filter(is_whole).with_columns(
        completed_age=label,
        deaths=pl.when(pl.col("unknown") > 0).then(spread.cast(pl.String)).otherwise("value"),
    )
    return rows.select("sheet", "line", *series, "completed_age", "deaths"), notes


def read_eurostat(document: Document) -> Reading | None:
    sheet = document.first_sheet()
    line, header = next(((line, row) for line, row in sheet.head if "geo\\time" in row[0].lower()), (0, []))
    if not header:
        return None
    dimensions = header[0].lower().split("\\")[0].split(",")
    table = _SHAPES.get(frozenset(dimensions) - {"freq"})
    years = {index: text for index, text in enumerate(header) if re.fullmatch(r"\d{4}", text)}
    if not table or not years:
        return None
    cells = _cells(sheet, dimensions, years)
    if not _looks_like(table, cells, document.stem):
        return None
    short = sheet.cells.filter(pl.col("line") > line, cell(0).is_not_null(), cell(max(years)).is_null())
    cut = "the line is cut short. Download the file again."
    if problems := faults(short.with_columns(sheet=None), document.name, cut):
        raise InputError(*problems)

    cells = cells.join(seed("departements").select("zone", geo="nuts3"), on="geo")
    notes = [f"{document.name}: only the départements are read; other countries and FRXXX (no region) are not."]
    if table == "deaths":
        rows, gaps = _deaths(cells, document.name)
        notes += gaps
    else:
        rows = cells.drop_nulls("value").select("sheet", "line", "zone", "year", births="value")
    edition = max(map(int, years.values()))
    return Reading(f"Eurostat {table} by region", [Extract(table, rows.lazy())], edition, notes)
