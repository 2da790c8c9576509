"""How an input table is described, and the columns that several tables share."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import polars as pl

from cohorte.inputs.tables import values as v
from cohorte.messages import Message

# Where a row comes from. Every table has these besides its own columns.
PLACE = pl.Schema({"sheet": pl.String(), "line": pl.Int64()})


@dataclass(frozen=True)
class Column:
    name: str
    kind: v.Kind
    other_names: str = ""
    required: bool = True  # the column must be there
    may_be_blank: bool = False  # even though it is required


def optional(name: str, kind: v.Kind, other_names: str = "") -> Column:
    return Column(name, kind, other_names, required=False, may_be_blank=True)


@dataclass(frozen=True)
class Rule:
    """A fault that involves several cells of a row."""

    broken: pl.Expr
    message: Message


@dataclass(frozen=True)
class Table:
    name: str
    columns: tuple[Column, ...]
    key: tuple[str, ...]  # with `ages`, what a row is about; empty where rows may repeat
    other_names: str = ""
    ages: tuple[str, ...] = ()  # columns that can start the age group which `age_to` ends
    unit: tuple[str, ...] = ()  # where files overlap, each unit is taken whole from one of them
    one_of: tuple[str, ...] = ()  # exactly one of these columns must be there
    rules: tuple[Rule, ...] = ()
    refused_headers: Mapping[str, Message] = field(default_factory=dict)
    defaults: Mapping[str, str] = field(default_factory=dict)  # for blank cells
    confidential: bool = False  # messages then give line numbers, never values
    may_be_open: pl.Expr = field(default_factory=lambda: pl.lit(True))  # the rows whose highest age is open
    has_margins: bool = False  # a row with a blank key column may stand beside its detail
    needs_name: bool = False  # its columns could be those of any file, so it is known only by its name
    measures: tuple[str, ...] = ()  # at least one must be there; where files overlap, each is chosen on its own

    @property
    def schema(self) -> pl.Schema:
        return pl.Schema({**{column.name: column.kind.dtype for column in self.columns}, **PLACE})

    def of_kind(self, *kinds: v.Kind) -> list[str]:
        return [column.name for column in self.columns if column.kind in kinds]


ZONE = Column("zone", v.ZONE, "code_zone zone_code departement code_departement dep dept codgeo")
YEAR = Column("year", v.YEAR, "annee an millesime")
SEX = Column("sex", v.SEX, "sexe")
ANY_SEX = optional("sex", v.SEX, "sexe")
AGE = Column("age", v.AGE, "age_revolu completed_age age_from age_debut age_min")
AGE_TO = optional("age_to", v.LAST_AGE, "age_fin age_max mother_age_to completed_age_to")
PERSONS = Column("persons", v.COUNT, "personnes population pop effectif effectifs nombre habitants flux")
SPAN = Column("span_years", v.whole(1, 10), "span duree duree_annees")
# What `FR` covers in a national series, where that is less than today's France.
TERRITORY = optional("territory", v.choice({"whole": "", "without_mayotte": "", "metropolitan": ""}))

PERSON_ID = Column("person_id", v.IDENTIFIER, "id identifiant id_personne")
BIRTH_YEAR = Column("birth_year", v.YEAR, "annee_naissance annee_de_naissance generation anais")
