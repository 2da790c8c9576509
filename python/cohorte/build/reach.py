"""Which columns of a table a model reads, worked out from its code. In doubt, the answer is all of them."""

import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from threading import Lock
from typing import Any

import duckdb

from cohorte.build.dbt_run import WORK_DATABASE
from cohorte.build.plan import Step
from cohorte.warehouse import OFFLINE

# These follow from the query alone. Others use what the tables hold, and would drop a scan that today finds no rows.
_OPTIMIZERS = ("unused_columns", "cte_inlining")


def python_reads(step: Step, parent: Step) -> set[str] | None:
    """A Python model reads a whole table, unless it says `dbt.ref("table").select("a, b")`."""
    lists = re.findall(rf'\bref\([^()]*\b{parent.name}\b[^()]*\)(?:\.select\("(\w+(?:, \w+)*)"\))?', step.code)
    return {name.lower() for names in lists for name in names.split(", ")} if lists and all(lists) else None


def _scans(operator: Mapping[str, Any]) -> Iterator[Mapping[str, Any]]:
    if "Table" in operator.get("extra_info", {}):
        yield operator["extra_info"]
    for child in operator.get("children", []):
        yield from _scans(child)


class Planner:
    """Asks DuckDB how it would run a query on empty copies of its tables. It thus sees through `select *`."""

    def __init__(self) -> None:
        self._db = duckdb.connect(config={**OFFLINE, "threads": 1})
        self._lock, self._copied = Lock(), set[str]()
        catalog = Path(WORK_DATABASE).stem
        others = {name for (name,) in self._db.execute("from duckdb_optimizers()").fetchall()} - set(_OPTIMIZERS)
        self._db.execute(
            f"attach ':memory:' as {catalog}; use {catalog}; set disabled_optimizers = '{','.join(others)}'"
        )

    def _copy(self, table: Step, db: duckdb.DuckDBPyConnection) -> None:
        if table.id not in self._copied:
            rows = db.sql(f"from {table.relation}")
            columns = ", ".join(f'"{name}" {type_}' for name, type_ in zip(rows.columns, rows.types, strict=True))
            self._db.execute(f'create schema if not exists "{table.schema}"; create table {table.relation} ({columns})')
            self._copied.add(table.id)

    def reads(self, step: Step, parents: list[Step], db: duckdb.DuckDBPyConnection) -> dict[str, set[str]]:
        """For each parent that it can tell of, by id, some words, among which is every column that the step reads."""
        try:
            with self._lock:
                for parent in parents:
                    self._copy(parent, db)
                (_, plan), *_ = self._db.execute(f"explain (format json) {step.code}").fetchall()
        except duckdb.Error:
            return {}
        found: dict[str, set[str]] = {}
        for scan in (scan for operator in json.loads(plan) for scan in _scans(operator)):
            for parent in parents:
                if scan["Table"].replace('"', "").split(".")[-1] == parent.name:
                    found.setdefault(parent.id, set()).update(re.findall(r"\w+", json.dumps(scan).lower()))
        return found
