"""Bring a Melodi file down to the cells of one measure, for places that are not counted twice."""

import polars as pl

from cohorte.core.frames import row_count
from cohorte.errors import InputError
from cohorte.geography.france import CITY_OF_DISTRICT, departement_column
from cohorte.inputs.sources import commune_rows as communes
from cohorte.inputs.sources.records import Records
from cohorte.inputs.tables.extracts import faults
from cohorte.messages import say

TOTAL = "_T"
# What each measure counts. The others are rates, or parts of these.
_SUBJECTS = {
    **dict.fromkeys(("LVB", "BRTH"), "births"),
    **dict.fromkeys(("DTH", "DEATH"), "deaths"),
    **dict.fromkeys(("POP", "POP_JAN_1ST", "PMUN", "PSDC"), "population"),
    "DWELLINGS": "dwellings",
}
# The dimensions by which a subject is read. Any other must be at its total.
_READ_BY = {"births": ["SEX"], "deaths": ["SEX", "AGE"], "population": ["SEX", "AGE"], "dwellings": ["OCS"]}
_NOT_DIMENSIONS = r"^(sheet|line|zone|level|year|value|GEO.*|TIME_PERIOD|FREQ|OBS_.*|CONF_STATUS|DECIMALS|UNIT_.*)$"
_NATIONS = {"F": "FR", "FE": "FR", "FM": "FX"}


class Unusable(Exception):
    """The file is sound, but holds nothing that Cohorte can use. The argument says why."""


def values_of(rows: pl.LazyFrame, column: str) -> list[str]:
    return rows.select(pl.col(column).drop_nulls().unique().sort()).collect()[column].to_list()


def subjects(records: Records, notes: list[str]) -> dict[str, pl.LazyFrame]:
    """The yearly rows of each subject that the file holds, at the total of its other dimensions."""
    measure = next((name for name in records.columns if name.endswith("MEASURE") and name != "UNIT_MEASURE"), None)
    if measure is None:
        raise Unusable(say("melodi_other_measure", measures=[], known=list(_SUBJECTS)))
    rows = records.texts().collect().lazy()
    if problems := faults(
        rows.filter(pl.any_horizontal(pl.col("GEO", "TIME_PERIOD").is_null())),
        records.document.name,
        say("melodi_row_incomplete"),
    ):
        raise InputError(*problems)
    coded = [name for name in (measure, "GEO_OBJECT", "SEX", "AGE") if name in records.columns]
    rows = communes.with_codes(rows, coded, records.document.name)
    measures = values_of(rows, measure)
    found = dict.fromkeys(_SUBJECTS[code] for code in measures if code in _SUBJECTS)
    if not found:
        raise Unusable(say("melodi_other_measure", measures=measures, known=list(_SUBJECTS)))
    # In the census's series, births and deaths are those between two censuses.
    if "population" in found:
        found = {subject: None for subject in found if subject not in ("births", "deaths")}
    in_all = row_count(rows)
    if "FREQ" in records.columns:
        rows = rows.filter(pl.col("FREQ").str.starts_with("A"))
    rows = rows.with_columns(year=pl.col("TIME_PERIOD").str.extract(r"^(\d{4})(?:-01-01|[.,]0+)?$").cast(pl.Int32))
    rows = rows.drop_nulls("year")
    if rows.head(1).collect().is_empty():
        raise Unusable(say("melodi_not_yearly"))
    subject = pl.col(measure).replace_strict(_SUBJECTS, default=None)
    parts = {name: _at_totals(rows.filter(subject == name).drop(measure), name) for name in found}
    if skipped := in_all - sum(map(row_count, parts.values())):
        notes.append(say("melodi_rows_skipped", file=records.document.name, rows=skipped))
    return parts


def _at_totals(rows: pl.LazyFrame, subject: str) -> pl.LazyFrame:
    for name in rows.select(pl.exclude(_NOT_DIMENSIONS, *_READ_BY[subject])).collect_schema():
        given = values_of(rows, name)
        whole = next((code for code in (["N"] if name == "SEASONAL_ADJUST" else [TOTAL, "_Z"]) if code in given), None)
        if given and whole is None:
            raise Unusable(say("melodi_no_total", dimension=name, codes=given))
        rows = rows.filter(pl.col(name) == whole) if given else rows
    return rows


def _placed(rows: pl.LazyFrame, file: str, notes: list[str]) -> pl.LazyFrame:
    """A code means something only with its level: 75 is Paris, and also the region of Bordeaux."""
    geo = pl.col("GEO").str.extract(r"([^-]+)$")  # the API writes 2025-COM-35238
    level = pl.col("GEO_OBJECT") if "GEO_OBJECT" in rows.collect_schema() else pl.col("GEO").str.extract(r"(\w+)-\w+$")
    rows = rows.with_columns(level=level, zone=geo)
    is_district = (pl.col("level") == "ARM") & pl.col("zone").is_in(list(CITY_OF_DISTRICT))
    local = communes.with_communes(rows.filter((pl.col("level") == "COM") | is_district), pl.col("zone"), file)
    placed = pl.concat(
        [
            local.with_columns(level=pl.lit("COM")),
            rows.filter(level="DEP").with_columns(pl.col("zone").str.zfill(2)),
        ]
    ).collect()
    # Other files give the nation by single age, so it is kept only where there is nothing else.
    if placed.is_empty():
        nations = rows.filter(pl.col("zone").is_in(list(_NATIONS)), level="FRANCE")
        placed = nations.with_columns(pl.col("zone").replace(_NATIONS)).collect()
    if placed.is_empty():
        raise Unusable(say("insee_other_levels", levels=values_of(rows, "level")))
    skipped = rows.join(placed.lazy(), on="line", how="anti").group_by("level").len().sort("level").collect()
    if len(skipped):
        levels = skipped["level"].drop_nulls().to_list()
        notes.append(say("melodi_levels_skipped", file=file, rows=skipped["len"].sum(), levels=levels))
    return placed.lazy()


def cells_of(rows: pl.LazyFrame, subject: str, file: str, notes: list[str]) -> pl.LazyFrame:
    """`level`, `zone`, `year`, the subject's dimensions and `value`, which is null where it is missing."""
    given = rows.collect_schema()
    rows = _placed(rows, file, notes).rename({"OBS_VALUE": "value"})
    rows = rows.with_columns(pl.col("value").replace(["NA", "NaN"], None))
    rows = communes.as_numbers(rows, ["value"], file)
    value = pl.col("value")
    if "UNIT_MULT" in given:
        value *= 10.0 ** pl.col("UNIT_MULT").cast(pl.Int32, strict=False).fill_null(0)
    if "OBS_STATUS" in given:
        value = pl.when(pl.col("OBS_STATUS").ne_missing("M")).then(value)
    dimensions = {
        name: pl.col(name).replace("_Z", TOTAL) if name in given else pl.lit(TOTAL) for name in _READ_BY[subject]
    }
    cells = rows.select("sheet", "line", "level", "zone", "year", value=value, **dimensions).collect().lazy()
    repeated = cells.filter(~pl.struct("zone", "year", *dimensions).is_first_distinct())
    if problems := faults(repeated, file, say("row_repeated")):
        raise InputError(*problems)
    return cells


def check_levels(cells: pl.LazyFrame, file: str) -> list[str]:
    """The communes of each département against its own figure. `cells` must count nobody twice within a level."""
    found = (
        cells.filter(level="COM").group_by("year", area=departement_column(pl.col("zone"))).agg(found=pl.sum("value"))
    )
    stated = cells.filter(level="DEP").group_by("year", area="zone").agg(stated=pl.sum("value"))
    return communes.check_totals(found.join(stated, on=["area", "year"]), file)
