"""`dbt build` on the work database, in which a node that no change has reached is left as it is."""

import contextlib
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from cohorte.build.compiled import compiled_project
from cohorte.build.dbt_run import BUILD, WORK_DATABASE, invoke, own_environment
from cohorte.build.direct import run_step
from cohorte.build.ledger import Ledger
from cohorte.build.plan import Plan
from cohorte.build.resolution import HANDED_OVER
from cohorte.errors import InputError
from cohorte.inputs.load import Inputs
from cohorte.messages import say

UNCHANGED, NO_INPUT = "UNCHANGED", "NO INPUT"  # how dbt's log tells these nodes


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

            def passed(how: str) -> Any:
                return self._build_run_result(self.node, started, status, [], how, failures=0)

            with contextlib.closing(DuckDBConnectionManager.env().handle()) as handle:
                db = handle.cursor()
                if ledger.is_current(step, db):
                    return passed(UNCHANGED)
                result = None
                if step.id in without_input and step.kind != "python":
                    self.compile(manifest)
                    with contextlib.suppress(Exception), db.cursor() as own:  # dbt then tries, and tells what is wrong
                        result = None if run_step(step, own) else passed(NO_INPUT)
                result = result or super().compile_and_execute(manifest, context)  # type: ignore[misc]
                if result.status == status:
                    ledger.note(step, db)
                return result

    return Shortcuts


@contextlib.contextmanager
def _taking(shortcuts: type) -> Iterator[None]:
    """dbt has no hook by which a node can be passed over once its parents are built."""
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


def rebuild(work: Path, inputs: Inputs, key: str, progress: Callable[[str], None]) -> Path:
    """Bring the work database up to date with what was handed over, and return its path. Raises unless all passes."""
    compiled = compiled_project(work, progress)
    ledger = Ledger(work, compiled.plan, inputs, key)
    without_input = compiled.plan.without_input(set(inputs.read("sources")["input_table"]))
    progress(say("starting_dbt"))
    try:
        with own_environment(work / WORK_DATABASE), _taking(_shortcuts(compiled.plan, ledger, without_input)):
            invoke(BUILD, work, HANDED_OVER, compiled.manifest, progress)
    except InputError:
        ledger.save()  # a mistake in a scenario should not cost a whole build. Any other failure does.
        raise
    ledger.save()
    return work / WORK_DATABASE
