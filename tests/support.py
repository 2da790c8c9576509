"""Shared by the suites: where the real data are, and ways to read, build and query."""

import json
import os
import subprocess
import sys
from pathlib import Path

import duckdb
import polars as pl
import pytest
import xlsxwriter

from cohorte.build.partial import build_models
from cohorte.inputs.load import load_inputs
from cohorte.messages import say

ROOT = Path(__file__).parents[1]
REAL_DATA = Path(os.environ.get("COHORTE_TEST_DATA", ROOT.parent / "shared" / "data"))
FRANCE, MORE, EXPECTED = (REAL_DATA / name for name in ("france", "more", "expected"))
WORKBOOK_2013 = MORE / "irsocprojpop1370_FECcentESPcentMIGcent.xls"
WORKBOOK_2007 = MORE / "projpop0760_FECcentESPcentMIGcent.xls"
HTML_NAME = "<b>B</b></script><img src=x onerror=alert(1)> & 'co'"
SEXES = ("female", "male")

needs_real_data = pytest.mark.skipif(
    not FRANCE.is_dir(), reason="Insee's files are not there; set COHORTE_TEST_DATA to their folder"
)


def cohorte(*arguments, **options):
    command = [sys.executable, "-m", "cohorte", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL, **options)


def write_tables(folder, tables):
    """Write each table, given as a frame, as rows (dicts) or as CSV text."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        if isinstance(rows, str):
            (folder / f"{name}.csv").write_text(rows)
        else:
            pl.DataFrame(rows, infer_schema_length=None).write_csv(folder / f"{name}.csv")
    return folder


def write_workbook(path, sheets):
    path.parent.mkdir(parents=True, exist_ok=True)
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
    return path


def read(tmp_path, *paths, decimal_mark="auto", country=None):
    return load_inputs(paths, decimal_mark, tmp_path / "cache", country=country)


class Database:
    def __init__(self, path):
        self.path = path

    def frame(self, sql):
        with duckdb.connect(self.path, read_only=True) as db:
            if db.sql("from duckdb_schemas() where schema_name = 'marts'").fetchall():
                db.execute("set search_path = 'marts'")
            return db.sql(sql).pl()

    def rows(self, sql):
        return self.frame(sql).rows()

    def row(self, sql):
        (row,) = self.rows(sql)
        return row

    def value(self, sql):
        return self.frame(sql).item()

    def column(self, sql):
        return self.frame(sql).to_series().to_list()

    def said(self, model):
        """The sentence of each code in a model of assumptions, without building the whole mart."""
        rows = self.rows(f"select code, coalesce(facts, '{{}}') from intermediate.{model}")
        return {code: say(code, **json.loads(facts)) for code, facts in rows}


def run_models(folder, tables, select, *more_data, **overrides):
    """Run and test part of the dbt graph ("": all) on these tables, as `check` does. Returns the work database."""
    data = [*([write_tables(folder / "data", tables)] if tables else []), *map(Path, more_data)]
    overrides = json.loads(json.dumps(overrides, default=str))
    return Database(build_models(data, overrides, folder / "work", select.split()))


def flat_population(zones, years, persons=1000):
    return [
        {"zone": zone, "year": year, "sex": sex, "age": age, "persons": persons}
        for zone in zones
        for year in years
        for sex in SEXES
        for age in range(100)
    ]


def flat_national_projection(persons, years):
    """Scenario `nation`: that many people of each sex and age, falling mortality, and rising fertility."""
    values = {"population": lambda year, age: persons, "death_quotient": lambda year, age: 0.01 * 0.99 ** (year - 2020)}
    values["net_migration"] = lambda year, age: 0
    values["fertility_rate"] = lambda year, age: (0.2 + 0.002 * (year - 2020)) * (25 <= age < 35)
    return [
        {
            "scenario": "nation",
            "zone": "FR",
            "year": y,
            "measure": measure,
            "sex": sex,
            "age": age,
            "value": value(y, age),
        }
        for measure, value in values.items()
        for y in years
        for sex in SEXES[: 1 if measure == "fertility_rate" else 2]
        for age in range(101 if measure == "death_quotient" else 100)
    ]


def toy_country():
    """Two zones of 1,000 people at each sex and age, 1 % of whom die each year."""
    return {
        "population": flat_population("AB", [2020]),
        "deaths": [
            {"zone": zone, "year": 2020, "sex": sex, "age_reached": age, "deaths": 10}
            for zone in "AB"
            for sex in SEXES
            for age in range(101)
        ],
        "births": [{"zone": z, "year": 2019, "mother_age": 30, "births": 2500} for z in "AB"],
        "moves": "origin,destination,year,span_years,sex,age,persons\n"
        "A,B,2020,1,female,30,250\nB,A,2020,1,female,30,50\nabroad,B,2020,1,male,25,40\n",
    }
