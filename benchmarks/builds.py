"""Whole builds against dbt's own overhead, and the start of the quick commands."""

import re
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import duckdb

from benchmarks.measure import Cost, Figure, run

DATA_SETS: dict[str, list[str]] = {"the demo": []}
_SECONDS = {"the demo": 90, "France": 60}


def _trivial_project(folder: Path, models: int, tests: int) -> Cost:
    files = {
        "dbt_project.yml": (
            "{name: bare, profile: bare, models: {+materialized: table}, flags: {send_anonymous_usage_stats: false}}"
        ),
        "profiles.yml": (
            f"bare: {{target: t, outputs: {{t: {{type: duckdb, path: {folder}/bare.duckdb, threads: 2}}}}}}"
        ),
    }
    files |= {f"models/m{number}.sql": "select 1 as one" for number in range(models)}
    files |= {
        f"tests/t{number}.sql": f"from {{{{ ref('m{number % models}') }}}} where one = 0" for number in range(tests)
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return run("-c", "from dbt.cli.main import cli; cli()", "build", "--project-dir", folder, "--profiles-dir", folder)


def whole_builds(folder: Path) -> Iterator[Figure]:
    overhead, nothing_compiled = None, {"PYTENSOR_FLAGS": f"cxx=,base_compiledir={folder / 'compiled'}"}
    for name, arguments in DATA_SETS.items():
        command = ("-m", "cohorte", "build", "--out", folder / name, *arguments)
        first, again = (run(*command, env=nothing_compiled) for _ in range(2))
        log = (folder / name / "work/logs/dbt.log").read_text()
        nodes, tests = (int(re.findall(pattern, log)[-1]) for pattern in (r"TOTAL=(\d+)", r"(\d+) data tests"))
        overhead = overhead or _trivial_project(folder / "bare", nodes - tests, tests)
        yield Figure(
            f"First build of {name}", first, f"3 times; {_SECONDS[name]} s", f"{nodes} trivial dbt nodes", overhead
        )
        yield Figure(
            f"Rebuild of {name}, nothing changed", again, "No refit, no second parse", "The first build", first
        )


def _best(*arguments: object) -> Cost:
    seconds = []
    for _ in range(10):
        started = time.perf_counter()
        subprocess.run([sys.executable, *map(str, arguments)], check=True, stdout=subprocess.DEVNULL)
        seconds.append(time.perf_counter() - started)
    return Cost(min(seconds))


def startup(folder: Path) -> Iterator[Figure]:
    with duckdb.connect(folder / "cohorte.duckdb") as db:
        db.execute("create schema marts; create table marts.build_info as select false as is_synthetic")
    baseline = _best("-c", "import duckdb")
    for name, arguments in {"--help": (), "query": ("from marts.build_info", "--out", folder)}.items():
        yield Figure(
            f"`cohorte {name}`", _best("-m", "cohorte", name, *arguments), "3 times", "Importing duckdb", baseline
        )
