"""Run dbt on the project, inside a work folder."""

import contextlib
import gc
import json
import logging
import os
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from cohorte.build.failures import Failure, build_failure, lack_of_room
from cohorte.core.project import project_dir
from cohorte.errors import BuildError, InputError
from cohorte.messages import say

WORK_DATABASE = "work.duckdb"


@contextlib.contextmanager
def own_environment(database: Path) -> Iterator[None]:
    """The user's DBT_* variables are for their own projects: here they could skip models or tests, or empty tables."""
    names = [name for name in os.environ if name.upper().startswith("DBT_") or name == "COHORTE_DATABASE"]
    theirs = {name: os.environ.pop(name) for name in names}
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
        os.environ.pop("COHORTE_DATABASE", None)
        os.environ.update(theirs)


@contextlib.contextmanager
def _rare_collections() -> Iterator[None]:
    """dbt makes millions of small objects, which Python would otherwise keep searching for garbage."""
    usual = gc.get_threshold()
    gc.set_threshold(100_000)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def remove_database(database: Path) -> None:
    for file in (database, database.with_name(f"{database.name}.wal")):
        file.unlink(missing_ok=True)


def attempt(
    command: Sequence[str],
    work: Path,
    variables: Mapping[str, Any],
    manifest: Callable[[], Any] = lambda: None,
    progress: Callable[[str], None] = lambda _: None,
    project: Path | None = None,
) -> Any:
    """Run a dbt command on `work`/work.duckdb, and return its outcome, good or bad.

    `manifest` gives the project already parsed. `project` is a folder laid out like ours, which is the default.
    """

    def on_event(event: Any) -> None:
        if event.info.name == "LogStartLine" and "model" in event.data.description:
            data = event.data
            progress(say("building_model", model=data.node_info.node_name, number=data.index, total=data.total))

    project = project or project_dir()
    options = {
        "project-dir": project,
        "profiles-dir": project / "profiles",
        "target-path": work / "target",
        "log-path": work / "logs",
        "vars": json.dumps(variables, default=str, ensure_ascii=False),
        "log-level": "none",
        "log-level-file": "info",
    }
    arguments = [*command, "--no-send-anonymous-usage-stats", "--no-write-json", "--no-use-colors"]
    arguments += ["--use-fast-test-edges", *(f"--{name}={value}" for name, value in options.items())]

    logging.raiseExceptions = False  # on a full disk, each line that dbt fails to log would print a traceback
    # dbt may change directory.
    with own_environment(work / WORK_DATABASE), contextlib.chdir(Path.cwd()), _rare_collections():
        # Imported only now, since dbt reads some variables as it loads.
        from dbt.adapters.duckdb.connections import DuckDBConnectionManager
        from dbt.cli.main import dbtRunner

        try:
            return dbtRunner(manifest(), callbacks=[on_event]).invoke(arguments)
        finally:
            DuckDBConnectionManager.close_all_connections()


def invoke(
    command: Sequence[str],
    work: Path,
    variables: Mapping[str, Any],
    manifest: Callable[[], Any] = lambda: None,
    progress: Callable[[str], None] = lambda _: None,
) -> Any:
    """The result of `attempt` on our project. Raises unless every node passes."""
    outcome = attempt(command, work, variables, manifest, progress)
    if outcome.exception:
        reason = str(outcome.exception)
        raise lack_of_room([reason]) or BuildError(say("dbt_stopped", reason=reason))
    if not outcome.success:
        failures = [
            Failure(result.node.name, (result.message or "").strip(), result.failures if result.status == "fail" else 0)
            for result in outcome.result.results
            if result.status in ("error", "fail")
        ]
        raise build_failure(failures, work / "logs" / "dbt.log")
    return outcome.result


BUILD = ("build", "--exclude-resource-type=unit_test")  # unit tests test the code, not the user's data


def run_dbt(
    work: Path,
    variables: Mapping[str, Any],
    progress: Callable[[str], None],
    select: Sequence[str] = (),
    manifest: Any = None,
) -> Path:
    """Build and test in a new database, as plain dbt would, and return its path. Raises unless every node passes.

    `manifest` is the project already parsed, for a process that builds many times.
    """
    work = work.resolve()
    remove_database(work / WORK_DATABASE)
    progress(say("starting_dbt"))
    invoke([*BUILD, *(["--select", *select] if select else [])], work, variables, lambda: manifest, progress)
    return work / WORK_DATABASE
