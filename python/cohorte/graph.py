"""What Python models call: settings, input files and the engine's results enter the dbt graph here."""

import json
import os
import shutil
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import polars as pl
from duckdb import DuckDBPyConnection

from cohorte import FORMAT_VERSION, __version__
from cohorte.core.database import apply_limits, path_literal, set_limits
from cohorte.demo import cached_demo
from cohorte.inputs.load import Inputs, load_inputs
from cohorte.inputs.tables import TABLES
from cohorte.settings import resolve_settings, settings_frame


def prepare_inputs(
    data: Sequence[Path],
    settings: Mapping[str, Any],
    work: Path,
    progress: Callable[[str], None] = lambda _: None,
) -> Inputs:
    """Read the user's files, or the demo's if there are none."""
    set_limits(settings)
    if not data:
        progress("Generating the synthetic demo")
    return load_inputs(data or [cached_demo(work / "demo")], settings["decimal_mark"], work / "inputs", progress)


def work_folder(session: DuckDBPyConnection) -> Path:
    """The folder of the database that dbt is writing, which also holds the caches."""
    query = "select path from duckdb_databases() where database_name = current_database()"
    return Path(session.execute(query).fetchall()[0][0]).resolve().parent


def _request(invocation: pl.DataFrame) -> tuple[list[Path], dict[str, Any]]:
    overrides = json.loads(invocation["vars"].item())
    data = overrides.pop("data", None)
    if data is None:
        data = json.loads(invocation["data"].item())
        data = [path for path in os.environ.get("COHORTE_DATA", "").split(os.pathsep) if path] or data or []
    paths = [Path(str(path)) for path in (data if isinstance(data, list) else [data])]
    return paths, resolve_settings(paths, overrides)


def settings_row(invocation: pl.DataFrame) -> pl.DataFrame:
    _, settings = _request(invocation)
    return settings_frame(settings).with_columns(
        settings_json=pl.lit(json.dumps(settings, default=str, ensure_ascii=False)),
        package_version=pl.lit(__version__),
        format_version=pl.lit(FORMAT_VERSION, pl.Int32),
    )


def _create_view(session: DuckDBPyConnection, name: str, paths: Sequence[Path]) -> None:
    files = ", ".join(map(path_literal, paths))
    session.execute(f"create or replace view {name} as from read_parquet([{files}], hive_partitioning = false)")


def attach_inputs(invocation: pl.DataFrame, session: DuckDBPyConnection) -> pl.DataFrame:
    """Create a view raw.<table> for every input table, and return the list of sources."""
    inputs = prepare_inputs(*_request(invocation), work_folder(session))
    apply_limits(session)
    for name in [*TABLES, "notes"]:
        _create_view(session, f"raw.{name}", [inputs.path(name)])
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
    session.execute(f"create schema if not exists {schema}")
    for name, files in paths.items():
        _create_view(session, f"{schema}.{name}", files)
    return pl.DataFrame({"table": list(paths)})
