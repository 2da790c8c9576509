"""Turn the setting `territories` into rows of a zoning, from the official ones."""

import datetime as dt
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cached_property

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.combine import Source
from cohorte.inputs.tables import TABLES
from cohorte.messages import say

_COMMUNE = "COM"  # the kind of a commune taken alone
_MATCHES = 5


@dataclass(frozen=True)
class _Zoning:
    """One kind of official zone, in its latest edition."""

    kind: str
    source: Source
    rows: pl.DataFrame  # commune, zone, zone_name, and its place in the file
    changes: pl.DataFrame  # those since that edition

    @cached_property
    def names(self) -> dict[str, str | None]:
        return dict(self.rows.select("zone", "zone_name").rows())

    @cached_property
    def today(self) -> pl.DataFrame:
        """A commune that has split off stays in its zone. After a merger, the one that keeps its code decides."""
        row_of = {commune: number for number, commune in enumerate(self.rows["commune"])}
        for _, of_the_day in self.changes.sort(pl.all()).group_by("changed_on", maintain_order=True):
            links = of_the_day.select("commune_before", "commune_after").rows()
            ended = {before for before, _ in links} - {after for _, after in links}
            row_of = {after: row_of[before] for before, after in links[::-1] if before in row_of} | row_of
            row_of = {commune: number for commune, number in row_of.items() if commune not in ended}
        return self.rows[list(row_of.values())].with_columns(commune=pl.Series(list(row_of), dtype=pl.String))

    def communes(self, zone: str) -> pl.DataFrame:
        return (self.rows if self.kind == _COMMUNE else self.today).filter(zone=zone)

    def described(self, zone: str) -> str:
        return say("official_zone", kind=self.kind, zone=zone, name=self.names[zone])


def _zonings(sources: Sequence[Source]) -> list[_Zoning]:
    empty = pl.LazyFrame(schema=TABLES["commune_changes"].schema)
    changes = pl.concat([empty, *(s.rows for s in sources if s.table == "commune_changes")]).collect()
    changes = changes.select("changed_on", "commune_before", "commune_after")
    editions = [
        (year, kind, source, rows)
        for source in sources
        if source.table == "official_zones"
        for (kind, year), rows in source.rows.collect().group_by("kind", "year")
    ]
    latest = {
        kind: _Zoning(kind, source, rows.sort("commune"), changes.filter(pl.col("changed_on") > dt.date(year, 1, 1)))
        for year, kind, source, rows in sorted(editions, key=lambda each: (*each[:2], each[2].file))
    }
    lists = [source for source in sources if source.table == "communes"] or [each.source for each in latest.values()]
    if lists and _COMMUNE not in latest:
        name = pl.col("commune_name") if lists[0].table == "communes" else pl.lit(None, pl.String)
        rows = lists[0].rows.with_columns(zone="commune", zone_name=name).collect().sort("commune", "line")
        latest[_COMMUNE] = _Zoning(_COMMUNE, lists[0], rows.unique("commune", keep="first"), changes)
    return [latest[kind] for kind in sorted(latest)]


def _near(wanted: str, zonings: Sequence[_Zoning]) -> list[str]:
    """The zones whose name holds these words or, failing that, whose code or name is most like them."""
    zones: Mapping[str, list[tuple[_Zoning, str]]] = defaultdict(list)
    for zoning in zonings:
        for zone, name in zoning.names.items():
            for label in {zone, name or zone}:
                zones[label.casefold()].append((zoning, zone))
    holding = sorted((label for label in zones if wanted.casefold() in label), key=lambda label: (len(label), label))
    labels = holding or get_close_matches(wanted.casefold(), zones, _MATCHES, cutoff=0.7)
    found = [zone for label in labels for zone in zones[label]]
    found.sort(key=lambda each: bool(holding) and each[0].kind == _COMMUNE)
    return [zoning.described(zone) for zoning, zone in found[: 2 * _MATCHES]]


def _find(wanted: str, zonings: Sequence[_Zoning]) -> tuple[_Zoning, str]:
    kind, _, code = wanted.rpartition(":")
    found = [each for each in zonings if code in each.names and kind.casefold() in ("", each.kind.casefold())]
    if not found:
        raise InputError(say("territory_unknown", wanted=wanted, matches=_near(code, zonings)))
    if len({frozenset(each.communes(code)["commune"]) for each in found}) > 1:
        raise InputError(say("territory_ambiguous", wanted=wanted, matches=[each.described(code) for each in found]))
    return found[0], code


def zoning_of(territories: Sequence[str], sources: Sequence[Source]) -> list[Source]:
    """A source of `zoning` for each official file used. A zone of the user's own zoning needs none."""
    own = {zone for s in sources if s.table == "zoning" for zone in s.rows.select("zone").collect()["zone"]}
    if not (wanted := [each for each in dict.fromkeys(territories) if each not in own]):
        return []
    if not (zonings := _zonings(sources)):
        raise InputError(say("territories_without_zoning", wanted=wanted))
    problems, chosen = list[str](), dict[str, _Zoning]()
    for each in wanted:
        try:
            zoning, code = _find(each, zonings)
        except InputError as error:
            problems += error.problems
            continue
        if chosen.setdefault(code, zoning) is not zoning:
            problems.append(say("territories_of_one_code", wanted=code))
    if problems:
        raise InputError(*problems)
    columns = [pl.col("commune").alias("code"), "zone", "zone_name", "sheet", "line"]
    by_file = defaultdict(list)
    for code, zoning in chosen.items():
        by_file[zoning.source.file].append(zoning.communes(code).select(columns))
    rows = {file: pl.concat(parts).sort("zone", "code") for file, parts in by_file.items()}
    shared = pl.concat(rows.values()).filter(pl.col("code").is_duplicated())
    if not shared.is_empty():
        codes, zones = (shared[name].unique().sort().to_list() for name in ("code", "zone"))
        raise InputError(say("territories_overlap", zones=zones, codes=codes))
    files = {zoning.source.file: zoning.source for zoning in chosen.values()}
    return [replace(files[file], table="zoning", rows=each.lazy(), rows_read=len(each)) for file, each in rows.items()]
