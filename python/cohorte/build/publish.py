"""Build, test and publish a warehouse; or only check the inputs."""

import tempfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import duckdb
import polars as pl
from filelock import FileLock, Timeout

from cohorte.build.dbt_run import run_dbt
from cohorte.build.failures import system_failure
from cohorte.build.resolution import hand_over, prepare_inputs
from cohorte.errors import InputError
from cohorte.inputs.load import UnreadableInputs
from cohorte.report import render_report
from cohorte.settings import resolve_settings
from cohorte.warehouse import OFFLINE, REPORT_FILE, WAREHOUSE_FILE, open_warehouse, swap_in, write_warehouse

Progress = Callable[[str], None]


def build(data: Sequence[Path], overrides: Mapping[str, Any], out: Path, progress: Progress) -> Path:
    """Publish `out`/cohorte.duckdb and its report if every test passes. Otherwise an earlier one stays as it was."""
    settings = resolve_settings(data, overrides)
    if out.exists() and not out.is_dir():
        raise InputError(f"--out {out}: this is a file. Give a folder.")
    work = out.resolve() / "work"
    work.mkdir(mode=0o700, parents=True, exist_ok=True)
    lock = FileLock(work / "lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        progress(f"Waiting for another build in {out} to end")
        lock.acquire()
    try:
        inputs = prepare_inputs(data, settings, work, progress)
        database = run_dbt(work, hand_over(settings, inputs, work), progress)
        progress("Publishing")
        write_warehouse(database, work / WAREHOUSE_FILE)
        with open_warehouse(work) as db:
            (work / REPORT_FILE).write_text(render_report(db), encoding="utf-8")
        swap_in(work, out, (WAREHOUSE_FILE, REPORT_FILE))
    except (OSError, duckdb.IOException, duckdb.FatalException, duckdb.TransactionException) as error:
        raise system_failure(error, out) from None
    finally:
        lock.release()
    return out / WAREHOUSE_FILE


@dataclass
class Findings:
    """What `check` found. The frames have the columns of data_sources, the notes and build_status."""

    sources: pl.DataFrame = field(default_factory=pl.DataFrame)
    notes: pl.DataFrame = field(default_factory=pl.DataFrame)
    status: pl.DataFrame = field(default_factory=pl.DataFrame)
    problems: Sequence[str] = ()


def check(data: Sequence[Path], overrides: Mapping[str, Any], progress: Progress) -> Findings:
    """Read the files and run the models that test them against each other. Nothing is kept."""
    findings = Findings()
    with tempfile.TemporaryDirectory(prefix="cohorte-") as folder:
        work = Path(folder).resolve()
        try:
            settings = resolve_settings(data, overrides)
            inputs = prepare_inputs(data, settings, work, progress)
            findings.sources, findings.notes = inputs.read("sources"), inputs.read("notes")
            database = run_dbt(work, hand_over(settings, inputs, work), progress, ["+build_status", "+tag:input_check"])
            with duckdb.connect(database, read_only=True, config=OFFLINE) as db:
                findings.status = db.sql("from marts.build_status").pl()
        except UnreadableInputs as error:
            findings = Findings(error.sources, error.notes, problems=error.problems)
        except InputError as error:
            findings.problems = error.problems
    return findings
