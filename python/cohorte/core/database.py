"""DuckDB connections that stay offline and within the user's limits on threads and memory."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import duckdb

from cohorte.warehouse import OFFLINE, literal

# Like DuckDB's own settings, these hold for the whole process.
_limits: dict[str, Any] = {}


def set_limits(settings: Mapping[str, Any]) -> None:
    _limits.clear()
    _limits.update({name: settings[name] for name in ("threads", "memory_limit") if settings[name] is not None})


def apply_limits(db: duckdb.DuckDBPyConnection) -> None:
    for name, value in _limits.items():
        db.execute(f"set global {name} = {literal(value)}")


def connect(scratch: Path) -> duckdb.DuckDBPyConnection:
    """An empty database that spills to `scratch`."""
    db = duckdb.connect(config={**OFFLINE, "temp_directory": str(scratch / "spill"), "preserve_insertion_order": False})
    db.execute("set enable_progress_bar = false")
    apply_limits(db)
    return db


def path_literal(path: Path) -> str:
    """DuckDB reads a path as a pattern, so its wildcards are escaped."""
    return literal("".join(f"[{c}]" if c in "*?[" else c for c in str(path.absolute())))
