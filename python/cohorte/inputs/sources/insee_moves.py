"""Insee's files of residential moves: the MIGCOM records, and the flows between communes."""

import re

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document
from cohorte.inputs.sources.places import ORIGIN, span_of_census
from cohorte.inputs.sources.records import find_records
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.extracts import Extract, Reading
from cohorte.messages import later, say

_OLDEST_GROUP = 100
_DISTRICT = v.Kind(pl.String(), later("insee_a_district_code"), lambda t: None if t == "ZZZZZ" else v.commune(t))
# Blank, like ZZZZZ, only for those who were not yet born.
_PREVIOUS = v.Kind(pl.String(), ORIGIN.expected, lambda text: None if text == "ZZZZZ" else ORIGIN.read(text))
_IS_BORN = v.Kind(pl.Boolean(), later("a_code"), lambda text: text.upper() != "Z")


def read_migcom(document: Document) -> Reading | None:
    records = find_records(document, "COMMUNE", "DCRAN", "AGEREVQ", "SEXE", "IPONDI")
    if records is None:
        return None
    if (year := records.year_in_name()) is None:
        raise InputError(say("insee_moves_undated", file=document.name))
    kinds = {"COMMUNE": v.COMMUNE, "DCRAN": _PREVIOUS, "AGEREVQ": v.whole(0, v.OPEN_AGE), "SEXE": v.SEX}
    kinds |= {name: kind for name, kind in (("ARM", _DISTRICT), ("IRAN", _IS_BORN)) if name in records.columns}
    cells = records.count(kinds, "IPONDI", blank=["ARM", "DCRAN"])
    was_born = pl.col("IRAN") if "IRAN" in kinds else pl.col("DCRAN").is_not_null()
    if problems := records.refuse(cells.filter(was_born, pl.col("DCRAN").is_null()), say("insee_origin_blank")):
        raise InputError(*problems)

    age = pl.col("AGEREVQ").clip(0, _OLDEST_GROUP) // 5 * 5
    home = pl.coalesce("ARM", "COMMUNE") if "ARM" in kinds else pl.col("COMMUNE")
    shared = {
        "year": pl.lit(year),
        "age_to": pl.when(pl.col("age") < _OLDEST_GROUP).then(pl.col("age") + 4).otherwise(v.OPEN_AGE),
    }
    population = cells.group_by(zone=home, sex="SEXE", age=age).agg(pl.sum("persons")).with_columns(**shared)
    # Staging sums these rows, so those that differ only in a variable not kept need no merging here.
    moves = cells.filter(was_born).select("persons", origin="DCRAN", destination=home, sex="SEXE", age=age)
    moves = moves.with_columns(**shared, span_years=span_of_census(year))
    note = say("insee_moves_year", file=document.name, year=year, span=span_of_census(year))
    extracts = [Extract("population", population, is_typed=True), Extract("moves", moves, is_typed=True)]
    return Reading("Insee MIGCOM records, by commune", extracts, year, [note])


def read_commune_flows(document: Document) -> Reading | None:
    records = find_records(document, "CODGEO", "DCRAN")
    if records is None:
        return None
    found = [match for name in records.columns if (match := re.fullmatch(r"NBFLUX_C(\d\d)_POP(\d\d)P", name))]
    if not found:
        return None
    year, span = 2000 + int(found[0][1]), int(found[0][2])
    moves = records.count({"CODGEO": v.COMMUNE, "DCRAN": ORIGIN}, found[0][0]).select(
        "persons", origin="DCRAN", destination="CODGEO", year=year, span_years=span
    )
    # It has no ages, so MIGCOM comes first for the same census.
    return Reading("Insee flows, by commune", [Extract("moves", moves, is_typed=True)], year - 1)
