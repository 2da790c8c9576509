"""Insee's public census files of persons. They pool five surveys, and give only the pooled weight."""

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document
from cohorte.inputs.sources.places import DEPARTEMENT
from cohorte.inputs.sources.records import find_records
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.extracts import Extract, Reading
from cohorte.messages import later, say

_SURVEYS_SPAN = 6  # years: five surveys, and 2021, which had none
_STATUSES = {
    "CATPC": ("in_household", v.Kind(pl.Boolean(), later("one_of", choices=[0, 1, 2]), lambda text: int(text) == 0)),
    # The legal status, up to the 2016 census; then the status as a couple. Their codes are kept as labels.
    "MATR": ("marital_status", v.Kind(pl.String(), later("a_code"), lambda text: f"MATR={text}")),
    "STAT_CONJ": ("marital_status", v.Kind(pl.String(), later("a_code"), lambda text: f"STAT_CONJ={text}")),
}


def read_census_persons(document: Document) -> Reading | None:
    records = find_records(document, "ANAI", "AGED", "SEXE", "DEPT", "IPONDI")
    if records is None:
        return None
    statuses = {column: name for name, (column, _) in _STATUSES.items() if name in records.columns}
    kinds = {"ANAI": v.YEAR, "AGED": v.whole(0, v.OPEN_AGE), "SEXE": v.SEX, "DEPT": DEPARTEMENT}
    kinds |= {name: _STATUSES[name][1] for name in statuses.values()}
    rows = (
        records.count(kinds, "IPONDI", blank=statuses.values())
        .rename({name: column for column, name in statuses.items()})
        .group_by(*statuses, zone="DEPT", survey_year=pl.col("ANAI") + pl.col("AGED"), sex="SEXE", birth_year="ANAI")
        .agg(pooled_weight=pl.sum("persons"))
    )
    first, last = rows.select(first=pl.min("survey_year"), last=pl.max("survey_year")).collect().row(0)
    if last - first >= _SURVEYS_SPAN:
        raise InputError(say("insee_censuses_mixed", file=document.name, first=first, last=last))
    named = records.year_in_name()
    year = named if named and first <= named <= last else min(first + 2, last)
    note = say("insee_census_year", file=document.name, year=year, first=first, last=last)
    rows = rows.with_columns(census_year=pl.lit(year))
    return Reading("Insee census persons", [Extract("survey", rows, is_typed=True)], year, [note])
