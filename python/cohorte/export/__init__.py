"""From the published warehouse to files."""

from cohorte.export.marts import export, print_csv

__all__ = ["export", "print_csv"]
