"""From a projection's arrays to the tables of the dbt source `engine`."""

import json
from collections.abc import Iterator

import numpy as np
import polars as pl

from cohorte.core.frames import Floats, conform, long_frame
from cohorte.projection.engine import COMPONENTS, replay
from cohorte.projection.intervals import QUANTILES
from cohorte.projection.migration import AGES, SEXES
from cohorte.projection.rules import life_expectancy
from cohorte.projection.scenarios import Projection

Table = tuple[str, pl.DataFrame]

_INDICATORS = ("total_fertility_rate", "life_expectancy_female", "life_expectancy_male")
_YEARS_AT_ONCE = 10


def _schema(texts: str, integers: str, *figures: str) -> pl.Schema:
    types = [(texts.split(), pl.String()), (integers.split(), pl.Int32()), (figures, pl.Float64())]
    return pl.Schema({name: dtype for names, dtype in types for name in names})


SCHEMAS = {
    "population": _schema("scenario zone sex", "year age", "persons", "persons_uncalibrated"),
    "components": _schema(
        "scenario zone", "year", "population_start", "population_end", "adjustment", *COMPONENTS, *_INDICATORS
    ),
    "flows": _schema("scenario origin destination", "year", "persons"),
    "parts": _schema("scenario zone departement", "year", "persons", "departement_persons"),
    "zonings": _schema("scenario level code", "year", "persons_grouped", "persons_detailed"),
    "intervals": _schema("scenario zone age_group", "year", *QUANTILES),
    "backtests": _schema("scenario zone", "base_year year", "persons", *QUANTILES),
    "notes": _schema("assumption scope severity code facts", ""),
}


def table(name: str, rows: pl.DataFrame, **labels: object) -> Table:
    return name, conform(rows.with_columns(pl.lit(value).alias(key) for key, value in labels.items()), SCHEMAS[name])


def note(code: str, scope: str = "all", severity: str = "note", **facts: object) -> Table:
    """A row of marts.assumptions, which the catalogue of messages words."""
    rows = pl.DataFrame({"facts": [json.dumps(facts)]})
    return table("notes", rows, assumption=code, scope=scope, severity=severity, code=code)


def _adjustment(gap: Floats, span: int) -> Floats:
    """The gap between the calibrated population and the step's own, as it grows within each step."""
    adjustment = gap.copy()
    within_step = np.flatnonzero(np.arange(len(gap)) % span)
    adjustment[within_step] -= gap[within_step - 1]
    return adjustment


def projection_tables(projection: Projection) -> Iterator[Table]:
    """Births, deaths and moves are those of the published population: each step restarts from it."""
    assumptions, name = projection.assumptions, projection.name
    base = assumptions.base
    years = range(base.year, projection.horizon + 1)
    for first in range(0, len(years), _YEARS_AT_ONCE):
        some = slice(first, first + _YEARS_AT_ONCE)
        axes = {"year": years[some], "zone": base.zones, "sex": SEXES, "age": range(AGES)}
        rows = long_frame(axes, persons=projection.calibrated[some], persons_uncalibrated=projection.free[some])
        yield table("population", rows, scenario=name)

    accounts, flows = [], []
    for year, events in zip(years, replay(projection.calibrated, assumptions.advance), strict=False):
        indicators = [
            assumptions.local("fertility", year).sum(axis=-1),
            *life_expectancy(assumptions.local("mortality", year)).T,
        ]
        accounts.append(events.components | dict(zip(_INDICATORS, indicators, strict=True)))
        accounts[-1]["adjustment"] = events.population.sum(axis=(1, 2))
        flows.append(events.flows)
    figures = {key: np.stack([each[key] for each in accounts]) for key in accounts[0]}
    totals = projection.calibrated.sum(axis=(2, 3))
    figures["adjustment"] = _adjustment(totals[1:] - figures["adjustment"], base.span)
    rows = long_frame(
        {"year": years[:-1], "zone": base.zones}, population_start=totals[:-1], population_end=totals[1:], **figures
    )
    yield table("components", rows, scenario=name)

    origins, destinations = (pl.Series(base.zones).gather(side) for side in assumptions.rules.entries.pairs)
    rows = long_frame({"year": years[:-1], "pair": np.arange(len(origins)).tolist()}, persons=np.stack(flows))
    pairs = rows["pair"].cast(pl.Int64)
    yield table(
        "flows", rows.with_columns(origin=origins.gather(pairs), destination=destinations.gather(pairs)), scenario=name
    )
