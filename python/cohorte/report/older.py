"""Stand-ins for the marts that a warehouse of an earlier release lacks."""

import duckdb

_BOUNDS = "lower_80, upper_80, lower_95, upper_95"
_DERIVED = {
    "projected_scenarios": """
        select
            scenario, null::varchar as follows, min(year) as base_year, max(year) as horizon,
            scenario = min(reference_scenario) as is_reference, scenario = min(reference_scenario) as is_leading
        from scenario_comparison
        group by scenario
    """,
    "projected_totals": f"""
        select scenario, zone, year, persons, {_BOUNDS}
        from (
            select scenario, coalesce(zone, 'all') as zone, year, sum(persons) as persons
            from projected_summary
            group by scenario, year, rollup (zone)
        )
        left join (from projected_intervals where age_group = 'all') using (scenario, zone, year)
    """,
    "projected_age_groups": f"""
        select scenario, zone, year, replace(age_group, '00-', '0-') as age_group, persons, {_BOUNDS}
        from (
            unpivot (
                select
                    scenario, coalesce(zone, 'all') as zone, year,
                    sum(aged_0_19) as "00-19", sum(aged_20_64) as "20-64", sum(aged_65_plus) as "65+"
                from projected_summary
                group by scenario, year, rollup (zone)
            ) on "00-19", "20-64", "65+" into name age_group value persons
        )
        left join projected_intervals using (scenario, zone, year, age_group)
    """,
}


def stand_in(db: duckdb.DuckDBPyConnection) -> set[str]:
    """Creates temporary views for what can be derived, and returns the names of all that can then be read."""
    query = "select table_name from duckdb_tables() where schema_name = 'marts' and database_name = current_database()"
    marts = {name for (name,) in db.sql(query).fetchall()}
    for name, sql in _DERIVED.items():
        if name not in marts:
            db.execute(f"create temporary view {name} as {sql}")
    return marts | set(_DERIVED)
