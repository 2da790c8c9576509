"""The look that all the sheets share: titles, a row of headings, rows of numbers, and how they print."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from cohorte.export.excel import fitted
from cohorte.export.workbook.figures import Figures, Values

# Okabe and Ito's colours, which readers with any common colour blindness can tell apart.
BLUE, VERMILION, GREEN, ORANGE, SKY, PURPLE = "#0072B2", "#D55E00", "#009E73", "#E69F00", "#56B4E9", "#CC79A7"
BLACK, GREY, NAVY, PALE = "#000000", "#595959", "#17375E", "#E8EEF5"

COUNT, CHANGE = "#,##0", "[>=0.5]+#,##0;[<=-0.5]-#,##0;0"
TENTHS, HUNDREDTHS, TENTHS_CHANGE = "0.0", "0.00", "+0.0;-0.0;0.0"
SHARE, SHARE_CHANGE = "0.0\\ %", "+0.0\\ %;-0.0\\ %;0.0\\ %"

TITLE = {"bold": True, "font_size": 15, "font_color": NAVY}
SECTION = {"bold": True, "font_color": NAVY, "bg_color": PALE}
ALERT = {"bold": True, "font_color": "#9C3A00"}
LINK = {"font_color": BLUE, "underline": 1}
WRAPPED = {"text_wrap": True, "valign": "top"}
_HEADING = {"bold": True, "font_color": "#FFFFFF", "bg_color": NAVY, "text_wrap": True, "valign": "vcenter"}
_HEADING_ROW, _COLUMNS_OF_TEXT, _PAST_IN_VIEW = 3, 6, 3
_LABEL_WIDTH, _NARROW_WIDTH = 52, 15  # in characters
_A4, _PRINT_SCALE = 9, 65
_PAGE_WIDTH, _ROWS_PER_PAGE = 205, 48  # what a landscape page holds at that scale, in characters and rows
_LOCALES = {"fr": "[$-40C]"}

Cells = list[Any]  # a sheet's name, then the first row and column, and the last


@dataclass(frozen=True)
class Series:
    name: Cells | str  # a user's text is only ever given as its cell
    headings: Cells
    values: Cells
    colour: str
    dash: str = "solid"
    width: float = 2.25
    has_markers: bool = False
    is_outline: bool = False
    in_legend: bool = True


@dataclass(frozen=True)
class Chart:
    kind: Literal["lines", "columns", "bars", "pyramid"]
    title: str
    series: Sequence[Series]
    number_format: str = COUNT
    years: Sequence[int] = ()
    is_of_scenario: bool = True
    is_detail: bool = False
    lowest: float = 0  # if given, the scale starts just under it


@dataclass
class Book:
    workbook: Any
    figures: Figures
    contents: list[tuple[str, str]] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    lacks: list[tuple[str, str]] = field(default_factory=list)  # what is missing, and why
    _formats: dict[frozenset[Any], Any] = field(default_factory=dict)

    def style(self, **properties: Any) -> Any:
        if (key := frozenset(properties.items())) not in self._formats:
            self._formats[key] = self.workbook.add_format(properties)
        return self._formats[key]

    def localised(self, number_format: str) -> str:
        """LibreOffice takes its separators from the format's language. Excel always takes the system's."""
        locale = _LOCALES.get(self.figures.wording.language, "")
        return re.sub(r"^(\[.*?\])?", lambda condition: condition[0] + locale, number_format)

    def write(self, sheet: Any, row: int, column: int, text: str, **properties: Any) -> None:
        sheet.write_string(row, column, fitted(text), self.style(**properties))

    def link(self, sheet: Any, row: int, column: int, text: str, to: str) -> None:
        target = to.replace("'", "''")
        sheet.write_url(row, column, f"internal:'{target}'!A1", self.style(valign="top", **LINK), text)

    @cached_property
    def number_width(self) -> float:
        """Room for the largest figure, which would otherwise show as ###."""
        return max(len(f"{max(self.figures.total()['persons'].values()):,.0f}") + 2, 10)

    @property
    def subject(self) -> str:
        return self.figures.wording.say("wb_subject", name=self.figures.name, scenario=self.figures.scenario.name)

    @property
    def synthetic_label(self) -> str:
        return self.figures.wording.say("synthetic_label") if self.figures.info["is_synthetic"] else ""

    def add_sheet(self, name: str, about: str = "", *, portrait: bool = False) -> Any:
        sheet = self.workbook.add_worksheet(name)
        if about:
            self.contents.append((name, about))
        sheet.hide_gridlines(2)
        sheet.set_default_row(15 if portrait else 14)
        sheet.set_paper(_A4)
        sheet.set_margins(left=0.5, right=0.5, top=0.8, bottom=0.7)
        if portrait:
            sheet.fit_to_pages(1, 0)
        else:
            sheet.set_landscape()
            sheet.set_print_scale(_PRINT_SCALE)
            sheet.print_across()
        # In a page's header & starts a code, and 255 characters are allowed.
        sheet.set_header(f"&L{self.figures.name[:80].replace('&', '&&')}&R{self.synthetic_label}")
        sheet.set_footer("&L&A&R&P / &N")
        return sheet

    def lack(self, what: str, mart: str) -> None:
        """Says why `what`, which comes from this mart, is not in the workbook."""
        figures, say = self.figures, self.figures.wording.say
        if mart not in figures.marts:
            why = say("wb_lacks_mart", mart=mart)
        elif needs := figures.needs.get(mart):
            why = say("wb_lacks_inputs", needs=needs)
        else:
            why = say("wb_lacks_rows", mart=mart, is_all=figures.is_all)
        self.lacks.append((what, why))


class Table:
    """A sheet with labels down its first column and headings, most often years, across. Both stay in view."""

    def __init__(
        self,
        book: Book,
        name: str,
        about: str,
        corner: str,
        headings: Iterable[Any],
        note: str = "",
        *,
        folds_past: bool = False,
    ) -> None:
        self.book, self.name, self.headings = book, name, list(headings)
        self.years = [heading for heading in self.headings if isinstance(heading, int)]
        self.columns = {heading: column for column, heading in enumerate(self.headings, start=1)}
        self.is_narrow = not self.years
        self.sheet = sheet = book.add_sheet(name, about, portrait=self.is_narrow)
        self.last_row, self._sections = _HEADING_ROW, list[int]()
        self._filled: dict[int, list[Any]] = {}

        # A long past would push the projection off the screen.
        past = [year for year in self.years if year < book.figures.base_year] if folds_past else []
        folded = len(past) - _PAST_IN_VIEW if len(past) > 2 * _PAST_IN_VIEW else 0
        self._lay_out_columns(folded)
        sheet.set_row(0, 24)
        sheet.set_row(1, 27)
        book.write(sheet, 0, 0, name, **TITLE)
        book.write(sheet, 1, 0, book.subject, **WRAPPED)
        if book.synthetic_label:
            book.write(sheet, 2, 0, book.synthetic_label, **ALERT)
        remark = {"font_color": GREY, "font_size": 9, **WRAPPED}
        across = _COLUMNS_OF_TEXT if self.is_narrow else 2 * _COLUMNS_OF_TEXT
        sheet.merge_range(0, folded + 1, 1, folded + across, "", book.style(**remark))
        book.write(sheet, 0, folded + 1, f"{about} {note}".strip(), **remark)
        if folded:
            book.write(sheet, 2, folded + 1, book.figures.wording.say("wb_folded", years=past[:folded]), italic=True)

        book.write(sheet, _HEADING_ROW, 0, corner, **_HEADING)
        for heading, column in self.columns.items():
            if isinstance(heading, int):
                sheet.write_number(_HEADING_ROW, column, heading, book.style(num_format="0", align="right", **_HEADING))
            else:
                book.write(sheet, _HEADING_ROW, column, heading, align="right", **_HEADING)
        sheet.set_row(_HEADING_ROW, 18 if self.years == self.headings else 48)
        sheet.freeze_panes(_HEADING_ROW + 1, 1)
        sheet.repeat_rows(_HEADING_ROW)

    def _lay_out_columns(self, folded: int) -> None:
        """The first `folded` headings are hidden behind a + sign, and are not printed."""
        sheet, last = self.sheet, len(self.headings)
        width = _NARROW_WIDTH if self.is_narrow else self.book.number_width
        sheet.set_column(0, 0, _LABEL_WIDTH)
        if folded:
            sheet.set_column(1, folded, width, None, {"level": 1, "hidden": True})
        sheet.set_column(folded + 1, folded + 1, width, None, {"collapsed": bool(folded)})
        sheet.set_column(folded + 2, max(last, folded + _COLUMNS_OF_TEXT), width)
        if not self.is_narrow:
            sheet.repeat_columns(0)
            per_page = int((_PAGE_WIDTH - _LABEL_WIDTH) / (width + 1))
            sheet.set_v_pagebreaks(list(range(folded + per_page + 1, last + 1, per_page)))

    def section(self, label: str) -> None:
        self.last_row += 1
        self._sections.append(self.last_row)
        self.book.write(self.sheet, self.last_row, 0, label, **SECTION)
        self.sheet.write_row(self.last_row, 1, [None] * len(self.headings), self.book.style(**SECTION))

    def row(self, label: str, values: Values, number_format: str | Sequence[str] = COUNT, **look: Any) -> int:
        """Adds a row, unless it has no figure. Returns its number, or 0. Formats may be given for each column."""
        if not values:
            return 0
        self.last_row += 1
        self._filled[self.last_row] = [heading for heading in self.headings if heading in values]
        self.book.write(self.sheet, self.last_row, 0, label, indent=int(bool(self._sections)), **look)
        for heading in self._filled[self.last_row]:
            column = self.columns[heading]
            shown = number_format if isinstance(number_format, str) else number_format[column - 1]
            style = self.book.style(num_format=self.book.localised(shown), **look)
            self.sheet.write_number(self.last_row, column, values[heading], style)
        if not self.is_narrow:
            self.sheet.set_h_pagebreaks(self._page_breaks())
        return self.last_row

    def _page_breaks(self) -> list[int]:
        """Before each section that would not end on its page."""
        breaks = [0]
        for start, end in zip(self._sections, [*self._sections[1:], self.last_row + 1], strict=False):
            if end - breaks[-1] > _ROWS_PER_PAGE and start > _HEADING_ROW + 1:
                breaks.append(start)
        return breaks[1:]

    def line(self, row: int, colour: str, name: str | None = None, **look: Any) -> list[Series]:
        """A row of years as a line of a chart; nothing if the row was not written."""
        if not row:
            return []
        years = [heading for heading in self._filled[row] if isinstance(heading, int)]
        first, last = self.columns[years[0]], self.columns[years[-1]]
        headings, values = ([self.name, each, first, each, last] for each in (_HEADING_ROW, row))
        is_sparse = len(years) == 1 or len(years) <= (years[-1] - years[0]) / 2
        return [Series(name or [self.name, row, 0], headings, values, colour, has_markers=is_sparse, **look)]

    def bars(self, rows: Sequence[int], heading: Any, colour: str, name: str, **look: Any) -> list[Series]:
        """Consecutive rows of one column, as bars."""
        if not (rows := [row for row in rows if row]):
            return []
        labels, values = ([self.name, rows[0], each, rows[-1], each] for each in (0, self.columns[heading]))
        return [Series(name, labels, values, colour, **look)]

    def chart_lines(self, title: str, series: Sequence[Series], number_format: str = COUNT, **traits: Any) -> None:
        if series:
            years = [self.headings[cell - 1] for each in series for cell in each.values[2::2]]
            self.book.charts.append(Chart("lines", title, series, number_format, years, **traits))


def years_of(*rows: Values) -> list[int]:
    return sorted({year for values in rows for year in values})
