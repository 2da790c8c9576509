"""Input tables that a host project gives as its own models or sources. Each is written out, and read as any file."""

import re
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import duckdb

from cohorte.errors import InputError
from cohorte.inputs.tables import TABLES
from cohorte.messages import say
from cohorte.settings.files import Description, description_of
from cohorte.warehouse import literal

_CALL = re.compile(r"\s*\{\{-?\s*(?:ref|source)\((.*)\)\s*-?\}\}\s*", re.DOTALL)
_EPHEMERAL = "__dbt__cte__"


@dataclass(frozen=True)
class Relation:
    table: str  # the input table that it gives
    name: str  # as shown, in place of a file's name: `my_model`, `my_source.my_table`
    sql: str


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def parse_relations(written: Any, rendered: Any) -> list[Relation]:
    """From the var `inputs`, as the host wrote it and as dbt rendered it."""
    if written is None:
        return []
    if not isinstance(written, dict):
        raise InputError(say("host_inputs_unclear"))
    relations, problems = list[Relation](), []
    for table, calls in written.items():
        if table not in TABLES:
            problems.append(say("host_input_unknown", table=table, known=list(TABLES)))
            continue
        for text, sql in zip(_listed(calls), _listed(rendered[table]), strict=True):
            call = _CALL.fullmatch(str(text))
            name = re.sub(r"[^\w.-]", "_", ".".join(re.findall(r"""['"]([^'"]+)['"]""", call[1]))) if call else ""
            if not name:
                problems.append(say("host_input_not_a_ref", table=table))
            elif _EPHEMERAL in sql:
                problems.append(say("host_input_ephemeral", name=name))
            else:
                is_taken = any(other.name == name for other in relations)
                relations.append(Relation(table, f"{name} ({table})" if is_taken else name, sql.strip()))
    if problems:
        raise InputError(*problems)
    return relations


@contextmanager
def written_out(
    relations: Sequence[Relation], session: duckdb.DuckDBPyConnection, folder: Path
) -> Iterator[list[Path]]:
    """A Parquet file for each. It holds text, like the cells of a sheet, so that no type spares a value its checks."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    try:
        for relation in relations:
            rows = f"select cast(columns(*) as varchar) from {relation.sql}"
            try:
                session.execute(f"copy ({rows}) to {literal(folder / relation.name)} (format parquet)")
            except duckdb.CatalogException:
                raise InputError(say("host_input_absent", name=relation.name, relation=relation.sql)) from None
        yield [folder / relation.name for relation in relations]
    finally:
        shutil.rmtree(folder)


def with_tables(relations: Sequence[Relation], described: Mapping[str, Description]) -> dict[str, Description]:
    """The setting `files`, with the table of each relation. A host may describe its columns there."""
    return dict(described) | {
        relation.name: replace(description_of(relation.name, dict(described)), table=relation.table)
        for relation in relations
    }
