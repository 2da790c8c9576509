"""Write a file whole or not at all, and never over the warehouse."""

import os
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import duckdb

from cohorte.errors import BuildError, InputError
from cohorte.messages import say
from cohorte.warehouse import REPORT_FILE, WAREHOUSE_FILE


def format_of(path: Path, formats: Sequence[str]) -> str:
    if (extension := path.suffix.lower().removeprefix(".")) not in formats:
        raise InputError(say("file_format_unknown", path=path, formats=formats))
    return extension


def _check_target(path: Path, out: Path) -> None:
    if path.is_dir():
        raise InputError(say("target_is_folder", path=path))
    published = [out / name for name in (WAREHOUSE_FILE, REPORT_FILE)]
    if path.exists() and any(file.exists() and path.samefile(file) for file in published):
        raise InputError(say("target_is_warehouse", path=path))


@contextmanager
def replacing(path: Path, out: Path) -> Iterator[Path]:
    """Gives a path to write, which then takes the place of `path` in one step.

    It lies in a folder of its own, for the writer's scratch files too, which is removed however the writing ends.
    """
    _check_target(path, out)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".cohorte-", dir=path.parent, ignore_cleanup_errors=True) as folder:
            # Absolute, since DuckDB would take a leading ~ for the home folder.
            pending = Path(folder).absolute() / path.name
            yield pending
            with pending.open("r+b") as file:
                os.fsync(file.fileno())
            pending.replace(path)
    except (OSError, duckdb.IOException) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise BuildError(say("file_not_written", path=path, reason=reason)) from None
