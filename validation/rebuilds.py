"""Make random changes to a folder of inputs, and compare each rebuild with a build in an empty folder.

The changes are to settings, files and code. Some follow a kill, a full disk, or a build by an earlier release.
"""

import argparse
import json
import os
import random
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import cycle
from pathlib import Path
from typing import Any

import duckdb
import polars as pl
from polars.testing import assert_frame_equal

from cohorte.core.project import project_dir
from cohorte.warehouse import WAREHOUSE_FILE


def _scenario(component: str, value: float) -> dict[str, Any]:
    return {"mine": {"follows": "constant", "rules": [{"component": component, "method": "scale", "value": value}]}}


SETTINGS: dict[str, list[Any]] = {
    "scenarios": [{}, _scenario("fertility", 1.1), _scenario("moves", 0.5), _scenario("mortality", 1000)],
    "horizon": [2030, 2032, 1950],
    "age_groups": [["0-14", "65+"], ["65+", "0-14"], ["3-5"]],
    "standard_scenarios": [True, False],
    "constant_net_migration": [0, 100],
    "fit_to_history": [True, False],
    "backtest_years": [[], None],
    "shrinkage": [5, 50],
    "trajectories": [0, 20],
    "seed": [1, 2],
    "min_cell_count": [1, 5, 50],
    "min_surveys": [1, 5],
    "headship": ["hold", "trend"],
    "smoothing_bandwidth": [2, 5],
    "reference_date": ["01-01", "06-30"],
    "language": ["en", "fr"],
}


def _marts(path: Path) -> dict[str, pl.DataFrame]:
    """Each in a fixed order, and the comments as one more."""
    with duckdb.connect(path, read_only=True) as db:
        names = db.sql("select table_name from duckdb_tables() where schema_name = 'marts'").fetchall()
        marts = {name: db.sql(f"from marts.{name}").pl() for (name,) in names}
        marts["columns"] = db.sql(
            "select table_name, column_index, column_name, data_type, c.comment, t.comment as table_comment "
            "from duckdb_columns() c join duckdb_tables() t using (schema_name, table_name) where schema_name = 'marts'"
        ).pl()
    return {name: rows.sort(~pl.selectors.float(), pl.selectors.float()) for name, rows in marts.items()}


def differences(one: Path, other: Path) -> list[str]:
    """The marts that differ by more than the order of a sum can explain."""
    first, second = _marts(one), _marts(other)
    found = sorted(first.keys() ^ second.keys())
    for name in first.keys() & second.keys():
        try:
            assert_frame_equal(first[name], second[name], rel_tol=1e-9, abs_tol=1e-7)
        except AssertionError:
            found.append(name)
    return found


def _edit(path: Path, rng: random.Random) -> None:
    """Raise a figure of the last column or, if it has none, drop the row."""
    lines = path.read_text(encoding="utf-8").splitlines()
    row = rng.randrange(1, len(lines))
    rest, _, last = lines[row].rpartition(",")
    lines[row : row + 1] = [f"{rest},{float(last) + 1:g}"] if last.replace(".", "", 1).isdigit() else []
    path.write_text("\n".join([*lines, ""]), encoding="utf-8")


def change(data: Path, originals: Path, settings: dict[str, Any], rng: random.Random) -> str:
    """Change a setting, or edit, remove or put back a file, and say which."""
    files = sorted(data.glob("*.csv"))
    absent = sorted(path for path in originals.glob("*.csv") if not (data / path.name).exists())
    kind = rng.choices(["set", "edit", "remove", "add"], [6, 2, len(files) > 3, 3 * bool(absent)])[0]
    if kind == "set":
        name = rng.choice(["scenarios", "horizon", *SETTINGS])
        settings[name] = rng.choice([value for value in SETTINGS[name] if value != settings.get(name, "unset")])
        return f"{name} = {settings[name]}"
    path = rng.choice(absent if kind == "add" else files)
    if kind == "edit":
        _edit(path, rng)
    elif kind == "remove":
        path.unlink()
    else:
        shutil.copy(path, data)
    return f"{kind} {path.name}"


@dataclass
class Builder:
    """Builds in processes of their own, from a copy of the project that can be edited."""

    code: Path
    data: Path
    settings: dict[str, Any]

    def start(self, out: Path, code: Path | None = None, **options: Any) -> subprocess.Popen[str]:
        """Other `code` is an earlier release, which may not know today's settings."""
        settings = {"horizon": 2031} if code else self.settings
        command = [sys.executable, "-m", "cohorte", "build", f"--data={self.data}", f"--out={out}"]
        command += [f"--set={name}={json.dumps(value)}" for name, value in settings.items()]
        environment = os.environ | {"PYTHONPATH": str((code or self.code) / "python")}
        return subprocess.Popen(
            command, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, **options
        )

    def status(self, out: Path, **options: Any) -> int:
        with self.start(out, **options) as process:
            process.communicate()
        return process.returncode

    def edit(self, rng: random.Random) -> str:
        """Each edit changes some marts, so that a rebuild which missed it would show."""
        kind = rng.choice(["model", "seed", "Python"])
        if kind == "model":
            path = self.code / "models/marts/projection/projected_summary.sql"
            path.write_text(f"select * replace (persons * (1 + 1e-8) as persons) from (\n{path.read_text()}\n)")
        elif kind == "seed":
            _edit(next((self.code / "seeds").rglob("courgeau_lelievre_table_2.csv")), rng)
        else:
            path = self.code / "python/cohorte/messages/tables.py"
            path.write_text(path.read_text().replace("wording.say(code, **facts)", "wording.say(code, **facts) + '.'"))
        return f"edit a {kind} file"

    def kill(self, out: Path, rng: random.Random) -> str:
        moment = rng.choice([("Updating", "Mise à jour", "Starting", "Démarrage"), ("Publishing", "Publication")])
        with self.start(out) as process:
            if not any(line.startswith(moment) for line in process.stderr or ()):
                return "not killed"
            time.sleep(rng.random())
            process.kill()
        return f"killed while {moment[0].lower()}"

    def fill_disk(self, out: Path) -> str:
        status = self.status(out, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2**20, 2**20)))
        return f"status {status} on a full disk"


def _copy_project(folder: Path) -> Path:
    for name in ("python", "models", "macros", "seeds", "profiles", "tests/dbt"):
        shutil.copytree(project_dir() / name, folder / name)
    shutil.copy(project_dir() / "dbt_project.yml", folder)
    return folder


def compare(
    originals: Path, folder: Path, changes: int, seed: int, release: Path | None = None
) -> Iterator[tuple[str, list[str]]]:
    """Each change, with what differs from a fresh build after it."""
    rng, out, fresh = random.Random(seed), folder / "out", folder / "fresh"
    data = Path(shutil.copytree(originals, folder / "data"))
    builder = Builder(_copy_project(folder / "code"), data, {"horizon": 2030, "trajectories": 20})
    mishaps: list[Callable[[], str]] = [lambda: builder.kill(out, rng), lambda: builder.fill_disk(out)]
    if release:
        mishaps.append(lambda: f"status {builder.status(out, code=release)} under the earlier release")
    if builder.status(out):
        sys.exit(f"{originals} cannot be built: see `cohorte check`.")
    turns = cycle(mishaps)  # so that a short run has them all
    for number in range(1, changes + 1):
        before = dict(builder.settings)
        done = change(data, originals, builder.settings, rng) if number % 7 else builder.edit(rng)
        if number % 4 == 0:
            done += f", {next(turns)()}"
        published = (out / WAREHOUSE_FILE).read_bytes()
        shutil.rmtree(fresh, ignore_errors=True)
        status, expected = builder.status(out), builder.status(fresh)
        if status or expected:
            is_kept = (out / WAREHOUSE_FILE).read_bytes() == published
            yield f"{done}, refused", ["the exit status"] * (not status == expected == 2) + ["the file"] * (not is_kept)
            builder.settings = before
        else:
            yield done, differences(out / WAREHOUSE_FILE, fresh / WAREHOUSE_FILE)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m validation.rebuilds", description=__doc__)
    parser.add_argument("data", type=Path, help="a folder of CSV inputs, which is copied")
    parser.add_argument("--changes", type=int, default=30)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--release", type=Path, help="a checkout of an earlier release, to build in the same folder")
    asked = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        wrong = 0
        for done, found in compare(asked.data, Path(scratch), asked.changes, asked.seed, asked.release):
            print(f"{done}: {'WRONG ' + ', '.join(found) if found else 'as a fresh build'}", flush=True)
            wrong += bool(found)
    sys.exit(bool(wrong))
