"""Build, test and publish a warehouse; or only check the inputs."""

import contextlib
import tempfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import duckdb
import polars as pl
from filelock import FileLock, Timeout

from cohorte.build.failures import system_failure
from cohorte.build.ledger import LEDGER
from cohorte.build.own_models import OwnModels
from cohorte.build.partial import run_selected
from cohorte.build.rebuild import rebuild
from cohorte.build.resolution import hand_over, prepare_inputs
from cohorte.build.stamps import read_record, stamp, write_record
from cohorte.core.database import Limits
from cohorte.core.project import fingerprint, whole_fingerprint
from cohorte.errors import InputError
from cohorte.inputs.load import UnreadableInputs
from cohorte.messages import say
from cohorte.settings import resolve_settings
from cohorte.warehouse import OFFLINE, REPORT_FILE, WAREHOUSE_FILE, open_warehouse, swap_in, write_warehouse

Progress = Callable[[str], None]


def _write_report(warehouse_folder: Path, path: Path) -> None:
    from cohorte.report import render_report

    with open_warehouse(warehouse_folder) as db:
        path.write_text(render_report(db), encoding="utf-8")


def _publish(
    data: Sequence[Path], settings: Mapping[str, Any], own: OwnModels | None, out: Path, work: Path, progress: Progress
) -> None:
    """Do only as much as has changed since the files in `out` were published."""

    def stamps() -> dict[str, Any]:
        warehouse = [out / WAREHOUSE_FILE, out / f"{WAREHOUSE_FILE}.wal"]
        return {"warehouse": stamp(warehouse), "report": stamp([out / REPORT_FILE])}

    # Any Python model may use the language, and views name their files in full.
    common = fingerprint(whole_fingerprint(), settings["language"], str(work))
    inputs = prepare_inputs(data, settings, work, progress)
    (handover,) = hand_over(settings, inputs, work).values()
    key = fingerprint(common, Path(handover).read_bytes(), own is None)
    last, found = read_record(work / "published.json", key), stamps()
    # The user's models may read the clock or the environment, so they are always built again.
    if own or last.get("warehouse") != found["warehouse"]:
        database = rebuild(work, inputs, common, progress)
        progress(say("publishing"))
        write_warehouse(database, work / WAREHOUSE_FILE)
        if own:
            own.add_to(work / WAREHOUSE_FILE, Limits.from_settings(settings), progress)
        _write_report(work, work / REPORT_FILE)
        swap_in(work, out, (WAREHOUSE_FILE, REPORT_FILE))
    elif last["report"] != found["report"]:
        progress(say("publishing"))
        _write_report(out, work / REPORT_FILE)
        (work / REPORT_FILE).replace(out / REPORT_FILE)
    else:
        progress(say("nothing_changed"))
    if (work / LEDGER).exists():  # else nothing tells all that the models read
        with contextlib.suppress(OSError):  # it is published all the same
            write_record(work / "published.json", key, **stamps())


def build(
    data: Sequence[Path], overrides: Mapping[str, Any], out: Path, progress: Progress, models: Path | None = None
) -> Path:
    """Publish `out`/cohorte.duckdb and its report if every test passes. Otherwise an earlier one stays as it was.

    `models` is a folder of the user's own SQL models.
    """
    settings = resolve_settings(data, overrides)
    own = OwnModels.read(models) if models else None
    if out.exists() and not out.is_dir():
        raise InputError(say("out_is_a_file", out=out))
    work = out.resolve() / "work"
    work.mkdir(mode=0o700, parents=True, exist_ok=True)
    lock = FileLock(work / "lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        progress(say("waiting_for_build", out=out))
        lock.acquire()
    try:
        _publish(data, settings, own, out.resolve(), work, progress)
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
            hand_over(settings, inputs, work)
            database = run_selected(work, ["+build_status", "+tag:input_check"], progress, as_views="view_in_check")
            with duckdb.connect(database, read_only=True, config=OFFLINE) as db:
                findings.status = db.sql("from marts.build_status").pl()
        except UnreadableInputs as error:
            findings = Findings(error.sources, error.notes, problems=error.problems)
        except InputError as error:
            findings.problems = error.problems
    return findings
