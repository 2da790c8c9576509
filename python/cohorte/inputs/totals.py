"""Set aside the zones of a user's tables that are totals of other zones, known by their names or by their sums."""

import re
from collections.abc import Sequence, Set
from dataclasses import dataclass, field, replace

import numpy as np
import polars as pl

from cohorte.errors import InputError
from cohorte.geography import BUILT_IN, Country
from cohorte.geography.seeds import countries
from cohorte.inputs.combine import Source
from cohorte.inputs.inference import Home
from cohorte.inputs.sums import adds_up, find_sums, rounding_step
from cohorte.inputs.tables import TABLES
from cohorte.inputs.tables import values as v
from cohorte.inputs.zone_codes import codes_in, zone_columns
from cohorte.messages import say

# The tables whose zones add up, population first, with the column that is summed.
_SUMMED = {
    "population": "persons",
    "deaths": "deaths",
    "births": "births",
    "households": "households",
    "international_moves": "immigrants",
    "legal_population": "persons",
}
_FOLLOWING = ("moves", "move_totals", "dwellings", "net_migration", "rates", "zones")


@dataclass
class _Found:
    parts: dict[str, set[str]] = field(default_factory=dict)  # of each total
    notes: list[tuple[str, str]] = field(default_factory=list)


def _zones(sources: Sequence[Source]) -> set[str]:
    return {zone for source in sources for zone in codes_in(source, zone_columns(source))}


def _is_code(zone: str) -> bool:
    return bool(re.search(r"\d", zone)) or (zone.isupper() and len(zone) <= 3)


def _lies_in(name: str, area: str, country: Country) -> bool:
    return not _is_code(name) and set() < country.zones_of(name) < country.zones_of(area)


def _named_parts(zone: str, zones: Set[str], home: Home, listed: pl.DataFrame) -> set[str]:
    """The zones at hand that a name covers: the country's, a region's, or one of the regions of the table zones."""
    if not re.search(r"[^\W\d_]{3}", zone):
        return set()
    country, others = home.country, zones - {zone} - home.national_zones
    if v.slug(zone) in (*map(v.slug, country.names), "whole_country", "pays_entier"):
        return set(others)
    areas = (country,) if country.code else BUILT_IN
    smaller = {o for each in areas if each.zones_of(zone) for o in others if _lies_in(o, zone, each)}
    inside = smaller | country.zones_of(zone) | {code for code, name in listed.rows() if v.slug(name) == v.slug(zone)}
    return {other for other in others if other in inside or country.parent(other) in inside} if inside else set()


def _cells(sources: Sequence[Source], zones: Set[str]) -> pl.LazyFrame:
    table = TABLES[sources[0].table]
    about = [name for name in (*table.key, *table.ages) if name not in ("zone", "year")]
    rows = pl.concat(source.rows for source in sources).filter(pl.col("zone").is_in(list(zones)))
    cell = pl.concat_str(pl.lit(""), *about, separator="|", ignore_nulls=True)
    return rows.select("zone", "year", cell=cell, count=_SUMMED[table.name])


def _holds_every_year(cells: pl.LazyFrame, zone: str, parts: Set[str]) -> bool:
    """In the years that give it and all of its parts."""
    rows = cells.filter(pl.col("zone").is_in([zone, *parts]))
    whole = rows.filter(pl.col("zone").n_unique().over("year") > len(parts)).collect()
    wide = whole.pivot("zone", index=["year", "cell"], values="count", aggregate_function="first").fill_null(0)
    counts = wide.select(pl.selectors.by_name(zone, *parts)).to_numpy().T.astype(np.float64)
    return adds_up(counts[0], counts[1:], rounding_step(counts))


def _find_by_sums(sources: Sequence[Source], zones: Set[str], real: Set[str], country: Country, found: _Found) -> None:
    """`real` are the zones that have a population, for the other tables."""
    # A commune is no total, and a département beside its communes is never added to them.
    parents = {country.parent(zone) for zone in zones if country.parent(zone) != zone}
    suspects = {zone for zone in zones - real - parents if country.parent(zone) == zone}
    suspects -= countries() if real else set()  # the setting country tells whether it is the nation
    if not suspects or len(zones) < 3:
        return
    cells = _cells(sources, zones)
    sizes = cells.group_by("year").agg(pl.col("zone").n_unique()).sort("zone", "year").collect()
    fullest = cells.filter(pl.col("year") == sizes["year"][-1]).collect()
    wide = fullest.pivot("cell", index="zone", values="count", aggregate_function="first").fill_null(0)
    names, counts = wide["zone"].to_list(), wide.drop("zone").to_numpy().astype(np.float64)
    for line, each in find_sums(counts, [at for at, zone in enumerate(names) if zone in suspects]).items():
        zone, parts = names[line], {names[part] for part in each.parts}
        is_official = zone in country.zone_names and not parts <= country.zones_of(zone)
        stands_out = bool(real) or (all(map(_is_code, parts)) and not _is_code(zone))
        stands_out |= parts <= country.zone_names.keys() and zone not in country.zone_names
        is_total = (each.is_beyond_chance or stands_out) and not is_official
        is_doubtful = each.is_beyond_chance or (len(parts) == len(names) - 1 and not is_official)
        if (is_total or is_doubtful) and _holds_every_year(cells, zone, parts):
            file = next(source.file for source in sources if zone in _zones([source]))
            if is_total:
                found.parts[zone] = parts
                found.notes.append(("warning", say("total_by_sum", file=file, zone=zone, parts=sorted(parts))))
            else:
                found.notes.append(("warning", say("total_or_zone", file=file, zone=zone, parts=sorted(parts))))


def _without(source: Source, totals: Set[str]) -> Source:
    is_total = pl.any_horizontal(pl.col(zone_columns(source)).is_in(list(totals)))
    return replace(source, rows=source.rows.filter(~is_total))


def without_totals(sources: Sequence[Source], home: Home) -> tuple[list[Source], list[tuple[str, str]]]:
    """A total goes only from a table that has some of its parts. Notes come with their severity."""
    regions = [s.rows.select("zone", "region_name").drop_nulls().collect() for s in sources if s.table == "zones"]
    listed = pl.concat(regions) if regions else pl.DataFrame()
    territories = {zone for source in sources if source.table == "zoning" for zone in codes_in(source, ["zone"])}
    kept, found, real = list(sources), _Found(), set[str]()
    for table in (*_SUMMED, *_FOLLOWING):
        own = {at: s for at, s in enumerate(kept) if s.table == table and s.edition is None}
        if not own and table != "population":
            continue
        zones = _zones([source for source in kept if source.table == table]) - {v.ABROAD}
        searched = [source for source in own.values() if source.described.totals is None]
        for zone in _zones(searched) - real - found.parts.keys():
            if parts := _named_parts(zone, zones, home, listed):
                found.parts[zone] = parts
        if table in _SUMMED and searched:
            unnamed = _zones(searched) - found.parts.keys() - home.national_zones
            _find_by_sums(searched, unnamed, real, home.country, found)
        for at, source in own.items():
            said, here = source.described.totals, _zones([source])
            if unknown := sorted(set(said or ()) - here):
                raise InputError(say("totals_unknown", file=source.file, zones=unknown))
            totals = {zone for zone in here & found.parts.keys() if found.parts[zone] & zones}
            totals = totals - (territories if table == "move_totals" else set()) if said is None else set(said)
            if totals:
                kept[at] = _without(source, totals)
                found.notes.append(("note", say("totals_skipped", file=source.file, zones=sorted(totals))))
                found.parts |= dict.fromkeys(said or (), zones - totals)
        if table == "population":
            real = _zones([source for source in kept if source.table == table]) - home.national_zones
    return kept, found.notes
