from typing import Any

from cohorte.graph import attach_tables, read_compactly, work_folder
from cohorte.messages.tables import use_language_of
from cohorte.projection import ProjectionTables, run_or_reuse


def model(dbt: Any, session: Any) -> Any:
    use_language_of(dbt.ref("raw_settings"))
    # The inputs must pass their checks first.
    dbt.ref("int_geography_gate"), dbt.ref("int_projection_gate")
    tables = ProjectionTables(
        settings=dbt.ref("raw_settings").pl(),
        frame=dbt.ref("int_projection_frame").pl(),
        bases=dbt.ref("int_bases").pl(),
        zones=dbt.ref("int_projection_zones").pl(),
        population=read_compactly(dbt.ref("int_base_population")),
        history=dbt.ref("int_population_by_age").aggregate("max(year) as year").pl(),
        past_population=read_compactly(dbt.ref("int_past_population")),
        mortality=read_compactly(dbt.ref("int_base_mortality")),
        fertility=read_compactly(dbt.ref("int_base_fertility")),
        child_ratios=dbt.ref("int_child_ratios").pl(),
        quotients=read_compactly(dbt.ref("int_quotients")),
        unobserved_arrivals=dbt.ref("int_unobserved_arrivals").pl(),
        abroad=read_compactly(dbt.ref("int_exchanges_with_abroad")),
        scenarios=dbt.ref("int_scenarios").pl(),
        national=dbt.ref("int_national_paths").pl(),
        coverage=dbt.ref("int_scenario_coverage").pl(),
        national_history=dbt.ref("int_national_history").pl(),
        immigration_draws=dbt.ref("int_posterior_flows").pl(),
        counts=read_compactly(dbt.ref("int_counts")),
        # Summed in order, or the last digit would vary and the cache would never serve.
        births=dbt.ref("int_births_by_age").aggregate("zone, year, sum(births order by births) as births").pl(),
        international_moves=read_compactly(dbt.ref("int_international_moves")),
        infant_mortality=dbt.ref("int_infant_mortality").pl(),
        at_risk=dbt.ref("int_population_at_risk").select("base, zone, sex, age, at_risk").pl(),
        schedules=dbt.ref("int_standard_schedules").pl(),
        age_groups=dbt.ref("int_age_groups").pl(),
        housing_counts=dbt.ref("int_housing_counts").pl(),
        housing_population=dbt.ref("int_housing_population").pl(),
        headship_rates=dbt.ref("int_zone_rates").filter("measure = 'household_head'").pl(),
    )
    return attach_tables(session, "engine", run_or_reuse(tables, work_folder(session) / "projection_cache"))
