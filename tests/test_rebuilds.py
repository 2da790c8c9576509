"""A rebuild of the real project publishes what a fresh build does. validation/rebuilds.py tries many more changes."""

import random
import shutil
from contextlib import nullcontext
from dataclasses import replace

import pytest

from cohorte.build import build, check, compiled
from cohorte.build.plan import NeedsDbt, Plan
from cohorte.core import project
from cohorte.errors import InputError
from cohorte.warehouse import write_warehouse
from support import Database, run_models, toy_country, write_tables
from validation.rebuilds import SETTINGS, change, differences

START = {"horizon": 2023, "trajectories": 20}
COUNTS = "level,start_on,end_on,migrants,population\ncommune,1990-01-01,1999-03-08,32,100\n"


class Folder:
    """Inputs, and the warehouse that each test builds on."""

    def __init__(self, path):
        self.path, self.warehouse = path, path / "out/cohorte.duckdb"
        self.originals = write_tables(path / "originals", toy_country() | {"migrant_counts": COUNTS})
        self.data = shutil.copytree(self.originals, path / "data")

    def build(self, **settings):
        """Returns the lines of progress."""
        lines = []
        build([self.data], START | settings, self.warehouse.parent, lines.append)
        return lines

    def differences_from_fresh(self, **settings):
        fresh = self.path / "fresh"
        shutil.rmtree(fresh, ignore_errors=True)
        write_warehouse(run_models(fresh, None, "", self.data, **START | settings).path, fresh / "cohorte.duckdb")
        return differences(self.warehouse, fresh / "cohorte.duckdb")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = Folder(tmp_path_factory.mktemp("rebuilds"))
    assert "Starting dbt" in folder.build()
    return folder


def test_nothing_changed(folder):
    folder.build()
    before = folder.warehouse.stat().st_mtime_ns
    (folder.data / "births.csv").touch()
    assert folder.build() == ["Nothing has changed since the last build"]
    (folder.path / "out/report.html").unlink()
    assert folder.build() == ["Publishing"]
    assert (folder.path / "out/report.html").exists() and folder.warehouse.stat().st_mtime_ns == before


def test_a_scenario_after_a_refused_one_reaches_only_the_projection(folder):
    _, fertile, _, impossible = SETTINGS["scenarios"]
    before = folder.warehouse.read_bytes()
    with pytest.raises(InputError):
        folder.build(scenarios=impossible)
    assert folder.warehouse.read_bytes() == before
    built = {line.split()[1] for line in folder.build(scenarios=fertile) if line.startswith("Building")}
    assert {"int_projection", "projected_summary"} <= built
    assert not {"stg_population", "int_base_population", "int_quotients", "migration_rates"} & built
    assert "mine" in Database(folder.warehouse).column("select scenario from projected_summary")
    assert folder.differences_from_fresh(scenarios=fertile) == []


def test_an_edit_that_keeps_the_size_and_date_of_its_file(folder):
    births, sql = folder.data / "births.csv", "select sum(births) from projected_components where year = 2020"
    folder.build()
    before = Database(folder.warehouse).value(sql)
    births.write_text(births.read_text().replace("2500", "3500"))
    shutil.copystat(folder.originals / births.name, births)
    folder.build()
    assert Database(folder.warehouse).value(sql) == pytest.approx(before * 3500 / 2500)


def test_a_sequence_of_changes(folder):
    rng, settings = random.Random(2), {}
    for _ in range(3):
        done = [change(folder.data, folder.originals, settings, rng) for _ in range(2)]
        folder.build(**settings)
        assert folder.differences_from_fresh(**settings) == [], done


@pytest.mark.parametrize(
    ("file", "is_compiled"),
    [
        *((name, True) for name in ("models/a/b.sql", "models/b.yml", "macros/m.sql", "seeds/s.csv")),
        *((name, True) for name in ("tests/dbt/t.sql", "dbt_project.yml", "profiles/profiles.yml")),
        *((f"python/cohorte/{name}", False) for name in ("projection/a.py", "messages/en/a.yml", "report/page/a.js")),
    ],
)
def test_any_file_of_the_code_counts(tmp_path, monkeypatch, file, is_compiled):
    monkeypatch.setattr(project, "PACKAGE", tmp_path / "python/cohorte")
    for name in (
        file,
        "dbt_project.yml",
        "profiles/profiles.yml",
        *(f"python/cohorte/build/{n}" for n in ("compiled.py", "plan.py")),
    ):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("1")
    before = project.project_fingerprint(), project.whole_fingerprint()
    (tmp_path / file).write_text("2")
    assert (project.project_fingerprint() != before[0], project.whole_fingerprint() != before[1]) == (is_compiled, True)


def test_a_damaged_or_unwritable_cache_costs_only_a_compilation(tmp_path, monkeypatch):
    compiled.compiled_project(tmp_path)
    name = f"compiled/{project.project_fingerprint()}.zip"
    archive = next(path for path in (project.machine_cache() / name, tmp_path / name) if path.exists()).read_bytes()
    (tmp_path / "work" / name).parent.mkdir(parents=True)
    (tmp_path / "work" / name).write_bytes(archive[:-1000])
    (tmp_path / "a_file").touch()
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "a_file"))
    compilations = []
    monkeypatch.setattr(compiled, "_compile", lambda: compilations.append(1) or archive)
    for _ in range(2):
        assert compiled.compiled_project(tmp_path / "work").plan.select(["+build_status"])
    assert len(compilations) == 1


@pytest.mark.parametrize(
    ("sql", "config", "is_plain"),
    [
        ("select a is distinct from 'b' as known -- now()", {}, True),
        *(
            (f"select {sql}", {}, False)
            for sql in ("current_date", "RANDOM ()", "* from 'a.csv'", "* from read_csv(a)")
        ),
        *(("select 1", {"materialized": kind}, False) for kind in ("ephemeral", "incremental")),
        ("select 1", {"post_hook": ["select 1"]}, False),
    ],
)
def test_a_model_that_a_ledger_cannot_follow_is_left_to_dbt(a_model, sql, config, is_plain):
    node = replace(a_model, compiled_code=sql, config=replace(a_model.config, **config))
    with nullcontext() if is_plain else pytest.raises(NeedsDbt):
        assert Plan.from_nodes([node]).steps


@pytest.fixture(scope="module")
def a_model(tmp_path_factory):
    return compiled.compiled_project(tmp_path_factory.mktemp("a")).manifest().nodes["model.cohorte.raw_invocation"]


def test_check_splits_the_moves_by_age_when_a_problem_needs_it(tmp_path):
    tables = toy_country()
    tables["population"] = [row for row in tables["population"] if (row["zone"], row["age"]) != ("A", 30)]
    problems = check([write_tables(tmp_path, tables)], {}, lambda _: None).problems
    assert any("people left zone A, but it has no row for sex female at age 30" in problem for problem in problems)
