"""Write the rows of a query as a file. Text stays text: codes keep their zeros, and nothing becomes a formula."""

import csv
import datetime as dt
import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from types import SimpleNamespace
from typing import Any, TextIO

import duckdb

from cohorte.errors import InputError
from cohorte.export.excel import LONGEST_CELL, fitted, new_workbook
from cohorte.messages import say
from cohorte.warehouse import identifier, literal

ROWS_PER_SHEET = 2**20 - 1
COLUMNS_PER_SHEET = 2**14
_ROWS_PER_BATCH = 10_000
_LARGEST_EXACT = 10**15  # Excel keeps fifteen digits
# A spreadsheet would run text that starts like a formula, so in CSV that gains a quote.
_FORMULA_START, _QUOTED = r"^([=+@\t\r-])", r"'\1"
_NUMBERS = re.compile(r"u?(tiny|small|big|huge)int|u?integer|float|double|decimal")

OnProgress = Callable[[str, int, int], None]  # a file's name, the rows written, and the rows in all


def quietly(_name: str, _done: int, _total: int) -> None:
    """Shows no progress."""


@dataclass(frozen=True)
class Labels:
    """What must travel with the rows."""

    is_synthetic: bool = False
    notes: Sequence[str] = ()

    @property
    def lines(self) -> list[str]:
        return [*([say("synthetic_label")] if self.is_synthetic else []), *self.notes]


@dataclass(frozen=True)
class Written:
    rows: int
    cells_cut: int = 0

    def line(self, path: Path, labels: Labels) -> str:
        remark = say("cells_cut", cells=self.cells_cut, limit=LONGEST_CELL) if self.cells_cut else ""
        return say("rows_written", path=path, rows=self.rows, is_synthetic=labels.is_synthetic) + remark


def overflow(name: str, rows: int) -> str | None:
    """What to say before writing more rows than a sheet holds."""
    sheets = math.ceil(rows / ROWS_PER_SHEET)
    return say("sheet_overflows", name=name, rows=rows, limit=ROWS_PER_SHEET, sheets=sheets) if sheets > 1 else None


def _rows(db: duckdb.DuckDBPyConnection) -> Iterator[tuple[Any, ...]]:
    while rows := db.fetchmany(_ROWS_PER_BATCH):
        yield from rows


def _kinds(db: duckdb.DuckDBPyConnection, sql: str) -> dict[str, str]:
    """How a spreadsheet should take each column. Whatever it has no type for, such as a list, is text."""
    rows, as_they_are = db.sql(sql), ("boolean", "date", "timestamp")
    return {
        name: "number" if _NUMBERS.fullmatch(kind.id) else kind.id if kind.id in as_they_are else "text"
        for name, kind in zip(rows.columns, rows.types, strict=True)
    }


def _as_text(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    return re.sub(_FORMULA_START, _QUOTED, value) if isinstance(value, str) else value


def print_csv(db: duckdb.DuckDBPyConnection, sql: str, file: TextIO) -> None:
    # With \n as its line end, the writer would not quote a \r, after which a spreadsheet starts a new row.
    writer = csv.writer(SimpleNamespace(write=lambda line: file.write(line.removesuffix("\r\n") + "\n")))
    writer.writerow(_as_text(column[0]) for column in db.execute(sql).description or [])
    writer.writerows(map(_as_text, row) for row in _rows(db))


def _copy(db: duckdb.DuckDBPyConnection, sql: str, path: Path, options: str) -> Written:
    return Written(db.execute(f"copy ({sql}) to {literal(path)} ({options}, use_tmp_file false)").fetchall()[0][0])


def _csv(db: duckdb.DuckDBPyConnection, sql: str, path: Path, _labels: Labels, _on_progress: OnProgress) -> Written:
    columns = []
    for name, kind in _kinds(db, sql).items():
        value = identifier(name)
        if kind == "text":
            value = f"regexp_replace({value}::varchar, {literal(_FORMULA_START)}, {literal(_QUOTED)})"
        columns.append(f"{value} as {identifier(str(_as_text(name)))}")
    return _copy(db, f"select {', '.join(columns)} from ({sql})", path, "format csv")


def _parquet(db: duckdb.DuckDBPyConnection, sql: str, path: Path, labels: Labels, _on_progress: OnProgress) -> Written:
    texts = {"warning": say("synthetic_label") if labels.is_synthetic else "", "notes": "\n".join(labels.notes)}
    pairs = ", ".join(f"{key}: {literal(text)}" for key, text in texts.items() if text)
    return _copy(db, sql, path, "format parquet" + (f", kv_metadata {{{pairs}}}" if pairs else ""))


class _Sheets:
    """The rows of one table, on as many sheets as they need."""

    def __init__(self, book: Any, name: str, kinds: dict[str, str], labels: Labels) -> None:
        self.book, self.header, self.labels, self.cells_cut = book, list(kinds), labels, 0
        self.name = re.sub(r"[\[\]:*?/\\']", "_", name)
        self.as_text, self.bold = book.add_format({"num_format": "@"}), book.add_format({"bold": True})
        self.as_date = book.add_format({"num_format": "yyyy-mm-dd"})
        self.as_time = book.add_format({"num_format": "yyyy-mm-dd hh:mm:ss"})
        by_kind: dict[str, Callable[[int, int, Any], None]] = {
            "text": self._text,
            "number": self._number,
            "boolean": self._boolean,
        }
        self.writers = [by_kind.get(kind, self._date) for kind in kinds.values()]
        self._start_sheet()

    def _start_sheet(self) -> None:
        number = len(self.book.worksheets()) + 1
        self.sheet = self.book.add_worksheet(self.name[:31] if number == 1 else f"{self.name[:26]} {number}")
        self.line = 0
        self.sheet.freeze_panes(1, 0)
        self.sheet.repeat_rows(0)
        self.sheet.set_column(0, len(self.header) - 1, 16)
        if self.labels.is_synthetic:
            self.sheet.set_header(f"&C{say('synthetic_label')}")
        for column, name in enumerate(self.header):
            self.sheet.write_string(0, column, fitted(name), self.bold)

    def _text(self, line: int, column: int, text: str) -> None:
        shown = fitted(text)
        self.cells_cut += shown is not text
        self.sheet.write_string(line, column, shown, self.as_text)

    def _number(self, line: int, column: int, value: Any) -> None:
        if abs(value) < _LARGEST_EXACT if isinstance(value, int) else math.isfinite(value):
            self.sheet.write_number(line, column, value)
        else:
            self._text(line, column, str(value))

    def _boolean(self, line: int, column: int, value: bool) -> None:
        self.sheet.write_boolean(line, column, value)

    def _date(self, line: int, column: int, value: dt.date | str) -> None:
        if isinstance(value, str) or value.year <= 1900:  # Excel's calendar is wrong, or missing, until then
            self._text(line, column, str(value))
        else:
            self.sheet.write_datetime(line, column, value, self.as_time if hasattr(value, "hour") else self.as_date)

    def add(self, row: Sequence[Any]) -> None:
        if self.line == ROWS_PER_SHEET:
            self._start_sheet()
        self.line = line = self.line + 1
        for column, value in enumerate(row):
            if value is not None:
                self.writers[column](line, column, value)

    def add_remarks(self, name: str, lines: Sequence[str]) -> None:
        taken = name.casefold() == self.name.casefold()
        sheet = self.book.add_worksheet(f"{name}_" if taken else name)
        for row, line in enumerate(lines):
            sheet.write_string(row, 0, fitted(line))


def _xlsx(db: duckdb.DuckDBPyConnection, sql: str, path: Path, labels: Labels, on_progress: OnProgress) -> Written:
    kinds, total = _kinds(db, sql), len(db.sql(sql))
    if len(kinds) > COLUMNS_PER_SHEET:
        raise InputError(say("too_many_columns", columns=len(kinds), limit=COLUMNS_PER_SHEET))
    columns = [identifier(name) + "::varchar" * (kind == "text") for name, kind in kinds.items()]
    with new_workbook(path, streamed=True) as book:
        sheets = _Sheets(book, path.stem, kinds, labels)
        for done, row in enumerate(_rows(db.execute(f"select {', '.join(columns)} from ({sql})"))):
            if done % _ROWS_PER_BATCH == 0:
                on_progress(path.name, done, total)
            sheets.add(row)
        if labels.is_synthetic:
            sheets.add_remarks(say("synthetic_sheet"), [say("synthetic_label")])
        if labels.notes:
            sheets.add_remarks(say("notes_sheet"), labels.notes)
        on_progress(path.name, total, total)
    return Written(total, sheets.cells_cut)


WRITERS: dict[str, Callable[[duckdb.DuckDBPyConnection, str, Path, Labels, OnProgress], Written]] = {
    "csv": _csv,
    "xlsx": _xlsx,
    "parquet": _parquet,
}
