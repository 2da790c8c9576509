from typing import Any

from cohorte.graph import settings_row


def model(dbt: Any, session: Any) -> Any:
    return settings_row(dbt.ref("raw_invocation").pl())
