"""The published file: write it whole and swap it in, and open it to read."""

import os
from contextlib import suppress
from pathlib import Path
from weakref import WeakSet

import duckdb

from cohorte.errors import BuildError, InputError
from cohorte.messages import say

WAREHOUSE_FILE = "cohorte.duckdb"
REPORT_FILE = "report.html"
SYNTHETIC_MARKER = "SYNTHETIC.txt"  # labels every file of its folder
SYNTHETIC_LABEL = "SYNTHETIC DATA: an invented country."  # begins the comments on tables, which are in English
OFFLINE: dict[str, str | bool | int | float | list[str]] = {"autoinstall_known_extensions": False}
_opened: WeakSet[duckdb.DuckDBPyConnection] = WeakSet()


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def write_warehouse(work_database: Path, path: Path) -> None:
    """Copy the marts and their comments, and nothing else, to a file that DuckDB 1.x can open too."""
    for leftover in (path, path.with_name(f"{path.name}.wal")):
        leftover.unlink(missing_ok=True)
    with duckdb.connect(config=OFFLINE) as db:
        db.execute(f"attach {literal(work_database)} as work (read_only)")
        db.execute(f"attach {literal(path)} as published (storage_version 'v1.0.0')")
        db.execute("create schema published.marts")
        label = f"{SYNTHETIC_LABEL} " if is_synthetic(db, "work.marts") else ""
        in_marts = "where database_name = 'work' and schema_name = 'marts'"
        for table, comment in db.execute(f"select table_name, comment from duckdb_tables() {in_marts}").fetchall():
            db.execute(f'create table published.marts."{table}" as from work.marts."{table}"')
            text = comment.strip() if table.startswith("published_") else label + comment.strip()
            db.execute(f'comment on table published.marts."{table}" is {literal(text)}')
        columns = db.execute(f"select table_name, column_name, comment from duckdb_columns() {in_marts}").fetchall()
        db.execute("begin")
        for table, column, comment in columns:
            db.execute(f'comment on column published.marts."{table}"."{column}" is {literal(comment)}')
        db.execute("commit")
        db.execute("checkpoint published")


def swap_in(work: Path, out: Path, names: tuple[str, ...]) -> None:
    """Replace each file in one atomic step, once all their successors are safely on disk."""
    for name in names:
        with (work / name).open("r+b") as file:
            os.fsync(file.fileno())
    # A tool that wrote to the old warehouse may have left a log, which must not be replayed on the new one.
    (out / f"{WAREHOUSE_FILE}.wal").unlink(missing_ok=True)
    for name in names:
        (work / name).replace(out / name)


def open_warehouse(out: Path) -> duckdb.DuckDBPyConnection:
    path = out / WAREHOUSE_FILE
    if not path.is_file():
        raise InputError(say("warehouse_missing", path=path))
    try:
        db = duckdb.connect(path, read_only=True, config=OFFLINE)
    except duckdb.IOException as error:
        raise BuildError(say("warehouse_locked", error=error)) from None
    db.execute("set enable_progress_bar = false")
    db.execute("set search_path = 'marts'")
    _opened.add(db)
    return db


def interrupt_queries() -> None:
    """For a signal's handler: left to itself, DuckDB finishes a long scan before it lets an exception through."""
    for db in _opened:
        with suppress(duckdb.Error):  # already closed
            db.interrupt()


def is_synthetic(db: duckdb.DuckDBPyConnection, schema: str = "marts") -> bool:
    return bool(db.execute(f"select is_synthetic from {schema}.build_info").fetchall()[0][0])


def language_of(db: duckdb.DuckDBPyConnection, schema: str = "marts") -> str:
    """The language of a warehouse's sentences. One that does not record it is in English."""
    info = db.execute(f"from {schema}.build_info")
    row = dict(zip((column[0] for column in info.description), info.fetchall()[0], strict=True))
    return str(row.get("language") or "en")
