"""Insee's files of births and deaths, with one record for each event."""

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document
from cohorte.inputs.sources.places import DEPARTEMENT, DEPARTEMENT_OF_COMMUNE, in_departements
from cohorte.inputs.sources.records import find_records
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.extracts import Extract, Reading

_YOUNGEST_MOTHER, _OLDEST_MOTHER = 17, 46  # Insee's open ends


def _last_year(rows: pl.LazyFrame) -> int:
    return int(rows.select(pl.max("year")).collect().item() or 0)


def read_births(document: Document) -> Reading | None:
    records = find_records(document, "ANAIS", "AGEMERE", "DEPDOM", "SEXE")
    if records is None:
        return None
    cells = records.count({"ANAIS": v.YEAR, "AGEMERE": v.whole(10, 70), "DEPDOM": DEPARTEMENT, "SEXE": v.SEX})
    cells, notes = in_departements(cells, "DEPDOM", document.name, "births to mothers living")
    age = pl.col("AGEMERE").clip(_YOUNGEST_MOTHER, _OLDEST_MOTHER)
    rows = cells.group_by(
        zone="DEPDOM",
        year="ANAIS",
        sex="SEXE",
        mother_age=age.replace(_YOUNGEST_MOTHER, 0),
        age_to=age.replace(_OLDEST_MOTHER, v.OPEN_AGE),
    ).agg(births=pl.sum("persons"))
    return Reading("Insee birth records", [Extract("births", rows, is_typed=True)], _last_year(rows), notes)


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
    cells = records.count(kinds | {where: DEPARTEMENT_OF_COMMUNE if where == "COMDOM" else DEPARTEMENT}, blank=[where])
    impossible = cells.filter(~(pl.col("ADEC") - pl.col(born)).is_between(0, v.OPEN_AGE))
    if problems := records.refuse(impossible, f"{born} is after the year of death, or far before. Correct the record."):
        raise InputError(*problems)

    months = cells.group_by("ADEC").agg(pl.col("MDEC").n_unique()).collect()
    partial = sorted(months.filter(pl.col("MDEC") < 12)["ADEC"])
    warnings = [f"{document.name}: {year} lacks some months, so its deaths are not used." for year in partial]
    cells, notes = in_departements(cells.filter(~pl.col("ADEC").is_in(partial)), where, document.name, "deaths")
    rows = cells.group_by(zone=where, year="ADEC", sex="SEXE", birth_year=born).agg(deaths=pl.sum("persons"))
    if where == "DEPDEC":
        warnings.append(
            f"{document.name}: it gives the place of death, not of residence, which overstates mortality where "
            "there are large hospitals. It is used only for the years and zones that no other file gives."
        )
    edition = 0 if where == "DEPDEC" else _last_year(rows)
    return Reading("Insee death records", [Extract("deaths", rows, is_typed=True)], edition, notes, warnings)
