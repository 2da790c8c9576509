"""From the published warehouse to files."""

from cohorte.export.marts import export
from cohorte.export.tables import print_csv

__all__ = ["export", "print_csv"]
