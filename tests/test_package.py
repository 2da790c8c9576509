"""Cohorte as a package of a host project, which has its own profile, names and habits."""

import datetime as dt
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import polars as pl
import pytest
import yaml

from cohorte import graph
from cohorte.errors import InputError
from support import ROOT, Database, read, toy_country, write_tables

# Most of these names are ours too.
HOST_FILES = {
    "profiles.yml": "plain: {target: dev, outputs: {dev: {type: duckdb, path: team.duckdb}}}",
    "models/sources.yml": "sources: [{name: inputs, schema: raw, tables: [{name: population}, {name: deaths}]}]",
    "models/stg_population.sql": "select * replace (2 * persons as persons) from {{ source('inputs', 'population') }}",
    "models/zones.sql": "select {{ setting() }} as theirs",
    "models/int_country.sql": "select 1 as theirs",
    "models/yearly.sql": """
        select year, sum(persons) as persons, min(theirs) as theirs
        from {{ ref('projected_summary') }}, {{ ref('zones') }}
        where zone in (select zone from {{ ref('cohorte', 'zones') }})
        group by year""",
    "macros/theirs.sql": """
        {% macro generate_schema_name(custom, node) %}team_{{ custom or 'models' }}{% endmacro %}
        {% macro setting() %}7{% endmacro %}
        {% macro top_age() %}3{% endmacro %}
        {% test key(model) %}select 1{% endtest %}""",
    "inputs/kept/note.txt": "The host's own folder.",
}
VARS = {
    "start_date": dt.date(2020, 1, 1),
    "token": "{{ env_var('NOT_SET_ANYWHERE') }}",
    "horizon": 2030,
    "seed": 11,
    "cohorte": {
        "data": "files",
        "horizon": "{{ env_var('HOST_HORIZON') }}",
        "inputs": {"population": "{{ ref('stg_population') }}", "deaths": "{{ source('inputs', 'deaths') }}"},
    },
}


def write_host(folder, package):
    project = {"name": "team", "profile": "plain", "vars": VARS}
    files = HOST_FILES | {"dbt_project.yml": yaml.dump(project), "packages.yml": yaml.dump({"packages": [package]})}
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    tables = toy_country()
    with duckdb.connect(folder / "team.duckdb") as db:
        db.execute("create schema raw")
        for name in ("population", "deaths"):
            db.from_arrow(pl.DataFrame(tables.pop(name)).to_arrow()).create(f"raw.{name}")
    write_tables(folder / "files", tables)
    dbt(folder, "deps")
    return folder


def dbt(host, *arguments):
    command = [Path(sys.executable).parent / "dbt", *arguments, "--no-use-colors", "--no-send-anonymous-usage-stats"]
    result = subprocess.run(
        command, cwd=host, env=os.environ | {"HOST_HORIZON": "2023"}, capture_output=True, text=True
    )
    assert result.returncode == 0, result.stdout[-6000:] + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    host = write_host(tmp_path_factory.mktemp("host"), {"local": str(ROOT)})
    (host / "printed.txt").write_text(dbt(host, "build", "--select", "+yearly", "--vars", "{theirs: 2021-03-04}"))
    return host


def test_the_host_builds_on_our_models_with_its_vars_and_its_own_tables(host):
    db = Database(host / "team.duckdb")
    assert db.row("select min(year), max(year), min(theirs) from team_models.yearly") == (2020, 2023, 7)
    assert db.value("select persons from team_models.yearly where year = 2020") == pytest.approx(2 * 400 * 1000)
    assert db.row("select horizon, seed from cohorte_raw.raw_settings") == (2023, 11)
    assert db.column("select file from cohorte_raw.raw_files order by file") == [
        *("births.csv", "inputs.deaths", "moves.csv", "stg_population")
    ]


def test_what_is_the_host_s_is_left_alone(host):
    db = Database(host / "team.duckdb")
    assert db.value("select sum(persons) from raw.population") == 400 * 1000
    schemas = db.column("select distinct table_schema from information_schema.tables")
    assert {name for name in schemas if not name.startswith("cohorte_")} == {"marts", "raw", "team_models"}
    assert (host / "inputs/kept/note.txt").exists()


def test_only_the_named_inputs_lead_from_the_host_into_our_graph(host):
    parents = json.loads((host / "target/manifest.json").read_text())["parent_map"]
    links = {(a, b) for b, each in parents.items() for a in each if ".team." in a and ".cohorte." in b}
    assert links == {
        ("model.team.stg_population", "model.cohorte.raw_invocation"),
        ("source.team.inputs.deaths", "model.cohorte.raw_invocation"),
    }


def test_an_identity_is_set_aside_only_if_the_selection_cuts_it(host):
    printed = (host / "printed.txt").read_text()
    assert "accounts_close checks nothing in this run" in printed
    assert "PASS calibrated_zones_sum_to_the_nation" in printed
    assert "calibrated_zones_sum_to_the_nation checks nothing" not in printed


def test_from_a_git_url(tmp_path):
    repository = tmp_path / "repository"
    for folder in ("models", "macros", "seeds", "tests/dbt"):
        shutil.copytree(ROOT / folder, repository / folder)
    shutil.copy(ROOT / "dbt_project.yml", repository)
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Release"], ["tag", "v1"]):
        subprocess.run([*git, *arguments], cwd=repository, check=True, capture_output=True)
    host = write_host(tmp_path / "host", {"git": repository.as_uri(), "revision": "v1"})
    dbt(host, "build", "--select", "+raw_files", "--vars", "{horizon: 2027}")
    query = "select (select horizon from cohorte_raw.raw_settings), sum(persons) from cohorte_raw.population"
    assert Database(host / "team.duckdb").row(query) == (2027, 2 * 400 * 1000)


def invocation(given, rendered=None, command=None, package=ROOT):
    """The row of raw_invocation in a host with these vars. `rendered` replaces what Jinja would change."""
    scoped, command = given.get("cohorte", {}), command or {}
    host = {"folder": "/", "package": str(package), "global": given, "command": command.get("cohorte", {})}
    host["scoped"] = scoped | rendered if rendered else scoped
    return pl.DataFrame({"vars": yaml.dump(command), "data": "null", "host": yaml.dump(host)})


@pytest.mark.parametrize(
    ("given", "command", "horizon"),
    [
        ({"horizon": 2031, "horizn": 1}, {"unrelated": 1}, 2031),
        ({"horizon": "12 months", "cohorte": {"horizon": 2032}}, {}, 2032),
        ({"cohorte": {"horizon": 2032}}, {"horizon": 2033}, 2033),
        ({}, {"horizon": 2033, "cohorte": {"horizon": 2034}}, 2034),
    ],
)
def test_the_nearest_var_wins(given, command, horizon):
    assert graph.settings_row(invocation(given, command=command))["horizon"].item() == horizon


@pytest.mark.parametrize(
    ("given", "command", "message"),
    [
        ({"cohorte": {"horizn": 2040}}, {}, 'dbt_project.yml: "horizn" is not a setting. Did you mean horizon?'),
        ({}, {"cohorte": {"horizn": 2040}}, '"horizn" is not a setting'),
        ({"country": "France"}, {}, "give Cohorte its own value under `cohorte:`"),
        ({"horizon": "{{ env_var('H') }}"}, {}, "holds Jinja"),
        ({"cohorte": {"inputs": {"people": "{{ ref('a') }}"}}}, {}, '"people" is not an input table'),
        ({"cohorte": {"inputs": {"births": "raw.births"}}}, {}, "{{ ref('your_model') }}"),
        ({"cohorte": {"inputs": ["births"]}}, {}, "one line for each input table"),
    ],
)
def test_a_mistaken_var_is_refused(given, command, message):
    with pytest.raises(InputError) as error:
        graph.settings_row(invocation(given, command=command))
    assert message in str(error.value)


def test_models_of_another_version_than_the_library_are_refused(tmp_path):
    for folder in ("models", "macros"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    graph.settings_row(invocation({}, package=tmp_path))
    (tmp_path / "models/staging/stg_births.sql").write_text("select 1")
    with pytest.raises(InputError, match="not the same version"):
        graph.settings_row(invocation({}, package=tmp_path))


def attach(db, sql, relation="theirs", **more):
    db.execute(f"create schema cohorte_raw; create table theirs as {sql}")
    scoped = {"inputs": {"births": "{{ ref('theirs') }}"}, **more}
    graph.attach_inputs(invocation({"cohorte": scoped}, {"inputs": {"births": relation}}), db)


@pytest.mark.parametrize(
    "sql",
    [
        "select 'A' as zone, 5 as births",
        "select 'A' as zone, 2019 as year, unnest([5, 6]) as births",
        "select unnest(['A', 'B']) as zone, 2019 as year, unnest([5, -5]) as births",
        "select 'A' as zone, 2019.5 as year, 'nan'::double as births",
    ],
)
def test_a_host_s_table_is_refused_in_the_words_used_for_a_file(tmp_path, sql):
    duckdb.sql(sql).write_parquet(str(tmp_path / "births.parquet"))
    with pytest.raises(InputError) as as_file:
        read(tmp_path, tmp_path / "births.parquet")
    with pytest.raises(InputError) as as_model:
        attach(duckdb.connect(), sql)
    assert as_model.value.problems == tuple(text.replace("births.parquet", "theirs") for text in as_file.value.problems)


def test_the_setting_files_describes_a_host_s_columns_too():
    db = duckdb.connect()
    sql = "select 'A' as lieu, 2019::hugeint as year, 1.234::decimal(9, 3) as births, uuid() as id"
    attach(db, sql, files={"theirs": {"columns": {"lieu": "zone"}}})
    assert db.sql("select zone, year, births from cohorte_raw.births").fetchall() == [("A", 2019, 1.234)]


@pytest.mark.parametrize(("relation", "message"), [("gone", "has no gone"), ("__dbt__cte__theirs", "ephemeral")])
def test_a_relation_that_cannot_be_read(relation, message):
    with pytest.raises(InputError, match=message):
        attach(duckdb.connect(), "select 1", relation)


def test_the_report_and_the_workbook_end_the_graph(host):
    children = json.loads((host / "target/manifest.json").read_text())["child_map"]["model.cohorte.projected_totals"]
    assert {"exposure.cohorte.cohorte_report", "exposure.cohorte.cohorte_workbook"} <= set(children)


@pytest.mark.parametrize(("name", "folder"), [("report", "report"), ("workbook", "export/workbook")])
def test_an_exposure_names_the_marts_that_its_code_reads(name, folder):
    exposures = yaml.safe_load((ROOT / "models/marts/exposures.yml").read_text())["exposures"]
    (named,) = [set(each["depends_on"]) for each in exposures if each["name"] == f"cohorte_{name}"]
    paths = [path for path in (ROOT / "python/cohorte" / folder).rglob("*") if path.suffix in (".py", ".yml")]
    tables = re.findall(r"\b(?:from|join)\s+(?:marts\.)?(\w+)", " ".join(path.read_text() for path in paths))
    read = {f"ref('cohorte', '{path.stem}')" for path in ROOT.glob("models/marts/*/*.sql") if path.stem in tables}
    assert len(read) > 3
    assert read - named == set(), "Add them to models/marts/exposures.yml"
