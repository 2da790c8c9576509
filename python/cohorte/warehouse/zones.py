"""Find a zone of the warehouse from what a user types."""

import difflib
import re
import unicodedata

import duckdb

from cohorte.errors import InputError
from cohorte.messages import say

ALL_ZONES = "all"  # the code under which some marts give the sum of the zones
_LIGATURES = str.maketrans({"œ": "oe", "æ": "ae"})


def _folded(text: str) -> str:
    """Without case, accents or punctuation."""
    letters = unicodedata.normalize("NFKD", text.casefold().translate(_LIGATURES))
    return re.sub(r"[\W_]+", " ", "".join(each for each in letters if not unicodedata.combining(each))).strip()


def zone_names(db: duckdb.DuckDBPyConnection) -> dict[str, str]:
    return dict(db.execute("select zone, coalesce(zone_name, zone) from marts.zones order by zone").fetchall())


def _near(wanted: str, names: dict[str, str]) -> list[str]:
    """Codes that lost their zeros, then names that hold the words, then names that are spelled much alike."""
    folded = {code: _folded(name) for code, name in names.items()}
    alike = difflib.get_close_matches(wanted, set(folded.values()), n=5, cutoff=0.7)
    found = [code for code in names if _folded(code).lstrip("0") == wanted.lstrip("0")]
    found += [code for code, name in folded.items() if f" {wanted}" in f" {name}" or f" {name} " in f" {wanted} "]
    found += [code for close in alike for code, name in folded.items() if name == close]
    return list(dict.fromkeys(found))


def find_zone(db: duckdb.DuckDBPyConnection, given: str) -> str:
    """The code of the zone that has this code or, failing that, this name; or `all`."""
    names, typed, wanted = zone_names(db), given.strip(), _folded(given)

    def labelled(codes: list[str]) -> list[str]:
        return [code if names[code] == code else f"{names[code]} ({code})" for code in codes]

    if typed in names:
        return typed
    if typed.casefold() == ALL_ZONES:
        return ALL_ZONES
    found = (
        [code for code in names if code.casefold() == typed.casefold()]
        or [code for code, name in names.items() if name == typed]
        or [code for code, name in names.items() if wanted and _folded(name) == wanted]
    )
    if len(found) > 1:
        raise InputError(say("zone_is_ambiguous", given=given, zones=labelled(found)))
    if not found:
        raise InputError(say("zone_not_found", given=given, near=labelled(_near(wanted, names) if wanted else [])))
    return found[0]
