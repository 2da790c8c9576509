"""What Python models call: settings, input files and the engine's results enter the dbt graph here."""

import shutil
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

import polars as pl
from duckdb import DuckDBPyConnection

from cohorte.build.resolution import Invocation, prepare_inputs
from cohorte.core.database import Limits, path_literal
from cohorte.core.hosting import internal_schema, work_folder
from cohorte.inputs.tables import TABLES

__all__ = ["attach_inputs", "attach_tables", "prepare_inputs", "settings_row", "work_folder"]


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


def attach_tables(session: DuckDBPyConnection, schema: str, parts: Iterable[tuple[str, pl.DataFrame]]) -> pl.DataFrame:
    """Write the parts of several tables to disk as they come, and create a view for each table."""
    folder = work_folder(session) / f"{schema}_tables"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    paths: dict[str, list[Path]] = defaultdict(list)
    for name, rows in parts:
        paths[name].append(folder / f"{name}_{len(paths[name])}.parquet")
        rows.write_parquet(paths[name][-1], compression="uncompressed", statistics=False)
    schema = internal_schema(session, schema)
    session.execute(f"create schema if not exists {schema}")
    for name, files in paths.items():
        _create_view(session, f"{schema}.{name}", files)
    return pl.DataFrame({"table": list(paths)})
