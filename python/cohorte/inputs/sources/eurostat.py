"""Eurostat's population (demo_r_pjangrp3), deaths (demo_r_magec3) and births (demo_r_births) by NUTS 3 region."""

import re

import polars as pl

from cohorte.errors import InputError
from cohorte.geography import Country, country_of
from cohorte.geography.country import EUROSTAT_CODES
from cohorte.geography.seeds import countries
from cohorte.inputs.files.documents import Document, Sheet, cell
from cohorte.inputs.sources.eurostat_ages import AGE_CODE, in_age_groups
from cohorte.inputs.sources.eurostat_regions import gaps_to_the_nation, one_set_of_regions
from cohorte.inputs.tables.extracts import Extract, Reading, faults

_BY_AGE = frozenset({"sex", "unit", "age", "geo"})
_SHAPES = {"births": frozenset({"unit", "geo"}), "deaths": _BY_AGE, "population": _BY_AGE}
_FILE_NAMES = {"births": "births", "deaths": "magec|deaths", "population": "pjan|population"}
# The files do not say what they count. Under another name, they are told apart by their dimensions and by
# one country's total: no other Eurostat series of the same shape is likely to fall in these ranges.
_YARDSTICK = "FR"
_TOTALS = {"births": (500_000, 950_000), "deaths": (450_000, 900_000), "population": (55e6, 80e6)}
_COLUMNS = {"deaths": ("completed_age", "deaths"), "population": ("age", "persons"), "births": (None, "births")}


def _series(sheet: Sheet, dimensions: list[str], years: dict[int, str]) -> pl.LazyFrame:
    codes = cell(0).str.split(",")
    return sheet.cells.select(
        "line",
        *(codes.list.get(index, null_on_oob=True).alias(name) for index, name in enumerate(dimensions)),
        *(cell(index).alias(year) for index, year in years.items()),
    ).filter(pl.col("unit") == "NR")


def _cells(series: pl.LazyFrame, dimensions: list[str]) -> pl.DataFrame:
    """One row for each series and year. A missing figure, ":", is null, and flags are dropped."""
    text = pl.col("text").str.replace(r"\s+[a-z@ ]+$", "")
    return (
        series.unpivot(index=["line", *dimensions], variable_name="year", value_name="text")
        .with_columns(sheet=pl.lit(None, pl.String), text=pl.when(text != ":").then(text))
        .with_columns(value=pl.col("text").cast(pl.Float64, strict=False))
        .collect()
    )


def _table(series: pl.LazyFrame, dimensions: list[str], stem: str) -> str | None:
    tables = [table for table, shape in _SHAPES.items() if shape == frozenset(dimensions) - {"freq"}]
    yardstick = series.filter(geo=_YARDSTICK)
    if "age" in dimensions:
        ages = series.select(pl.col("age").unique()).collect()["age"]
        if not ages.str.contains(AGE_CODE).all():
            return None
        yardstick = yardstick.filter(sex="T", age="TOTAL")
    totals = _cells(yardstick, dimensions)["value"].drop_nulls()
    found = [table for table in tables if len(totals) and totals.is_between(*_TOTALS[table]).all()]
    found += [table for table in tables if re.search(_FILE_NAMES[table], stem, re.IGNORECASE)]
    return found[0] if found else None


def _countries(series: pl.LazyFrame) -> list[str]:
    """ISO codes, without the unions of countries."""
    iso = {eurostat: code for code, eurostat in EUROSTAT_CODES.items()}
    prefixes = series.select(pl.col("geo").str.head(2).unique()).collect()["geo"].drop_nulls()
    return sorted({iso.get(prefix, prefix) for prefix in prefixes} & countries())


def _refuse_damage(cells: pl.DataFrame, file: str) -> None:
    broken = cells.lazy().filter(pl.col("text").is_not_null(), pl.col("value").is_finite().not_().fill_null(True))
    if problems := faults(broken, file, "{} is not a number. Download the file again.", "text"):
        raise InputError(*problems)


def _read_country(table: str, cells: pl.DataFrame, country: Country, file: str) -> tuple[list[Extract], list[str]]:
    _refuse_damage(cells, file)
    is_nation = pl.col("geo") == country.nuts_code
    # XXX and ZZZ end the codes of what is in no region.
    is_region = (pl.col("geo").str.len_chars() == 5) & ~pl.col("geo").str.contains("(XXX|ZZZ)$")
    if table != "births":
        cells = cells.filter(pl.col("sex").is_in(["F", "M"]))
    nation = (cells if table == "births" else cells.filter(age="TOTAL")).filter(is_nation)
    if zones := country.zones_by_nuts3:
        # A country with zones of its own has its own national series too.
        cells = cells.filter(pl.col("geo").is_in(list(zones))).with_columns(zone=pl.col("geo").replace(zones))
    else:
        zone = pl.when(is_nation).then(pl.lit(country.code)).otherwise("geo")
        cells = cells.filter(is_region | is_nation).with_columns(zone=zone)
    age, count = _COLUMNS[table]
    rows, notes = in_age_groups(cells, file) if age else (cells.drop_nulls("value"), [])
    if rows.is_empty():
        return [], [*notes, f"{file}: it has no {table} that can be used for {country.name}."]
    notes.append(f"{file}: only the rows of {country.name} are read.")
    if not zones:
        unused, replaced = one_set_of_regions(rows.filter(is_region), nation, file, is_stock=table == "population")
        rows = rows.join(unused, on=["geo", "year"], how="anti", maintain_order="left")
        notes += replaced
    notes += gaps_to_the_nation(rows.filter(~is_nation), nation, file)
    by_age = {"sex": pl.col("sex"), age: pl.col("group")} if age else {}
    figure = pl.col("value").cast(pl.String).alias(count)
    extracts = [Extract(table, rows.lazy().select("sheet", "line", "zone", "year", figure, **by_age))]
    regions = rows.filter(~is_nation).group_by("sheet", "zone").agg(pl.min("line")).sort("zone")
    if table == "population" and not zones and len(regions):
        parents = regions.lazy().with_columns(zone_name="zone", region=pl.col("zone").str.head(4))
        extracts.append(Extract("zones", parents))
    return extracts, notes


def read_eurostat(document: Document) -> Reading | None:
    sheet = document.first_sheet()
    line, header = next(((line, row) for line, row in sheet.head if "geo\\time" in row[0].lower()), (0, []))
    if not header:
        return None
    dimensions = header[0].lower().split("\\")[0].split(",")
    years = {index: text for index, text in enumerate(header) if re.fullmatch(r"\d{4}", text)}
    if not years or frozenset(dimensions) - {"freq"} not in _SHAPES.values():
        return None
    series = _series(sheet, dimensions, years)
    short = sheet.cells.filter(pl.col("line") > line, cell(0).is_not_null(), cell(max(years)).is_null())
    if not (table := _table(series, dimensions, document.stem)):
        return None
    cut = "the line is cut short. Download the file again."
    if problems := faults(short.with_columns(sheet=None), document.name, cut):
        raise InputError(*problems)

    name, covered = f"Eurostat {table} by region", _countries(series)
    if document.country is None:
        return Reading(name, [], countries=covered)
    country = country_of(document.country)
    if country.code not in covered:
        raise InputError(
            f"{document.name}: it has no row for the country {country.code}. "
            f"Leave the file out, or set country to one of {', '.join(covered)}."
        )
    cells = _cells(series.filter(pl.col("geo").str.head(2) == country.nuts_code), dimensions)
    extracts, notes = _read_country(table, cells, country, document.name)
    return Reading(name, extracts, max(map(int, years.values())), notes)
