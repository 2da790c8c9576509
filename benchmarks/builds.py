"""First builds against dbt's own overhead, rebuilds and `check` against those, and the start of the quick commands."""

import re
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import duckdb

from benchmarks.measure import Cost, Figure, run
from cohorte.warehouse import WAREHOUSE_FILE
from validation.rebuilds import differences

DATA_SETS: dict[str, list[str]] = {"the demo": []}
_SCENARIO = "scenarios={{mine: {{follows: constant, rules: [{{component: fertility, method: scale, value: {}}}]}}}}"
_CHANGES = {
    "nothing changed": (None, "1/10"),
    "a scenario added": (_SCENARIO.format(1.1), "1/3"),
    "that scenario changed": (_SCENARIO.format(1.2), "1/3"),
    "`age_groups` changed": ('age_groups=["3-5", "75+"]', "1/3"),
    "`horizon` changed": ("horizon=2060", "1/3"),
    "`shrinkage` changed, which reaches every rate": ("shrinkage=50", "1/3"),
}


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


def _cohorte(folder: Path, *arguments: object) -> Cost:
    """The project is compiled by the first call for a folder, as on a new machine."""
    return run("-m", "cohorte", *arguments, env={"XDG_CACHE_HOME": str(folder / "cache")})


def _changes(folder: Path, name: str, first: Cost) -> Iterator[Figure]:
    """Each change comes on top of those before, and the last rebuild is compared with a fresh build."""
    command = ["build", *DATA_SETS[name]]
    for what, (setting, target) in _CHANGES.items():
        command += ["--set", setting] if setting else []
        cost = _cohorte(folder, *command, "--out", folder / name)
        yield Figure(f"Rebuild of {name}, {what}", cost, target, "The first build", first)
    _cohorte(folder, *command, "--out", folder / "fresh")
    if wrong := differences(folder / name / WAREHOUSE_FILE, folder / "fresh" / WAREHOUSE_FILE):
        raise RuntimeError(f"The rebuild differs from a fresh build in {wrong}.")


def _small_check(folder: Path) -> Figure:
    rows = [f"{zone},2020,{sex},{age},1000" for zone in "AB" for sex in ("female", "male") for age in range(100)]
    (folder / "population.csv").write_text("\n".join(["zone,year,sex,age,persons", *rows]))
    return Figure(f"`check` on {len(rows)} rows", _cohorte(folder, "check", "--data", folder / "population.csv"), "3 s")


def whole_builds(folder: Path) -> Iterator[Figure]:
    """Rebuilds and `check` are set against a first build that has no project to compile, which is the harder test."""
    cold = _small_check(folder).cost
    yield _small_check(folder)
    yield Figure("The same, with the project to compile", cold, "")
    overhead = None
    for name, arguments in DATA_SETS.items():
        first = _cohorte(folder, "build", *arguments, "--out", folder / name)
        log = (folder / name / "work/logs/dbt.log").read_text()
        nodes, tests = (int(re.findall(pattern, log)[-1]) for pattern in (r"TOTAL=(\d+)", r"(\d+) data tests"))
        overhead = overhead or _trivial_project(folder / "bare", nodes - tests, tests)
        baseline = f"{nodes} trivial dbt nodes", overhead
        yield Figure(f"First build of {name}", first, "3 times", *baseline)
        cold = _cohorte(folder / f"new machine for {name}", "build", *arguments, "--out", folder / f"{name}, again")
        yield Figure("The same, with the project to compile", cold, "3 times", *baseline)
        if arguments:
            yield Figure(f"`check` on {name}", _cohorte(folder, "check", *arguments), "1/5", "The first build", first)
            yield from _changes(folder, name, first)
        else:
            again = _cohorte(folder, "build", "--out", folder / name)
            yield Figure(f"Rebuild of {name}, nothing changed", again, "1/10", "The first build", first)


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
