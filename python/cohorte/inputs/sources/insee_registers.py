"""Insee's files of births and deaths, with one record for each event."""

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document
from cohorte.inputs.sources.places import DEPARTEMENT, DEPARTEMENT_OF_COMMUNE, in_departements
from cohorte.inputs.sources.records import find_records
from cohorte.inputs.sources.whole_years import whole_years
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.extracts import Extract, Reading
from cohorte.messages import later, say

_YOUNGEST_MOTHER, _OLDEST_MOTHER = 17, 46  # Insee's open ends
# A day or a month only serves to see whether the year is whole, so one that is unknown is no fault.
_DAY = v.Kind(pl.Int32(), later("a_day"), lambda text: int(text) if text.isdecimal() and 1 <= int(text) <= 31 else None)
_MONTH = v.Kind(
    pl.Int32(), later("a_month"), lambda text: int(text) if text.isdecimal() and 1 <= int(text) <= 12 else None
)


def _last_year(rows: pl.LazyFrame) -> int:
    return int(rows.select(pl.max("year")).collect().item() or 0)


def read_births(document: Document) -> Reading | None:
    records = find_records(document, "ANAIS", "AGEMERE", "SEXE")
    # Records of infant deaths give the birth too.
    if records is None or "ADEC" in records.columns:
        return None
    if (home := next((name for name in ("DEPDOM", "DEPDOMM") if name in records.columns), None)) is None:
        return None
    month = {"MNAIS": _MONTH} if "MNAIS" in records.columns else {}
    kinds = {"ANAIS": v.YEAR, "AGEMERE": v.whole(10, 70), home: DEPARTEMENT, "SEXE": v.SEX}
    cells = records.count(kinds | month, blank=month)
    cells, warnings = whole_years(cells, document.name, "ANAIS", next(iter(month), None))
    cells, notes = in_departements(cells, home, document.name, "births")
    age = pl.col("AGEMERE").clip(_YOUNGEST_MOTHER, _OLDEST_MOTHER)
    rows = cells.group_by(
        zone=home,
        year="ANAIS",
        sex="SEXE",
        mother_age=age.replace(_YOUNGEST_MOTHER, 0),
        age_to=age.replace(_OLDEST_MOTHER, v.OPEN_AGE),
    ).agg(births=pl.sum("persons"))
    return Reading("Insee birth records", [Extract("births", rows, is_typed=True)], _last_year(rows), notes, warnings)


def read_deaths(document: Document) -> Reading | None:
    """The daily files give the commune of residence. The annual ones give only the place of death."""
    records = find_records(document, "ADEC", "MDEC", "SEXE")
    if records is None:
        return None
    born = next((name for name in ("ANAISS", "ANAIS") if name in records.columns), None)
    where = next((name for name in ("COMDOM", "DEPDOM", "DEPDEC") if name in records.columns), None)
    if born is None or where is None:
        return None
    kinds = {"ADEC": v.YEAR, "MDEC": v.whole(1, 12), "SEXE": v.SEX, born: v.YEAR}
    day = {"JDEC": _DAY} if "JDEC" in records.columns else {}
    kinds |= day | {where: DEPARTEMENT_OF_COMMUNE if where == "COMDOM" else DEPARTEMENT}
    cells = records.count(kinds, blank=[where, *day])
    impossible = cells.filter(~(pl.col("ADEC") - pl.col(born)).is_between(0, v.OPEN_AGE))
    if problems := records.refuse(impossible, say("insee_born_after_death", column=born)):
        raise InputError(*problems)

    cells, warnings = whole_years(cells, document.name, "ADEC", "MDEC", next(iter(day), None), every_month=True)
    cells, notes = in_departements(cells, where, document.name, "deaths")
    rows = cells.group_by(zone=where, year="ADEC", sex="SEXE", birth_year=born).agg(deaths=pl.sum("persons"))
    if where == "DEPDEC":
        warnings.append(say("insee_place_of_death", file=document.name))
    edition = 0 if where == "DEPDEC" else _last_year(rows)
    return Reading("Insee death records", [Extract("deaths", rows, is_typed=True)], edition, notes, warnings)
