"""Run compiled steps straight on DuckDB, where dbt's own time would be most of the cost."""

from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from cohorte.build.dbt_run import WORK_DATABASE, own_environment, remove_database
from cohorte.build.failures import Failure, build_failure
from cohorte.build.ledger import Ledger
from cohorte.build.plan import Step
from cohorte.core.database import path_literal
from cohorte.messages import say
from cohorte.warehouse import OFFLINE, literal

_THREADS = 2  # as in profiles.yml


def _run_python(step: Step, db: DuckDBPyConnection) -> None:
    module: dict[str, Any] = {"__name__": step.name}
    exec(compile(step.code, step.name, "exec"), module)  # dbt has added `dbtObj` to the model's own code
    db.register("model_result", module["model"](module["dbtObj"](lambda name: db.sql(f"from {name}")), db))
    db.execute(f"create or replace table {step.relation} as from model_result")
    db.unregister("model_result")


def _run_sql(step: Step, db: DuckDBPyConnection) -> None:
    columns = ", ".join(f'"{name}"' for name in step.types) or "*"
    query = f"select {columns} from (\n{step.code}\n)" if step.types else f"(\n{step.code}\n)"
    if step.empty_without and not db.execute(f'from "{step.schema}"."{step.empty_without}" limit 1').fetchall():
        query = f"from ({query}) limit 0"
    if step.types:
        relation = db.sql(step.code)
        given = dict(zip(relation.columns, relation.types, strict=True))
        if given != {name: db.sqltype(type_) for name, type_ in step.types.items()}:
            raise TypeError(say("contract_broken", columns=[f"{name} {type_}" for name, type_ in given.items()]))
    comments = {f'column {step.relation}."{name}"': text for name, text in step.column_comments.items()}
    if step.comment is not None:
        comments[f"{step.kind} {step.relation}"] = step.comment
    statements = [f"create or replace {step.kind} {step.relation} as {query}"]
    statements += [f"comment on {subject} is {literal(text)}" for subject, text in comments.items()]
    db.execute(";\n".join(["begin", *statements, "commit"]))


def run_step(step: Step, db: DuckDBPyConnection) -> int:
    """Do what dbt would, on a cursor that nothing else uses. Returns the number of rows on which a test fails."""
    if step.kind == "test":
        return int(db.execute(f"select count(*) from (\n{step.code}\n)").fetchall()[0][0])
    if step.kind == "seed":
        types = ", ".join(f"{literal(name)}: {literal(type_)}" for name, type_ in step.types.items())
        rows = (
            f"read_csv({path_literal(Path(step.code))}, header = true, hive_partitioning = false, types = {{{types}}})"
        )
        db.execute(f"create or replace table {step.relation} as from {rows}")
    elif step.kind == "python":
        _run_python(step, db)
    else:
        _run_sql(step, db)
    return 0


def _run_all(
    steps: Sequence[Step], db: DuckDBPyConnection, progress: Callable[[str], None], ledger: Ledger | None
) -> list[Failure]:
    """As under dbt, a failure stops only what descends from it, so that one run finds every problem."""

    def attempt(step: Step, number: int) -> Failure | None:
        try:
            with db.cursor() as cursor:
                if step.kind == "source" or (ledger and ledger.is_current(step, cursor)):
                    return None
                if step.kind != "test":
                    progress(say("building_model", model=step.name, number=number, total=len(steps)))
                if rows := run_step(step, cursor):
                    return Failure(step.name, rows=rows)
                if ledger:
                    ledger.note(step, cursor)
        except Exception as error:
            return Failure(step.name, f"{type(error).__name__}: {error}")
        return None

    by_id, failures, started = {step.id: step for step in steps}, dict[str, Failure](), 0
    graph = TopologicalSorter({step.id: step.parents for step in steps})
    graph.prepare()
    running: dict[Future[Failure | None], str] = {}
    ready: list[str] = []
    with ThreadPoolExecutor(_THREADS) as pool:
        while (ready := [*ready, *graph.get_ready()]) or running:
            while ready and len(running) < _THREADS:
                step, started = by_id[ready.pop(0)], started + 1
                running[pool.submit(attempt, step, started)] = step.id
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                id_ = running.pop(future)
                if failure := future.result():
                    failures[id_] = failure
                else:
                    graph.done(id_)
    return [failures[id_] for id_ in by_id if id_ in failures]


def run_steps(steps: Sequence[Step], work: Path, progress: Callable[[str], None], ledger: Ledger | None = None) -> Path:
    """Run them on what was handed over in `work`. Raises unless all pass.

    With a ledger, only those that a change has reached are run. Without one, the database is started afresh.
    """
    database = work.resolve() / WORK_DATABASE
    if ledger is None:
        remove_database(database)
    with own_environment(database), duckdb.connect(database, config=OFFLINE) as db:
        for schema in {step.schema for step in steps if step.kind != "test"}:
            db.execute(f'create schema if not exists "{schema}"')
        failures = _run_all(steps, db, progress, ledger)
    if failures:
        raise build_failure(failures)
    return database
