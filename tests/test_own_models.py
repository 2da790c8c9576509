"""A user's own SQL models: tested and published beside ours, with nothing but the marts in reach."""

import shutil

import duckdb
import pytest

from cohorte.build import build
from cohorte.build.own_models import OwnModels
from cohorte.core.database import NO_LIMITS
from cohorte.errors import BuildError, InputError
from cohorte.export import export
from support import Database, cohorte, write_tables

COUNTS = "level,start_on,end_on,migrants,population\ncommune,1990-01-01,1999-03-08,32,100\n"
MOVES = "person_id,moved_on,previous_commune,commune,observed_until\nSECRET,1990-01-01,A,B,1999-01-01\n"
MODELS = {
    "levels.sql": "select level, {{ doubled(21) }} as answer from {{ ref('migration_rates') }}",
    "more/file_count.sql": "{{ config(materialized='view') }} select count(*) n from data_sources, {{ ref('step') }}",
    "more/step.sql": "{{ config(materialized='ephemeral') }} from {{ ref('cohorte', 'levels') }}",
    "tidy.sql": "{{ config(post_hook='delete from marts.build_status') }} select 1 as one",
    "macros/doubled.sql": "{% macro doubled(x) %}2 * {{ x }}{% endmacro %}",
    "tests/has_rows.sql": "select 1 from {{ ref('levels') }} having count(*) = 0",
    "tests/warns.sql": "{{ config(severity='warn') }} from {{ ref('data_sources') }}",
    "models.yml": """
        models:
          - name: levels
            description: The town's levels.
            data_tests: [{key: {arguments: {columns: [level]}}}, sound_numbers]
            columns: [{name: answer, description: Twice 21., data_tests: [not_null]}]""",
}


def write_models(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    write_tables(folder / "data", {"migrant_counts": COUNTS, "move_histories": MOVES})
    (folder / "data/SYNTHETIC.txt").touch()
    write_models(folder / "mine", MODELS)
    result = cohorte("build", "--data", "data", "--models", "mine", cwd=folder)
    assert result.returncode == 0, result.stderr
    (folder / "printed.txt").write_text(result.stderr)
    return folder


def test_they_are_published_described_and_exported_like_a_mart(folder, tmp_path):
    db = Database(folder / "warehouse/cohorte.duckdb")
    assert db.row("from levels, file_count") == ("commune", 42, 2)
    comments = dict(db.rows("select table_name, comment from duckdb_tables()"))
    assert "step" not in comments
    assert comments["levels"].startswith("SYNTHETIC")
    assert comments["levels"].endswith("The town's levels. Added to Cohorte's marts by levels.sql.")
    assert db.value("select comment from duckdb_columns() where column_name = 'answer'") == "Twice 21."
    list(export(folder / "warehouse", [], "csv", tmp_path))
    assert "commune,42" in (tmp_path / "levels.csv").read_text()


def test_they_cannot_alter_our_marts(folder):
    assert Database(folder / "warehouse/cohorte.duckdb").value("select count(*) from build_status") > 0


def add(folder, tmp_path, files):
    """To the marts that the fixture has built, from the same work folder as a build."""
    warehouse = shutil.copy(folder / "warehouse/cohorte.duckdb", folder / "warehouse/work")
    OwnModels.read(write_models(tmp_path, files)).add_to(folder / warehouse, NO_LIMITS, print)


def test_a_person_s_row_is_out_of_reach_however_it_is_named(folder, tmp_path):
    work = folder / "warehouse/work"
    (parquet,) = work.glob("inputs/*/move_histories.parquet")
    queries = {
        "by_schema": "from raw.move_histories",
        "by_file": f"from read_csv('{folder / 'data/move_histories.csv'}')",
        "by_cache": f"from '{parquet}'",
        "by_hook": f"{{{{ config(pre_hook=\"attach '{work / 'work.duckdb'}' as w\") }}}} from w.raw.move_histories",
    }
    with duckdb.connect(work / "work.duckdb", read_only=True) as db:
        assert all("SECRET" in str(db.sql(queries[name]).fetchall()) for name in ("by_schema", "by_file", "by_cache"))
    with pytest.raises(InputError) as error:
        add(folder, tmp_path, {f"{name}.sql": sql for name, sql in queries.items()})
    for name in queries:
        (problem,) = [text for text in error.value.problems if str(tmp_path / f"{name}.sql") in text]
        assert "can read only the published marts" in problem


@pytest.mark.parametrize(
    ("files", "kind", "words"),
    [
        ({"a.sql": "from {{ ref('int_move_spells') }}"}, InputError, ["/a.sql", "only the published marts"]),
        ({"a.sql": "select nobody from {{ ref('zones') }}"}, InputError, ["/a.sql", "nobody"]),
        ({"a.sql": "select 1", "m.yml": "models: [{name: misspelt}]"}, InputError, ["/m.yml", "misspelt"]),
        ({"a.sql": "select 1", "tests/t.sql": "from {{ ref('a') }}"}, BuildError, ["/tests/t.sql", "failed on 1 row."]),
    ],
)
def test_a_fault_names_its_file(folder, tmp_path, files, kind, words):
    with pytest.raises(kind) as error:
        add(folder, tmp_path, files)
    assert f"{tmp_path}{words[0]}" in str(error.value)
    assert words[1] in str(error.value)


def test_a_test_that_only_warns_is_shown(folder):
    assert "mine/tests/warns.sql: the test warns failed on 2 rows." in (folder / "printed.txt").read_text()


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"Zones.sql": ""}, "already named Zones"),
        ({"a.sql": "", "b/a.sql": ""}, "already named a"),
        ({"my model.sql": ""}, "Use letters"),
        ({"a.py": ""}, "must be SQL"),
        ({"notes.txt": ""}, "no .sql file"),
    ],
)
def test_what_is_refused_before_the_build(tmp_path, files, message):
    with pytest.raises(InputError, match=message):
        OwnModels.read(write_models(tmp_path, files))


def test_a_failed_test_keeps_the_last_warehouse_and_a_build_without_models_drops_them(folder, tmp_path):
    published = folder / "warehouse/cohorte.duckdb"
    before = published.read_bytes()
    with pytest.raises(BuildError):
        build([folder / "data"], {}, published.parent, print, write_models(tmp_path, {"tests/t.sql": "select 1"}))
    assert published.read_bytes() == before
    build([folder / "data"], {}, published.parent, print)
    assert Database(published).rows("from duckdb_tables() where table_name = 'levels'") == []
