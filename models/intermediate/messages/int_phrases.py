from typing import Any

from cohorte.messages.tables import phrases


def model(dbt: Any, session: Any) -> Any:
    return phrases(dbt.ref("int_country"))
