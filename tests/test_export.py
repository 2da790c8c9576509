"""Finding a zone, filtering an export, writing a query to a file, and stopping either."""

import csv
import datetime as dt
import signal
import subprocess
import sys
import time
import zipfile

import duckdb
import polars as pl
import pytest
from python_calamine import CalamineWorkbook

from cohorte.cli import writing
from cohorte.errors import InputError
from cohorte.export import export, tables
from cohorte.warehouse import open_warehouse
from cohorte.warehouse.query import write_query
from cohorte.warehouse.zones import find_zone
from support import cohorte

MARTS = """
create schema marts; use marts;
create table build_info as select true as is_synthetic, 'en' as language;
create table zones as from (values
    ('01', 'Ain'), ('2A', 'Corse-du-Sud'), ('22', 'Côtes-d''Armor'), ('243500139', 'Rennes Métropole'),
    ('93066', 'Saint-Denis'), ('97411', 'Saint-Denis'), ('o''x', '01'), ('9', 'Cœur de Loire')
) as given (zone, zone_name);
create table projected_scenarios as
    select unnest(['low', 'high']) as scenario, 2020 as base_year, 2023 as horizon, null as follows, true as is_leading;
create table projected_summary as
    select scenario, zone, range as year, 1.5 as persons from projected_scenarios, zones, range(2020, 2024);
create table projected_flows as
    select a.zone as origin, b.zone as destination from zones as a, zones as b where a.zone != b.zone;
create table backtest as select 'trend' as scenario, zone, 2010 as year from zones;
create table panel as from (values ('other', 12, false), ('all', null, true)) as given (origin, persons, is_masked);
"""


@pytest.fixture
def out(tmp_path):
    (tmp_path / "out").mkdir()
    with duckdb.connect(tmp_path / "out" / "cohorte.duckdb") as db:
        db.execute(MARTS)
    return tmp_path / "out"


def sheets(path):
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def test_a_zone_is_found_by_its_code_and_then_by_its_name(out):
    expected = {"01": "01", "2a": "2A", " ain ": "01", "COTES D’ARMOR": "22", "coeur de loire": "9", "All": "all"}
    with open_warehouse(out) as db:
        assert {given: find_zone(db, given) for given in expected} == expected


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("saint denis", "could be Saint-Denis (93066), Saint-Denis (97411). Give the code."),
        ("Rennes", "The nearest: Rennes Métropole (243500139)."),
        ("Corse du Sur", "The nearest: Corse-du-Sud (2A)."),
        ("1", "The nearest: Ain (01)."),
        ("", "no zone has this code or name. To list"),
    ],
)
def test_a_zone_is_never_guessed(out, given, message):
    with open_warehouse(out) as db, pytest.raises(InputError) as error:
        find_zone(db, given)
    assert message in error.value.problems[0]


def test_filters_narrow_each_mart_by_the_columns_that_it_has(out, tmp_path):
    options = ["--zone", "ain", "--zone", "o'x", "--scenario", "low", "--years", "2010,2022-2030"]
    result = cohorte("export", "--out", out, "--to", tmp_path, *options)
    assert result.returncode == 0, result.stderr

    def read(mart):
        return pl.read_parquet(tmp_path / f"{mart}.parquet")

    kept = {("low", zone, year) for zone in ("01", "o'x") for year in (2022, 2023)}
    assert set(read("projected_summary").drop("persons").rows()) == kept
    assert len(read("projected_flows")) == 8 * 7 - 6 * 5
    assert set(read("backtest")["zone"]) == {"01", "o'x"}
    assert "panel.parquet: 2 rows (synthetic); some figures are masked; no column for --zone, " in result.stdout
    notes = pl.read_parquet_metadata(tmp_path / "projected_summary.parquet")["notes"]
    assert notes.endswith("--zone 01, o'x --scenario low --years 2010, 2022-2030")


def test_a_mart_that_no_row_passes_is_named_and_never_left_stale(out, tmp_path):
    list(export(out, ["backtest"], "csv", tmp_path))
    lines = list(export(out, [], "csv", tmp_path, years=["1900"]))
    assert lines[0] == "Skipped, as no row passes the filters: projected_summary."
    assert (tmp_path / "backtest.csv").read_text() == "scenario,zone,year\n"


@pytest.mark.parametrize(
    "filters", [{"years": ["2030-2020"]}, {"years": ["30"]}, {"scenarios": ["mid"]}, {"zones": ["Aisne"]}]
)
def test_a_bad_filter_writes_nothing(out, tmp_path, filters):
    with pytest.raises(InputError):
        list(export(out, [], "csv", tmp_path / "export", **filters))
    assert not (tmp_path / "export").exists()


def test_what_will_not_fit_is_said_before_anything_is_written(out, tmp_path, monkeypatch):
    monkeypatch.setattr(tables, "ROWS_PER_SHEET", 60)
    lines = export(out, ["zones", "projected_summary"], "xlsx", tmp_path)
    assert next(lines).startswith("projected_summary has 64 rows, and a sheet holds 60. It will take 2 sheets")
    assert not list(tmp_path.glob("*.xlsx"))
    lines.close()
    assert next(export(out, [], "xlsx", tmp_path)).startswith("Skipped projected_summary: 64 rows do not fit")
    assert not any("Skipped" in line for line in export(out, [], "xlsx", tmp_path, scenarios=["low"]))


def test_masks_and_the_synthetic_label_reach_every_format(out, tmp_path):
    sql = "select origin, persons from panel"
    for name in ("a.csv", "a.xlsx", "a.parquet"):
        wrote, masked = write_query(sql, out, tmp_path / name)
        assert wrote.endswith("2 rows (synthetic)") and "of panel are masked" in masked
    assert (tmp_path / "a.csv").read_text() == "origin,persons\nother,12\nall,\n"
    assert "SYNTHETIC" in (tmp_path / "a.csv.SYNTHETIC.txt").read_text()
    assert not (tmp_path / "SYNTHETIC.txt").exists()
    assert (tmp_path / "a.csv.MASKED.txt").read_text() == f"{masked}\n"
    assert sheets(tmp_path / "a.xlsx") == {
        "a": [["origin", "persons"], ["other", 12], ["all", ""]],
        "SYNTHETIC DATA": [["SYNTHETIC DATA: an invented country."]],
        "Notes": [[masked]],
    }
    metadata = pl.read_parquet_metadata(tmp_path / "a.parquet")
    assert (metadata["warning"], metadata["notes"]) == ("SYNTHETIC DATA: an invented country.", masked)
    assert masked in cohorte("query", sql, "--out", out).stderr


def test_real_figures_take_the_synthetic_label_off_their_file(out, tmp_path):
    list(write_query("from panel", out, tmp_path / "a.csv"))
    with duckdb.connect(out / "cohorte.duckdb") as db:
        db.execute("update marts.build_info set is_synthetic = false")
    assert list(write_query("from zones", out, tmp_path / "a.csv")) == [f"Wrote {tmp_path / 'a.csv'}: 8 rows"]
    assert not list(tmp_path.glob("*.txt"))


def test_a_query_s_values_keep_their_meaning(out, tmp_path):
    sql = """select '01' as "=code", '=1+1'::enum('=1+1') as "a""b", '{=1}' as a, '<r>x</r>' as a, -1.5 as number,
        'nan'::double as nan, 1234567890123456789 as long, [1, 2] as list, date '1890-01-02' as old,
        date '2020-01-02' as day, true as flag; -- a comment"""
    for name in ("notes.xlsx", "[odd] 'name'.xlsx", "a.csv"):
        list(write_query(sql, out, tmp_path / name))
    header, row = sheets(tmp_path / "notes.xlsx")["notes"]
    assert header[:2] == ["=code", 'a"b']
    texts = ["nan", "1234567890123456789", "[1, 2]", "1890-01-02"]
    assert row == ["01", "=1+1", "{=1}", "<r>x</r>", -1.5, *texts, dt.date(2020, 1, 2), True]
    assert b"<f" not in zipfile.ZipFile(tmp_path / "notes.xlsx").read("xl/worksheets/sheet1.xml")
    header, row = csv.reader((tmp_path / "a.csv").read_text().splitlines())
    assert (header[0], row[:5]) == ("'=code", ["01", "'=1+1", "{=1}", "<r>x</r>", "-1.5"])


@pytest.mark.parametrize(
    ("sql", "name", "message"),
    [
        ("from zones", "a.json", "must end in .csv, .xlsx or .parquet"),
        ("from zones", "link.csv", "part of the warehouse"),
        ("from zones", "folder.csv", "this is a folder"),
        ("from nowhere", "a.csv", "show tables"),
        ("select zone::int from zones", "a.xlsx", "Conversion Error"),
        ("set threads = 1", "a.csv", "gives no table"),
    ],
)
def test_a_bad_query_or_target_changes_no_file(out, sql, name, message):
    (out / "link.csv").symlink_to(out / "cohorte.duckdb")
    (out / "folder.csv").mkdir()
    before = sorted(out.iterdir())
    with pytest.raises(InputError, match=message):
        list(write_query(sql, out, out / name))
    assert sorted(out.iterdir()) == before and (out / "link.csv").is_symlink()


@pytest.mark.parametrize(
    ("stop", "sql", "sign"),
    [
        (signal.SIGINT, "select range, 'text' from range(3000000)", ".*/tmp*"),  # while rows are written
        (signal.SIGTERM, "select range, 'text' from range(3000000)", ".*/tmp*"),
        (signal.SIGTERM, "select sum(hash(range)) from range(1e13::bigint)", ".*"),  # while DuckDB works
    ],
)
def test_a_stopped_export_leaves_only_the_earlier_file(out, tmp_path, stop, sql, sign):
    path = tmp_path / "to" / "long.xlsx"
    path.parent.mkdir()
    path.write_text("earlier")
    process = subprocess.Popen(
        [sys.executable, "-m", "cohorte", "query", sql, "--out", out, "--to", path],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a job in the background ignores it
    )
    try:
        while process.poll() is None and not list(path.parent.glob(sign)):
            time.sleep(0.05)
        time.sleep(0.3)
        process.send_signal(stop)
        printed, errors = process.communicate(timeout=120)
    finally:
        process.kill()
    assert (process.returncode, errors.splitlines()[-1]) == (128 + stop, "Stopped. No unfinished file is left.")
    assert ("It will take 3 sheets" in printed) == ("text" in sql)
    assert list(path.parent.iterdir()) == [path] and path.read_text() == "earlier"


def test_only_a_slow_file_shows_its_progress(out, tmp_path, monkeypatch, capsys):
    list(write_query("from zones", out, tmp_path / "a.xlsx", writing.RowProgress()))
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(writing, "_SECONDS_BETWEEN_LINES", 0)
    list(write_query("from range(10001)", out, tmp_path / "a.xlsx", writing.RowProgress()))
    progress, saving = capsys.readouterr().err.splitlines()
    assert progress.startswith("a.xlsx: 10,000 of 10,001 rows, about") and saving == "a.xlsx: compressing and saving"


def test_commands_speak_the_warehouse_s_language(out, tmp_path):
    with duckdb.connect(out / "cohorte.duckdb") as db:
        db.execute("update marts.build_info set language = 'fr'")
    assert "8 lignes (données synthétiques)" in cohorte("export", "zones", "--out", out, "--to", tmp_path).stdout


@pytest.mark.parametrize(
    ("arguments", "allowed"),
    [(["--help"], set()), (["query", "select 1"], {"duckdb", "jinja2"})],
    ids=["help", "query"],
)
def test_the_quick_commands_import_nothing_slow(out, arguments, allowed):
    command = [sys.executable, "-X", "importtime", "-m", "cohorte", *arguments, *["--out", out] * bool(allowed)]
    result = subprocess.run(command, capture_output=True, text=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in result.stderr.splitlines()}
    assert imported & {"duckdb", "jinja2", "polars", "pandas", "numpy", "dbt", "xlsxwriter", "babel"} == allowed
