"""The first sheet: what the workbook is, what to beware of, what its words mean, and where its figures come from."""

import datetime as dt
import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from cohorte.export.workbook.figures import Figures
from cohorte.export.workbook.pages import ALERT, SECTION, TITLE, WRAPPED, Book
from cohorte.report.notes import Note, notes_for

_WIDTHS = (36, 100)  # in characters
_LINE_HEIGHT, _TALLEST_ROW = 13.5, 409  # in points

Entries = Sequence[tuple[str, str]]


def _published_on(figures: Figures) -> dt.date:
    """The warehouse records no date, so that the same inputs give the same tables. Its file has one."""
    ((path,),) = figures.rows("select path from duckdb_databases() where database_name = current_database()")
    return dt.date.fromtimestamp(Path(path).stat().st_mtime)


def _identity(figures: Figures) -> Entries:
    say, info = figures.wording.say, figures.info
    code = None if figures.is_all or figures.zone == figures.name else figures.zone
    zone = say("wb_zone_is", name=figures.name, code=code, zones=figures.zone_count if figures.is_all else None)
    day, horizon = info.get("reference_date") or "01-01", figures.scenario.horizon
    return [
        (say("wb_what"), say("wb_what_is")),
        (say("wb_zone"), zone),
        (say("wb_scenario"), say("wb_scenario_is", name=figures.scenario.name, leading=figures.scenarios[0].name)),
        (say("wb_years"), say("wb_years_are", first=figures.base_year, last=horizon, compared=figures.year, day=day)),
        (say("wb_built"), say("wb_built_on", day=_published_on(figures), version=info["package_version"])),
    ]


def _scenarios(figures: Figures) -> Entries:
    say = figures.wording.say
    return [
        (each.name, say("wb_scenario_means", name=each.name, follows=each.follows, first=each.base_year))
        for each in figures.scenarios
    ]


def _definitions(figures: Figures) -> Entries:
    say = figures.wording.say
    return [
        (say("wb_observed"), say("wb_observed_means")),
        (say("wb_interval", level=80), say("wb_interval_means")),
        (say("wb_age"), say("wb_age_means")),
        (say("wb_moves"), say("wb_moves_means")),
        (say("wb_child_residual"), say("wb_child_residual_means")),
        (say("wb_adjustment"), say("wb_adjustment_means")),
        (say("wb_households"), say("wb_households_means")),
        (say("wb_backtest"), say("wb_backtest_means")),
        (say("wb_figures"), say("wb_figures_means")),
    ]


def _sources(figures: Figures) -> Entries:
    files = figures.rows(
        "select file, list(distinct format order by format), list(input_table order by input_table) "
        "from data_sources group by file order by file"
    )
    return [(file, figures.wording.say("wb_source_is", layouts=kinds, tables=tables)) for file, kinds, tables in files]


def _hindsight(figures: Figures) -> Entries:
    say = figures.wording.say
    tests = figures.rows(
        "select base_year, list(distinct input_table order by input_table) from backtest_hindsight "
        "group by base_year order by base_year"
    )
    return [(say("wb_backtest"), say("wb_hindsight", year=year, tables=tables)) for year, tables in tests]


def _noted(figures: Figures, notes: Sequence[Note]) -> Entries:
    say = figures.wording.say
    return [(say("wb_note_scope", subject=note.subject, scenario=note.scenario), note.text) for note in notes]


def read_me(book: Book, sheet: Any, figures: Figures) -> None:
    say = figures.wording.say
    notes = notes_for(figures.db, figures.zone, figures.wording.language)
    title = say("wb_title", name=figures.name)
    book.workbook.set_properties({"title": title, "comments": book.synthetic_label})
    for column, width in enumerate(_WIDTHS):
        sheet.set_column(column, column, width)
    sheet.set_row(0, 24)
    book.write(sheet, 0, 0, title, **TITLE)
    if book.synthetic_label:
        book.write(sheet, 1, 0, book.synthetic_label, **ALERT)
    sheet.freeze_panes(2, 0)

    contents, row = say("wb_contents"), 1
    sections = {
        say("wb_this_workbook"): _identity(figures),
        say("wb_warnings"): _noted(figures, [note for note in notes if note.severity == "warning"]),
        contents: book.contents,
        say("wb_lacks"): book.lacks,
        say("wb_scenarios"): _scenarios(figures),
        say("wb_definitions"): _definitions(figures),
        say("wb_sources"): _sources(figures),
        say("wb_assumptions"): [
            *_noted(figures, [note for note in notes if note.severity != "warning"]),
            *_hindsight(figures),
        ],
    }
    for heading, entries in sections.items():
        if not entries:
            continue
        row += 1
        book.write(sheet, row, 0, heading, **SECTION)
        sheet.write_blank(row, 1, None, book.style(**SECTION))
        for entry in entries:
            row += 1
            for column, text in enumerate(entry):
                if heading == contents and column == 0:
                    book.link(sheet, row, column, text, to=text)
                else:
                    book.write(sheet, row, column, text, **WRAPPED)
            # Some spreadsheets do not fit a row to its text on opening.
            lines = max(len(textwrap.wrap(text, width)) for text, width in zip(entry, _WIDTHS, strict=True))
            sheet.set_row(row, min(_LINE_HEIGHT * max(lines, 1) + 3, _TALLEST_ROW))
        row += 1
