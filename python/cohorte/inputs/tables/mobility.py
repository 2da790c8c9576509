"""The input tables of the panel and of the migration rates, and the geography of communes."""

import polars as pl

from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.spec import AGE, AGE_TO, ANY_SEX, PERSON_ID, SEX, ZONE, Column, Rule, Table, optional
from cohorte.messages import later

LEVEL = v.choice({"dwelling": "logement", "commune": "", "departement": "department", "region": ""})
_COMMUNE = Column("commune", v.ANY_COMMUNE, "code_commune")

TABLES = (
    Table(
        "panel_persons",
        (
            PERSON_ID,
            Column("born_on", v.DATE, "date_naissance date_de_naissance"),
            SEX,
            Column("birth_country", v.COUNTRY, "pays_naissance pays_de_naissance"),
            Column("french_at_birth", v.BOOLEAN, "francais_de_naissance"),
            optional("died_on", v.DATE, "date_deces date_de_deces"),
        ),
        key=("person_id",),
        unit=("person_id",),
        rules=(Rule(pl.col("died_on") < pl.col("born_on"), later("row_died_before_birth")),),
        confidential=True,
    ),
    Table(
        "panel_censuses",
        (
            PERSON_ID,
            Column("census_year", v.YEAR, "annee_recensement annee_de_recensement"),
            _COMMUNE,
            optional("declared_previous_commune", v.ANY_COMMUNE, "commune_anterieure_declaree"),
        ),
        key=(),
        confidential=True,
    ),
    Table(
        "migrant_counts",
        (
            Column("level", LEVEL, "niveau"),
            Column("start_on", v.DATE, "debut date_debut"),
            Column("end_on", v.DATE, "fin date_fin"),
            optional("zone", v.ZONE, ZONE.other_names),
            ANY_SEX,
            optional("age", v.AGE, AGE.other_names),
            AGE_TO,
            Column("migrants", v.COUNT),
            Column("population", v.COUNT),
        ),
        key=("level", "start_on", "end_on", "zone", "sex", "age"),
        unit=("level", "start_on", "end_on"),
        rules=(
            Rule(pl.col("end_on") <= pl.col("start_on"), later("row_period_backwards")),
            Rule(pl.col("migrants") > pl.col("population"), later("row_too_many_migrants")),
        ),
        has_margins=True,
    ),
    Table(
        "move_histories",
        (
            PERSON_ID,
            Column("moved_on", v.DATE, "date_migration date_de_migration"),
            Column("previous_commune", v.ANY_COMMUNE, "commune_anterieure commune_precedente"),
            _COMMUNE,
            Column("observed_until", v.DATE, "fin_observation"),
        ),
        key=("person_id", "moved_on"),
        unit=("person_id",),
        rules=(Rule(pl.col("observed_until") < pl.col("moved_on"), later("row_move_unobserved")),),
        confidential=True,
    ),
    Table(
        "commune_changes",
        (
            Column("changed_on", v.DATE),
            Column("commune_before", v.ANY_COMMUNE),
            Column("commune_after", v.ANY_COMMUNE),
        ),
        key=(),
        unit=("changed_on", "commune_before"),
    ),
    Table(
        "communes",
        (_COMMUNE, Column("commune_name", v.TEXT), optional("departement", v.ZONE)),
        key=("commune",),
        unit=("commune",),
    ),
)
