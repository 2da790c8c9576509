"""DuckDB connections that stay offline and within the user's limits on threads and memory."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, Self

import duckdb

from cohorte.warehouse import OFFLINE, literal


@dataclass(frozen=True)
class Limits:
    """None leaves DuckDB's own default."""

    threads: int | None = None
    memory_limit: str | None = None

    @classmethod
    def from_settings(cls, settings: Mapping[str, Any]) -> Self:
        return cls(settings["threads"], settings["memory_limit"])

    def apply(self, db: duckdb.DuckDBPyConnection) -> None:
        for name, value in asdict(self).items():
            if value is not None:
                db.execute(f"set global {name} = {literal(value)}")


NO_LIMITS = Limits()


def connect(scratch: Path, limits: Limits) -> duckdb.DuckDBPyConnection:
    """An empty database that spills to `scratch`."""
    db = duckdb.connect(config={**OFFLINE, "temp_directory": str(scratch / "spill"), "preserve_insertion_order": False})
    db.execute("set enable_progress_bar = false")
    limits.apply(db)
    return db


def path_literal(path: Path) -> str:
    """DuckDB reads a path as a pattern, so its wildcards are escaped."""
    return literal("".join(f"[{c}]" if c in "*?[" else c for c in str(path.absolute())))
