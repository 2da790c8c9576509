from typing import Any

from cohorte.messages.tables import worded_assumptions


def model(dbt: Any, session: Any) -> Any:
    subjects = {
        "inputs": [
            dbt.ref("int_reading_assumptions"),
            dbt.ref("int_country_assumptions"),
            dbt.ref("int_plausibility_assumptions"),
        ],
        "projection": [
            dbt.ref("int_zoning_assumptions"),
            dbt.ref("int_population_assumptions"),
            dbt.ref("int_history_assumptions"),
            dbt.ref("int_rate_assumptions"),
            dbt.ref("int_moves_assumptions"),
            dbt.ref("int_scenario_assumptions"),
            dbt.ref("int_engine_assumptions"),
            dbt.ref("int_group_assumptions"),
            dbt.ref("int_housing_assumptions"),
            dbt.ref("int_break_assumptions"),
        ],
        "pyramid": [dbt.ref("int_pyramid_assumptions"), dbt.ref("int_indicator_assumptions")],
        "immigration": [dbt.ref("int_arrival_assumptions"), dbt.ref("int_fit_assumptions")],
        "mobility": [dbt.ref("int_panel_assumptions"), dbt.ref("int_migration_rate_assumptions")],
    }
    return worded_assumptions(dbt.ref("int_country"), subjects)
