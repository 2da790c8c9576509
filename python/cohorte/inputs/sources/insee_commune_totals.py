"""The population of each commune, without sex or age: the historical series and the legal populations."""

import re

import polars as pl

from cohorte.geography.france import departement_column
from cohorte.inputs.files.documents import Document
from cohorte.inputs.sources import commune_rows as communes
from cohorte.inputs.sources.records import Records, find_records
from cohorte.inputs.tables.extracts import Reading, extract_from_figures
from cohorte.inputs.tables.values import slug
from cohorte.messages import say

_LEGAL = "Insee legal populations"
_MUNICIPAL, _DEPARTEMENT = "POPULATION MUNICIPALE", "CODE DÉPARTEMENT"


def _year_of(column: str) -> int | None:
    """PMUN18 is 2018, PSDC99 1999 and PTOT36 1936."""
    if not (found := re.fullmatch(r"(PMUN|PSDC|PTOT)(\d\d|\d{4})", column)):
        return None
    return int(found[2]) + (0 if len(found[2]) == 4 else 2000 if found[1] == "PMUN" else 1900)


def _totals(records: Records, code: pl.Expr, years: dict[str, int]) -> pl.LazyFrame:
    file = records.document.name
    cells = communes.by_year(communes.with_communes(records.texts(), code, file), years, "persons")
    return communes.without_doubled_cities(communes.as_numbers(cells, ["persons"], file))


def read_historical_series(document: Document) -> Reading | None:
    records = find_records(document, "CODGEO")
    if records is None:
        return None
    # Where a year has several, PMUN comes first: PTOT counts some people in two communes.
    columns = {year: name for name in sorted(records.columns, reverse=True) if (year := _year_of(name))}
    if not columns:
        return None
    rows = _totals(records, pl.col("CODGEO"), {name: year for year, name in columns.items()})
    extract = extract_from_figures("commune_populations", rows.rename({"zone": "commune"}))
    return Reading("Insee historical populations", [extract], max(columns))


def _against_departements(document: Document, rows: pl.LazyFrame) -> list[str]:
    records = find_records(document, _DEPARTEMENT, _MUNICIPAL, sheets=["Départements"])
    if records is None or records.sheet.name != "Départements":
        return []
    stated = records.texts().select("sheet", "line", area=pl.col(_DEPARTEMENT).str.zfill(2), stated=_MUNICIPAL)
    found = rows.group_by("year", area=departement_column(pl.col("zone"))).agg(found=pl.sum("persons"))
    sums = found.join(communes.as_numbers(stated, ["stated"], document.name), on="area")
    return communes.check_totals(sums, document.name)


def _are_parts_of_communes(rows: pl.LazyFrame) -> bool:
    """A few small places in each of many départements are neither the country, nor a territory, nor its towns."""
    areas = departement_column(pl.col("zone")).n_unique()
    return bool(rows.select((areas >= 50) & (pl.len() < 60 * areas) & (pl.median("persons") < 1000)).collect().item())


def read_legal_populations(document: Document) -> Reading | None:
    if records := find_records(document, _DEPARTEMENT, "CODE COMMUNE", _MUNICIPAL, sheets=["Communes"]):
        column, code = _MUNICIPAL, communes.commune_of(pl.col(_DEPARTEMENT), pl.col("CODE COMMUNE"))
    elif records := find_records(document, "CODDEP", "CODCOM", "PMUN"):  # here COM is the name
        column, code = "PMUN", communes.commune_of(pl.col("CODDEP"), pl.col("CODCOM"))
    elif records := find_records(document, "COM", "PMUN") or find_records(document, "DEPCOM", "PMUN"):
        column, code = "PMUN", pl.col("DEPCOM" if "DEPCOM" in records.columns else "COM")
    else:
        return None
    # The lists of delegated communes and of cantons' fractions have the same columns, for parts of communes.
    if re.search("deleg|associ|fraction", f"{slug(document.stem)} {records.title}"):
        return None
    # The workbook's title gives the year in force, three years after the count.
    stated = records.year_in_title("reference_statistique_1er_janvier")
    year, note = (stated, None) if stated else communes.census_year(records)
    rows = _totals(records, code, {column: year})
    if _are_parts_of_communes(rows):
        return Reading(_LEGAL, [], warnings=[say("insee_parts_of_communes", file=document.name)])
    extract = extract_from_figures("commune_populations", rows.rename({"zone": "commune"}))
    return Reading(_LEGAL, [extract], year, [note] if note else [], _against_departements(document, rows))
