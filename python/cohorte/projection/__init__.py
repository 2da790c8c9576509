"""The multi-zone projection. `engine` works on arrays; `tables` and `results` connect it to frames."""

from cohorte.projection.scenarios import run_scenarios
from cohorte.projection.tables import ProjectionTables

__all__ = ["ProjectionTables", "run_scenarios"]
