"""Run dbt on the project, inside a work folder."""

import contextlib
import errno
import json
import logging
import os
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from cohorte.build.failures import NO_MEMORY, NO_SPACE
from cohorte.core.project import project_dir
from cohorte.errors import BuildError, InputError, input_problems
from cohorte.messages import say

WORK_DATABASE = "work.duckdb"


@contextlib.contextmanager
def _own_environment(database: Path) -> Iterator[None]:
    """The user's DBT_* variables are for their own projects: here they could skip models or tests, or empty tables."""
    theirs = {name: os.environ.pop(name) for name in list(os.environ) if name.upper().startswith("DBT_")}
    try:
        with contextlib.ExitStack() as stack:
            # The adapter reads the path as a URL, which ends at # or ?. It is given a link instead.
            if set("#?") & set(str(database)):
                link = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="cohorte-"))) / "work"
                try:
                    link.symlink_to(database.parent, target_is_directory=True)
                except OSError:
                    raise InputError(say("folder_name_unusable", folder=database.parent)) from None
                database = link / database.name
            os.environ["COHORTE_DATABASE"] = str(database)
            yield
    finally:
        os.environ.update(theirs)


def _failure(results: Sequence[Any], log: Path) -> Exception:
    failed = [result for result in results if result.status in ("error", "fail")]
    if problems := [problem for result in failed for problem in input_problems(result.message or "")]:
        return InputError(*dict.fromkeys(problems))
    if any(NO_SPACE.search(result.message or "") for result in failed):
        return OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    if any(NO_MEMORY.search(result.message or "") for result in failed):
        return BuildError(say("out_of_memory"))
    lines = [
        f"The test {result.node.name} failed on {result.failures} rows."
        if result.status == "fail"
        else f"{result.node.name}: {(result.message or '').strip()}"
        for result in failed
    ]
    return BuildError("\n".join([*lines, f"The full log is {log}."]))


def run_dbt(
    work: Path,
    variables: Mapping[str, Any],
    progress: Callable[[str], None],
    select: Sequence[str] = (),
    manifest: Any = None,
) -> Path:
    """Build and test in a new database, and return its path. Raises unless every node passes.

    `manifest` is the project already parsed, for a process that builds many times.
    """

    def on_event(event: Any) -> None:
        if event.info.name == "LogStartLine" and "model" in event.data.description:
            progress(f"Building {event.data.node_info.node_name} ({event.data.index}/{event.data.total})")

    work = work.resolve()
    database = work / WORK_DATABASE
    # Starting afresh leaves no stale rows, and nothing of a build that was killed.
    for leftover in (database, work / f"{WORK_DATABASE}.wal"):
        leftover.unlink(missing_ok=True)
    options = {
        "project-dir": project_dir(),
        "profiles-dir": project_dir() / "profiles",
        "target-path": work / "target",
        "log-path": work / "logs",
        "vars": json.dumps(variables, default=str, ensure_ascii=False),
        "exclude-resource-type": "unit_test",  # these test the code, not the user's data
        "log-level": "none",
        "log-level-file": "info",
    }
    arguments = ["build", "--no-send-anonymous-usage-stats", "--no-write-json", "--no-use-colors"]
    arguments += [f"--{name}={value}" for name, value in options.items()]
    if select:
        arguments += ["--select", *select]

    progress("Starting dbt")
    logging.raiseExceptions = False  # on a full disk, each line that dbt fails to log would print a traceback
    with _own_environment(database), contextlib.chdir(Path.cwd()):  # dbt may change directory
        # Imported only now, since dbt reads some variables as it loads.
        from dbt.adapters.duckdb.connections import DuckDBConnectionManager
        from dbt.cli.main import dbtRunner

        try:
            outcome = dbtRunner(manifest, callbacks=[on_event]).invoke(arguments)
        finally:
            DuckDBConnectionManager.close_all_connections()
    if NO_MEMORY.search(str(outcome.exception)):
        raise BuildError(say("out_of_memory"))
    if NO_SPACE.search(str(outcome.exception)):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    if outcome.exception:
        raise BuildError(f"dbt stopped: {outcome.exception or 'interrupted'}")
    if not outcome.success:
        raise _failure(outcome.result.results, work / "logs" / "dbt.log")
    return database
