"""The input tables that shape a projection: its zones, and the rates that derive from it."""

import polars as pl

from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.spec import AGE, AGE_TO, PERSONS, SEX, YEAR, ZONE, Column, Rule, Table, optional
from cohorte.messages import later

_MEASURE = v.choice({"household_head": "menages", "labour_force": "labor_force actifs", "pupil": "eleves"})

TABLES = (
    Table(
        "zoning",
        (
            Column("code", v.ZONE, "commune code_commune codgeo departement code_departement"),
            Column("zone", v.ZONE, "code_zone zone_code"),
            optional("zone_name", v.TEXT, "nom_zone nom libelle"),
        ),
        key=(),
        other_names="zonage",
        needs_name=True,
    ),
    Table(
        "official_zones",
        (
            Column("commune", v.ANY_COMMUNE),
            Column("kind", v.TEXT),
            Column("zone", v.TEXT),  # not a zone of the data: its code means something only with its kind
            optional("zone_name", v.TEXT),
            YEAR,
        ),
        key=("commune", "kind", "year"),
        unit=("kind", "year"),
        needs_name=True,
    ),
    Table(
        "rates",
        (
            Column("measure", _MEASURE, "mesure"),
            ZONE,
            YEAR,
            SEX,
            AGE,
            AGE_TO,
            Column("rate", v.COUNT, "taux"),
            optional("persons", v.COUNT, PERSONS.other_names),
        ),
        key=("measure", "zone", "year", "sex"),
        other_names="taux",
        ages=("age",),
        unit=("measure", "zone", "year"),
        rules=(Rule(pl.col("rate") > 1, later("row_rate_above_one")),),
        # Rates of activity that stop at 64 do not go on to 99.
        may_be_open=(pl.col("measure") == "household_head") | (pl.col("age_to").is_null() & (pl.col("age") >= 65)),
    ),
)
