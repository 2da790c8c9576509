import os
import subprocess
import sys
import zipfile

import polars as pl
import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

from cohorte.messages import Wording, use_language
from cohorte.messages.catalogue import wording_for
from support import FRANCE, HTML_NAME, ROOT, WORKBOOK_2013, Database, cohorte, toy_country, write_tables

settings.register_profile(
    "quick",
    derandomize=True,
    max_examples=40,
    deadline=None,
    database=None,
    suppress_health_check=HealthCheck,
)
settings.load_profile("quick")
os.environ.pop("COHORTE_DATA", None)


@pytest.fixture(autouse=True)
def _in_both_languages(monkeypatch):
    """Whatever a test has said in English is also worded in French, whose templates so meet real facts."""
    say = Wording.say

    def say_twice(wording, code, /, **facts):
        sentence = say(wording, code, **facts)
        if wording.language == "en":
            say(wording_for("FR", "fr"), code, **facts)
        return sentence

    monkeypatch.setattr(Wording, "say", say_twice)
    yield
    use_language("en")


@pytest.fixture(scope="session")
def shared_build(tmp_path_factory):
    """Publishes a named warehouse once, however many processes run the tests."""
    base = tmp_path_factory.getbasetemp()
    base = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def build(name, *arguments, prepare=lambda folder: {}):
        path = base / name / "cohorte.duckdb"
        with FileLock(base / f"{name}.lock"):
            if not path.exists():
                result = cohorte("build", "--out", path.parent, *arguments, **prepare(base))
                assert result.returncode == 0, result.stderr
                (path.parent / "summary.txt").write_text(result.stdout)
        return Database(path)

    return build


@pytest.fixture(scope="session")
def demo(shared_build):
    return shared_build("demo")


@pytest.fixture(scope="session")
def france(shared_build):
    return shared_build("france", "--data", FRANCE)


@pytest.fixture(scope="session")
def france_from_2013(shared_build):
    return shared_build(
        "france_2013",
        "--data",
        FRANCE,
        "--data",
        WORKBOOK_2013,
        "--set",
        "horizon=2050",
        "--set",
        "backtest_years=[2013]",
        "--set",
        "fit_to_history=false",
        "--set",
        "trajectories=0",
    )


@pytest.fixture(scope="session")
def odd_names(shared_build):
    """Two zones with awkward codes and names, built by a wheel whose folder is read-only."""

    def prepare(folder):
        subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True)
        zipfile.ZipFile(next(folder.glob("*.whl"))).extractall(folder / "site")
        subprocess.run(["chmod", "-R", "a-w", folder / "site"], check=True)
        zoning = pl.DataFrame({"code": ["A", "B"], "zone": ["01", "02"], "zone_name": ["=1+1", HTML_NAME]})
        write_tables(folder / "odd_data", toy_country() | {"zoning": zoning})
        return {"cwd": folder, "env": os.environ | {"PYTHONPATH": str(folder / "site"), "PYTHONDONTWRITEBYTECODE": "1"}}

    return shared_build("odd_names", "--data", "odd_data", "--set", "horizon=2022", prepare=prepare)
