"""Set aside the zones of a user's tables that are totals of other zones, known by their names or by their sums."""

import re
from collections.abc import Sequence, Set
from dataclasses import dataclass, field, replace

import numpy as np
import polars as pl

from cohorte.core.frames import row_count
from cohorte.errors import InputError
from cohorte.geography import BUILT_IN, Country
from cohorte.geography.france import CITY_OF_DISTRICT
from cohorte.geography.seeds import countries
from cohorte.inputs.combine import Source
from cohorte.inputs.inference import Home
from cohorte.inputs.sources.commune_rows import without_doubled_cities
from cohorte.inputs.sums import adds_up, find_sums, find_twins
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
    "survey": "weight",
}
_FOLLOWING = ("moves", "move_totals", "dwellings", "net_migration", "rates", "zones")
_NEAR = 0.01  # of a total, which may have other ages than its parts, or a few people of no known zone


@dataclass
class _Found:
    parts: dict[str, set[str]] = field(default_factory=dict)  # of each total
    doubtful: set[str] = field(default_factory=set)
    notes: list[tuple[str, str]] = field(default_factory=list)

    def add(self, zone: str, parts: set[str], sources: Sequence[Source], *, is_sure: bool) -> None:
        file = next(source.file for source in sources if zone in _zones([source]))
        if is_sure:
            self.parts[zone] = parts
            self.notes.append(("warning", say("total_by_sum", file=file, zone=zone, parts=sorted(parts))))
        elif zone not in self.doubtful:
            self.doubtful.add(zone)
            self.notes.append(("warning", say("total_or_zone", file=file, zone=zone, parts=sorted(parts))))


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
    """`zone`, `year`, `sex`, `count`, and a `cell` that holds all else that a row is about."""
    table = TABLES[sources[0].table]
    year, key = ("survey_year", ("sex", "birth_year")) if table.name == "survey" else ("year", table.key)
    about = [name for name in (*key, *table.ages) if name not in ("zone", "year")]
    rows = pl.concat(source.rows for source in sources).filter(pl.col("zone").is_in(list(zones)))
    cell = pl.concat_str(pl.lit(""), *about, separator="|", ignore_nulls=True)
    sex = pl.col("sex") if "sex" in key else pl.lit(None, pl.String)
    cells = rows.select("zone", year=year, sex=sex, cell=cell, count=_SUMMED[table.name])
    return cells.group_by(pl.exclude("count"), maintain_order=True).sum().collect().lazy()


def _holds_every_year(cells: pl.LazyFrame, zone: str, parts: Set[str]) -> bool:
    """In the years that give it and all of its parts."""
    rows = cells.filter(pl.col("zone").is_in([zone, *parts]))
    whole = rows.filter(pl.col("zone").n_unique().over("year") > len(parts)).collect()
    wide = whole.pivot("zone", index=["year", "cell"], values="count", aggregate_function="first").fill_null(0)
    counts = wide.select(pl.selectors.by_name(zone, *parts)).to_numpy().T.astype(np.float64)
    return adds_up(counts[0], counts[1:])


def _stands_out(zone: str, parts: Set[str], country: Country) -> bool:
    """A name among codes, or an unknown zone among the country's own."""
    is_alien = parts <= country.zone_names.keys() and zone not in country.zone_names
    return is_alien or (all(map(_is_code, parts)) and not _is_code(zone))


def _seems_to_hold(zone: str, part: str, country: Country) -> bool:
    return part.startswith(zone) or part in country.zones_of(zone) or _stands_out(zone, {part}, country)


def _near_total(cells: pl.LazyFrame) -> tuple[str, set[str]] | None:
    """The largest zone and all the others, if it is about as large as they are together, in every year and sex."""
    sizes = cells.group_by("zone", "year", "sex").agg(pl.sum("count")).collect()
    largest = sizes.sort("count", "zone")["zone"][-1]
    others = sizes.filter(pl.col("zone") != largest)
    both = sizes.filter(zone=largest).join(
        others.group_by("year", "sex").agg(summed=pl.sum("count")), on=["year", "sex"], nulls_equal=True
    )
    is_near = ((both["count"] - both["summed"]).abs() < _NEAR * both["count"]).all()
    return (largest, set(others["zone"])) if len(both) and is_near and others["zone"].n_unique() > 1 else None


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
        is_sure = each.is_beyond_chance or (not is_official and (bool(real) or _stands_out(zone, parts, country)))
        is_doubtful = len(parts) == len(names) - 1 and not is_official
        if (is_sure or is_doubtful) and _holds_every_year(cells, zone, parts):
            found.add(zone, parts, sources, is_sure=is_sure)

    # Only in a file that has other totals: elsewhere, equal zones are more likely to be made up.
    for pair in find_twins(counts) if found.parts else ():
        one, other = sorted((names[line] for line in pair), key=lambda name: (len(name), name))
        wider = [(a, b) for a, b in ((one, other), (other, one)) if _seems_to_hold(a, b, country)]
        zone, part = wider[0] if wider else (one, other)
        if zone in suspects and not {zone, part} & found.parts.keys() and _holds_every_year(cells, zone, {part}):
            found.add(zone, {part}, sources, is_sure=bool(wider))

    if near := _near_total(cells.filter(~pl.col("zone").is_in(list(found.parts)))):
        zone, parts = near
        if zone in suspects - country.zone_names.keys():
            found.add(zone, parts, sources, is_sure=len(parts) > 2 and _stands_out(zone, parts, country))


def _without_districts(source: Source) -> tuple[Source, list[tuple[str, str]]]:
    """A city is taken whole in the years when its arrondissements stand beside it."""
    if not {"zone", "year"} <= set(TABLES[source.table].key) or not _zones([source]) & CITY_OF_DISTRICT.keys():
        return source, []
    rows = without_doubled_cities(source.rows)
    lost = row_count(source.rows) - row_count(rows)
    return replace(source, rows=rows), [("note", say("districts_skipped", file=source.file, rows=lost))] if lost else []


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
            if home.country.code == "FR" and table in _SUMMED:
                kept[at], skipped = _without_districts(kept[at])
                found.notes += skipped
        if table == "population":
            real = _zones([source for source in kept if source.table == table]) - home.national_zones
    return kept, found.notes
