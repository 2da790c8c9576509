"""The input tables of the age pyramid. `survey` also serves the immigration fit."""

import polars as pl

from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.spec import BIRTH_YEAR, PERSONS, SEX, YEAR, ZONE, Column, Rule, Table, optional
from cohorte.messages import later

_is_pooled = pl.col("census_year").is_not_null()

TABLES = (
    Table(
        "survey",
        (
            ZONE,
            Column("survey_year", v.YEAR, "annee_enquete annee_d_enquete"),
            SEX,
            BIRTH_YEAR,
            Column("weight", v.COUNT, "poids", may_be_blank=True),
            optional("born_abroad", v.BOOLEAN, "ne_a_l_etranger"),
            optional("nationality", v.COUNTRY, "nationalite"),
            optional("arrival_year", v.YEAR, "annee_arrivee annee_d_arrivee"),
            optional("previous_residence", v.choice({"france": "home", "abroad": "etranger"}), "residence_anterieure"),
            optional("previous_residence_imputed", v.BOOLEAN),
            optional("in_household", v.BOOLEAN, "en_menage"),
            optional("marital_status", v.TEXT, "etat_matrimonial"),
            optional("pooled_weight", v.COUNT, "poids_de_cumul"),
            optional("census_year", v.YEAR),
        ),
        key=(),
        other_names="surveys enquete",
        unit=("zone", "survey_year", "census_year"),
        rules=(
            Rule(
                ~(pl.col("survey_year") - pl.col("birth_year")).is_between(0, v.OPEN_AGE),
                later("row_born_after_survey", oldest=v.OPEN_AGE),
            ),
            Rule(pl.col("weight").is_null() & ~_is_pooled, later("row_weight_blank")),
            Rule(
                _is_pooled & (pl.col("weight").is_not_null() | pl.col("pooled_weight").is_null()),
                later("row_pooled_with_weight"),
            ),
        ),
        confidential=True,
    ),
    Table(
        "legal_population",
        (ZONE, YEAR, PERSONS),
        key=("zone", "year"),
        other_names="population_legale populations_legales",
        unit=("zone", "year"),
        rules=(Rule(pl.col("persons") == 0, later("row_legal_population_zero")),),
        needs_name=True,
    ),
    Table(
        "net_migration",
        (ZONE, YEAR, SEX, BIRTH_YEAR, Column("persons", v.NUMBER, f"{PERSONS.other_names} solde solde_migratoire")),
        key=("zone", "year", "sex", "birth_year"),
        other_names="solde_migratoire",
        unit=("zone", "year"),
        rules=(Rule(pl.col("birth_year") > pl.col("year"), later("row_born_after_year")),),
        needs_name=True,
    ),
)
