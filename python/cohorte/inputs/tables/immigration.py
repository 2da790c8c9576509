"""The input tables of the immigration fit, besides `survey`."""

import polars as pl

from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.spec import BIRTH_YEAR, PERSON_ID, PERSONS, SEX, ZONE, Column, Rule, Table, optional
from cohorte.messages import later

DOCUMENT = v.choice({"permit": "titre", "provisional": "provisoire"})
MOTIVE = v.choice(
    {
        "family": "familial famille",
        "economic": "economique",
        "seasonal": "saisonnier",
        "temporary": "temporaire",
        "student": "etudiant",
        "visitor": "visiteur",
        "humanitarian": "humanitaire",
        "other": "autre divers",
    }
)
_is_permit = pl.col("document") == "permit"

TABLES = (
    Table(
        "permits",
        (
            PERSON_ID,
            Column("document", DOCUMENT),
            Column("motive", MOTIVE, "motif", may_be_blank=True),
            Column("entered_on", v.DATE, "date_entree date_d_entree", may_be_blank=True),
            Column("filed_on", v.DATE, "date_depot date_de_depot"),
            Column("valid_from", v.DATE, "debut_validite debut_de_validite", may_be_blank=True),
            Column("valid_to", v.DATE, "fin_validite fin_de_validite", may_be_blank=True),
            BIRTH_YEAR,
            SEX,
            Column("nationality", v.COUNTRY, "nationalite"),
            Column("born_abroad", v.BOOLEAN, "ne_a_l_etranger"),
            ZONE,
        ),
        key=(),
        other_names="titres",
        rules=(
            Rule(pl.col("valid_to") < pl.col("valid_from"), later("row_document_backwards")),
            Rule(
                _is_permit & pl.any_horizontal(pl.col("motive", "valid_from", "valid_to").is_null()),
                later("row_permit_incomplete"),
            ),
            Rule(pl.col("entered_on").dt.year() < pl.col("birth_year"), later("row_entered_before_birth")),
        ),
        confidential=True,
    ),
    Table(
        "arrival_counts",
        (
            optional("stratum", v.STRATUM, "strate"),
            Column("source", v.choice({"permit": "permits titre", "census": "recensement"})),
            Column("arrival_year", v.YEAR, "annee_arrivee annee_d_arrivee"),
            Column("observed_year", v.YEAR, "annee_observation"),
            PERSONS,
        ),
        key=("stratum", "source", "arrival_year", "observed_year"),
        unit=("stratum", "source"),
        defaults={"stratum": "all"},
        rules=(Rule(pl.col("observed_year") < pl.col("arrival_year"), later("row_observed_before_arrival")),),
    ),
)
