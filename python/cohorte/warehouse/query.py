"""Run a query on the published warehouse and print its result."""

import sys
from pathlib import Path

import duckdb

from cohorte.errors import InputError
from cohorte.export import print_csv
from cohorte.warehouse import SYNTHETIC_LABEL, is_synthetic, open_warehouse

MAX_PRINTED_ROWS = 1000


def print_query(sql: str, out: Path, as_csv: bool) -> None:
    with open_warehouse(out) as db:
        if is_synthetic(db):
            print(SYNTHETIC_LABEL, file=sys.stderr)
        try:
            if as_csv:
                print_csv(db, sql, sys.stdout)
            elif (result := db.sql(sql)) is not None:
                width = None if sys.stdout.isatty() else 10_000
                result.show(max_rows=MAX_PRINTED_ROWS, max_width=width, max_col_width=width)
        except duckdb.Error as error:
            raise InputError(str(error), 'To list the marts: cohorte query "show tables"') from None
