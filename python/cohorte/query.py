"""Run a query on the published warehouse and print its result."""

import csv
import sys
from pathlib import Path

import duckdb

from cohorte.errors import InputError
from cohorte.warehouse import SYNTHETIC_LABEL, is_synthetic, open_warehouse

MAX_PRINTED_ROWS = 1000


def as_text(value: object) -> object:
    """A value for CSV. A spreadsheet would run text that starts like a formula, so that gains a quote."""
    if isinstance(value, bool):
        return str(value).lower()
    return f"'{value}" if isinstance(value, str) and value.startswith(tuple("=+-@\t\r")) else value


def print_query(sql: str, out: Path, as_csv: bool) -> None:
    with open_warehouse(out) as db:
        if is_synthetic(db):
            print(SYNTHETIC_LABEL, file=sys.stderr)
        try:
            if as_csv:
                writer = csv.writer(sys.stdout, lineterminator="\n")
                writer.writerow(column[0] for column in db.execute(sql).description or [])
                while rows := db.fetchmany(10_000):
                    writer.writerows([as_text(value) for value in row] for row in rows)
            elif (result := db.sql(sql)) is not None:
                width = None if sys.stdout.isatty() else 10_000
                result.show(max_rows=MAX_PRINTED_ROWS, max_width=width, max_col_width=width)
        except duckdb.Error as error:
            raise InputError(str(error), 'To list the marts: cohorte query "show tables"') from None
