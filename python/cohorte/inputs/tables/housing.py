"""The input tables of housing."""

from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.spec import AGE, AGE_TO, ANY_SEX, YEAR, ZONE, Column, Table, optional

_DWELLINGS = {
    "main": "residences_principales",
    "secondary": "residences_secondaires",
    "vacant": "logements_vacants",
    "started": "logements_commences",
}

TABLES = (
    Table(
        "households",
        (
            ZONE,
            YEAR,
            ANY_SEX,
            optional("age", v.AGE, AGE.other_names),
            AGE_TO,
            Column("households", v.COUNT, "menages nombre_de_menages nb_menages"),
        ),
        key=("zone", "year", "sex"),
        other_names="menages",
        ages=("age",),
        unit=("zone", "year"),
    ),
    Table(
        "dwellings",
        (ZONE, YEAR, *(optional(name, v.COUNT, other_names) for name, other_names in _DWELLINGS.items())),
        key=("zone", "year"),
        other_names="logements",
        unit=("zone", "year"),
        measures=tuple(_DWELLINGS),
    ),
)
