"""All that int_projection computes: the scenarios, their intervals, and the back-tests."""

from collections.abc import Iterator
from dataclasses import asdict

import numpy as np
import polars as pl
from threadpoolctl import threadpool_limits

from cohorte.core.frames import long_frame
from cohorte.errors import InputError
from cohorte.messages import say
from cohorte.projection.backtests import run_backtests
from cohorte.projection.country import Country, free_run
from cohorte.projection.housing_results import housing_notes, housing_tables
from cohorte.projection.intervals import age_groups, intervals
from cohorte.projection.latest import LATEST
from cohorte.projection.migration import AGES
from cohorte.projection.results import SCHEMAS, Table, note, projection_tables, table
from cohorte.projection.scenarios import Projection, run_scenarios
from cohorte.projection.tables import MAIN, ProjectionTables
from cohorte.projection.track_record import Outcome

_BROAD_GROUPS = age_groups([0, 20, 65])  # those of projected_intervals
_UNMET = 0.005  # a year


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


def _intervals(country: Country, projection: Projection, record: list[Outcome], scope: str) -> Iterator[Table]:
    tables = country.tables
    flows = tables.immigration_draws["flow"].to_numpy()
    if tables.setting("posterior_immigration") and not len(flows):
        raise InputError(say("posterior_without_fit"))
    groups = {**_BROAD_GROUPS, **{label: (first, last) for label, first, last in tables.age_groups.rows()}}
    found = intervals(country, projection.assumptions, projection.calibrated, tables.whole_zones, groups, record, flows)
    yield table("intervals", found.rows, scenario=projection.name)
    yield note("interval_spread", scope=scope, spread=asdict(found.spread))
    if found.by_default:
        yield note("interval_defaults", scope=scope, parts=found.by_default)
    if found.base_years:
        yield note("interval_record", scope=scope, years=found.base_years)
    else:
        yield note("interval_record_borrowed", scope=scope)


def _fit_notes(country: Country, scope: str) -> Iterator[Table]:
    tables, names = country.tables, np.array(country.tables.departements.names)
    if not tables.setting("fit_to_history"):
        lost = country.observed.births @ (1 - country.observed.child_ratio[:, -1])
        yield note("fit_off", scope=scope, share=float(lost / max(country.observed.births.sum(), 1)))
        return
    found = country.observed.found_again if country.name == MAIN else None
    if found is not None and (share := 1 - 1 / np.prod(1 + found)) > 0.005:
        yield note("children_undercounted", scope=scope, share=float(share))
    if country.fit is None:
        if len(tables.parts) > 1:
            yield note("fit_impossible", scope=scope, severity="warning", base_year=country.year)
        return
    fit, of_parts = country.fit, country.fit_of_parts
    yield note("fit_to_history", scope=scope, years=[fit.past.periods[-1][0], country.year], has_moves=tables.has_moves)
    if fit.past.history.counts[country.year].has_groups and tables.span == 1:
        yield note("ages_from_moves", scope=scope)
    if lacking := names[~fit.past.is_known.any(axis=0)].tolist():
        yield note("fit_zones_lacking", scope=scope, severity="warning", zones=lacking)
    if unmet := names[fit.unmet > _UNMET].tolist():
        yield note("fit_unmet", scope=scope, severity="warning", zones=unmet)
    group = tables.departements.group
    is_fitted = of_parts.past.is_known.any(axis=0) if of_parts else np.zeros(len(group), bool)
    if of_parts:
        years = [of_parts.past.periods[-1][0], of_parts.past.periods[0][1]]
        fitted, age = np.unique(names[group[is_fitted]]).tolist(), of_parts.past.judged_under
        if age == AGES:
            yield note("fit_of_parts", scope=scope, years=years, departements=fitted)
        else:
            yield note("steady_shares", scope=scope, severity="warning", year=years[1], departements=fitted, age=age)
    if cut := np.unique(names[group[~is_fitted & (np.bincount(group)[group] > 1)]]).tolist():
        yield note("parts_not_fitted", scope=scope, severity="warning", departements=cut)


def _run(tables: ProjectionTables) -> Iterator[Table]:
    main = Country(tables, MAIN)
    if main.correction is not None:
        yield note("migration_correction")
    elif tables.setting("migration_correction"):
        raise InputError(say("correction_without_history"))
    record = yield from run_backtests(tables)
    has_latest = LATEST in tables.bases["base"]
    for number, (country, projection) in enumerate(run_scenarios(main)):
        name, is_reference = projection.name, number == 0
        is_leading = name == LATEST if has_latest else is_reference
        about = {"base_year": country.year, "horizon": projection.horizon, "is_reference": is_reference}
        yield table(
            "scenarios", pl.DataFrame([about]), scenario=name, follows=projection.follows, is_leading=is_leading
        )
        yield from projection_tables(projection, tables.has_moves)
        yield from _parts(tables, projection)
        yield from housing_tables(projection)
        if rules := projection.assumptions.scenario.rules:
            given = [rule.as_given() for rule in rules]
            yield note("scenario_rules", scope=name, scenario=name, rules=given)
        if is_reference:
            yield note("reference", scope=name, scenario=name)
            yield from housing_notes(projection, tables.headship_trend_years)
            if country.has_zoning:
                yield from _zoning_effect(country, projection)
        if is_reference or is_leading:
            # What holds for the reference holds for every scenario that starts in the same year.
            scope, is_news = "all" if is_reference else name, is_reference or country is not main
            rows = list(_fit_notes(country, scope))
            if tables.setting("trajectories"):
                rows += _intervals(country, projection, record, scope)
            yield from (each for each in rows if is_news or each[0] != "notes")


def run_projection(tables: ProjectionTables) -> Iterator[Table]:
    """The parts of each table of SCHEMAS, one at a time so that memory holds one scenario only."""
    yield from ((name, pl.DataFrame(schema=schema)) for name, schema in SCHEMAS.items())
    if tables.frame["is_ready"].item():
        with threadpool_limits(1):  # the matrices are small: more threads only wait for each other
            yield from _run(tables)
