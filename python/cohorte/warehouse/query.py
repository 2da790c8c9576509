"""Run a query on the published warehouse, and print its result or write it to a file."""

import re
import sys
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from cohorte.errors import InputError
from cohorte.export.files import format_of, replacing
from cohorte.export.tables import WRITERS, Labels, OnProgress, overflow, print_csv, quietly
from cohorte.messages import say
from cohorte.warehouse import SYNTHETIC_MARKER, is_synthetic, open_warehouse
from cohorte.warehouse.contents import has_masked_rows, mart_columns

MAX_PRINTED_ROWS = 1000
_MASKED_MARKER = "MASKED.txt"
_GIVE_ROWS = ("SELECT", "CALL", "PRAGMA", "EXPLAIN", "EXECUTE", "MULTI")  # a pivot is several statements


@contextmanager
def _users_sql() -> Iterator[None]:
    try:
        yield
    except duckdb.OutOfMemoryException:
        raise
    except duckdb.Error as error:
        raise InputError(str(error), say("query_hint")) from None


def _labels(db: duckdb.DuckDBPyConnection, sql: str) -> Labels:
    """A query can leave out the column `is_masked`, or sum over it, so its marts' masks are told in words."""
    words = set(re.findall(r"\w+", sql.lower()))
    masked = [mart for mart in mart_columns(db) if mart in words and has_masked_rows(db, f'marts."{mart}"')]
    return Labels(is_synthetic(db), [say("masked_figures", marts=masked)] if masked else [])


def _labels_beside(path: Path, labels: Labels) -> dict[Path, str]:
    """CSV has no room for a label. The files bear its name, since a folder's marker would label all that it holds."""
    return {
        path.with_name(f"{path.name}.{SYNTHETIC_MARKER}"): say("synthetic_label") if labels.is_synthetic else "",
        path.with_name(f"{path.name}.{_MASKED_MARKER}"): "\n".join(labels.notes),
    }


def print_query(sql: str, out: Path, as_csv: bool) -> None:
    with open_warehouse(out) as db:
        for line in _labels(db, sql).lines:
            print(line, file=sys.stderr)
        with _users_sql():
            if as_csv:
                print_csv(db, sql, sys.stdout)
            elif (result := db.sql(sql)) is not None:
                width = None if sys.stdout.isatty() else 10_000
                result.show(max_rows=MAX_PRINTED_ROWS, max_width=width, max_col_width=width)


def write_query(sql: str, out: Path, path: Path, on_progress: OnProgress = quietly) -> Generator[str, None, None]:
    """Writes the result in the format of the file's extension, and yields the lines to tell."""
    file_format = format_of(path, list(WRITERS))
    with open_warehouse(out) as db, replacing(path, out) as pending:
        labels = _labels(db, sql)
        with _users_sql():
            statements = db.extract_statements(sql)
            if not statements or statements[-1].type.name not in _GIVE_ROWS:
                raise InputError(say("query_without_result"))
            # Kept in a table, the result is computed once, and its size is known before anything is written.
            db.register("cohorte_query", db.sql(sql))
            db.execute("create temp table query_result as from cohorte_query")
        if file_format == "xlsx" and (warning := overflow(path.name, len(db.table("query_result")))):
            yield warning
        written = WRITERS[file_format](db, "from query_result", pending, labels, on_progress)
        beside = _labels_beside(path, labels) if file_format == "csv" else {}
        for file, text in beside.items():
            if text:
                file.write_text(f"{text}\n", encoding="utf-8")
    for file, text in beside.items():
        if not text:
            file.unlink(missing_ok=True)
    yield written.line(path, labels)
    yield from labels.notes
