"""The synthetic demo: an invented country whose truth is known, written as ordinary input files."""

import shutil
from pathlib import Path

from cohorte.core.project import code_fingerprint
from cohorte.errors import InputError
from cohorte.warehouse import SYNTHETIC_MARKER

_LABEL = """\
The files in this folder are synthetic: they describe an invented country.
While this file is here, Cohorte labels whatever it builds from the folder as synthetic.
Delete it once you have replaced them all with your own data.
"""


def write_demo(folder: Path) -> list[str]:
    """Write the input files into a new or empty folder, and return their names."""
    from cohorte.demo.outlines import outlines_geojson
    from cohorte.demo.tables import demo_tables

    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(f"{folder}: this is not an empty folder, and nothing is overwritten. Give a new one.")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / SYNTHETIC_MARKER).write_text(_LABEL)
    tables = demo_tables()
    for name, rows in tables.items():
        rows.write_csv(folder / f"{name}.csv")
    (folder / "outlines.geojson").write_text(outlines_geojson())
    return [*(f"{name}.csv" for name in tables), "outlines.geojson"]


def cached_demo(cache: Path) -> Path:
    folder = cache / code_fingerprint("demo")[:24]
    if not folder.exists():
        shutil.rmtree(cache, ignore_errors=True)
        write_demo(cache / "pending")
        (cache / "pending").rename(folder)
    return folder
