"""The input tables of the projection."""

import polars as pl

from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.spec import (
    AGE,
    AGE_TO,
    ANY_SEX,
    PERSONS,
    SEX,
    SPAN,
    TERRITORY,
    YEAR,
    ZONE,
    Column,
    Rule,
    Table,
    optional,
)
from cohorte.messages import later

MEASURE = v.choice({"population": "", "death_quotient": "", "fertility_rate": "", "net_migration": ""})
_measure, _value = pl.col("measure"), pl.col("value")
_AMBIGUOUS_AGE = later("header_age_at_death")

TABLES = (
    Table(
        "population",
        (ZONE, YEAR, SEX, AGE, AGE_TO, PERSONS, TERRITORY),
        key=("zone", "year", "sex"),
        other_names="populations",
        ages=("age",),
        unit=("zone", "year", "sex"),
    ),
    Table(
        "deaths",
        (
            ZONE,
            YEAR,
            SEX,
            optional("birth_year", v.YEAR, "annee_naissance annee_de_naissance generation anais"),
            optional("age_reached", v.AGE, "age_atteint age_atteint_dans_l_annee"),
            optional("completed_age", v.AGE, "age_revolu"),
            AGE_TO,
            Column("deaths", v.COUNT, "deces nombre_de_deces nb_deces"),
            TERRITORY,
        ),
        key=("zone", "year", "sex", "birth_year"),
        other_names="deces",
        ages=("age_reached", "completed_age"),
        unit=("zone", "year", "sex"),
        one_of=("birth_year", "age_reached", "completed_age"),
        rules=(
            Rule(
                ~(pl.col("year") - pl.col("birth_year")).is_between(0, v.OPEN_AGE),
                later("row_born_after_death", oldest=v.OPEN_AGE),
            ),
            Rule(
                pl.col("birth_year").is_not_null() & pl.col("age_to").is_not_null(),
                later("row_age_to_with_birth_year"),
            ),
        ),
        refused_headers={"age": _AMBIGUOUS_AGE},
    ),
    Table(
        "births",
        (
            ZONE,
            YEAR,
            optional("mother_age", v.AGE, "age_mere age_de_la_mere agemere"),
            AGE_TO,
            ANY_SEX,
            Column("births", v.COUNT, "naissances nombre_de_naissances nb_naissances"),
            TERRITORY,
        ),
        key=("zone", "year", "sex"),
        other_names="naissances",
        ages=("mother_age",),
        unit=("zone", "year"),
        refused_headers={"age": later("header_age_of_mother")},
    ),
    Table(
        "moves",
        (
            Column("origin", v.ZONE, "origine"),
            Column("destination", v.ZONE),
            YEAR,
            SPAN,
            ANY_SEX,
            optional("age", v.AGE, AGE.other_names),
            AGE_TO,
            PERSONS,
        ),
        key=("origin", "destination", "year", "span_years", "sex"),
        other_names="flux",
        ages=("age",),
        unit=("origin", "destination", "year", "span_years"),
        rules=(
            Rule(
                pl.col("destination") == v.ABROAD,
                later("row_move_abroad"),
            ),
        ),
    ),
    Table(
        "move_totals",
        (
            ZONE,
            YEAR,
            SPAN,
            ANY_SEX,
            AGE,
            AGE_TO,
            Column("departures", v.COUNT, "departs sorties"),
            Column("arrivals", v.COUNT, "arrivees entrees"),
        ),
        key=("zone", "year", "span_years", "sex"),
        ages=("age",),
        unit=("zone", "year", "span_years"),
    ),
    Table(
        "international_moves",
        (
            ZONE,
            YEAR,
            ANY_SEX,
            optional("age", v.AGE, AGE.other_names),
            AGE_TO,
            Column("immigrants", v.COUNT, "immigration"),
            Column("emigrants", v.COUNT, "emigration"),
        ),
        key=("zone", "year", "sex"),
        other_names="migrations_internationales",
        ages=("age",),
        unit=("zone", "year"),
    ),
    Table(
        "national_projection",
        (
            Column("scenario", v.TEXT),
            ZONE,
            YEAR,
            Column("measure", MEASURE, "mesure"),
            ANY_SEX,
            Column("age", v.SINGLE_AGE),
            Column("value", v.NUMBER, "valeur"),
            optional("start_year", v.YEAR),
            TERRITORY,
        ),
        key=("scenario", "year", "measure", "sex", "age"),
        other_names="projection_nationale",
        unit=("scenario",),
        refused_headers={"age_to": later("header_age_groups")},
        rules=(
            Rule((_measure != "net_migration") & (_value < 0), later("row_value_negative")),
            Rule(
                _measure.is_in(["death_quotient", "fertility_rate"]) & (_value > 1),
                later("row_national_rate_above_one"),
            ),
            Rule(
                (_measure != "fertility_rate") & pl.col("sex").is_null(),
                later("row_sex_blank"),
            ),
            Rule(
                (_measure == "fertility_rate") & (pl.col("sex") == "male"),
                later("row_fertility_of_men"),
            ),
            Rule(pl.col("scenario") == "constant", later("row_scenario_built_in")),
        ),
    ),
    Table(
        "zones",
        (
            ZONE,
            Column("zone_name", v.TEXT, "name nom libelle"),
            optional("region", v.TEXT, "code_region"),
            optional("region_name", v.TEXT, "nom_region"),
        ),
        key=("zone",),
        unit=("zone",),
    ),
)
