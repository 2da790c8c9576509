"""Reconcile zone codes across files: restore dropped zeros, and refuse zones without a population."""

import re
from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from cohorte.errors import InputError
from cohorte.geography.seeds import seed
from cohorte.inputs.combine import Source
from cohorte.inputs.sources.places import departement_of
from cohorte.inputs.tables import TABLES
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.extracts import faults

MAX_ZONES = 5000
NATIONAL_ZONES = {"FR", "FX"}
_NEED_A_POPULATION = ("deaths", "births", "moves", "move_totals")


def _zone_columns(source: Source) -> list[str]:
    """Those that name the zones of the data, which a zoning's own zones are not."""
    return ["code"] if source.table == "zoning" else TABLES[source.table].of_kind(v.ZONE)


def _codes(source: Source) -> set[str]:
    columns = [source.rows.select(code=pl.col(name).unique()) for name in _zone_columns(source)]
    return set(pl.concat(columns).drop_nulls().collect().to_series()) if columns else set()


def _codes_of(sources: Sequence[Source], table: str) -> set[str]:
    return {code for source in sources if source.table == table for code in _codes(source)}


def _is_commune(code: str) -> bool:
    return bool(re.fullmatch(r"(\d\d|2[AB])\d{3}", code))


def restore_zeros(sources: Sequence[Source]) -> tuple[list[Source], list[str]]:
    """Read 1 as 01 if another file has 01, or if the file is plainly a list of départements."""
    codes = [_codes(source) for source in sources]
    french = set(seed("departements")["zone"])
    everywhere = set().union(*codes)
    with_communes = {departement_of(code) for code in everywhere if _is_commune(code)}
    everywhere |= with_communes
    restored, notes = [], []
    for source, own in zip(sources, codes, strict=True):
        padded = {code.zfill(2) for code in own - {v.ABROAD} - NATIONAL_ZONES}
        are_departements = padded <= french and any(not code.isdigit() or len(code) == 3 for code in padded)
        mended = {
            code: f"0{code}"
            for code in own
            if re.fullmatch(r"[1-9](\d{3})?", code) and (are_departements or f"0{code}" in everywhere)
        }
        # Beside communes of département 01, 1009 can only be 01009, even if no other file has that one.
        mended |= {
            code: f"0{code}" for code in own if re.fullmatch(r"[1-9]\d{3}", code) and f"0{code[0]}" in with_communes
        }
        if mended and not own & set(mended.values()):
            notes.append(f"{source.file}: leading zeros were restored to {len(mended)} zone codes.")
            source = replace(source, rows=source.rows.with_columns(pl.col(_zone_columns(source)).replace(mended)))
        restored.append(source)
    return restored, notes


def _shown(codes: Sequence[str]) -> str:
    return ", ".join(codes[:5]) + (", ..." if len(codes) > 5 else "")


def _without(source: Source, unknown: list[str]) -> tuple[Source, str]:
    """An official file less the zones that have no population. Those who come from them come from abroad."""
    note = f"{source.file}: {len(unknown)} zones without a population are not used ({_shown(unknown)})."
    if source.table != "moves":
        return replace(source, rows=source.rows.filter(~pl.col("zone").is_in(unknown))), note
    rows = source.rows.filter(~pl.col("destination").is_in(unknown))
    rows = rows.with_columns(pl.col("origin").replace(dict.fromkeys(unknown, v.ABROAD)))
    return replace(source, rows=rows), f"{note} Arrivals from them count as from abroad."


def keep_known_zones(sources: Sequence[Source]) -> tuple[list[Source], list[tuple[str, str]]]:
    """Stop on an unknown zone in the user's tables. An official file may cover more than is needed.

    Notes come with their severity.
    """
    populated = _codes_of(sources, "population")
    if not populated - NATIONAL_ZONES:
        return list(sources), []
    populated |= _codes_of(sources, "survey")
    parents = {
        commune: departement
        for source in sources
        if source.table == "communes"
        for commune, departement in source.rows.select("commune", "departement").drop_nulls().collect().rows()
    }

    def parent(code: str) -> str:
        return parents.get(code) or (departement_of(code) if _is_commune(code) else code)

    departements = set(map(parent, populated))
    changes = [s.rows.select("commune_before", "commune_after") for s in sources if s.table == "commune_changes"]
    changed = set(pl.concat(changes).unpivot().collect()["value"]) if changes else set()
    kept, notes, problems = [], [], []
    for source in sources:
        if source.table not in _NEED_A_POPULATION:
            kept.append(source)
            continue
        known = populated | departements | ({v.ABROAD} if source.table == "moves" else NATIONAL_ZONES)
        # In a user's table, a commune that the population table lacks must have a reason to be missing.
        excused = departements if source.edition is not None else populated
        unknown = sorted(code for code in _codes(source) - known - changed if parent(code) not in excused)
        if unknown and source.edition is not None:
            source, note = _without(source, unknown)
            is_french = source.table == "moves" and set(map(parent, unknown)) & set(seed("departements")["zone"])
            notes.append(("warning" if is_french else "note", note))
        elif unknown:
            for name in _zone_columns(source):
                message = (
                    f"unknown zone: {name} {{}} is not in the population table. "
                    "Correct the code, or add that zone's population."
                )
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
                raise InputError(
                    f"{source.file}: it has {len(zones):,} zones, and the limit is {MAX_ZONES:,}. "
                    "Group them in a zoning file."
                )
