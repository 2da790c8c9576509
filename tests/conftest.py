import os

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

from support import FRANCE, WORKBOOK_2013, Database, cohorte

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


@pytest.fixture(scope="session")
def shared_build(tmp_path_factory):
    """Publishes a named warehouse once, however many processes run the tests."""
    base = tmp_path_factory.getbasetemp()
    base = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def build(name, *arguments):
        path = base / name / "cohorte.duckdb"
        with FileLock(base / f"{name}.lock"):
            if not path.exists():
                result = cohorte("build", "--out", path.parent, *arguments)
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
        "backtest_years=[1995, 2005, 2013, 2017]",
    )
