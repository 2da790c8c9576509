"""Which of the build's assumptions and warnings concern a zone, worded with the zones' names."""

import json
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import duckdb
from jinja2 import TemplateError

from cohorte.messages import Wording
from cohorte.warehouse import language_of

_LISTS_OF_ZONES = ("zones", "areas", "departements")


@dataclass(frozen=True)
class Note:
    severity: str
    subject: str
    text: str
    code: str | None = None
    scenario: str | None = None  # the only one that it concerns
    names_zones: bool = False


def _places(facts: dict[str, Any]) -> set[str]:
    listed = [code for key in _LISTS_OF_ZONES if isinstance(facts.get(key), list) for code in facts[key]]
    return {code for code in [*listed, facts.get("zone")] if isinstance(code, str)}


class Notes:
    """The rows of marts.assumptions, warnings first. A warehouse of format 1 has their sentences only."""

    def __init__(self, db: duckdb.DuckDBPyConnection, language: str | None = None) -> None:
        info = db.sql("from marts.build_info").pl().row(0, named=True)
        self._wording = Wording(info.get("country"), language or language_of(db))
        self._names = dict(db.sql("select zone, zone_name from marts.zones").fetchall())
        self._scenarios = {
            name for (name,) in db.sql("select distinct scenario from marts.projected_summary").fetchall()
        }
        self._within: dict[str, set[str]] = defaultdict(set)
        for zone, area in db.sql("select distinct zone, departement from marts.projected_parts").fetchall():
            self._within[zone].add(area)
        self._rows = []
        for row in db.sql("from marts.assumptions order by severity desc, subject, assumption, scope").pl().to_dicts():
            facts = json.loads(row.get("facts") or "{}")
            self._rows.append((self._note(row, facts), facts, _places(facts)))

    def _note(self, row: dict[str, Any], facts: dict[str, Any]) -> Note:
        scenario = row["scope"] if row["subject"] == "projection" and row["scope"] in self._scenarios else None
        note = Note(
            row["severity"], row["subject"], row["description"], row.get("code"), scenario, bool(_places(facts))
        )
        return self._worded(note, facts, set())

    def _worded(self, note: Note, facts: dict[str, Any], first: set[str]) -> Note:
        """A list is cut after a few zones, so those of `first` lead it."""
        named = dict(facts)
        for key in _LISTS_OF_ZONES:
            if isinstance(facts.get(key), list) and all(isinstance(code, str) for code in facts[key]):
                named[key] = [self._names.get(code, code) for code in sorted(facts[key], key=lambda z: z not in first)]
        if isinstance(facts.get("zone"), str):
            named["zone"] = self._names.get(facts["zone"], facts["zone"])
        try:
            text = self._wording.say(note.code or "", **named)
        except (KeyError, TypeError, TemplateError):  # another release's message: its stored sentence stands
            text = note.text
        return replace(note, text=text.replace("`", ""))

    def everything(self) -> list[Note]:
        return list(dict.fromkeys(note for note, _, _ in self._rows))

    def naming(self, zone: str, wanted: Callable[[Note], bool] = lambda _: True) -> list[Note]:
        """Those that name the zone, or a zone of the inputs that it lies in. Any zone is part of `all`."""
        own = {zone} | self._within.get(zone, set())
        found = (
            self._worded(note, facts, own)
            for note, facts, places in self._rows
            if wanted(note) and places and (zone == "all" or places & own)
        )
        return list(dict.fromkeys(note for note in found if note.subject in ("inputs", "projection")))

    def general(self) -> list[Note]:
        """Those on the projection and its inputs that name no zone."""
        return [note for note in self.everything() if not note.names_zones and note.subject in ("inputs", "projection")]

    def about(self, zone: str) -> list[Note]:
        return sorted(self.naming(zone) + self.general(), key=lambda note: note.severity != "warning")


def notes_for(db: duckdb.DuckDBPyConnection, zone: str, language: str | None = None) -> list[Note]:
    """What a reader of one zone's projection should know, warnings first."""
    return Notes(db, language).about(zone)
