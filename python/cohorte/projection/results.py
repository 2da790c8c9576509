"""From a projection's arrays to the tables of the dbt source `engine`."""

import json
from collections.abc import Iterator

import numpy as np
import polars as pl

from cohorte.core.frames import Floats, conform, long_frame
from cohorte.projection.engine import COMPONENTS, Year, replay
from cohorte.projection.history import by_group
from cohorte.projection.intervals import QUANTILES, age_groups
from cohorte.projection.migration import AGES, SEXES
from cohorte.projection.rules import life_expectancy
from cohorte.projection.scenarios import Projection

Table = tuple[str, pl.DataFrame]

_INDICATORS = ("total_fertility_rate", "life_expectancy_female", "life_expectancy_male")
_FLOWS = ("arrivals", "departures", "immigrants", "emigrants")
_FLOW_EDGES = np.arange(0, 91, 5)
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
    "flows_by_age": _schema("scenario zone sex age_group", "year", *_FLOWS),
    "housing": _schema(
        "scenario zone",
        "year",
        *("households", "household_size", "dwellings", "dwellings_needed"),
        *("household_growth", "second_home_growth", "vacancy_growth", "losses"),
    ),
    "scenarios": pl.Schema(
        {**_schema("scenario follows", "base_year horizon"), "is_reference": pl.Boolean(), "is_leading": pl.Boolean()}
    ),
    "intervals": _schema("scenario zone age_group", "year", *QUANTILES),
    "backtests": _schema("scenario level zone age_group", "base_year year", "persons", *QUANTILES),
    "borrowed_spreads": _schema("", "base_year measured_until"),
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


def _flows_by_age(events: Year, has_moves: bool) -> Floats:
    """(each of _FLOWS, zone, sex, group). Without observed moves, only the net change of a group means anything."""
    arrivals, departures, immigrants, emigrants = (
        by_group(np.broadcast_to(people, events.start.shape), _FLOW_EDGES)
        for people in (events.moves.arrivals, events.moves.departures, events.rates.immigrants, events.emigrants)
    )
    both_ways = 0 if has_moves else np.minimum(arrivals, departures)
    return np.stack(
        [(arrivals - both_ways) / events.span, (departures - both_ways) / events.span, immigrants, emigrants]
    )


def projection_tables(projection: Projection, has_moves: bool) -> Iterator[Table]:
    """Births, deaths and moves are those of the published population: each step restarts from it."""
    assumptions, name = projection.assumptions, projection.name
    base = assumptions.base
    years = range(base.year, projection.horizon + 1)
    for first in range(0, len(years), _YEARS_AT_ONCE):
        some = slice(first, first + _YEARS_AT_ONCE)
        axes = {"year": years[some], "zone": base.zones, "sex": SEXES, "age": range(AGES)}
        rows = long_frame(axes, persons=projection.calibrated[some], persons_uncalibrated=projection.free[some])
        yield table("population", rows, scenario=name)

    accounts, flows, by_age = [], [], []
    for year, events in zip(years, replay(projection.calibrated, assumptions.advance), strict=False):
        indicators = [
            assumptions.local("fertility", year).sum(axis=-1),
            *life_expectancy(assumptions.local("mortality", year)).T,
        ]
        accounts.append(events.components | dict(zip(_INDICATORS, indicators, strict=True)))
        accounts[-1]["adjustment"] = events.population.sum(axis=(1, 2))
        by_age.append(_flows_by_age(events, has_moves))
        accounts[-1] |= dict(zip(_FLOWS, by_age[-1].sum(axis=(2, 3)), strict=True))
        if has_moves:
            flows.append(events.flows)
    figures = {key: np.stack([each[key] for each in accounts]) for key in accounts[0]}
    totals = projection.calibrated.sum(axis=(2, 3))
    figures["adjustment"] = _adjustment(totals[1:] - figures["adjustment"], base.span)
    rows = long_frame(
        {"year": years[:-1], "zone": base.zones}, population_start=totals[:-1], population_end=totals[1:], **figures
    )
    yield table("components", rows, scenario=name)

    axes = {"year": years[:-1], "zone": base.zones, "sex": SEXES, "age_group": list(age_groups(_FLOW_EDGES))}
    rows = long_frame(axes, **dict(zip(_FLOWS, np.stack(by_age, axis=1), strict=True)))
    yield table("flows_by_age", rows, scenario=name)
    if not has_moves:
        return

    origins, destinations = (pl.Series(base.zones).gather(side) for side in assumptions.rules.entries.pairs)
    rows = long_frame({"year": years[:-1], "pair": np.arange(len(origins)).tolist()}, persons=np.stack(flows))
    pairs = rows["pair"].cast(pl.Int64)
    yield table(
        "flows", rows.with_columns(origin=origins.gather(pairs), destination=destinations.gather(pairs)), scenario=name
    )
