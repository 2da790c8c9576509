"""The input tables: their columns, other names for these, keys and rules."""

from cohorte.inputs.tables import housing, immigration, mobility, places, projection, pyramid, zoning
from cohorte.inputs.tables.spec import PLACE, Column, Table

TABLES: dict[str, Table] = {
    table.name: table
    for subject in (projection, zoning, pyramid, immigration, mobility, housing, places)
    for table in subject.TABLES
}

__all__ = ["PLACE", "TABLES", "Column", "Table"]
