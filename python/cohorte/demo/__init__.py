"""The synthetic demo: an invented country whose truth is known, written as ordinary input files."""

import shutil
from pathlib import Path

from cohorte.core.project import code_fingerprint
from cohorte.errors import InputError
from cohorte.messages import say
from cohorte.warehouse import SYNTHETIC_MARKER


def _start(folder: Path) -> None:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(say("demo_folder_taken", folder=folder))
    folder.mkdir(parents=True, exist_ok=True)
    (folder / SYNTHETIC_MARKER).write_text(say("demo_label"), encoding="utf-8")


def write_demo(folder: Path) -> list[str]:
    """Write the input files into a new or empty folder, and return their names."""
    from cohorte.demo.outlines import outlines_geojson
    from cohorte.demo.tables import demo_tables

    _start(folder)
    tables = demo_tables()
    for name, rows in tables.items():
        rows.write_csv(folder / f"{name}.csv")
    (folder / "outlines.geojson").write_text(outlines_geojson())
    return [*(f"{name}.csv" for name in tables), "outlines.geojson"]


def write_templates(folder: Path) -> list[str]:
    """The same, as small workbooks."""
    from cohorte.demo.templates import template_tables, write_template

    _start(folder)
    tables = template_tables()
    for name, rows in tables.items():
        write_template(folder / f"{name}.xlsx", rows)
    return [f"{name}.xlsx" for name in tables]


def cached_demo(cache: Path) -> Path:
    folder = cache / code_fingerprint("demo")[:24]
    if not folder.exists():
        shutil.rmtree(cache, ignore_errors=True)
        write_demo(cache / "pending")
        (cache / "pending").rename(folder)
    return folder
