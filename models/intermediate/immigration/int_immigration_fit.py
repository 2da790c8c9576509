from typing import Any

from cohorte.graph import work_folder
from cohorte.immigration import FitSettings, fit_or_reuse
from cohorte.messages.tables import use_language_of


def model(dbt: Any, session: Any) -> Any:
    use_language_of(dbt.ref("raw_settings"))
    cells = dbt.ref("int_fitted_cells").pl()
    settings = FitSettings.from_frame(dbt.ref("raw_settings").pl())
    return fit_or_reuse(cells, settings, work_folder(session) / "fits")
