"""Melodi, the format of Insee's catalogue: a column for each dimension, and a row for each figure.

A file is read by its dimensions, whatever the data set. Its metadata file only labels the codes.
"""

import datetime as dt
from dataclasses import dataclass, field

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document
from cohorte.inputs.sources import commune_rows as communes
from cohorte.inputs.sources.melodi_ages import Groups, finest_groups
from cohorte.inputs.sources.melodi_cells import TOTAL, Unusable, cells_of, check_levels, subjects, values_of
from cohorte.inputs.sources.records import find_records
from cohorte.inputs.tables import TABLES
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.extracts import Extract, Reading, extract_from_figures, faults, second_choice
from cohorte.messages import say

_FORMAT = "Insee Melodi"
_SEXES = {"F": "female", "M": "male"}
_OCCUPANCY = {"DW_MAIN": "main", "DW_SEC_DW_OCC": "secondary", "DW_VAC": "vacant"}
_SERIES = ["zone", "year", "SEX"]
_FINE_GROUP = 5


@dataclass
class _Tables:
    """What the file has given so far."""

    file: str
    extracts: list[Extract] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    last_year: int = 0
    has_communes: bool = False
    has_fine_ages: bool = False

    def given(self, cells: pl.LazyFrame) -> pl.LazyFrame:
        """The cells that have a value, once checked against the totals of the level above."""
        if missing := values_of(cells.filter(pl.col("value").is_null()), "zone"):
            self.notes.append(say("melodi_missing", file=self.file, zones=missing))
        kept = communes.without_doubled_cities(cells.drop_nulls("value")).collect()
        if kept.is_empty():
            raise Unusable(say("melodi_no_values"))
        self.warnings += check_levels(kept.lazy(), self.file)
        self.last_year = max(self.last_year, kept.select(pl.max("year")).item())
        return kept.lazy()

    def add(self, table: str, cells: pl.LazyFrame, **columns: str | pl.Expr) -> None:
        if table in ("population", "births", "deaths"):
            self.has_communes |= "COM" in values_of(cells, "level")
        rows = cells.with_columns(**columns).select(pl.selectors.by_name(TABLES[table].schema, require_all=False))
        self.extracts.append(extract_from_figures(table, rows))


def _in_groups(cells: pl.LazyFrame, groups: Groups, tables: _Tables) -> pl.LazyFrame:
    """The places whose groups are all given for both sexes, or else add up to the place's own total."""
    ages = pl.LazyFrame([(code, *span) for code, span in groups.items()], ["AGE", "age", "age_to"], orient="row")
    rows = cells.drop_nulls("value").join(ages, on="AGE", maintain_order="left")
    totals = cells.filter(AGE=TOTAL).select(*_SERIES, stated="value")
    sums = rows.group_by(_SERIES).agg(pl.col("sheet", "line").min(), found=pl.sum("value"), groups=pl.len())
    sums = sums.join(totals, on=_SERIES, how="left").collect().lazy()
    is_full, found, stated = pl.col("groups") == len(groups), pl.col("found"), pl.col("stated")
    if problems := faults(sums.filter(is_full, communes.differs(found, stated)), tables.file, say("ages_off_total")):
        raise InputError(*problems)
    whole = sums.filter(is_full | ((found - stated).abs() < 1)).filter(pl.len().over("zone", "year") == len(_SEXES))
    if lacking := values_of(rows.join(whole, on=_SERIES, how="anti"), "zone"):
        tables.warnings.append(say("melodi_ages_missing", file=tables.file, zones=lacking))
    # A département whose groups stop early has its oldest people in the last one. Communes must keep the same groups.
    is_last = (pl.col("level") != "COM") & (pl.col("age") == pl.max("age").over(_SERIES))
    kept = rows.join(whole, on=_SERIES, how="semi", maintain_order="left")
    return kept.with_columns(age_to=pl.when(is_last).then(v.OPEN_AGE).otherwise("age_to"))


def _by_sex_and_age(cells: pl.LazyFrame, tables: _Tables) -> pl.LazyFrame | None:
    """Each level and year takes the finest groups that it has. None if there are none."""
    parts = []
    for part in cells.filter(pl.col("SEX").is_in(list(_SEXES))).collect().partition_by("level", "year"):
        if groups := finest_groups(part.drop_nulls("value")["AGE"].drop_nulls().unique()):
            tables.has_fine_ages |= all(last - first < _FINE_GROUP for first, last in list(groups.values())[:-1])
            parts.append(_in_groups(part.lazy(), groups, tables).collect())
    return tables.given(pl.concat(parts).lazy()).with_columns(sex=pl.col("SEX").replace(_SEXES)) if parts else None


def _read_people(cells: pl.LazyFrame, subject: str, tables: _Tables) -> None:
    if (rows := _by_sex_and_age(cells, tables)) is not None:
        if subject == "population":
            tables.add("population", rows, persons="value")
        else:
            tables.add("deaths", rows, deaths="value", completed_age="age")
        return
    totals = cells.filter(SEX=TOTAL, AGE=TOTAL)
    if "COM" not in values_of(totals, "level"):
        raise Unusable(say("melodi_no_ages", ages=values_of(cells, "AGE"), sexes=values_of(cells, "SEX")))
    totals = tables.given(totals).filter(level="COM")
    if subject == "population":
        tables.add("commune_populations", totals, commune="zone", persons="value")
    else:
        tables.add("commune_deaths", totals, commune="zone", deaths="value")
    tables.notes.append(say("melodi_totals_only", file=tables.file, subject=subject))


def _read_births(cells: pl.LazyFrame, tables: _Tables) -> None:
    sexes = values_of(cells, "SEX")
    if TOTAL in sexes:
        tables.add("births", tables.given(cells.filter(SEX=TOTAL)), births="value")
    elif set(sexes) == set(_SEXES):
        both = cells.with_columns(value=pl.when(pl.count("value").over("zone", "year") == len(_SEXES)).then("value"))
        tables.add("births", tables.given(both), births="value", sex=pl.col("SEX").replace(_SEXES))
    else:
        raise Unusable(say("melodi_no_total", dimension="SEX", codes=sexes))


def _read_dwellings(cells: pl.LazyFrame, tables: _Tables) -> None:
    rows = tables.given(cells.filter(pl.col("OCS").is_in(list(_OCCUPANCY))))
    stock = rows.group_by("zone", "year", maintain_order=True).agg(
        pl.col("sheet", "line").first(),
        **{name: pl.col("value").filter(pl.col("OCS") == code).first() for code, name in _OCCUPANCY.items()},
    )
    tables.add("dwellings", stock)


def read_melodi(document: Document) -> Reading | None:
    if find_records(document, "COD_VAR", "LIB_VAR", "COD_MOD", "LIB_MOD"):
        return Reading(_FORMAT, [], notes=[say("labels_only", file=document.name)])
    records = find_records(document, "GEO", "TIME_PERIOD", "OBS_VALUE")
    # Eurostat's SDMX files have these columns too, in lower case and with no level.
    if records is None or not any(name == "GEO_OBJECT" or name.endswith("_MEASURE") for name in records.columns):
        return None
    tables = _Tables(document.name)
    try:
        for subject, rows in subjects(records, tables.notes).items():
            cells = cells_of(rows, subject, document.name, tables.notes)
            if subject == "births":
                _read_births(cells, tables)
            elif subject == "dwellings":
                _read_dwellings(cells, tables)
            else:
                _read_people(cells, subject, tables)
    except Unusable as why:
        tables.extracts.clear()
        tables.warnings.append(say("insee_melodi_unused", file=document.name, why=str(why)))
    if tables.last_year > dt.date.today().year + 1:
        return Reading(_FORMAT, [], warnings=[say("file_is_a_projection", file=document.name, year=tables.last_year)])
    # Totals and broad groups must not displace the ages of another file, however old.
    edition = tables.last_year if tables.has_fine_ages else second_choice(second_choice(tables.last_year))
    name = f"{_FORMAT}, by commune" if tables.has_communes else _FORMAT
    return Reading(name, tables.extracts, edition, tables.notes, tables.warnings)
