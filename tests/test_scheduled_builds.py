"""Whatever befalls a build, the published warehouse is the last good one. The tests share a folder, in order."""

import hashlib
import json
import resource
import subprocess
import sys
import time
from contextlib import contextmanager

import duckdb
import pytest

from cohorte import FORMAT_VERSION, __version__
from support import Database, cohorte, toy_country, write_tables


def digests(folder):
    return {path.name: hashlib.sha256(path.read_bytes()).digest() for path in folder.iterdir() if path.is_file()}


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    counts = "level,start_on,end_on,migrants,population\ncommune,1990-01-01,1999-03-08,32,100\n"
    return write_tables(tmp_path_factory.mktemp("data"), toy_country() | {"migrant_counts": counts})


@pytest.fixture(scope="module")
def out(data, tmp_path_factory):
    out, before = tmp_path_factory.mktemp("scheduled") / "l'entrepôt n° [1]", digests(data)
    result = cohorte("build", "--data", data, "--out", out, "--set", "horizon=2022", env={"PATH": "", "LC_ALL": "C"})
    assert result.returncode == 0, result.stderr
    assert "unit_test" not in (out / "work/logs/dbt.log").read_text()
    assert "\x1b" not in result.stdout + result.stderr + (out / "work/logs/dbt.log").read_text()
    assert digests(data) == before
    return out


def start(data, out, horizon):
    command = [sys.executable, "-m", "cohorte", "build", "--data", data, "--out", out, "--set", f"horizon={horizon}"]
    return subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    )


def test_the_warehouse_says_what_made_it(out):
    version, package, settings = Database(out / "cohorte.duckdb").row(
        "select format_version, package_version, settings from build_info"
    )
    assert (version, package, json.loads(settings)["horizon"]) == (FORMAT_VERSION, __version__, 2022)


@pytest.mark.parametrize(("moment", "horizon"), [("Publishing", 2023), ("Updating", 2024)])
def test_a_kill(data, out, moment, horizon):
    before = digests(out)
    with start(data, out, horizon) as build:
        assert any(line.startswith(moment) for line in build.stderr)
        time.sleep(0.2)
        build.kill()
    assert digests(out) == before


@contextmanager
def little_space(folder):
    """A small file system on the folder or, without the right to mount one, a limit on the size of files."""
    if subprocess.run(["mount", "-t", "tmpfs", "-o", "size=3m", "tmpfs", folder], capture_output=True).returncode:
        yield {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (3 * 2**20,) * 2)}
        return
    try:
        yield {}
    finally:
        subprocess.run(["umount", folder], check=True)


def test_a_full_disk(data, out):
    before = digests(out)
    with little_space(out / "work") as options:
        result = cohorte("build", "--data", data, "--out", out, "--set", "horizon=2023", **options)
    assert result.returncode == 1
    assert "Free some space" in result.stderr
    assert "Traceback" not in result.stderr
    assert digests(out) == before


def test_two_builds_at_once_recover_under_an_open_reader_and_drop_a_removed_input(data, out):
    (data / "migrant_counts.csv").unlink()
    with duckdb.connect(out / "cohorte.duckdb", read_only=True) as reader:
        with start(data, out, 2024) as first:
            assert any(line.startswith("Starting dbt") for line in first.stderr)
            with start(data, out, 2025) as second:
                assert "Waiting for another build" in second.communicate()[1]
            first.communicate()
        assert (first.returncode, second.returncode) == (0, 0)
        assert reader.sql("select count(*) from marts.migration_rates").fetchall() == [(1,)]
    db = Database(out / "cohorte.duckdb")
    assert db.row("select max(year), (select count(*) from migration_rates) from projected_summary") == (2025, 0)
