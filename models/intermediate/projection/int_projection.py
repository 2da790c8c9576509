from typing import Any

from cohorte.projection import ProjectionTables, run_scenarios


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("int_projection_problems")  # its test must pass first
    tables = ProjectionTables(
        settings=dbt.ref("raw_settings").pl(),
        frame=dbt.ref("int_projection_frame").pl(),
        population=dbt.ref("int_base_population").pl(),
        mortality=dbt.ref("int_base_mortality").pl(),
        fertility=dbt.ref("int_base_fertility").pl(),
        child_ratios=dbt.ref("int_child_ratios").pl(),
        quotients=dbt.ref("emigration_quotients").pl(),
        unobserved_arrivals=dbt.ref("int_unobserved_arrivals").pl(),
        abroad=dbt.ref("int_exchanges_with_abroad").pl(),
        scenarios=dbt.ref("int_scenarios").pl(),
        national=dbt.ref("int_national_paths").pl(),
        coverage=dbt.ref("int_scenario_coverage").pl(),
    )
    return run_scenarios(tables)
