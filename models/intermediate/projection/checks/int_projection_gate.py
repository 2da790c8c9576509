from typing import Any

from cohorte.messages.tables import stop_on_problems


def model(dbt: Any, session: Any) -> Any:
    dbt.config(tags=["input_check"])
    return stop_on_problems(
        dbt.ref("int_country"),
        dbt.ref("int_base_problems"),
        dbt.ref("int_moves_problems"),
        dbt.ref("int_scenario_problems"),
    )
