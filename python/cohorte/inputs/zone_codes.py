"""Reconcile zone codes across files: restore dropped zeros, and refuse zones without a population."""

from collections.abc import Sequence, Set
from dataclasses import replace

import polars as pl

from cohorte.core.frames import row_count
from cohorte.errors import InputError
from cohorte.geography import Country
from cohorte.geography.seeds import countries
from cohorte.inputs.combine import Source
from cohorte.inputs.tables import TABLES
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.extracts import faults
from cohorte.messages import say

MAX_ZONES = 5000
_NEED_A_POPULATION = ("deaths", "births", "moves", "move_totals", "international_moves")


def zone_columns(source: Source) -> list[str]:
    """Those that name the zones of the data, which a zoning's own zones are not."""
    return ["code"] if source.table == "zoning" else TABLES[source.table].of_kind(v.ZONE)


def codes_in(source: Source, names: Sequence[str]) -> set[str]:
    columns = [source.rows.select(code=pl.col(name).unique()) for name in names]
    return set(pl.concat(columns).drop_nulls().collect().to_series()) if columns else set()


def _codes(source: Source) -> set[str]:
    return codes_in(source, zone_columns(source))


def _codes_of(sources: Sequence[Source], table: str) -> set[str]:
    return {code for source in sources if source.table == table for code in _codes(source)}


def _recoded(source: Source, columns: Sequence[str], codes: dict[str, str]) -> Source:
    changed = {old: new for old, new in codes.items() if old != new}
    return replace(source, rows=source.rows.with_columns(pl.col(columns).replace(changed))) if changed else source


def respell(sources: Sequence[Source], country: Country) -> tuple[list[Source], list[str]]:
    """Give each place one spelling: today's code, with its leading zero and, for the country, in capitals."""
    codes = [_codes(source) - {v.ABROAD} for source in sources]
    everywhere = set[str]().union(*codes)
    respelled, notes = [], []
    for source, own in zip(sources, codes, strict=True):
        mended = {code: f"0{code}" for code in country.lost_zeros(own, everywhere)}
        if own & set(mended.values()):
            mended = {}
        if mended:
            notes.append(say("zeros_restored", file=source.file, codes=len(mended)))
        if country.code and country.code not in own:
            mended |= {code: country.code for code in own if code.upper() in (country.code, country.nuts_code)}
        source = _recoded(source, zone_columns(source), mended)
        columns = TABLES[source.table].of_kind(v.ANY_COMMUNE)
        source = _recoded(source, columns, {code: country.commune(code) for code in codes_in(source, columns)})
        places = sorted({*zone_columns(source), *TABLES[source.table].of_kind(v.COMMUNE, v.ANY_COMMUNE)})
        respelled.append(_recoded(source, places, {code: country.current(code) for code in codes_in(source, places)}))
    return respelled, notes


def _shown(codes: Sequence[str]) -> str:
    return ", ".join(codes[:5]) + (", ..." if len(codes) > 5 else "")


def _without(source: Source, unknown: list[str]) -> tuple[Source, str]:
    """An official file less the zones that have no population. Those who come from them come from abroad."""
    note = say("zones_without_population", file=source.file, count=len(unknown), zones=_shown(unknown))
    if source.table != "moves":
        return replace(source, rows=source.rows.filter(~pl.col("zone").is_in(unknown))), note
    rows = source.rows.filter(~pl.col("destination").is_in(unknown))
    rows = rows.with_columns(pl.col("origin").replace(dict.fromkeys(unknown, v.ABROAD)))
    return replace(source, rows=rows), f"{note} {say('arrivals_count_as_abroad')}"


def keep_known_zones(
    sources: Sequence[Source], country: Country, nations: Set[str]
) -> tuple[list[Source], list[tuple[str, str]]]:
    """Stop on an unknown zone in the user's tables. An official file may cover more than is needed, and so
    may move_totals by territory.

    Notes come with their severity.
    """
    populated = _codes_of(sources, "population")
    if not populated - nations:
        return list(sources), []
    populated |= _codes_of(sources, "survey")
    parents = {
        commune: departement
        for source in sources
        if source.table == "communes"
        for commune, departement in source.rows.select("commune", "departement").drop_nulls().collect().rows()
    }

    def parent(code: str) -> str:
        return parents.get(code) or country.parent(code)

    departements = set(map(parent, populated))
    changes = [s.rows.select("commune_before", "commune_after") for s in sources if s.table == "commune_changes"]
    changed = set(pl.concat(changes).unpivot().collect()["value"]) if changes else set()
    zoned, official = (
        {code for source in sources if source.table == table for code in codes_in(source, ["zone"])}
        for table in ("zoning", "official_zones")
    )
    kept, notes, problems = [], [], []
    for source in sources:
        if source.table not in _NEED_A_POPULATION:
            kept.append(source)
            continue
        known = populated | departements | ({v.ABROAD} if source.table == "moves" else nations)
        is_by_territory = source.table == "move_totals" and bool(_codes(source) & (zoned | official) - known)
        known |= zoned if is_by_territory else set()
        # In a user's table, a commune that the population table lacks must have a reason to be missing.
        excused = departements if source.edition is not None else populated
        unknown = sorted(code for code in _codes(source) - known - changed if parent(code) not in excused)
        if unknown and (source.edition is not None or is_by_territory):
            rows = row_count(source.rows)
            source, note = _without(source, unknown)
            if lost := rows - row_count(source.rows):
                note += f" {say('rows_left_out', rows=lost)}"
            loses_moves = source.table == "moves" and set(map(parent, unknown)) & set(country.zone_names)
            notes.append(("warning" if loses_moves else "note", note))
        elif unknown:
            may_be_total = source.table in ("births", "deaths") and any(code.upper() in countries() for code in unknown)
            for name in zone_columns(source):
                message = say("zone_unknown", column=name, may_be_total=may_be_total)
                problems += faults(source.rows.filter(pl.col(name).is_in(unknown)), source.file, message, name)
        kept.append(source)
    if problems:
        raise InputError(*problems)
    return kept, notes


def refuse_too_many_zones(sources: Sequence[Source]) -> None:
    """Communes do not count if a zoning, or their own format, has them added up."""
    has_communes = any(source.table == "zoning" or source.format.endswith("by commune") for source in sources)
    for source in sources:
        if source.table in ("population", "survey", "zoning"):
            zones = source.rows.select(pl.col("zone").unique()).collect()["zone"]
            if has_communes and source.table == "population":
                zones = zones.filter(zones.str.len_chars() != 5)
            if len(zones) > MAX_ZONES:
                raise InputError(say("too_many_zones", file=source.file, zones=len(zones), most=MAX_ZONES))
