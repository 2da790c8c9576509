"""Whatever was built before, a rebuild gives what a fresh build does. The project here is small, and awkward."""

import re
import shutil
import tempfile
from pathlib import Path

import duckdb
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cohorte.build.direct import run_steps
from cohorte.build.ledger import Ledger
from cohorte.build.plan import Plan, Step
from cohorte.errors import BuildError
from cohorte.inputs.load import Inputs

SETTINGS = {"a": [0, 1, 2], "b": [0, 1], "c": [[1, 2], [2, 1], [], None], "d": [None, "", "NULL"]}
PEOPLE = [[], [1, 2], [2, 1], [1, 3], [-1], list(range(6000)), list(range(1, 6001))]


def step(name, code, *parents, kind="table", schema="m"):
    if kind == "python":
        code += "\nclass dbtObj:\n def __init__(self, load): self.ref = lambda name: load('m.' + name)"
    return Step(name, name, kind, schema, code, list(parents))


def plan_in(work):
    files = f"""def model(dbt, db):
        db.execute("create or replace view raw.people as from '{work}/inputs/people.parquet'")
        return db.sql("from '{work}/inputs/sources.parquet'")"""
    engine = """def model(dbt, db):
        from cohorte.graph import attach_tables
        rows = dbt.ref("settings").select("a, b").pl()
        return attach_tables(db, "engine", [("result", rows.select("b")), ("other", rows.select("a"))])"""
    steps = [
        step("people", "", kind="source", schema="raw"),
        step("result", "", kind="source", schema="engine"),
        step("other", "", kind="source", schema="engine"),
        step("settings", f"from '{work}/settings.parquet'"),
        step("raw_files", files, "settings", kind="python", schema="raw"),
        step("copied", "from raw.people", "raw_files", "people"),
        step("total", "select sum(age) as age, first(age) as first_age from m.copied", "copied"),
        step("only_a", "with s as (select * from m.settings) select a from s", "settings"),
        step("coarse", "select a > 0 as is_on from m.settings", "settings"),
        step("after_coarse", "select not is_on as is_off from m.coarse", "coarse"),
        step("filtered", "select p.age from m.copied p, m.settings s where s.a = 2 and s.b = 1", "copied", "settings"),
        step("only_filter", "select exists (from m.settings where d is null) as found", "settings"),
        step("whole_row", "select cast(s as varchar) as text from m.settings s", "settings"),
        step("by_pattern", "select columns('^[cd]$') from m.settings", "settings"),
        step("by_place", "select y from m.settings as s(x, y)", "settings"),
        step("listed", "select unnest(c) as item from m.settings", "settings"),
        step("in_order", "select list(item) as items from m.listed", "listed"),
        step("counted", "select count(*) as n from m.listed", "listed"),
        step("pair", "select a, b from m.settings union all select 1, 1", "settings"),
        step("unlike", "select count(*) as n from (select distinct * from m.pair)", "pair"),
        step("joined", "select count(*) as n from m.pair natural join m.settings", "pair", "settings"),
        step("twice", "with s as materialized (from m.settings) select x.a, y.d from s x, s y", "settings"),
        step("seen", "select b, age from m.settings, raw.people", "settings", "raw_files", "people", kind="view"),
        step("through_view", "select max(b), max(age) from m.seen", "seen"),
        step("whole", "def model(dbt, db): return dbt.ref('settings')", "settings", kind="python"),
        step("engine", engine, "settings", kind="python"),
        step("from_engine", "from engine.result", "engine", "result"),
        step("from_other", "from engine.other", "engine", "other"),
        step("gate", "select if(a = 2 and b = 0, error('bad'), 1) as passed from m.settings", "settings"),
        step("gated", "select passed, d from m.gate, m.settings", "gate", "settings"),
        step("sound", "from m.counted, m.copied where age < 0", "counted", "copied", kind="test"),
        step("sound_upstream", "from m.coarse, m.settings where a = 1 and d = ''", "coarse", kind="test"),
    ]
    return Plan({each.id: each for each in steps})


class Watched(Ledger):
    def is_current(self, step, db):
        if super().is_current(step, db):
            return True
        self.ran.add(step.name)
        return False

    def note(self, step, db):
        if self.killed_after is not None and len(self.ran) > self.killed_after:
            raise KeyboardInterrupt
        super().note(step, db)


def build(work, state, killed_after=None, key="code"):
    """Returns the steps that ran, and the tables, or else the steps that failed."""
    plan, inputs = plan_in(work), Inputs(work / "inputs")
    inputs.folder.mkdir(parents=True, exist_ok=True)
    types = {"a": pl.Int32, "b": pl.Int32, "c": pl.List(pl.Int32), "d": pl.String}
    pl.DataFrame({name: [state[name]] for name in types}, types).write_parquet(work / "settings.parquet")
    pl.DataFrame({"age": state["people"]}, {"age": pl.Int32}).write_parquet(inputs.path("people"))
    sources = pl.DataFrame({"file": "people.csv", "input_table": state["table"], "sha256": str(state["people"])})
    sources.head(1 if state["people"] else 0).write_parquet(inputs.path("sources"))
    ledger = Watched(work, plan, inputs, key)
    ledger.ran, ledger.killed_after = set(), killed_after
    try:
        with duckdb.connect(run_steps(list(plan.steps.values()), work, lambda _: None, ledger), read_only=True) as db:
            tables = (each for each in plan.steps.values() if each.kind not in ("source", "test"))
            result = {each.name: db.sql(f"from {each.relation}").fetchall() for each in tables}
    except KeyboardInterrupt:
        return ledger.ran, None
    except BuildError as error:
        result = set(re.findall(r"\b(gate|sound\w*)\b", str(error))) or pytest.fail(str(error))
    ledger.save()
    return ledger.ran, result


START = {"a": 1, "b": 0, "c": [1, 2], "d": None, "people": [1, 2], "table": "population"}
change = st.one_of(
    *(st.tuples(st.just(name), st.sampled_from(values)) for name, values in (SETTINGS | {"people": PEOPLE}).items())
)


@settings(max_examples=3)
@given(st.lists(st.tuples(change, st.sampled_from([None] * 6 + [2, 6])), min_size=8, max_size=8))
def test_any_sequence_of_changes_failures_and_kills(changes):
    with tempfile.TemporaryDirectory() as folder:
        work, fresh, state = Path(folder) / "work", Path(folder) / "fresh", dict(START)
        build(work, state)
        for (name, value), killed_after in changes:
            state[name] = value
            _, result = build(work, state, killed_after)
            if result is not None:
                shutil.rmtree(fresh, ignore_errors=True)
                assert result == build(fresh, state)[1]


def test_only_what_a_change_reaches_is_run(tmp_path):
    always = {"settings", "raw_files"}
    everything, _ = build(tmp_path, START)
    assert build(tmp_path, START)[0] == always
    ran, _ = build(tmp_path, START | {"a": 2, "b": 1})
    assert {"only_a", "coarse", "from_engine", "sound_upstream"} <= ran
    assert not {"after_coarse", "listed", "copied", "only_filter", "sound"} & ran
    ran, _ = build(tmp_path, START | {"a": 2, "b": 1, "people": [1, 3]})
    assert ran == always | {"copied", "total", "filtered", "seen", "through_view", "sound"}
    ran, _ = build(tmp_path, START | {"a": 2, "b": 1, "people": [1, 3], "c": [2, 1]})
    assert "in_order" in ran and not {"counted", "engine"} & ran
    ran, _ = build(tmp_path, START | {"a": 0, "b": 1, "people": [1, 3], "c": [2, 1]})
    assert "from_other" in ran and "from_engine" not in ran
    assert build(tmp_path, START, key="other code")[0] == everything


@pytest.mark.parametrize(("table", "people"), [("population", []), ("permits", [1])])
def test_withdrawn_rows_do_not_linger_in_the_database(tmp_path, table, people):
    everything, _ = build(tmp_path, START | {"table": table})
    assert build(tmp_path, START | {"table": table, "people": people})[0] == everything


def test_a_failure_is_met_again(tmp_path):
    build(tmp_path, START)
    for _ in range(2):
        assert build(tmp_path, START | {"a": 2, "people": [-1]})[1] == {"gate", "sound"}


def edit_the_database(work):
    with duckdb.connect(work / "work.duckdb") as db:
        db.execute("update m.only_a set a = 99")


@pytest.mark.parametrize(
    "damage",
    [
        edit_the_database,  # as an earlier release does, which knows of no ledger
        lambda work: (work / "work.duckdb").unlink(),
        lambda work: next(work.glob("engine_tables/result*")).unlink(),
        lambda work: (work / "ledger.json").write_text('{"key": "code", "sta'),
        lambda work: build(work, START | {"a": 0}, killed_after=4),
    ],
)
def test_a_folder_that_something_else_has_touched_is_not_trusted(tmp_path, damage):
    first = build(tmp_path, START)
    damage(tmp_path)
    assert build(tmp_path, START) == first
