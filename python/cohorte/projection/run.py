"""All that int_projection computes: the scenarios, the reference's intervals, and the back-tests."""

from collections.abc import Iterator
from dataclasses import asdict

import numpy as np
import polars as pl

from cohorte.core.frames import long_frame
from cohorte.errors import InputError
from cohorte.messages import say
from cohorte.projection.country import Country, calibrated_on_nation, free_run
from cohorte.projection.intervals import intervals
from cohorte.projection.results import SCHEMAS, Table, note, projection_tables, table
from cohorte.projection.scenarios import CONSTANT, Projection, run_scenarios
from cohorte.projection.tables import MAIN, ProjectionTables


def _parts(tables: ProjectionTables, projection: Projection) -> Iterator[Table]:
    if projection.parts is not None and projection.departements is not None:
        zones, departements = tables.whole_zones, tables.departements
        years = range(projection.assumptions.base.year, projection.horizon + 1)
        wider = projection.departements[:, departements.group]
        rows = long_frame(
            {"year": years, "part": range(len(tables.parts))}, persons=projection.parts, departement_persons=wider
        )
        labels = {"zone": zones, "departement": departements}
        columns = {name: pl.Series(each.names).gather(each.group).gather(rows["part"]) for name, each in labels.items()}
        yield table("parts", rows.with_columns(**columns), scenario=projection.name)


def _zoning_effect(country: Country, reference: Projection) -> Iterator[Table]:
    tables, national = country.tables, country.tables.national_path(reference.name)
    parts, departements = (
        free_run(country.assumptions(level, national), reference.horizon).sum(axis=(2, 3))
        for level in ("parts", "departements")
    )
    levels = [
        ("zone", tables.whole_zones, reference.free.sum(axis=(2, 3))),
        ("departement", tables.departements, departements),
    ]
    for level, grouping, grouped in levels:
        axes = {"year": range(country.parts.year, reference.horizon + 1), "code": grouping.names}
        rows = long_frame(axes, persons_grouped=grouped, persons_detailed=grouping.total(parts.T).T)
        yield table("zonings", rows, scenario=reference.name, level=level)


def _intervals(country: Country, reference: Projection) -> Iterator[Table]:
    flows = country.tables.immigration_draws["flow"].to_numpy()
    if country.tables.setting("posterior_immigration") and not len(flows):
        raise InputError(say("posterior_without_fit"))
    found = intervals(country, reference.assumptions, reference.calibrated, flows)
    yield table("intervals", found.rows, scenario=reference.name)
    yield note("interval_spread", spread=asdict(found.spread))
    if found.by_default:
        yield note("interval_defaults", parts=found.by_default)
    if found.clipped >= 0.5:
        yield note("trajectories_clipped", persons=found.clipped)


def backtest(tables: ProjectionTables, base: str) -> Table:
    """Of the départements, since only their later populations are observed."""
    country, scenario = Country(tables, base), tables.bases.filter(base=base)["scenario"].item()
    assumptions = country.assumptions("departements", tables.national_path(scenario))
    last_years = [
        tables.history["year"].max(),
        *tables.scenarios.filter(pl.col("scenario").eq_missing(scenario))["last_year"],
    ]
    published = calibrated_on_nation(free_run(assumptions, min(last_years)), assumptions)
    year = assumptions.base.year
    rows = long_frame(
        {"year": range(year, year + len(published)), "zone": assumptions.base.zones}, persons=published.sum(axis=(2, 3))
    )
    if tables.setting("trajectories"):
        bounds = intervals(country, assumptions, published, np.empty(0)).rows.filter(age_group="all")
        rows = rows.join(bounds, on=["year", "zone"], how="left")
    return table("backtests", rows, scenario=scenario or CONSTANT, base_year=year)


def run_projection(tables: ProjectionTables) -> Iterator[Table]:
    """The parts of each table of SCHEMAS, one at a time so that memory holds one scenario only."""
    yield from ((name, pl.DataFrame(schema=schema)) for name, schema in SCHEMAS.items())
    if not tables.frame["is_ready"].item():
        return
    country = Country(tables, MAIN)
    if country.correction_weight:
        yield note("migration_correction")
    elif tables.setting("migration_correction"):
        raise InputError(say("correction_without_history"))
    for number, projection in enumerate(run_scenarios(country)):
        yield from projection_tables(projection)
        yield from _parts(tables, projection)
        if rules := projection.assumptions.scenario.rules:
            given = [{key: value for key, value in asdict(rule).items() if value is not None} for rule in rules]
            yield note("scenario_rules", scope=projection.name, scenario=projection.name, rules=given)
        if number == 0:
            yield note("reference", scope=projection.name, scenario=projection.name)
            if country.has_zoning:
                yield from _zoning_effect(country, projection)
            if tables.setting("trajectories"):
                yield from _intervals(country, projection)
    yield from (backtest(tables, base) for base in tables.bases["base"].sort() if base != MAIN)
