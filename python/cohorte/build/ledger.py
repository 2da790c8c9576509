"""What each table of the work database was built from, and so which ones a change reaches.

Each table has a version, and each step notes the versions that it read. A small table's version has a hash of each
column: a step is left alone if those that it reads came out the same. Any other table is new whenever it is built.
"""

import hashlib
import re
import uuid
from functools import cached_property
from pathlib import Path
from typing import NotRequired, TypedDict

from duckdb import DuckDBPyConnection

from cohorte.build.dbt_run import WORK_DATABASE, remove_database
from cohorte.build.plan import FILES, Plan, Step
from cohorte.build.reach import Planner, python_reads
from cohorte.build.stamps import read_record, stamp, write_record
from cohorte.core.project import fingerprint
from cohorte.inputs.load import Inputs
from cohorte.inputs.tables import TABLES

LEDGER = "ledger.json"
_SMALL = 5000  # rows. Sums over larger tables vary in their last digit, so these seldom come out the same.


class Version(TypedDict):
    run: str
    shape: NotRequired[str]  # the number of rows, and the columns' names and types
    columns: NotRequired[dict[str, str]]


class Entry(TypedDict):
    version: Version
    read: dict[str, Version]


def _version(step: Step, db: DuckDBPyConnection) -> Version:
    version = Version(run=uuid.uuid4().hex)
    if step.kind in ("view", "test"):
        return version
    table = db.sql(f"from {step.relation}")
    ((count,),) = table.count("*").fetchall()
    if count <= _SMALL:
        rows = table.select("cast(columns(*) as varchar)").fetchall() if count else []
        version["shape"] = fingerprint(count, table.columns, table.types)
        version["columns"] = {name: fingerprint([row[i] for row in rows]) for i, name in enumerate(table.columns)}
    return version


def _attached_version(source: Step, db: DuckDBPyConnection) -> Version:
    """A view made by `graph.attach_tables`. It names its files, whose names change whenever their rows do."""
    query = "select sql from duckdb_views() where schema_name = ? and view_name = ?"
    return Version(run=fingerprint(db.execute(query, [source.schema, source.name]).fetchall() or uuid.uuid4()))


def _changed_columns(old: Version, new: Version) -> set[str] | None:
    """None if the table may differ in any way."""
    if old == new:
        return set()
    if "shape" not in new or old.get("shape") != new["shape"]:
        return None
    return {name.lower() for name, digest in new["columns"].items() if old["columns"][name] != digest}


def _files(inputs: Inputs) -> list[str]:
    """The name of each or, for a file of persons, the hash of its content."""
    sources = inputs.read("sources").select("file", "input_table", "sha256").rows()
    return sorted({digest if TABLES[table].confidential else file for file, table, digest in sources})


class Ledger:
    """Opening it takes its record away, and only `save` puts one back: a build that is killed leaves none."""

    def __init__(self, work: Path, plan: Plan, inputs: Inputs, key: str) -> None:
        """`key` stands for whatever may reach any step. Under another, the database is started afresh."""
        self._work, self._plan, self._inputs, self._key = work, plan, inputs, key
        self._record, self._database = work / LEDGER, work / WORK_DATABASE
        self._files = _files(inputs)
        (files,) = (step for step in plan.steps.values() if step.name == FILES)
        self._entrance = plan.ancestry([files.id])  # these bring in the settings and the files
        self._versions_of_inputs = {
            step.id: self._input_version(step)
            for step in plan.steps.values()
            if step.kind == "source" and step.schema == files.schema and inputs.path(step.name).exists()
        }
        record = read_record(self._record, key)
        self._record.unlink(missing_ok=True)
        # Rows that were taken away may be confidential, and would linger in the database's free space.
        is_sound = record and record["stamp"] == self._stamp() and set(record["files"]) <= set(self._files)
        self._entries: dict[str, Entry] = record["entries"] if is_sound else {}
        if not is_sound:
            remove_database(self._database)

    @property
    def is_empty(self) -> bool:
        return not self._entries

    def _stamp(self) -> dict[str, list[int]]:
        """Of the database, its log, and the tables that Python models write beside it."""
        return stamp([*self._work.glob(f"{WORK_DATABASE}*"), *self._work.glob("*_tables/*")])

    def _input_version(self, source: Step) -> Version:
        with self._inputs.path(source.name).open("rb") as file:
            return Version(run=hashlib.file_digest(file, "sha256").hexdigest())

    @cached_property
    def _planner(self) -> Planner:
        return Planner()

    def _versions_read(self, step: Step, db: DuckDBPyConnection) -> dict[str, Version]:
        """Where nothing tells a version, it is one that was never seen."""
        parents, versions = self._plan.reads(step), {}
        has_writer = any(parent.kind == "python" for parent in parents)
        for parent in parents:
            if parent.id in self._versions_of_inputs:
                versions[parent.id] = self._versions_of_inputs[parent.id]
            elif parent.kind == "source" and has_writer:
                versions[parent.id] = _attached_version(parent, db)
            elif parent.id in self._entries and parent.id in self._plan.ancestry(step.parents):
                versions[parent.id] = self._entries[parent.id]["version"]
            else:
                versions[parent.id] = Version(run=uuid.uuid4().hex)
        return versions

    def _is_reached(self, step: Step, changes: dict[str, set[str]], db: DuckDBPyConnection) -> bool:
        if step.kind == "test":
            return True
        planned = {} if step.kind == "python" else self._planner.reads(step, self._plan.reads(step), db)
        for id_, changed in changes.items():
            read = python_reads(step, self._plan.steps[id_]) if step.kind == "python" else planned.get(id_)
            if read is None or any(name in read or not re.fullmatch(r"\w+", name, re.ASCII) for name in changed):
                return True
        return False

    def is_current(self, step: Step, db: DuckDBPyConnection) -> bool:
        """Ask once its parents are built. If it is not, it is forgotten until `note` says that it has run."""
        entry = self._entries.pop(step.id, None)
        if entry is None or step.id in self._entrance:
            return False
        versions, changes = self._versions_read(step, db), {}
        for id_, version in versions.items():
            changed = _changed_columns(entry["read"][id_], version)
            if changed is None:
                return False
            if changed:
                changes[id_] = changed
        if changes and self._is_reached(step, changes, db):
            return False
        self._entries[step.id] = Entry(version=entry["version"], read=versions)
        return True

    def note(self, step: Step, db: DuckDBPyConnection) -> None:
        """That a model was built, or a test passed."""
        self._entries[step.id] = Entry(version=_version(step, db), read=self._versions_read(step, db))

    def save(self) -> None:
        """Call it once the database is closed."""
        write_record(self._record, self._key, stamp=self._stamp(), files=self._files, entries=self._entries)
