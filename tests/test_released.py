"""What was released keeps working: the interface may only grow, and a stored warehouse still opens."""

import copy
import csv
import lzma

import polars as pl
import pytest
import yaml
from python_calamine import CalamineWorkbook

from cohorte.settings import resolve_settings
from released.interface import describe
from support import ROOT, Database, cohorte

FOLDER = ROOT / "tests/released"
RELEASED = yaml.safe_load((FOLDER / "interface.yml").read_text())
# Left unset, backtest_years may be picked by the product. Its released default keeps its meaning when it is given.
MAY_CHANGE = {("settings", "backtest_years", "default")}


def breaks(released, now, path=()):
    """Each way in which `now` fails somebody who relies on `released`."""
    where = " > ".join(path)
    if path in MAY_CHANGE:
        return []
    if isinstance(released, dict) and isinstance(now, dict):
        gone = [f"{where} > {key} is gone" for key in released if key not in now]
        return gone + [each for key in released if key in now for each in breaks(released[key], now[key], (*path, key))]
    match path[-1] if isinstance(released, list) else None:
        case "required":
            is_kept = set(now) <= set(released)
        case "choices":
            is_kept = set(now) >= set(released)
        case "positional":
            is_kept = now[: len(released)] == released
        case _:
            is_kept = now == released
    return [] if is_kept else [f"{where} was {released!r}, and is {now!r}"]


def test_the_released_interface_holds():
    assert breaks(RELEASED, describe(ROOT)) == []


def test_backtest_years_still_takes_its_released_default():
    assert resolve_settings([], {"backtest_years": []})["backtest_years"] == []


@pytest.mark.parametrize(
    ("path", "change", "is_break"),
    [
        ("marts", lambda marts: marts.update(new={}), False),
        ("marts", lambda marts: marts.pop("zones"), True),
        ("marts/zones", lambda mart: mart.update(key="year, zone"), True),
        ("marts/zones/columns", lambda columns: columns.update(new="integer"), False),
        ("marts/zones/columns", lambda columns: columns.update(zone="integer"), True),
        ("input_tables/births/columns", lambda columns: columns.pop("sex"), True),
        ("input_tables/births/required", lambda names: names.append("sex"), True),
        ("input_tables/births/required", lambda names: names.remove("zone"), False),
        ("settings/horizon", lambda setting: setting.update(default=2050), True),
        ("settings/backtest_years", lambda setting: setting.update(type="String"), True),
        ("commands/query/options", lambda options: options.pop("--csv"), True),
        ("commands/export/options/--format/choices", lambda choices: choices.append("ods"), False),
        ("commands/export/options/--format/choices", lambda choices: choices.remove("csv"), True),
        ("python/cohorte.build.build/positional", lambda names: names.append("new"), False),
        ("python/cohorte.build.build/positional", lambda names: names.insert(1, "new"), True),
    ],
)
def test_additions_pass_and_other_changes_fail(path, change, is_break):
    part = now = copy.deepcopy(RELEASED)
    for key in path.split("/"):
        part = part[key]
    change(part)
    assert len(breaks(RELEASED, now)) == is_break


@pytest.fixture(scope="module")
def format_1(tmp_path_factory):
    folder = tmp_path_factory.mktemp("format_1")
    (folder / "cohorte.duckdb").write_bytes(lzma.decompress((FOLDER / "synthetic_format_1.duckdb.xz").read_bytes()))
    return folder


def test_the_snapshot_has_the_columns_that_the_release_published(format_1):
    published = Database(format_1 / "cohorte.duckdb").rows(
        "select table_name, column_name, lower(data_type) from duckdb_columns() where schema_name = 'marts'"
    )
    marts = RELEASED["marts"]
    assert set(published) == {(name, *column) for name in marts for column in marts[name]["columns"].items()}


def test_query_opens_a_warehouse_of_format_1(format_1):
    sql = "select format_version, zone, round(persons) as persons from projected_summary, build_info where year = 2020"
    result = cohorte("query", f"{sql} order by zone", "--csv", "--out", format_1)
    assert result.stdout.splitlines() == ["format_version,zone,persons", "1,A,200000.0", "1,B,200000.0"], result.stderr
    assert "SYNTHETIC" in result.stderr


READERS = {
    "parquet": lambda path: pl.read_parquet(path).rows(),
    "csv": lambda path: list(csv.reader(path.read_text().splitlines()))[1:],
    "xlsx": lambda path: CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()[1:],
}


@pytest.mark.parametrize("file_format", READERS)
def test_export_opens_a_warehouse_of_format_1(format_1, tmp_path, file_format):
    result = cohorte("export", "--format", file_format, "--out", format_1, "--to", tmp_path)
    assert result.returncode == 0, result.stderr
    assert [row[0] for row in READERS[file_format](tmp_path / f"zones.{file_format}")] == ["A", "B"]
    zones, years, sexes, ages = 2, 2, 2, 100
    assert len(READERS[file_format](tmp_path / f"projected_population.{file_format}")) == zones * years * sexes * ages
    assert (tmp_path / "SYNTHETIC.txt").exists()
