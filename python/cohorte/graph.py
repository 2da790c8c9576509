"""What Python models call: settings, input files and the engine's results enter the dbt graph here."""

import hashlib
import shutil
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain
from pathlib import Path

import polars as pl
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from cohorte.build.resolution import Invocation, prepare_inputs
from cohorte.core.database import Limits, path_literal
from cohorte.core.hosting import internal_schema, work_folder
from cohorte.inputs.tables import TABLES

__all__ = ["attach_inputs", "attach_tables", "prepare_inputs", "read_compactly", "settings_row", "work_folder"]

_ROWS_AT_ONCE = 500_000


def settings_row(invocation: pl.DataFrame) -> pl.DataFrame:
    return Invocation.from_frame(invocation).settings_row()


def _create_view(session: DuckDBPyConnection, name: str, paths: Sequence[Path]) -> None:
    files = ", ".join(map(path_literal, paths))
    session.execute(f"create or replace view {name} as from read_parquet([{files}], hive_partitioning = false)")


def attach_inputs(
    invocation: pl.DataFrame, session: DuckDBPyConnection, settings: pl.DataFrame | None = None
) -> pl.DataFrame:
    """Create a view raw.<table> for every input table, and return the list of sources.

    `settings` is the row of raw_settings. Without it, the settings are resolved here.
    """
    values = (settings_row(invocation) if settings is None else settings).row(0, named=True)
    inputs = Invocation.from_frame(invocation).inputs(values, work_folder(session), session)
    Limits.from_settings(values).apply(session)
    schema = internal_schema(session, "raw")
    for name in [*TABLES, "notes", "country"]:
        _create_view(session, f"{schema}.{name}", [inputs.path(name)])
    return inputs.read("sources")


def read_compactly(relation: DuckDBPyRelation) -> pl.DataFrame:
    """For a large table whose texts repeat. As categories they take a quarter of the room."""
    batches = relation.to_arrow_reader(_ROWS_AT_ONCE)
    frames = (pl.DataFrame(rows) for rows in chain([batches.schema.empty_table()], batches))
    return pl.concat([rows.cast({pl.String: pl.Categorical}) for rows in frames], rechunk=False)


def _place(name: str, rows: pl.DataFrame | Path, folder: Path, number: int) -> Path:
    """The file's name changes whenever its rows do, and so does the definition of its view."""
    if isinstance(rows, Path):
        path = folder / f"{name}_{number}_{rows.name}"
        try:
            path.hardlink_to(rows)
        except OSError:  # a file system without links
            shutil.copyfile(rows, path)
        return path
    pending = folder / "pending"
    rows.write_parquet(pending, compression="uncompressed", statistics=False)
    with pending.open("rb") as file:
        digest = hashlib.file_digest(file, "sha256").hexdigest()
    return pending.rename(folder / f"{name}_{number}_{digest[:32]}.parquet")


def attach_tables(
    session: DuckDBPyConnection, schema: str, parts: Iterable[tuple[str, pl.DataFrame | Path]]
) -> pl.DataFrame:
    """Write the parts of several tables to disk as they come, and create a view for each table.

    A part may be a Parquet file, whose name is never given to other rows.
    """
    folder = work_folder(session) / f"{schema}_tables"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    paths: dict[str, list[Path]] = defaultdict(list)
    for name, rows in parts:
        paths[name].append(_place(name, rows, folder, len(paths[name])))
    schema = internal_schema(session, schema)
    session.execute(f"create schema if not exists {schema}")
    for name, files in paths.items():
        _create_view(session, f"{schema}.{name}", files)
    return pl.DataFrame({"table": list(paths)})
