"""The dbt project as dbt compiled it, in a form that can be read without loading dbt."""

import json
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import asdict, dataclass, field
from functools import cached_property
from graphlib import TopologicalSorter
from typing import Any, Self

FILES = "raw_files"  # the model that creates the input tables
_OUTSIDE = re.compile(
    r"\b(current_(date|time|timestamp)|(now|today|random|uuid|getenv|read_\w+)\s*\(|(from|join)\s+'[^']*\.\w+')",
    re.IGNORECASE,
)


class NeedsDbt(Exception):
    """A node that was added to the project does what only dbt can, or reads what a ledger cannot follow."""


@dataclass(frozen=True)
class Step:
    """A node of the dbt graph."""

    id: str
    name: str
    kind: str  # table, view, python, seed, test or source
    schema: str
    code: str = ""  # compiled; for a seed, the path of its file
    parents: list[str] = field(default_factory=list)
    tags: list[str] = field(default_factory=list)
    types: dict[str, str] = field(default_factory=dict)  # of the columns, where a contract or a seed fixes them
    empty_without: str | None = None  # a parent without whose rows it has none
    comment: str | None = None
    column_comments: dict[str, str] = field(default_factory=dict)

    @property
    def relation(self) -> str:
        return f'"{self.schema}"."{self.name}"'

    @cached_property
    def names_in_code(self) -> set[tuple[str, str]]:
        """Every pair of names with a dot between, among which are the schema and name of each relation read."""
        return set(re.findall(r"(?=\b(\w+)\.(\w+))", self.code.replace("\\", "").replace('"', "").lower()))


def _is_plain(node: Any) -> bool:
    config = node.config
    if node.resource_type == "test":
        return (config.severity.lower(), config.error_if, config.fail_calc) == ("error", "!= 0", "count(*)")
    if config.materialized not in ("table", "view", "seed") or config.pre_hook or config.post_hook:
        return False
    if node.resource_type == "seed":
        return bool(config.delimiter == ",")
    if node.resource_type != "model" or node.constraints or any(each.constraints for each in node.columns.values()):
        return False
    sql = re.sub("--.*", "", node.compiled_code) if node.language == "sql" else ""
    return not (config.get("sql_header") or _OUTSIDE.search(sql) or "env_var(" in node.raw_code)


def _step(node: Any) -> Step:
    if node.resource_type == "source":
        return Step(node.unique_id, node.identifier, "source", node.schema)
    if not _is_plain(node):
        raise NeedsDbt(node.name)
    common = {"id": node.unique_id, "schema": node.schema, "parents": list(node.depends_on_nodes), "tags": node.tags}
    if node.resource_type == "test":
        return Step(name=node.name, kind="test", code=node.compiled_code, **common)
    if node.resource_type == "seed":
        path = f"{node.root_path}/{node.original_file_path}"
        return Step(name=node.alias, kind="seed", code=path, types=node.config.column_types, **common)
    config, columns = node.config, node.columns.values()
    return Step(
        name=node.alias,
        kind="python" if node.language == "python" else config.materialized,
        code=node.compiled_code,
        types={column.name: column.data_type for column in columns if config.contract.enforced},
        empty_without=config.meta.get("empty_without"),
        comment=node.description if config.persist_docs.get("relation") else None,
        column_comments={column.name: column.description for column in columns if config.persist_docs.get("columns")},
        **common,
    )


@dataclass(frozen=True)
class Plan:
    steps: Mapping[str, Step]  # by id, each after its parents

    @classmethod
    def from_nodes(cls, nodes: Iterable[Any]) -> Self:
        steps = {node.unique_id: _step(node) for node in nodes}
        order = TopologicalSorter({step.id: step.parents for step in steps.values()}).static_order()
        return cls({id_: steps[id_] for id_ in order})

    @classmethod
    def from_json(cls, text: bytes) -> Self:
        return cls({fields["id"]: Step(**fields) for fields in json.loads(text)})

    def to_json(self) -> str:
        return json.dumps([asdict(step) for step in self.steps.values()])

    @cached_property
    def _relations(self) -> dict[tuple[str, str], Step]:
        return {(step.schema.lower(), step.name.lower()): step for step in self.steps.values() if step.kind != "test"}

    def reads(self, step: Step) -> list[Step]:
        """Its parents, and any other relation that its code names. Most models only wait for raw_files."""
        named = {self._relations[pair].id for pair in step.names_in_code & self._relations.keys()}
        parents = {id_ for id_ in step.parents if self.steps[id_].name != FILES}
        return [self.steps[id_] for id_ in sorted((named | parents) - {step.id})]

    def ancestry(self, ids: Iterable[str]) -> set[str]:
        """These steps, and all that they wait for."""
        found = set(ids)
        for step in reversed(list(self.steps.values())):
            if step.id in found:
                found.update(step.parents)
        return found

    def select(self, selectors: Iterable[str]) -> list[Step]:
        """As dbt selects `+model` and `+tag:name`: with their ancestors, and the tests that read nothing else."""
        asked: list[str] = []
        for selector in selectors:
            matches = [
                step.id
                for step in self.steps.values()
                if step.kind != "source" and selector in (f"+{step.name}", *(f"+tag:{tag}" for tag in step.tags))
            ]
            if not matches:
                raise ValueError(f"{selector} selects nothing.")
            asked += matches
        ids = self.ancestry(asked)
        return [
            step
            for step in self.steps.values()
            if step.id in ids or (step.kind == "test" and ids.issuperset(step.parents))
        ]

    def without_input(self, given: Collection[str]) -> set[str]:
        """The steps that descend from none of these input tables."""
        fed = {step.id for step in self.steps.values() if step.kind == "source" and step.name in given}
        for step in self.steps.values():
            if not fed.isdisjoint(step.parents):
                fed.add(step.id)
        return set(self.steps) - fed
