"""Bring the work database up to date.

`dbt build` fills a new one. Later, the steps that a change reaches are run as dbt compiled them, without loading it.
"""

import contextlib
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from cohorte.build.compiled import Compiled, compiled_project
from cohorte.build.dbt_run import BUILD, WORK_DATABASE, invoke, own_environment, run_dbt
from cohorte.build.direct import run_step, run_steps
from cohorte.build.ledger import LEDGER, Ledger
from cohorte.build.plan import NeedsDbt, Plan
from cohorte.build.resolution import HANDED_OVER
from cohorte.errors import InputError
from cohorte.inputs.load import Inputs
from cohorte.messages import say

NO_INPUT = "NO INPUT"  # how dbt's log tells a node whose table is made without dbt, since no file feeds it


def _shortcuts(plan: Plan, ledger: Ledger, without_input: set[str]) -> type:
    """What is added to dbt's classes that run a node."""
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager

    class Shortcuts:
        def compile(self: Any, manifest: Any) -> Any:
            if self.node.resource_type != "seed":
                self.node.compiled_code = plan.steps[self.node.unique_id].code
                self.node.compiled = self.node.extra_ctes_injected = True
                self.compiler._write_node(self.node)
            return self.node

        def compile_and_execute(self: Any, manifest: Any, context: Any) -> Any:
            step, started = plan.steps[self.node.unique_id], time.time()
            status = "pass" if step.kind == "test" else "success"
            with contextlib.closing(DuckDBConnectionManager.env().handle()) as handle:
                db, result = handle.cursor(), None
                if step.id in without_input and step.kind != "python":
                    self.compile(manifest)
                    with contextlib.suppress(Exception), db.cursor() as own:  # dbt then tries, and tells what is wrong
                        if not run_step(step, own):
                            result = self._build_run_result(self.node, started, status, [], NO_INPUT, failures=0)
                result = result or super().compile_and_execute(manifest, context)  # type: ignore[misc]
                if result.status == status:
                    ledger.note(step, db)
                return result

    return Shortcuts


@contextlib.contextmanager
def _taking(shortcuts: type) -> Iterator[None]:
    """dbt has no hook around the running of a node."""
    from dbt.task.build import BuildTask

    usual = BuildTask.RUNNER_MAP
    BuildTask.RUNNER_MAP = {
        kind: type(runner.__name__, (shortcuts, runner), {}) if kind in ("model", "seed", "test") else runner
        for kind, runner in usual.items()
    }
    try:
        yield
    finally:
        BuildTask.RUNNER_MAP = usual


def _first_build(
    compiled: Compiled, ledger: Ledger, work: Path, inputs: Inputs, progress: Callable[[str], None]
) -> None:
    without_input = compiled.plan.without_input(set(inputs.read("sources")["input_table"]))
    progress(say("starting_dbt"))
    with own_environment(work / WORK_DATABASE), _taking(_shortcuts(compiled.plan, ledger, without_input)):
        invoke(BUILD, work, HANDED_OVER, compiled.manifest, progress)


def rebuild(work: Path, inputs: Inputs, key: str, progress: Callable[[str], None]) -> Path:
    """Bring the work database up to date with what was handed over, and return its path. Raises unless all passes."""
    try:
        compiled = compiled_project(work, progress)
    except NeedsDbt:
        (work / LEDGER).unlink(missing_ok=True)
        progress(say("project_needs_dbt"))
        return run_dbt(work, HANDED_OVER, progress)
    ledger = Ledger(work, compiled.plan, inputs, key)
    try:
        if ledger.is_empty:
            _first_build(compiled, ledger, work, inputs, progress)
        else:
            progress(say("rebuilding"))
            run_steps(list(compiled.plan.steps.values()), work, progress, ledger)
    except InputError:
        ledger.save()  # a mistake in a scenario should not cost a whole build. Any other failure does.
        raise
    ledger.save()
    return work / WORK_DATABASE
