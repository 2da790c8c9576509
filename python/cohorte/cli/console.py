"""What the command line prints: progress, and the summaries of `build` and `check`."""

import re
import shlex
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import polars as pl
from rich.console import Console
from rich.text import Text

from cohorte.build import Findings
from cohorte.messages import say, term
from cohorte.warehouse import REPORT_FILE, WAREHOUSE_FILE, is_synthetic, open_warehouse

_SECONDS_BETWEEN_LINES = 5
_STEP = re.compile(r"\(\d+/\d+\)$")  # how a line on one of dbt's steps ends, in any language
_MAIN_MARTS = (
    *("projected_summary", "age_pyramid", "immigration_flows", "panel_mobility", "migration_rates"),
    *("demographic_indicators", "emigration_quotients", "permit_categories"),
)
_PROJECTION_QUERY = (
    "select scenario, year, round(sum(persons)) as persons from marts.projected_summary "
    "where year % 10 = 0 group by all order by all"
)


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """A spinner on a terminal; elsewhere plain lines, with dbt's many steps thinned out."""
    if sys.stderr.isatty():
        with Console(stderr=True).status(say("progress_starting")) as status:
            yield lambda message: status.update(Text(message))
        return
    last = 0.0

    def log(message: str) -> None:
        nonlocal last
        if not _STEP.search(message) or time.monotonic() - last > _SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            print(message, file=sys.stderr, flush=True)

    yield log


def _item(line: str) -> None:
    print(f"  {line}")


def _print_status(status: pl.DataFrame) -> None:
    groups = status.group_by("subject", "needs", maintain_order=True).agg("mart")
    for subject, needs, marts in groups.sort(pl.col("needs").is_not_null(), maintain_order=True).rows():
        if needs:
            _item(say("check_empty", marts=marts, needs=needs))
        else:
            _item(say("check_would_fill", subject=say("subject_name", subject=subject), marts=marts))


def _print_subjects(status: pl.DataFrame) -> None:
    for (subject,), marts in status.group_by("subject", maintain_order=True):
        empty = marts.filter(status="empty")
        name, needs = say("subject_name", subject=subject), empty["needs"].mode().sort().first()
        _item(say("summary_subject", subject=name, filled=len(marts) - len(empty), marts=len(marts), needs=needs))


def print_summary(out: Path, seconds: float) -> None:
    with open_warehouse(out) as db:
        status = db.sql("from marts.build_status").pl()
        assumptions = db.sql("from marts.assumptions").pl()
        print(say("summary_published", warehouse=out / WAREHOUSE_FILE, report=out / REPORT_FILE, seconds=seconds))
        if is_synthetic(db):
            _item(say("synthetic_label"))
    _print_subjects(status)
    for warning in assumptions.filter(severity="warning")["description"]:
        _item(say("terminal_warning", text=warning))
    _item(say("summary_notes", notes=len(assumptions)))
    built = status.filter(status="built")["mart"].to_list()
    mart = next((mart for mart in _MAIN_MARTS if mart in built), "build_status")
    sql = _PROJECTION_QUERY if mart == "projected_summary" else f"from marts.{mart} limit 20"
    option = "" if out == Path("warehouse") else f" --out {shlex.quote(str(out))}"
    program = sys.argv[0] if Path(sys.argv[0]).name == "cohorte" else "cohorte"
    print(say("summary_try"))
    _item(f'{shlex.quote(program)} query{option} "{sql}"')
    if "projected_summary" in built:
        _item(f"{shlex.quote(program)} report all{option} --to all.xlsx")


def print_findings(findings: Findings) -> None:
    if not findings.sources.is_empty():
        print(say("check_files"))
        sources = findings.sources.select("file", "input_table", "rows", "format", "is_synthetic")
        for file, table, rows, layout, synthetic in sources.rows():
            _item(say("check_file", file=file, table=table, rows=rows, layout=term(layout), is_synthetic=synthetic))
    if not findings.notes.is_empty():
        print(say("check_notes"))
    for severity, note in findings.notes.rows():
        _item(say("terminal_warning", text=note) if severity == "warning" else note)
    if not findings.problems:
        print(say("check_marts"))
        _print_status(findings.status)
        print(say("check_passed"))
