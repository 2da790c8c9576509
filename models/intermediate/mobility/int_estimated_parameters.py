from typing import Any

from cohorte.messages.tables import use_language_of
from cohorte.mobility.repeat_moves import estimate_levels


def model(dbt: Any, session: Any) -> Any:
    use_language_of(dbt.ref("int_country"))
    return estimate_levels(dbt.ref("int_move_spells").pl())
