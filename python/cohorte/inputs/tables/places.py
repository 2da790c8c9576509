"""The input tables that describe places without sex or age. None of them adds a zone to a build."""

from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.spec import PERSONS, YEAR, Column, Table, optional

_COMMUNE = Column("commune", v.ANY_COMMUNE, "code_commune codgeo")
_KEY = ("commune", "year")

TABLES = (
    Table("commune_populations", (_COMMUNE, YEAR, PERSONS), key=_KEY, unit=_KEY, needs_name=True),
    Table("commune_deaths", (_COMMUNE, YEAR, Column("deaths", v.COUNT, "deces")), key=_KEY, unit=_KEY, needs_name=True),
    Table(
        "outlines",
        (Column("zone", v.TEXT), optional("zone_name", v.TEXT), Column("geometry", v.IDENTIFIER)),
        key=(),
        needs_name=True,
    ),
)
