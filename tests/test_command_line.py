"""The commands, and plain dbt, as a user runs them."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from support import ROOT, Database, cohorte, toy_country, write_tables


def test_the_demo_says_that_it_is_synthetic(demo):
    assert "SYNTHETIC" in (demo.path.parent / "summary.txt").read_text()
    assert demo.value("select bool_and(is_synthetic) from data_sources")
    assert demo.column("select table_name from duckdb_tables() where comment not like 'SYNTHETIC%'") == [
        "published_migration_rates"
    ]
    assert "SYNTHETIC" in cohorte("query", "select 1", "--out", demo.path.parent).stderr


def test_the_published_file_holds_only_documented_marts(demo):
    assert demo.column("select distinct schema_name from duckdb_tables()") == ["marts"]
    assert (
        demo.column("select column_name from duckdb_columns() where not internal and coalesce(comment, '') = ''") == []
    )


def test_query_prints_a_table_or_csv(demo):
    sql = "select zone, '=1+1' as text, -1 as number from marts.zones order by zone"
    assert "Z057" in cohorte("query", sql, "--out", demo.path.parent).stdout
    lines = cohorte("query", sql, "--csv", "--out", demo.path.parent).stdout.splitlines()
    assert lines[:2] == ["zone,text,number", "Z001,'=1+1,-1"]


@pytest.mark.parametrize("sql", ["from nowhere", "drop table marts.zones"])
def test_a_bad_query_is_a_usage_error(demo, sql):
    result = cohorte("query", sql, "--out", demo.path.parent)
    assert result.returncode == 2
    assert "Traceback" not in result.stderr


@pytest.mark.parametrize(
    ("births", "option", "message"),
    [
        ("zone,births\nA,5\n", "horizon=2030", 'births.csv, line 1: the column "year" is missing'),
        ("zone,year,births\nQ,2019,5\n", "horizon=2030", "births.csv, line 2: unknown zone"),
        ("zone,year,births\nA,2019,-5\n", "horizon=2030", "is negative"),
        ("zone,year,births\nA,2019,5\nA,2019,6\n", "horizon=2030", "births.csv, line 3: duplicate key"),
        ("zone,year,births\nA,2019,5\n", "horizn=2030", "is not a setting"),
        ("zone,year,births\nA,2019,5\n", "base_year=1990", "no population for the base year 1990"),
    ],
)
def test_bad_input_leaves_the_earlier_warehouse(demo, tmp_path, births, option, message):
    published = Path(shutil.copy(demo.path, tmp_path))
    data = write_tables(tmp_path / "data", toy_country() | {"births": births})
    result = cohorte("build", "--data", data, "--out", tmp_path, "--set", option)
    assert (result.returncode, "Traceback" in result.stderr) == (2, False)
    assert message in result.stderr
    assert published.read_bytes() == demo.path.read_bytes()


def test_check_says_what_would_be_built(tmp_path):
    tables = {name: toy_country()[name] for name in ("population", "moves")}
    result = cohorte("check", "--data", write_tables(tmp_path, tables | {"shopping": "eggs,milk\n1,2\n"}))
    assert result.returncode == 0, result.stderr
    assert "population.csv: population, 400 rows" in result.stdout
    assert "shopping.csv: not recognised" in result.stdout
    assert "Would fill projection: emigration_quotients" in result.stdout
    assert "needs deaths" in result.stdout


def test_check_lists_the_problems_of_every_file(tmp_path):
    tables = {"births": "zone,year,births\nA,19,-5\n", "deaths": "zone,year\n"}
    result = cohorte("check", "--data", write_tables(tmp_path, tables))
    assert result.returncode == 2
    assert all(text in result.stderr for text in ('"19" cannot be read', "negative", '"sex" is missing'))


def test_demo_files_stay_synthetic_and_are_never_overwritten(tmp_path):
    assert cohorte("demo", tmp_path / "demo").returncode == 0
    assert cohorte("demo", tmp_path / "demo").returncode == 2
    own = write_tables(tmp_path / "own", {"births": "zone,year,births\nZ001,1990,5\n"})
    result = cohorte("check", "--data", tmp_path / "demo" / "births.csv", "--data", own)
    assert result.returncode == 2
    assert "cannot be mixed with the synthetic demo" in result.stderr


def test_plain_dbt_builds_from_a_variable_passes_its_unit_tests_and_writes_its_docs(tmp_path):
    data = write_tables(tmp_path / "l'entrée [1]", toy_country())
    (data / "settings.yml").write_text("horizon: 2025\n")
    paths = {"COHORTE_DATABASE": "work.duckdb", "DBT_TARGET_PATH": "target", "DBT_LOG_PATH": "logs"}
    env = os.environ | {name: str(data / "out" / path) for name, path in paths.items()} | {"COHORTE_DATA": str(data)}
    (data / "out").mkdir()
    printed = ""
    for command in (["build"], ["docs", "generate"]):
        dbt = [Path(sys.executable).parent / "dbt", *command, "--profiles-dir", "profiles"]
        result = subprocess.run(dbt, cwd=ROOT, env=env, capture_output=True, text=True)
        assert result.returncode == 0, result.stdout
        printed += result.stdout
    files = [yaml.safe_load(path.read_text()) for path in (ROOT / "tests/dbt/unit").glob("*.yml")]
    unit_tests = {test["name"] for file in files for test in file["unit_tests"]}
    assert unit_tests and set(re.findall(r"PASS \w+::(\w+)", printed)) == unit_tests
    assert Database(data / "out" / "work.duckdb").value("select max(year) from projected_population") == 2025
    assert (data / "out" / "target" / "catalog.json").exists()
