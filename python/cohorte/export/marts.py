"""Write marts as files, one for each. Text stays text: codes keep their zeros, and nothing becomes a formula."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from types import SimpleNamespace
from typing import TextIO

import duckdb

from cohorte.errors import InputError
from cohorte.messages import say
from cohorte.warehouse import SYNTHETIC_LABEL, SYNTHETIC_MARKER, is_synthetic, literal, open_warehouse

ROWS_PER_SHEET = 2**20 - 1
LONGEST_CELL = 2**15 - 1  # in UTF-16 units, as Excel counts
# A spreadsheet would run text that starts like a formula, so in CSV that gains a quote.
_FORMULA_START, _QUOTED = r"^([=+@\t\r-])", r"'\1"


def _rows(db: duckdb.DuckDBPyConnection) -> Iterator[tuple[object, ...]]:
    while rows := db.fetchmany(10_000):
        yield from rows


def _as_text(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    return re.sub(_FORMULA_START, _QUOTED, value) if isinstance(value, str) else value


def print_csv(db: duckdb.DuckDBPyConnection, sql: str, file: TextIO) -> None:
    # With \n as its line end, the writer would not quote a \r, after which a spreadsheet starts a new row.
    writer = csv.writer(SimpleNamespace(write=lambda line: file.write(line.removesuffix("\r\n") + "\n")))
    writer.writerow(_as_text(column[0]) for column in db.execute(sql).description or [])
    writer.writerows(map(_as_text, row) for row in _rows(db))


def _csv(db: duckdb.DuckDBPyConnection, mart: str, path: Path, _label: str) -> None:
    columns = [
        f"""regexp_replace("{name}", {literal(_FORMULA_START)}, {literal(_QUOTED)}) as "{name}" """
        if kind == "VARCHAR"
        else f'"{name}"'
        for name, kind, *_ in db.execute(f'describe "{mart}"').fetchall()
    ]
    db.execute(f'copy (select {", ".join(columns)} from "{mart}") to {literal(path)} (format csv, use_tmp_file false)')


def _parquet(db: duckdb.DuckDBPyConnection, mart: str, path: Path, label: str) -> None:
    metadata = f", kv_metadata {{warning: {literal(label)}}}" if label else ""
    db.execute(f'copy "{mart}" to {literal(path)} (format parquet, use_tmp_file false{metadata})')


def _fitted(text: str) -> str:
    """A text too long for a cell is cut, and ends in an ellipsis."""
    if len(text) <= LONGEST_CELL // 2 or len(units := text.encode("utf-16-le")) <= 2 * LONGEST_CELL:
        return text
    return units[: 2 * (LONGEST_CELL - 1)].decode("utf-16-le", "ignore") + "…"


def _cells_cut(db: duckdb.DuckDBPyConnection, mart: str) -> int:
    names = [name for name, kind, *_ in db.execute(f'describe "{mart}"').fetchall() if kind == "VARCHAR"]
    queries = (f'select "{name}" from "{mart}" where length("{name}") > {LONGEST_CELL // 2}' for name in names)
    return sum(_fitted(text) != text for query in queries for (text,) in db.execute(query).fetchall())


def _xlsx(db: duckdb.DuckDBPyConnection, mart: str, path: Path, label: str) -> None:
    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    options = {"constant_memory": True, "use_zip64": True, "default_date_format": "yyyy-mm-dd", "tmpdir": path.parent}
    workbook = Workbook(path, options | {"strings_to_formulas": False, "strings_to_urls": False})
    header = [column[0] for column in db.execute(f'from "{mart}"').description or []]
    bold, as_text = workbook.add_format({"bold": True}), workbook.add_format({"num_format": "@"})

    def new_sheet(number: int) -> None:
        sheet = workbook.add_worksheet(mart[:31] if number == 1 else f"{mart[:27]} {number}")
        # Left alone, the library would take {=...} for an array formula.
        sheet.add_write_handler(
            str, lambda to, row, column, text, style=None: to.write_string(row, column, _fitted(text), style or as_text)
        )
        sheet.freeze_panes(1, 0)
        sheet.set_column(0, len(header) - 1, 16)
        sheet.write_row(0, 0, header, bold)

    new_sheet(1)
    for number, row in enumerate(_rows(db)):
        sheet, line = divmod(number, ROWS_PER_SHEET)
        if sheet and not line:
            new_sheet(sheet + 1)
        workbook.worksheets()[sheet].write_row(line + 1, 0, row)
    if label:
        workbook.add_worksheet("SYNTHETIC DATA").write_string(0, 0, label)
    try:
        workbook.close()
    except FileCreateError as error:
        raise OSError(str(error)) from None


WRITERS: dict[str, Callable[[duckdb.DuckDBPyConnection, str, Path, str], None]] = {
    "parquet": _parquet,
    "csv": _csv,
    "xlsx": _xlsx,
}


def export(out: Path, marts: Sequence[str], file_format: str, folder: Path) -> Iterator[str]:
    """Yields a line on each mart. Without names, all that have rows, except those too long for one sheet."""
    with open_warehouse(out) as db:
        sizes = dict(db.execute("select table_name, estimated_size from duckdb_tables() order by 1").fetchall())
        names = [name.removeprefix("marts.") for name in marts]
        if unknown := [name for name in names if name not in sizes]:
            raise InputError(f"{', '.join(unknown)}: there is no such mart. Choose among {', '.join(sizes)}.")
        if folder.exists() and not folder.is_dir():
            raise InputError(f"--to {folder}: this is a file. Give a folder.")
        folder.mkdir(parents=True, exist_ok=True)
        label = SYNTHETIC_LABEL if is_synthetic(db) else ""
        if label:
            (folder / SYNTHETIC_MARKER).write_text(f"{label}\n")
        elif (folder / SYNTHETIC_MARKER).exists():
            raise InputError(f"--to {folder}: it holds synthetic files. Give another folder, or empty it.")
        for name in names or sizes:
            path, pending = folder / f"{name}.{file_format}", folder / f".{name}.pending"
            # An empty mart still replaces its earlier export, which would otherwise be stale.
            if not names and not sizes[name] and not path.exists():
                continue
            if not names and file_format == "xlsx" and sizes[name] > ROWS_PER_SHEET and not path.exists():
                yield f"Skipped {name}: {sizes[name]:,} rows. Name it to split it over several sheets."
                continue
            try:
                WRITERS[file_format](db, name, pending, label)
                pending.replace(path)
            except duckdb.IOException as error:
                raise OSError(str(error)) from None
            finally:
                pending.unlink(missing_ok=True)
            cut = _cells_cut(db, name) if file_format == "xlsx" else 0
            remark = say("cells_cut", cells=cut, limit=LONGEST_CELL) if cut else ""
            yield f"Wrote {path}: {sizes[name]:,} rows{' (synthetic)' if label else ''}{remark}"
