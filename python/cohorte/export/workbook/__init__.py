"""One zone's workbook, from the published warehouse alone.

`figures` reads the marts, `pages` and `charts` lay out sheets, and each other module fills those of one subject.
"""

from pathlib import Path

import duckdb

from cohorte.export.excel import new_workbook
from cohorte.export.workbook import backtests, housing, moves, population
from cohorte.export.workbook.charts import draw_charts
from cohorte.export.workbook.figures import Figures
from cohorte.export.workbook.key_figures import key_figures
from cohorte.export.workbook.pages import Book
from cohorte.export.workbook.read_me import read_me

_SHEETS = (
    population.totals,
    population.age_groups,
    population.pyramid,
    population.single_ages,
    population.side_by_side,
    moves.components,
    moves.by_age,
    moves.by_partner,
    housing.households,
    backtests.totals,
    backtests.by_age,
)


def write_workbook(
    db: duckdb.DuckDBPyConnection,
    zone: str,
    path: Path,
    scenario: str | None = None,
    year: int | None = None,
    language: str | None = None,
) -> list[str]:
    """Returns a sentence on each thing that the warehouse could not give, as the read-me sheet has them."""
    figures = Figures(db, zone, scenario, year, language)
    say = figures.wording.say
    with new_workbook(path) as workbook:
        book = Book(workbook, figures)
        first = book.add_sheet(say("wb_read_me"), portrait=True)
        key_figures(book, figures)
        gallery = book.add_sheet(say("wb_charts"), say("wb_charts_about"), portrait=True)
        for fill in _SHEETS:
            fill(book, figures)
        draw_charts(book, gallery)
        read_me(book, first, figures)
    return [say("wb_left_out", what=what, why=why) for what, why in book.lacks]
