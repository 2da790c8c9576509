"""Open delimited text, workbooks and Parquet alike: as sheets of text cells with line numbers."""

import csv
import datetime as dt
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from itertools import islice
from pathlib import Path, PurePosixPath

import polars as pl
from python_calamine import CalamineError, CalamineWorkbook

from cohorte.core.database import NO_LIMITS, Limits
from cohorte.errors import InputError
from cohorte.inputs.files.unpack import as_utf8, first_bytes, unpack
from cohorte.messages import say
from cohorte.settings.files import Description

MAX_COLUMNS = 2000
HEAD_LINES = 50  # a header must come within these
_WORKBOOK_MAGIC = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_BLANKS = " \t\r\n\u00a0\u202f\ufeff"
_JSON = re.compile(rb'\s*(\[\s*)?\{\s*"')
_MARKUP = re.compile(rb"\s*<(!|\?xml|html|head|body)", re.IGNORECASE)
_SUFFIXES = re.compile(r"(\.(csv|tsv|txt|xlsx?|xlsm|ods|parquet|gz|zip))+$", re.IGNORECASE)


def cell(index: int) -> pl.Expr:
    return pl.col(f"c{index}")


def _rows(cells: pl.LazyFrame) -> list[tuple[int, list[str]]]:
    return [(line, [text or "" for text in row]) for line, *row in cells.collect().iter_rows()]


@dataclass(frozen=True)
class Sheet:
    """`cells` has `line`, then text columns c0, c1... which are trimmed, and null where blank."""

    name: str | None
    cells: pl.LazyFrame
    separator: str | None = None  # of a text file
    ends_mid_line: bool = False
    path: Path | None = None  # of a UTF-8 or Parquet file that DuckDB can read as it is
    merged: tuple[tuple[int, int, int], ...] = ()  # the column, first line and last line of each merged cell
    top: pl.LazyFrame | None = None  # the head of `cells`, where it costs less on its own

    @cached_property
    def width(self) -> int:
        return len(self.cells.collect_schema()) - 1

    @cached_property
    def head(self) -> list[tuple[int, list[str]]]:
        return _rows(self.cells.head(HEAD_LINES) if self.top is None else self.top)

    @cached_property
    def first_column(self) -> list[str]:
        return self.cells.select(cell(0).drop_nulls()).collect().to_series().to_list()

    def rows(self) -> list[tuple[int, list[str]]]:
        """Line numbers with their cells, blank ones as "". Only for sheets known to be small."""
        return _rows(self.cells)


@dataclass(frozen=True)
class Document:
    name: str
    sheets: dict[str | None, Callable[[], Sheet]]  # each is loaded on first use
    scratch: Path  # a folder for its readers' temporary files
    limits: Limits = NO_LIMITS  # for the readers that use DuckDB
    country: str | None = None  # whose rows to read, for the readers of files that cover several
    json: Path | None = None  # the file in UTF-8, if it is JSON
    start: bytes = b""  # the first bytes of a file without sheets
    described: Description = field(default_factory=Description)  # what the settings say of it

    @property
    def stem(self) -> str:
        return _SUFFIXES.sub("", PurePosixPath(self.name).name)

    def first_sheet(self) -> Sheet:
        return next(iter(self.sheets.values()))()


def _trimmed(frame: pl.LazyFrame) -> pl.LazyFrame:
    return frame.select("line", pl.exclude("line").str.strip_chars(_BLANKS).replace("", None))


def _check_width(width: int, name: str) -> None:
    if width > MAX_COLUMNS:
        raise InputError(say("file_too_wide", file=name, most=MAX_COLUMNS))


def _layout(lines: list[str]) -> tuple[str, int]:
    """The separator that splits the most lines into one same number of cells, and the widest line."""

    def widths(separator: str) -> list[int]:
        return [len(next(csv.reader([line[: csv.field_size_limit()]], delimiter=separator))) for line in lines]

    def regularity(separator: str) -> int:
        return max(Counter(width for width in widths(separator) if width > 1).values(), default=0)

    # Commas are also found inside cells, so another separator need not be quite as regular.
    separator = max("\t;|,", key=lambda candidate: regularity(candidate) * (0.75 if candidate == "," else 1))
    return separator, max(widths(separator), default=1)


def _numbered(cells: pl.LazyFrame) -> pl.LazyFrame:
    lines_taken = 1 + pl.sum_horizontal(pl.all().str.count_matches("\n", literal=True)).cast(pl.Int64)
    return _trimmed(cells.with_columns(line=lines_taken).with_columns(pl.col("line").cum_sum() - pl.col("line") + 1))


def _text_sheet(path: Path, name: str) -> Sheet:
    with path.open(encoding="utf-8", newline="\n") as file:
        lines = list(islice(iter(partial(file.readline, 2**20), ""), HEAD_LINES))
    separator, width = _layout([line for line in lines if line.strip()])
    _check_width(width, name)
    # One column more than the head has, so that a later line with too many cells is noticed.
    schema = {f"c{index}": pl.String() for index in range(width + 1)}
    cells = pl.scan_csv(
        path,
        has_header=False,
        separator=separator,
        schema=schema,
        truncate_ragged_lines=True,
        missing_columns="insert",
        raise_if_empty=False,
        glob=False,
    )
    with path.open("rb") as file:
        file.seek(max(path.stat().st_size - 1, 0))
        ends_mid_line = file.read() not in (b"\n", b"")
    return Sheet(None, _numbered(cells), separator, ends_mid_line, path, top=_numbered(cells.head(HEAD_LINES)))


def _cell_text(value: object) -> str | None:
    if isinstance(value, str):
        return value.strip(_BLANKS) or None
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else repr(value)
    return value.isoformat() if isinstance(value, dt.date) else str(value)


def _workbook_sheet(workbook: CalamineWorkbook, sheet: str, name: str) -> Sheet:
    loaded = workbook.get_sheet_by_name(sheet)
    _check_width(loaded.total_width, name)
    rows = loaded.to_python(skip_empty_area=False) or [[""]]
    columns = {f"c{i}": list(map(_cell_text, column)) for i, column in enumerate(zip(*rows, strict=True))}
    schema = {"line": pl.Int64(), **dict.fromkeys(columns, pl.String())}
    cells = pl.LazyFrame({"line": range(1, len(rows) + 1), **columns}, schema)
    merged = tuple((left, top + 1, bottom + 1) for (top, left), (bottom, _) in loaded.merged_cell_ranges or ())
    return Sheet(sheet, cells, merged=merged)


def _parquet_sheet(path: Path, name: str) -> Sheet:
    """The column names come as line 0, so that a line number is a row number."""
    frame = pl.scan_parquet(path, glob=False)
    names = [column for column, dtype in frame.collect_schema().items() if not dtype.is_nested()]
    _check_width(len(names), name)
    header = pl.LazyFrame({f"c{index}": [column] for index, column in enumerate(names)})
    body = frame.select(pl.selectors.by_name(column).cast(pl.String).alias(f"c{i}") for i, column in enumerate(names))
    cells = pl.concat([header, body]).with_row_index("line").with_columns(pl.col("line").cast(pl.Int64))
    return Sheet(None, _trimmed(cells), path=path if len(names) == len(frame.collect_schema()) else None)


def _open(path: Path, name: str, scratch: Path) -> Document:
    magic = first_bytes(path, 4)
    if magic == b"PAR1":
        return Document(name, {None: cache(partial(_parquet_sheet, path, name))}, scratch)
    if magic in _WORKBOOK_MAGIC:
        try:
            with path.open("rb") as file:
                workbook = CalamineWorkbook.from_filelike(file)
        except CalamineError:
            if re.search(r"\.(xls[xm]?|ods)$", name, re.IGNORECASE):
                raise InputError(say("workbook_damaged", file=name)) from None
            return Document(name, {}, scratch, start=magic)
        return Document(
            name,
            {sheet: cache(partial(_workbook_sheet, workbook, sheet, name)) for sheet in workbook.sheet_names},
            scratch,
        )
    text = None if magic == b"%PDF" else as_utf8(path, name, scratch)
    start = first_bytes(text or path)
    if text is None or _MARKUP.match(start):
        return Document(name, {}, scratch, start=start)
    if _JSON.match(start):
        return Document(name, {}, scratch, json=text)
    return Document(name, {None: cache(partial(_text_sheet, text, name))}, scratch)


def open_documents(path: Path, name: str, scratch: Path) -> Iterator[Document]:
    """One document, or several for a zip. A file that is not a table gives one without sheets."""
    for plain, plain_name in unpack(path, name, scratch):
        yield _open(plain, plain_name, scratch)
