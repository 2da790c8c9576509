from typing import Any

from cohorte.masking import shown_figures


def model(dbt: Any, session: Any) -> Any:
    settings = dbt.ref("raw_settings").select("min_cell_count").pl()
    threshold = settings["min_cell_count"].item()
    return shown_figures(dbt.ref("int_census_terms").pl(), threshold)
