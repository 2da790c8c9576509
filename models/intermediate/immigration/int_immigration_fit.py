from typing import Any

from cohorte.graph import work_folder
from cohorte.immigration import FitSettings, fit_or_reuse


def model(dbt: Any, session: Any) -> Any:
    cells = dbt.ref("int_fitted_cells").pl()
    settings = FitSettings.from_frame(dbt.ref("raw_settings").pl())
    return fit_or_reuse(cells, settings, work_folder(session) / "fits")
