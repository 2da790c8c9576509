"""Settings and files are resolved once a build, and one build leaves nothing to the next."""

import json
import shutil

import duckdb
import polars as pl
import pytest

from cohorte import graph
from cohorte.build.resolution import hand_over
from cohorte.settings import resolve_settings
from support import toy_country, write_tables


def invocation(**variables):
    return pl.DataFrame({"vars": json.dumps(variables), "data": "null"})


def session(folder):
    folder.mkdir(exist_ok=True)
    db = duckdb.connect(folder / "work.duckdb")
    db.execute("create schema raw")
    return db


def value(db, sql):
    return db.sql(sql).pl().item()


@pytest.fixture
def data(tmp_path):
    data = write_tables(tmp_path / "data", toy_country())
    (data / "settings.yml").write_text("horizon: 2040\n")
    return data


def test_dbt_builds_on_what_the_command_read_even_if_the_files_are_gone(data, tmp_path):
    settings = resolve_settings([data], {"seed": 7})
    asked = invocation(**hand_over(settings, graph.prepare_inputs([data], settings, tmp_path), tmp_path))
    under_plain_dbt = graph.settings_row(invocation(data=str(data), seed=7))
    shutil.rmtree(data)
    assert graph.settings_row(asked).equals(under_plain_dbt)
    assert under_plain_dbt.select("horizon", "seed").row(0) == (2040, 7)
    with session(tmp_path) as db:
        graph.attach_inputs(asked, db)
        assert value(db, "select sum(persons) from raw.population") == 400_000


def test_plain_dbt_reads_the_files_with_the_settings_already_resolved(data, tmp_path):
    asked = invocation(data=str(data), threads=37)
    row = graph.settings_row(asked)
    (data / "settings.yml").write_text("horizon: never\n")
    with session(tmp_path) as db:
        graph.attach_inputs(asked, db, row)
        assert value(db, "select current_setting('threads')") == 37


def test_a_build_s_limits_do_not_outlive_it(data, tmp_path):
    for name, threads in (("limited", 37), ("free", None)):
        with session(tmp_path / name) as db:
            before = value(db, "select current_setting('threads')")
            graph.attach_inputs(invocation(data=str(data), threads=threads), db)
            assert value(db, "select current_setting('threads')") == (threads or before)
