"""What a published warehouse holds. One of an earlier release lacks some of today's marts and columns."""

import math
from dataclasses import dataclass

import duckdb

from cohorte.errors import InputError
from cohorte.messages import say

_YEARS_AHEAD = 15


@dataclass(frozen=True)
class Scenario:
    name: str
    base_year: int
    horizon: int
    follows: str | None = None
    is_leading: bool = False


def default_year(base_year: int, horizon: int) -> int:
    """What a report compares with the base year, unless told: the first round year that is far enough ahead."""
    return min(math.ceil((base_year + _YEARS_AHEAD) / 10) * 10, horizon)


def mart_columns(db: duckdb.DuckDBPyConnection) -> dict[str, list[str]]:
    return dict(
        db.execute(
            "select table_name, list(column_name order by column_index) from duckdb_columns() "
            "where schema_name = 'marts' group by all order by 1"
        ).fetchall()
    )


def has_masked_rows(db: duckdb.DuckDBPyConnection, source: str) -> bool:
    """`source` is a table, or a query in brackets."""
    rows = db.sql(f"from {source}")
    return "is_masked" in rows.columns and bool(rows.filter("is_masked").limit(1).fetchall())


def scenarios(db: duckdb.DuckDBPyConnection) -> list[Scenario]:
    """The leading one comes first. Without `projected_scenarios`, that is the reference."""
    if "projected_scenarios" in mart_columns(db):
        sql = "select scenario, base_year, horizon, follows, is_leading as leads from marts.projected_scenarios"
    else:
        sql = (
            "select scenario, min(year), max(year), null, bool_or(scenario = reference_scenario) as leads "
            "from marts.scenario_comparison group by scenario"
        )
    return [Scenario(*row) for row in db.execute(f"{sql} order by leads desc, scenario").fetchall()]


def find_scenario(db: duckdb.DuckDBPyConnection, name: str) -> Scenario:
    known = {scenario.name: scenario for scenario in scenarios(db)}
    if name not in known:
        raise InputError(say("scenario_not_found", given=name, scenarios=list(known)))
    return known[name]
