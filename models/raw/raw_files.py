from typing import Any

from cohorte.graph import attach_inputs


def model(dbt: Any, session: Any) -> Any:
    return attach_inputs(dbt.ref("raw_invocation").pl(), session, dbt.ref("raw_settings").pl())
