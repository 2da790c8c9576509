"""What the command line prints: progress, and the summaries of `build` and `check`."""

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
from cohorte.warehouse import REPORT_FILE, SYNTHETIC_LABEL, WAREHOUSE_FILE, is_synthetic, open_warehouse

_SECONDS_BETWEEN_LINES = 5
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
        with Console(stderr=True).status("Starting") as status:
            yield lambda message: status.update(Text(message))
        return
    last = 0.0

    def log(message: str) -> None:
        nonlocal last
        if not message.startswith("Building") or time.monotonic() - last > _SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            print(message, file=sys.stderr, flush=True)

    yield log


def _print_status(status: pl.DataFrame) -> None:
    groups = status.group_by("subject", "needs", maintain_order=True).agg("mart")
    for subject, needs, marts in groups.sort(pl.col("needs").is_not_null(), maintain_order=True).rows():
        print(f"  Empty {', '.join(marts)}: needs {needs}" if needs else f"  Would fill {subject}: {', '.join(marts)}")


def _print_subjects(status: pl.DataFrame) -> None:
    for (subject,), marts in status.group_by("subject", maintain_order=True):
        empty = marts.filter(status="empty")
        needs = f" Most of the rest need {empty['needs'].mode().sort()[0]}." if len(empty) else ""
        print(f"  {subject.capitalize()}: {len(marts) - len(empty)} of {len(marts)} marts filled.{needs}")


def print_summary(out: Path, seconds: float) -> None:
    with open_warehouse(out) as db:
        status = db.sql("from marts.build_status").pl()
        assumptions = db.sql("from marts.assumptions").pl()
        print(f"Published {out / WAREHOUSE_FILE} and {out / REPORT_FILE} in {seconds:.0f} s.")
        if is_synthetic(db):
            print(f"  {SYNTHETIC_LABEL}")
    _print_subjects(status)
    for warning in assumptions.filter(severity="warning")["description"]:
        print(f"  Warning: {warning}")
    print(f"  {len(assumptions)} assumptions and notes are in marts.assumptions, and each mart in marts.build_status.")
    built = status.filter(status="built")["mart"].to_list()
    mart = next((mart for mart in _MAIN_MARTS if mart in built), "build_status")
    sql = _PROJECTION_QUERY if mart == "projected_summary" else f"from marts.{mart} limit 20"
    option = "" if out == Path("warehouse") else f" --out {shlex.quote(str(out))}"
    program = sys.argv[0] if Path(sys.argv[0]).name == "cohorte" else "cohorte"
    print(f'Try:\n  {shlex.quote(program)} query{option} "{sql}"')


def print_findings(findings: Findings) -> None:
    if not findings.sources.is_empty():
        print("Files")
    for source in findings.sources.iter_rows(named=True):
        label = ", synthetic" if source["is_synthetic"] else ""
        print("  {file}: {input_table}, {rows:,} rows ({format}{label})".format(**source, label=label))
    if not findings.notes.is_empty():
        print("Notes")
    for severity, note in findings.notes.rows():
        print(f"  {'Warning: ' * (severity == 'warning')}{note}")
    if not findings.problems:
        print("Marts")
        _print_status(findings.status)
        print("No problem found.")
