"""Where Cohorte may write. As a package, it shares a database and a folder with the project that hosts it."""

import atexit
import shutil
import tempfile
from functools import cache
from pathlib import Path

from duckdb import DuckDBPyConnection

_PREFIX = "cohorte_"  # as in macros/hosting.sql


def is_hosted(session: DuckDBPyConnection) -> bool:
    query = "from duckdb_schemas() where database_name = current_database() and schema_name = ?"
    return bool(session.execute(query, [f"{_PREFIX}raw"]).fetchall())


def internal_schema(session: DuckDBPyConnection, layer: str) -> str:
    return _PREFIX + layer if is_hosted(session) else layer


@cache
def _passing_folder() -> Path:
    folder = tempfile.mkdtemp(prefix="cohorte-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)


def work_folder(session: DuckDBPyConnection) -> Path:
    """The folder of the caches. Builds delete what they no longer need in it, so it must hold nothing of the user's."""
    query = "select path from duckdb_databases() where database_name = current_database()"
    path = session.execute(query).fetchall()[0][0]
    if path is None:
        return _passing_folder()
    database = Path(path).resolve()
    if database.name == "work.duckdb" and not is_hosted(session):
        return database.parent
    folder = database.with_name(f"{database.name}.cohorte")
    folder.mkdir(mode=0o700, exist_ok=True)
    (folder / ".gitignore").write_text("*\n")  # it holds the input rows, and may lie in a repository
    return folder
