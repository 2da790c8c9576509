"""All that int_projection computes: the scenarios, their intervals, and the back-tests."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path
from typing import cast

import polars as pl
from threadpoolctl import threadpool_limits

from cohorte.core.frames import long_frame
from cohorte.errors import InputError
from cohorte.messages import say
from cohorte.projection.backtests import Backtests
from cohorte.projection.cache import NO_CACHE, Cache, FolderCache, Part
from cohorte.projection.country import Country, free_run
from cohorte.projection.fit_notes import fit_notes
from cohorte.projection.housing_results import housing_notes, housing_tables
from cohorte.projection.intervals import AgeGroups, Draws, age_groups, intervals
from cohorte.projection.latest import LATEST
from cohorte.projection.results import SCHEMAS, Table, note, projection_tables, table
from cohorte.projection.scenarios import Family, Projection, planned_scenarios
from cohorte.projection.tables import MAIN, ProjectionTables
from cohorte.projection.track_record import Outcome, record_from
from cohorte.settings.scenarios import Scenario

_BROAD_GROUPS = age_groups([0, 20, 65])  # those of projected_intervals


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


def _scenario(family: Family, scenario: Scenario | None) -> Iterator[Table]:
    tables, projection = family.main.tables, family.member(scenario)
    yield from projection_tables(projection, tables.has_moves)
    yield from _parts(tables, projection)
    yield from housing_tables(projection)


def _of_reference(family: Family) -> Iterator[Table]:
    yield note("reference", scope=family.trunk.name, scenario=family.trunk.name)
    yield from housing_notes(family.parent, family.housing_tables.headship_trend_years)
    if family.country.has_zoning:
        yield from _zoning_effect(family.country, family.people)


def _outcomes(record: Sequence[Part]) -> list[Outcome]:
    frames = (pl.read_parquet(rows, glob=False) if isinstance(rows, Path) else rows for _, rows in record)
    return [outcome for rows in frames for outcome in record_from(rows)]


def _intervals(family: Family, groups: AgeGroups, draws: Draws, scope: str, record: Sequence[Part]) -> Iterator[Table]:
    """Without a scope, there are no notes."""
    country, projection = family.country, family.people
    zones, outcomes = country.tables.whole_zones, _outcomes(record)
    found = intervals(country, projection.assumptions, projection.calibrated, zones, groups, outcomes, draws)
    yield table("intervals", found.rows, scenario=projection.name)
    if not scope:
        return
    yield note("interval_spread", scope=scope, spread=asdict(found.spread))
    if found.by_default:
        yield note("interval_defaults", scope=scope, parts=found.by_default)
    if found.base_years:
        yield note("interval_record", scope=scope, years=found.base_years)
    else:
        yield note("interval_record_borrowed", scope=scope)


def _listed(family: Family, scenario: Scenario | None, is_reference: bool, is_leading: bool) -> Iterator[Table]:
    trunk = family.trunk
    about = pl.DataFrame({"base_year": [family.main.tables.about(trunk.base)["base_year"]], "horizon": [trunk.horizon]})
    if scenario is None:
        yield table("scenarios", about, scenario=trunk.name, is_reference=is_reference, is_leading=is_leading)
        return
    yield table("scenarios", about, scenario=scenario.name, follows=trunk.name, is_reference=False, is_leading=False)
    if scenario.rules:
        given = [rule.as_given() for rule in scenario.rules]
        yield note("scenario_rules", scope=scenario.name, scenario=scenario.name, rules=given)


def _run(tables: ProjectionTables, cache: Cache) -> Iterator[Part]:
    """Each piece is given only narrowed tables and plain values, all of which are in its key."""
    people, housing = tables.of_people, tables.of_housing
    main = Country(people, MAIN, cache)
    if tables.setting("migration_correction"):
        if people.past(MAIN) is None:
            raise InputError(say("correction_without_history"))
        yield note("migration_correction")
    draws, flows = Draws(tables.setting("trajectories"), tables.setting("seed")), tables.immigration_draws["flow"]
    if draws.trajectories and tables.setting("posterior_immigration") and flows.is_empty():
        raise InputError(say("posterior_without_fit"))
    planned = planned_scenarios(tables, main)

    backtests = Backtests(people, cache)
    record = list(cache.tables(backtests.record, "record", people))
    yield from cache.tables(lambda: backtests.published(_outcomes(record), draws), "backtests", people, draws)
    groups = {**_BROAD_GROUPS, **{label: (first, last) for label, first, last in tables.age_groups.rows()}}

    for number, (trunk, scenarios) in enumerate(planned.items()):
        family, is_reference = Family(main, housing, trunk), number == 0
        is_leading = trunk.base == LATEST if LATEST in tables.bases["base"] else is_reference
        for scenario in (None, *scenarios):
            yield from _listed(family, scenario, is_reference, is_leading)
            yield from cache.tables(partial(_scenario, family, scenario), "scenario", people, housing, trunk, scenario)
        if is_reference:
            yield from cache.tables(partial(_of_reference, family), "reference", people, housing, trunk)
        if is_reference or is_leading:
            # What holds for the reference holds for every scenario that starts in the same year.
            scope = "all" if is_reference else "" if family.country is main else trunk.name
            if scope:
                yield from cache.tables(partial(fit_notes, family.country, scope), "fit", people, trunk.base, scope)
            if draws.trajectories:
                given = groups, replace(draws, posterior_flows=flows.to_numpy()), scope
                yield from cache.tables(partial(_intervals, family, *given, record), "intervals", people, trunk, given)


def _all_parts(tables: ProjectionTables, cache: Cache) -> Iterator[Part]:
    yield from ((name, pl.DataFrame(schema=schema)) for name, schema in SCHEMAS.items())
    if tables.frame["is_ready"].item():
        with threadpool_limits(1):  # the matrices are small: more threads only wait for each other
            yield from _run(tables, cache)


def run_projection(tables: ProjectionTables) -> Iterator[Table]:
    """The parts of each table of SCHEMAS, one at a time so that memory holds one scenario only."""
    return cast(Iterator[Table], _all_parts(tables, NO_CACHE))


def run_or_reuse(tables: ProjectionTables, folder: Path) -> Iterator[Part]:
    """The same, computing only what `folder` does not hold from an earlier run. Its files last until the next."""
    # The fits outlast a change of settings, such as migration_correction, which fills past_population.
    cache = FolderCache(folder, replace(tables.of_people, settings=pl.DataFrame(), past_population=pl.DataFrame()))
    yield from _all_parts(tables, cache)
    cache.forget_unused()
