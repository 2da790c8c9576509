"""The multi-zone projection. `engine` works on arrays; `tables` and `results` connect it to frames."""

from cohorte.projection.run import run_or_reuse, run_projection
from cohorte.projection.tables import ProjectionTables

__all__ = ["ProjectionTables", "run_or_reuse", "run_projection"]
