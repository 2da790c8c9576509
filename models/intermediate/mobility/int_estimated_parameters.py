from typing import Any

from cohorte.mobility.repeat_moves import estimate_levels


def model(dbt: Any, session: Any) -> Any:
    return estimate_levels(dbt.ref("int_move_spells").pl())
