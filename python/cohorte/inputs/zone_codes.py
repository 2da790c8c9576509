"""Reconcile zone codes across files: restore dropped zeros, and refuse zones without a population."""

import re
from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs import values as v
from cohorte.inputs.combine import Source
from cohorte.inputs.extracts import faults
from cohorte.inputs.tables import TABLES
from cohorte.reference import seed

NATIONAL_ZONES = {"FR", "FX"}
_NEED_A_POPULATION = ("deaths", "births", "moves", "move_totals")


def _zone_columns(source: Source) -> list[str]:
    return TABLES[source.table].of_kind(v.ZONE)


def _codes(source: Source) -> set[str]:
    columns = [source.rows.select(code=pl.col(name).unique()) for name in _zone_columns(source)]
    return set(pl.concat(columns).drop_nulls().collect().to_series()) if columns else set()


def restore_zeros(sources: Sequence[Source]) -> tuple[list[Source], list[str]]:
    """Read 1 as 01 if another file has 01, or if the file is plainly a list of départements."""
    codes = [_codes(source) for source in sources]
    french = set(seed("departements")["zone"])
    everywhere = set().union(*codes)
    restored, notes = [], []
    for source, own in zip(sources, codes, strict=True):
        padded = {code.zfill(2) for code in own - {v.ABROAD} - NATIONAL_ZONES}
        are_departements = padded <= french and any(not code.isdigit() or len(code) == 3 for code in padded)
        mended = {
            code: f"0{code}"
            for code in own
            if re.fullmatch(r"[1-9](\d{3})?", code) and (are_departements or f"0{code}" in everywhere)
        }
        if mended and not own & set(mended.values()):
            notes.append(f"{source.file}: leading zeros were restored to {len(mended)} zone codes.")
            source = replace(source, rows=source.rows.with_columns(pl.col(_zone_columns(source)).replace(mended)))
        restored.append(source)
    return restored, notes


def keep_known_zones(sources: Sequence[Source]) -> tuple[list[Source], list[str]]:
    """Stop on an unknown zone in the user's tables. An official file may cover more than is needed."""
    populated = {code for source in sources if source.table == "population" for code in _codes(source)}
    if not populated - NATIONAL_ZONES:
        return list(sources), []
    surveyed = {code for source in sources if source.table == "survey" for code in _codes(source)}
    kept, notes, problems = [], [], []
    for source in sources:
        known = populated | surveyed | ({v.ABROAD} if source.table == "moves" else NATIONAL_ZONES)
        if source.table in _NEED_A_POPULATION and (unknown := sorted(_codes(source) - known)):
            if source.edition is None:
                for name in _zone_columns(source):
                    message = (
                        f"unknown zone: {name} {{}} is not in the population table. "
                        "Correct the code, or add that zone's population."
                    )
                    problems += faults(source.rows.filter(pl.col(name).is_in(unknown)), source.file, message, name)
            else:
                shown = ", ".join(unknown[:5]) + (", ..." if len(unknown) > 5 else "")
                notes.append(f"{source.file}: {len(unknown)} zones without a population are not used ({shown}).")
                is_unknown = pl.any_horizontal(pl.col(_zone_columns(source)).is_in(unknown))
                source = replace(source, rows=source.rows.filter(~is_unknown))
        kept.append(source)
    if problems:
        raise InputError(*problems)
    return kept, notes
