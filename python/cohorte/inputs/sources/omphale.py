"""The input files of Omphale, Insee's own projection tool."""

from typing import Any

import polars as pl

from cohorte.inputs.files.documents import Document
from cohorte.inputs.sources.places import span_of_census
from cohorte.inputs.sources.records import Records, find_records
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.extracts import Extract, Reading
from cohorte.messages import say

_FORMAT = "Omphale input, by commune"
_SHARED = {"AGE": v.SINGLE_AGE, "SEXE": v.SEX, "ANNEE": v.YEAR}
_RATES = {2: "labour_force", 3: "household_head", 4: "pupil"}
_POPULATION, _FROM_ABROAD = 1, 5
_SPAN = pl.col("ANNEE").replace_strict({year: span_of_census(year) for year in range(1800, 2201)})


def _find(document: Document, *own: str) -> Records | None:
    """Only these exact headers count: a user's own table in French may look much the same."""
    records = find_records(document, *_SHARED, *own)
    header = dict(records.sheet.head)[records.header_line] if records else []
    return records if set(filter(None, header)) == {*_SHARED, *own} else None


def _moves(cells: pl.LazyFrame, origin: pl.Expr, destination: str) -> Extract:
    columns: dict[str, Any] = {"origin": origin, "destination": destination, "year": "ANNEE", "span_years": _SPAN}
    return Extract("moves", cells.select("persons", **columns, sex="SEXE", age="AGE"), is_typed=True)


def _population(records: Records) -> list[Extract]:
    cells = records.count({**_SHARED, "COMMUNE": v.ANY_COMMUNE, "TYPE_POP": v.whole(1, 5)}, "POPULATION")
    key: dict[str, Any] = {"zone": "COMMUNE", "year": "ANNEE", "sex": "SEXE", "age": "AGE"}
    people = cells.filter(TYPE_POP=_POPULATION).group_by(**key).agg(pl.sum("persons"))
    counts = cells.filter(pl.col("TYPE_POP").is_in(list(_RATES)))
    counts = counts.group_by(**key, measure=pl.col("TYPE_POP").replace_strict(_RATES)).agg(count=pl.sum("persons"))
    rates = (
        people.filter(pl.col("persons") > 0)
        .join(counts.select("year", "measure").unique(), on="year")
        .join(counts, on=[*key, "measure"], how="left")
        .with_columns(rate=pl.col("count").fill_null(0) / pl.col("persons"))
    )
    return [
        Extract("population", people, is_typed=True),
        Extract("rates", rates, is_typed=True),
        _moves(cells.filter(TYPE_POP=_FROM_ABROAD), pl.lit(v.ABROAD), "COMMUNE"),
    ]


def read_omphale(document: Document) -> Reading | None:
    name, warnings = document.name, []
    if records := find_records(document, "ID_COMMUNE", "ID_DEPT", "LIBELLE"):
        rows = records.texts().select(
            "sheet", "line", commune="ID_COMMUNE", commune_name="LIBELLE", departement="ID_DEPT"
        )
        return Reading(_FORMAT, [Extract("communes", rows)], 0)
    if records := _find(document, "ORIGINE", "DESTINATION", "FLUX"):
        cells = records.count({**_SHARED, "ORIGINE": v.ANY_COMMUNE, "DESTINATION": v.ANY_COMMUNE}, "FLUX")
        extracts = [_moves(cells, pl.col("ORIGINE").replace("99999", v.ABROAD), "DESTINATION")]
        warnings = [say("omphale_span", file=name)]
    elif records := _find(document, "COMMUNE", "POPULATION", "TYPE_POP"):
        extracts = _population(records)
    elif records := _find(document, "COMMUNE", "NAISSANCES"):
        cells = records.count({**_SHARED, "COMMUNE": v.ANY_COMMUNE}, "NAISSANCES")
        rows = cells.select(zone="COMMUNE", year="ANNEE", mother_age="AGE", births="persons")
        extracts = [Extract("births", rows, is_typed=True)]
        warnings = [say("omphale_age_of_mother", file=name)]
    elif records := _find(document, "COMMUNE", "DECES"):
        cells = records.count({**_SHARED, "COMMUNE": v.ANY_COMMUNE}, "DECES")
        rows = cells.select(zone="COMMUNE", year="ANNEE", sex="SEXE", age_reached="AGE", deaths="persons")
        extracts = [Extract("deaths", rows, is_typed=True)]
        warnings = [say("omphale_age_at_death", file=name)]
    else:
        return None
    extracts = [extract for extract in extracts if not extract.rows.head(1).collect().is_empty()]
    last_year = extracts[0].rows.select(pl.max("year")).collect().item() if extracts else 0
    return Reading(_FORMAT, extracts, last_year, warnings=warnings)
