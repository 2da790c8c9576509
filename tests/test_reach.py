"""The published file in other tools, its exports, and Cohorte installed from a wheel."""

import csv
import io
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import duckdb
import polars as pl
import pytest
from python_calamine import CalamineWorkbook

from cohorte.export import export, tables
from support import Database, cohorte

OLD_READER = Path(sys.prefix) / "old-reader"


@pytest.mark.skipif(not OLD_READER.is_dir(), reason="`make test` installs DuckDB 1.1")
def test_duckdb_1_1_and_sqlalchemy_read_the_tables_and_their_comments(demo):
    script = """
import sys, duckdb, sqlalchemy as sa
engine = sa.create_engine(f"duckdb:///{sys.argv[1]}", connect_args={"read_only": True})
with engine.connect() as db:
    print(duckdb.__version__, len(sa.inspect(db).get_table_names("marts")))
    print(sa.inspect(db).get_columns("projected_population", "marts")[-1]["comment"])
    print(db.execute(sa.text("select count(distinct zone) from marts.projected_population")).scalar())
"""
    result = subprocess.run(
        [sys.executable, "-c", script, demo.path], env={"PYTHONPATH": OLD_READER}, capture_output=True, text=True
    )
    tables = demo.value("select count(*) from duckdb_tables()")
    assert result.stdout.splitlines() == [f"1.1.3 {tables}", "Population before that scaling.", "100"], result.stderr


def test_a_wheel_builds_outside_the_checkout_and_writes_nothing_in_its_folder(odd_names):
    assert odd_names.value("select count(*) from projected_summary") == 6
    site = odd_names.path.parents[1] / "site"
    (wheel,) = site.parent.glob("*.whl")
    files = {str(path.relative_to(site)) for path in site.rglob("*") if path.is_file()}
    assert files == set(zipfile.ZipFile(wheel).namelist())
    script = "from cohorte.core.project import project_dir; print(project_dir())"
    found = subprocess.check_output([sys.executable, "-Bc", script], env={"PYTHONPATH": site}, text=True)
    assert found.strip() == str(site / "cohorte" / "dbt_project")


def test_exports_keep_codes_and_names_as_text(odd_names, tmp_path):
    for file_format in ("parquet", "csv", "xlsx"):
        result = cohorte("export", "--format", file_format, "--out", odd_names.path.parent, "--to", tmp_path)
        assert result.returncode == 0, result.stderr
    expected = odd_names.rows("select zone, zone_name from zones")
    assert expected[0] == ("01", "=1+1")
    assert pl.read_parquet(tmp_path / "zones.parquet").select("zone", "zone_name").rows() == expected
    assert [
        tuple(row[:2])
        for row in CalamineWorkbook.from_path(tmp_path / "zones.xlsx").get_sheet_by_index(0).to_python()[1:]
    ] == expected
    assert b"<f>" not in zipfile.ZipFile(tmp_path / "zones.xlsx").read("xl/worksheets/sheet1.xml")
    assert list(csv.reader((tmp_path / "zones.csv").read_text().splitlines()))[1][:2] == ["01", "'=1+1"]
    assert not (tmp_path / "panel_mobility.csv").exists()


def test_printed_and_exported_csv_both_keep_formulas_as_text(tmp_path):
    db, printed = duckdb.connect(), io.StringIO()
    db.execute("create table names as select unnest(?) as name", [["=1", "+1", "-1", "@a", "\t=1", "a\r=1", "a=1"]])
    tables.print_csv(db, "from names", printed)
    tables.WRITERS["csv"](db, "from names", tmp_path / "names.csv", tables.Labels(), tables.quietly)
    expected = "name\n'=1\n'+1\n'-1\n'@a\n'\t=1\n\"a\r=1\"\na=1\n"
    assert printed.getvalue() == (tmp_path / "names.csv").read_bytes().decode() == expected


def test_a_long_mart_is_split_over_sheets_and_labelled(demo, tmp_path, monkeypatch):
    monkeypatch.setattr(tables, "ROWS_PER_SHEET", 60)
    list(export(demo.path.parent, ["zones"], "xlsx", tmp_path))
    workbook = CalamineWorkbook.from_path(tmp_path / "zones.xlsx")
    assert {name: workbook.get_sheet_by_name(name).height for name in workbook.sheet_names} == {
        "zones": 61,
        "zones 2": 41,
        "SYNTHETIC DATA": 1,
    }
    assert (tmp_path / "SYNTHETIC.txt").exists()
    assert cohorte("export", "nothing", "--out", demo.path.parent).returncode == 2


def test_no_person_reaches_the_warehouse_or_the_logs(demo):
    identifier = r"SYN[PH]?\d"
    work = Database(demo.path.parent / "work" / "work.duckdb")
    for table in ("permits", "panel_persons", "move_histories"):
        assert re.match(identifier, work.value(f"select min(person_id) from raw.{table}"))
    for table, column in demo.rows(
        "select table_name, column_name from duckdb_columns() where data_type = 'VARCHAR' and not internal"
    ):
        assert demo.rows(f"from {table} where regexp_matches({column}, '{identifier}')") == []
    for path in (demo.path.parent / "summary.txt", demo.path.parent / "work/logs/dbt.log"):
        assert not re.search(identifier, path.read_text())
    assert (demo.path.parent / "work").stat().st_mode & 0o077 == 0
