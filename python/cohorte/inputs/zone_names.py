"""Give a code to the zones that a user's tables call by name: Gironde, or 33 - Gironde."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence, Set
from dataclasses import replace

import polars as pl

from cohorte.errors import InputError
from cohorte.geography import BUILT_IN, Country
from cohorte.inputs.combine import Source
from cohorte.inputs.tables import TABLES
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.validate import duplicate_keys
from cohorte.inputs.zone_codes import codes_in, zone_columns
from cohorte.messages import say

_CODE = r"(?P<code>\d+|2[AB]\d*)"
_CODE_AND_NAME = (rf"{_CODE}[\s\-–—:_.]+(?P<name>[^\W\d].*)", rf"(?P<name>[^\W\d].*?)\s*[(\-–]\s*{_CODE}\)?")


def _plain(name: str) -> str:
    """Without its article, and with St in full."""
    return re.sub(r"(?<![^_])st(e?)_", r"saint\1_", re.sub(r"^(le|la|les|l)_", "", v.slug(name)))


def _split(text: str) -> tuple[str | None, str]:
    """The code that a label holds, if any, and the slug of its name."""
    found = next(filter(None, (re.fullmatch(pattern, text) for pattern in _CODE_AND_NAME)), None)
    return (found["code"], _plain(found["name"])) if found else (None, _plain(text))


def _by_name(names: Mapping[str, str]) -> dict[str, str]:
    """Less the names that several zones share."""
    uses = Counter(map(_plain, names.values()))
    return {_plain(name): code for code, name in names.items() if uses[_plain(name)] == 1}


def _built_in(country: Country, labels: Set[str], codes: Set[str]) -> dict[str, str]:
    """Only if most zones are the country's: Jura is also a Swiss canton, and Nord may be anybody's."""
    known, found = _by_name(country.zone_names), {}
    for label in labels:
        code, name = _split(label)
        if name in known and (code is None or code.zfill(2) == known[name]):
            found[label] = known[name]
        elif code and country.parent(code) != code:
            found[label] = code
    others = {label for label in labels - found.keys() if not country.zones_of(label)} - country.national_zones
    return found if len(found) + len(codes) * country.has_codes(codes) > len(others) else {}


def code_names(sources: Sequence[Source], declared: str | None) -> tuple[list[Source], list[tuple[str, str]]]:
    """The sources with codes in place of names, and notes with their severity."""
    used = [codes_in(source, zone_columns(source)) - {v.ABROAD} for source in sources]
    everywhere = set[str]().union(*used)
    tables = [s.rows.select("zone", "zone_name").collect() for s in sources if s.table == "zones"]
    names = {zone: name for table in tables for zone, name in table.rows()}
    own_zones = {zone for source in sources if source.table == "zoning" for zone in codes_in(source, ["zone"])}
    worded = {text for text in everywhere if re.search(r"[^\W\d_]{3}", text)}
    codes, labels = everywhere - worded, worded - names.keys()
    if not labels:
        return list(sources), []

    coded: dict[str, str] = {}
    for country in BUILT_IN:
        if declared in (None, country.code):
            coded |= _built_in(country, labels, codes)
    known = _by_name(names)
    for label in labels:
        code, name = _split(label)
        if found := (code if code in codes else None) if code else known.get(name):
            coded[label] = found

    recoded, notes = [], []
    for source, own in zip(sources, used, strict=True):
        kept = own_zones if source.table == "move_totals" else set()  # which may be by territory
        if source.edition is None and (changes := {label: coded[label] for label in sorted(own & coded.keys() - kept)}):
            source = replace(source, rows=source.rows.with_columns(pl.col(zone_columns(source)).replace(changes)))
            is_merged = len({changes.get(label, label) for label in own}) < len(own)
            if is_merged and (problems := duplicate_keys(source.rows, TABLES[source.table], source.file)):
                raise InputError(*problems)
            notes.append(
                ("note", say("names_coded", file=source.file, pairs=[f"{a} = {b}" for a, b in changes.items()]))
            )
            left = sorted(x for x in own & labels - coded.keys() if not any(c.zones_of(x) for c in BUILT_IN))
            if left and source.table == "population":
                notes.append(("warning", say("names_not_coded", file=source.file, names=left)))
        recoded.append(source)
    return recoded, notes
