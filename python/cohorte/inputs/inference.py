"""Tell which country the inputs are of: the setting, else a producer's file, else the codes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from cohorte.errors import InputError
from cohorte.geography import BUILT_IN, Country, country_of
from cohorte.inputs.combine import Source
from cohorte.inputs.tables import TABLES
from cohorte.inputs.tables import values as v
from cohorte.inputs.zone_codes import codes_in, zone_columns
from cohorte.messages import say

_SCHEMA = pl.Schema(
    {
        "country": pl.String(),
        "country_name": pl.String(),
        "inferred_from": pl.String(),
        "has_own_zones": pl.Boolean(),
        "national_zones": pl.List(pl.String()),
    }
)


@dataclass(frozen=True)
class Home:
    """The country of the inputs, and how it is known."""

    country: Country
    national_zones: frozenset[str]
    inferred_from: str | None = None  # the file that shows it, where the setting does not
    has_own_zones: bool = False  # a table `zones` names them

    def frame(self) -> pl.DataFrame:
        row = self.country.code, self.country.name, self.inferred_from, self.has_own_zones, sorted(self.national_zones)
        return pl.DataFrame([row], schema=_SCHEMA, orient="row")


def _names(sources: Sequence[Source]) -> dict[str, str]:
    tables = [source.rows.select("zone", "zone_name").collect() for source in sources if source.table == "zones"]
    return {zone: name for table in tables for zone, name in table.rows()}


def _is_same_name(given: str, official: str) -> bool:
    """Whatever the case, accents and words around it. Spain is not Ain, though."""
    return f"_{v.slug(official)}_" in f"_{v.slug(given)}_"


def _renames(country: Country, names: dict[str, str]) -> bool:
    """Whether most of the country's codes that the user names are given other names than their own."""
    official = country.zone_names
    same = [
        _is_same_name(name, official[code.zfill(2)]) or name == code
        for code, name in names.items()
        if code.zfill(2) in official
    ]
    return 2 * sum(same) < len(same)


def _is_a_part(zone: str, sources: Sequence[Source]) -> bool:
    """Whether it has under half the people of the other zones, and so cannot be their total."""
    tables = [source.rows.select("zone", "year", "persons") for source in sources if source.table == "population"]
    if not tables:
        return False
    is_it, persons = pl.col("zone") == zone, pl.col("persons")
    years = pl.concat(tables).group_by("year").agg(own=persons.filter(is_it).sum(), rest=persons.filter(~is_it).sum())
    return not years.filter(pl.col("own") > 0, 2 * pl.col("own") < pl.col("rest")).collect().is_empty()


def _shows(country: Country, source: Source, nations: frozenset[str], names: dict[str, str]) -> bool:
    if source.table == "panel_persons":
        natives = source.rows.select(pl.col("birth_country").is_in(list(nations)).mean()).collect().item()
        return bool(natives > 0.5)
    # A panel's communes prove nothing: many countries have codes of five digits.
    communes = [] if source.table == "panel_censuses" else TABLES[source.table].of_kind(v.COMMUNE, v.ANY_COMMUNE)
    codes = codes_in(source, [*zone_columns(source), *communes]) - {v.ABROAD}
    # Nor does a code that the user names, unless the name can be checked.
    own = {code for code in names if code.zfill(2) not in country.zone_names}
    return bool(codes & nations) or country.has_codes(codes - own)


def find_home(sources: Sequence[Source], declared: str | None, waiting: Mapping[str, Sequence[str]]) -> Home:
    """`waiting` gives the countries of each file that has yet to be read for one of them."""
    names = _names(sources)
    national = {source.file: source.country for source in sources if source.country}
    national |= {file: covered[0] for file, covered in waiting.items() if len(covered) == 1}
    if code := declared or next(iter(national.values()), None):
        country = country_of(code)
        if problems := [
            say("file_of_other_country", file=file, other=country_of(other).name, code=code)
            for file, other in national.items()
            if other != code
        ]:
            raise InputError(*problems)
        return Home(country, country.national_zones, None if declared else next(iter(national)), bool(names))

    totals = frozenset[str]()
    for country in BUILT_IN:
        # FR is also a Swiss canton.
        parts = {zone for zone in country.national_zones if zone in names and _is_a_part(zone, sources)}
        nations = country.national_zones - parts
        evidence = () if parts or _renames(country, names) else sources
        if shown := next((source for source in evidence if _shows(country, source, nations, names)), None):
            return Home(country, nations, shown.file, bool(names))
        totals |= nations
    # A total under such a code must not be added to the zones, even where these are not that country's.
    return Home(Country(), totals, None, bool(names))
