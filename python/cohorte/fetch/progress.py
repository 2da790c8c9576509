"""A bar on a terminal; elsewhere a plain line now and then."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.progress import BarColumn, DownloadColumn, Progress, TextColumn, TimeRemainingColumn, TransferSpeedColumn

from cohorte.fetch.transfer import OnBytes
from cohorte.messages import say

_SECONDS_BETWEEN_LINES = 5


def tell(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


@contextmanager
def progress(name: str) -> Iterator[OnBytes]:
    if sys.stderr.isatty():
        label = TextColumn("{task.description}", markup=False)
        columns = label, BarColumn(), DownloadColumn(), TransferSpeedColumn(), TimeRemainingColumn()
        with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
            task = bar.add_task(name, total=None)
            yield lambda done, total: bar.update(task, completed=done, total=total)
        return
    last = float("-inf")

    def log(done: int, total: int | None) -> None:
        nonlocal last
        if time.monotonic() - last > _SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            tell(say("fetch_progress", name=name, done=done, total=total))

    yield log
