"""Puts the page together."""

import json
from importlib.resources import files
from typing import Any

import duckdb
from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from cohorte import __version__
from cohorte.messages import Wording
from cohorte.report import methods
from cohorte.report.notes import Note, Notes
from cohorte.report.older import stand_in
from cohorte.report.packing import pack
from cohorte.report.projection import Choice, Projection
from cohorte.warehouse import language_of

_SCRIPTS = ("text", "dom", "plots", "map", "findings", "trust", "figures", "compare", "methods", "main")
_SOURCES = """
    select file, string_agg(distinct format, ', ' order by format) as format, bool_or(is_synthetic) as is_synthetic,
        string_agg(input_table, ', ' order by input_table) as tables
    from data_sources
    group by file
    order by file
"""
_UNBUILT = """
    select list(mart order by mart) as marts, needs
    from build_status
    where status != 'built' and needs is not null
    group by subject, needs
    order by subject, needs
"""


def _asset(name: str) -> str:
    return files(__package__).joinpath("page", name).read_text(encoding="utf-8")


def render_report(
    db: duckdb.DuckDBPyConnection,
    zone: str | None = None,
    scenario: str | None = None,
    year: int | None = None,
    language: str | None = None,
) -> str:
    """The whole report; or, with a zone, that zone's alone. It opens on `scenario` and `year`."""
    with db.cursor() as own:  # its temporary views stay out of the caller's connection
        own.execute("set search_path = 'marts'")
        return _render(own, Choice(zone, scenario, year), language or language_of(db))


def _once(notes: list[Note]) -> list[Note]:
    """What holds for every scenario is not said again for one of them."""
    for_all = {note.text for note in notes if note.scenario is None}
    return [note for note in notes if note.scenario is None or note.text not in for_all]


def _annex_notes(notes: Notes, zone: str | None) -> list[Note]:
    """One zone's annex leaves out how each file was read, and the warnings that stand beside its back-test."""
    if zone is None:
        return _once(notes.everything())
    on_files = [note for note in notes.general() if note.severity == "warning" and note.subject == "inputs"]
    assumed = [note for note in notes.about(zone) if note.severity != "warning" and note.subject != "inputs"]
    return on_files + _once(assumed)


def _render(db: duckdb.DuckDBPyConnection, choice: Choice, language: str) -> str:
    def records(sql: str) -> list[dict[str, Any]]:
        return list(db.sql(sql).pl().to_dicts())

    info = records("from build_info")[0]
    wording, notes = Wording(info.get("country"), language), Notes(db, language)
    projection = Projection(db, stand_in(db), wording, choice)
    sections = [] if choice.zone else methods.sections(db, wording, info)
    is_projected = bool(projection.scenarios)
    day = wording.say("day_of_year", day=info.get("reference_date", "01-01"))
    shared = {
        "texts": {code: wording.say(code) for code in wording.texts if code.startswith("page_")},
        "day": day,
        "is_synthetic": info["is_synthetic"],
        "is_older": projection.lacks_marts,
        "warnings": [
            {"text": note.text, "scenario": note.scenario, "subject": note.subject}
            for note in notes.general()
            if note.severity == "warning"
        ],
        "methods": sections,
        "projection": projection.shared(json.loads(info["settings"])) if is_projected else None,
    }
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    return environment.from_string(_asset("page.html")).render(
        say=wording.say,
        language=language,
        version=__version__,
        day=day,
        country=info.get("country_name"),
        is_synthetic=info["is_synthetic"],
        is_projected=is_projected,
        is_one_zone=choice.zone is not None,
        is_older=is_projected and projection.lacks_marts,
        sections=sections,
        sources=records(_SOURCES),
        notes=_annex_notes(notes, choice.zone),
        unbuilt=[] if choice.zone else records(_UNBUILT),
        data=pack(json.dumps(shared, separators=(",", ":"), default=str)),
        blocks=projection.blocks(notes) if is_projected else [],
        style=Markup(_asset("page.css")),
        script=Markup("\n".join(_asset(f"{name}.js") for name in _SCRIPTS)),
    )
