from typing import Any

from cohorte.graph import attach_tables
from cohorte.projection import ProjectionTables, run_projection


def model(dbt: Any, session: Any) -> Any:
    # The inputs must pass their checks first.
    dbt.ref("int_geography_gate"), dbt.ref("int_projection_gate")
    tables = ProjectionTables(
        settings=dbt.ref("raw_settings").pl(),
        frame=dbt.ref("int_projection_frame").pl(),
        bases=dbt.ref("int_bases").pl(),
        zones=dbt.ref("int_projection_zones").pl(),
        population=dbt.ref("int_base_population").pl(),
        history=dbt.ref("int_population_by_age").aggregate("zone, year, sum(persons) as persons").pl(),
        past_population=dbt.ref("int_past_population").pl(),
        mortality=dbt.ref("int_base_mortality").pl(),
        fertility=dbt.ref("int_base_fertility").pl(),
        child_ratios=dbt.ref("int_child_ratios").pl(),
        quotients=dbt.ref("int_quotients").pl(),
        unobserved_arrivals=dbt.ref("int_unobserved_arrivals").pl(),
        abroad=dbt.ref("int_exchanges_with_abroad").pl(),
        scenarios=dbt.ref("int_scenarios").pl(),
        national=dbt.ref("int_national_paths").pl(),
        coverage=dbt.ref("int_scenario_coverage").pl(),
        national_history=dbt.ref("int_national_history").pl(),
        immigration_draws=dbt.ref("int_posterior_flows").pl(),
        counts=dbt.ref("int_counts").pl(),
        births=dbt.ref("int_births_by_age").aggregate("zone, year, sum(births) as births").pl(),
        international_moves=dbt.ref("int_international_moves").pl(),
        infant_mortality=dbt.ref("int_infant_mortality").pl(),
        at_risk=dbt.ref("int_population_at_risk").select("base, zone, sex, age, at_risk").pl(),
        schedules=dbt.ref("int_standard_schedules").pl(),
        age_groups=dbt.ref("int_age_groups").pl(),
        housing_counts=dbt.ref("int_housing_counts").pl(),
        housing_population=dbt.ref("int_housing_population").pl(),
        headship_rates=dbt.ref("int_zone_rates").filter("measure = 'household_head'").pl(),
    )
    return attach_tables(session, "engine", run_projection(tables))
