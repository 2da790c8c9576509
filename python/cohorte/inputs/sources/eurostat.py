"""Eurostat's population (demo_r_pjangrp3), deaths (demo_r_magec3) and births (demo_r_births) by NUTS 3 region."""

import re
from collections.abc import Mapping

import polars as pl

from cohorte.errors import InputError
from cohorte.geography import Country, country_of
from cohorte.geography.country import EUROSTAT_CODES
from cohorte.geography.seeds import countries
from cohorte.inputs.files.documents import Document, Sheet, cell
from cohorte.inputs.sources.eurostat_ages import AGE_CODE, in_age_groups
from cohorte.inputs.sources.eurostat_regions import gaps_to_the_nation, one_set_of_regions
from cohorte.inputs.sources.eurostat_subjects import in_name, of_ages, of_events, unlike_births
from cohorte.inputs.tables.extracts import Extract, Reading, faults
from cohorte.messages import say

_BY_AGE = frozenset({"sex", "unit", "age", "geo"})
_SHAPES = {"births": frozenset({"unit", "geo"}), "deaths": _BY_AGE, "population": _BY_AGE}
_CODES = {"births": "demo_r_births", "deaths": "demo_r_magec3", "population": "demo_r_pjangrp3"}
_IS_NOWHERE = pl.col("geo").str.contains("(XXX|ZZZ)$")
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
    text = pl.col("text").str.replace(r"\s+[A-Za-z@| ]+$|\s*[@|][A-Za-z]+$", "")
    return (
        series.unpivot(index=["line", *dimensions], variable_name="year", value_name="text")
        .with_columns(sheet=pl.lit(None, pl.String), text=pl.when(text != ":").then(text))
        .with_columns(value=pl.col("text").cast(pl.Float64, strict=False))
        .collect()
    )


def _table(series: pl.LazyFrame, dimensions: list[str], document: Document) -> tuple[str | None, list[str]]:
    """The table that the file gives, if any, and warnings. Its figures decide, else the settings, else its name."""
    file, has_ages = document.name, "age" in dimensions
    subjects = ("population", "deaths") if has_ages else ("births", "deaths")
    nations = series.filter(pl.col("geo").str.len_chars() == 2)
    is_large = has_ages and nations.select(pl.col("geo").n_unique()).collect().item() > 1  # then these are enough
    cells = _cells(nations if is_large else series, dimensions).drop_nulls("value")
    found, named = of_ages(cells) if has_ages else of_events(cells), in_name(document.stem, subjects)
    if said := document.described.table:
        if said not in subjects or found not in (None, said):
            given = [found] if found else list(subjects)
            raise InputError(say("file_is_other", file=file, table=said, format="Eurostat", found=given))
        named = said
    table = found or named
    if table is None:
        names = [_CODES[subject] for subject in subjects if has_ages or subject == "births"]
        return None, [say("eurostat_unclear", file=file, subjects=subjects, names=names)]
    if table == "deaths" and not has_ages:
        return None, [say("eurostat_deaths_without_age", file=file)]
    if named and named != table:
        return table, [say("eurostat_misnamed", file=file, found=found, named=named)]
    return table, [say("eurostat_unlike_births", file=file)] if table == "births" and unlike_births(cells) else []


def _in_own_zones(cells: pl.DataFrame, zones: Mapping[str, str], file: str) -> tuple[pl.DataFrame, list[str]]:
    """Where a zone's year comes under several codes, the newest, which is listed first, is used."""
    rank = pl.col("geo").replace_strict({code: index for index, code in enumerate(zones)}, return_dtype=pl.Int32)
    cells = cells.filter(pl.col("geo").is_in(list(zones))).with_columns(zone=pl.col("geo").replace(zones), rank=rank)
    has_value = pl.col("value").is_not_null()
    is_used = pl.col("rank") == pl.col("rank").filter(has_value).min().over("zone", "year")
    replaced = cells.filter(~is_used, has_value)["line"].n_unique()
    return cells.filter(is_used).drop("rank"), [say("eurostat_recoded", file=file, rows=replaced)] if replaced else []


def _unplaced(cells: pl.DataFrame, country: Country, file: str) -> tuple[list[str], list[str]]:
    """Notes on the figures that are in no region, and warnings on those of regions that are not known."""
    finest = cells.filter(pl.col("geo").str.len_chars() == 5, pl.col("value") > 0)
    nowhere, unknown = (
        finest.filter(_IS_NOWHERE),
        finest.filter(~_IS_NOWHERE, ~pl.col("geo").is_in(list(country.zones_by_nuts3))),
    )
    notes, warnings = [], []
    if len(nowhere):
        rows, codes = nowhere["line"].n_unique(), sorted(set(nowhere["geo"]))
        notes.append(say("eurostat_in_no_region", file=file, rows=rows, codes=codes))
    if len(unknown) and country.zones_by_nuts3:
        rows, codes = unknown["line"].n_unique(), sorted(set(unknown["geo"]))
        warnings.append(say("eurostat_unknown_regions", file=file, rows=rows, codes=codes))
    return notes, warnings


def _countries(series: pl.LazyFrame) -> list[str]:
    """ISO codes, without the unions of countries."""
    iso = {eurostat: code for code, eurostat in EUROSTAT_CODES.items()}
    prefixes = series.select(pl.col("geo").str.head(2).unique()).collect()["geo"].drop_nulls()
    return sorted({iso.get(prefix, prefix) for prefix in prefixes} & countries())


def _refuse_damage(cells: pl.DataFrame, file: str) -> None:
    broken = cells.lazy().filter(pl.col("text").is_not_null(), pl.col("value").is_finite().not_().fill_null(True))
    if problems := faults(broken, file, say("eurostat_not_a_number"), "text"):
        raise InputError(*problems)


def _read_country(table: str, cells: pl.DataFrame, country: Country, file: str) -> tuple[list[Extract], list[str]]:
    _refuse_damage(cells, file)
    is_nation = pl.col("geo") == country.nuts_code
    is_region = (pl.col("geo").str.len_chars() == 5) & ~_IS_NOWHERE
    if table != "births":
        cells = cells.filter(pl.col("sex").is_in(["F", "M"]))
    nation = (cells if table == "births" else cells.filter(age="TOTAL")).filter(is_nation)
    recoded: list[str] = []
    if zones := country.zones_by_nuts3:
        # A country with zones of its own has its own national series too.
        cells, recoded = _in_own_zones(cells, zones, file)
    else:
        zone = pl.when(is_nation).then(pl.lit(country.code)).otherwise("geo")
        cells = cells.filter(is_region | is_nation).with_columns(zone=zone)
    age, count = _COLUMNS[table]
    rows, notes = in_age_groups(cells, file) if age else (cells.drop_nulls("value"), [])
    if rows.is_empty():
        return [], [*notes, say("eurostat_nothing_usable", file=file, table=table, name=country.name)]
    notes += [say("eurostat_one_country", file=file, name=country.name), *recoded]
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
    if "age" in dimensions and not series.select(pl.col("age").str.contains(AGE_CODE).all()).collect().item():
        return None
    cut = say("eurostat_line_cut")
    if problems := faults(short.with_columns(sheet=None), document.name, cut):
        raise InputError(*problems)

    table, warnings = _table(series, dimensions, document)
    if table is None:
        return Reading("Eurostat", [], warnings=warnings)
    name, covered = f"Eurostat {table} by region", _countries(series)
    if document.country is None:
        return Reading(name, [], countries=covered)
    country = country_of(document.country)
    if country.code not in covered:
        raise InputError(say("eurostat_country_absent", file=document.name, code=country.code, countries=covered))
    cells = _cells(series.filter(pl.col("geo").str.head(2) == country.nuts_code), dimensions)
    extracts, notes = _read_country(table, cells, country, document.name)
    nowhere, unknown = _unplaced(cells, country, document.name)
    return Reading(name, extracts, max(map(int, years.values())), notes + nowhere, warnings + unknown)
