"""From the frames that SQL prepares to the arrays that the engine takes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl

from cohorte.frames import Floats, Integers, dense, positions
from cohorte.projection.migration import AGES, SEXES, Quotients


@dataclass(frozen=True)
class ProjectionTables:
    """One frame for each model that int_projection.py reads."""

    settings: pl.DataFrame
    frame: pl.DataFrame
    population: pl.DataFrame
    mortality: pl.DataFrame
    fertility: pl.DataFrame
    child_ratios: pl.DataFrame
    quotients: pl.DataFrame
    unobserved_arrivals: pl.DataFrame
    abroad: pl.DataFrame
    scenarios: pl.DataFrame
    national: pl.DataFrame
    coverage: pl.DataFrame


@dataclass(frozen=True)
class Base:
    """The country in the base year. Axes are those of engine.Rates."""

    year: int
    span: int
    zones: list[str]
    population: Floats
    mortality: Floats
    fertility: Floats
    child_ratio: Floats
    quotients: Quotients
    immigrants: Floats  # a year, as observed
    share_of_abroad: Floats


@dataclass(frozen=True)
class NationalPath:
    """A national projection: each measure maps a year to an array (sex, age)."""

    measures: Mapping[str, Mapping[int, Floats]]
    covered: Mapping[int, Integers]  # the zones that it covers, by year


def _quotients(tables: ProjectionTables, zones: list[str], span: int) -> Quotients:
    """The census's open age stands for all those from 99 - span at the start of the step."""
    rows = tables.quotients.select("origin", "destination", "sex", "age", "quotient")
    oldest = rows.filter(pl.col("age") == AGES - 1 - span)
    rows = pl.concat([rows, *(oldest.with_columns(pl.col("age") + years) for years in range(1, span + 1))])
    return Quotients(
        len(zones),
        positions(rows["origin"], zones),
        positions(rows["destination"], zones),
        positions(rows["sex"], SEXES),
        rows["age"].cast(pl.Int64).to_numpy(),
        rows["quotient"].to_numpy(),
        positions(tables.unobserved_arrivals["zone"], zones),
    )


def read_base(tables: ProjectionTables) -> Base:
    zones = sorted(tables.population["zone"].unique())
    span = tables.frame["span_years"].item()
    axes: dict[str, Sequence[Any]] = {"zone": zones, "sex": SEXES, "age": range(AGES)}
    return Base(
        year=tables.frame["base_year"].item(),
        span=span,
        zones=zones,
        population=dense(tables.population, "persons", **axes),
        mortality=dense(tables.mortality, "quotient", **axes),
        fertility=dense(tables.fertility, "rate", zone=zones, age=range(AGES)),
        child_ratio=dense(tables.child_ratios, "ratio", zone=zones, age=range(span)),
        quotients=_quotients(tables, zones, span),
        immigrants=dense(tables.abroad, "immigrants", **axes),
        share_of_abroad=dense(tables.abroad, "share", **axes),
    )


def read_national_path(tables: ProjectionTables, scenario: str, zones: list[str]) -> NationalPath:
    measures = {}
    for (measure,), rows in tables.national.filter(scenario=scenario).group_by("measure"):
        years = rows["year"].unique().sort().to_list()
        measures[measure] = dict(zip(years, dense(rows, "value", year=years, sex=SEXES, age=range(AGES)), strict=True))
    covered = {
        year: np.sort(positions(rows["zone"], zones))
        for (year,), rows in tables.coverage.filter(scenario=scenario).group_by("year")
    }
    return NationalPath(measures, covered)
