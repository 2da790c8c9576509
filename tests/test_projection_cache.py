"""A piece of the projection is reused only if nothing that it was made from has changed, and only if it is whole."""

import ast
import re
import runpy
import shutil
import subprocess
import sys
from collections import Counter, defaultdict
from dataclasses import fields, replace
from pathlib import Path
from types import SimpleNamespace

import duckdb
import numpy as np
import polars as pl
import pytest
from polars.testing import assert_frame_equal

from cohorte.core import project
from cohorte.errors import InputError
from cohorte.projection import cache, fit, run, run_or_reuse, run_projection
from cohorte.projection.cache import Digests, FolderCache
from cohorte.settings.scenarios import SCENARIOS
from support import ROOT, flat_national_projection, run_models
from test_fit_to_history import ZONES, simulate
from test_fit_to_history import tables as history

SOURCES = [path.read_text(encoding="utf-8") for path in (project.PACKAGE / "projection").glob("*.py")]
PIECES = {"_scenario": run, "_of_reference": run, "_intervals": run, "_search": fit}
PIECES |= {"record": run.Backtests, "published": run.Backtests}


def scenarios(**fertility):
    rule = {"component": "fertility", "method": "scale"}
    return SCENARIOS.parse({name: [rule | {"value": value}] for name, value in fertility.items()})


@pytest.fixture(scope="module")
def tables(tmp_path_factory):
    """As int_projection reads them: three zones with a history, moves, households and a national projection."""
    inputs = history(simulate(immigrants=100), range(2010, 2021), 5) | {
        "national_projection": flat_national_projection(2000, range(2019, 2027)),
        "moves": "origin,destination,year,span_years,sex,age,persons\n"
        "hills,town,2019,1,female,19,250\ntown,suburb,2019,1,male,26,50\nsuburb,hills,2019,1,male,50,9\n"
        "abroad,hills,2019,1,male,41,40\n",
        "households": "zone,year,households\n" + "".join(f"{z},2014,40000\n{z},2019,46000\n" for z in ZONES),
        "dwellings": "zone,year,main,secondary,vacant\n" + "".join(f"{z},2019,46000,900,2000\n" for z in ZONES),
    }
    settings = {"horizon": 2024, "trajectories": 8, "backtest_years": [2017], "migration_correction": True}
    built = run_models(tmp_path_factory.mktemp("pieces"), inputs, "+int_projection", **settings)
    model = runpy.run_path(str(ROOT / "models/intermediate/projection/run/int_projection.py"))["model"]
    model.__globals__.update(run_or_reuse=lambda given, _: given, attach_tables=lambda _, name, given: given)
    with duckdb.connect(built.path, read_only=True) as db:
        db.execute("set search_path = 'raw,intermediate'")
        given = model(SimpleNamespace(ref=db.table), db)
    return with_settings(given, scenarios=scenarios(a=1.1, b=1.2), migration_correction=False)


@pytest.fixture(scope="module")
def first(tables, tmp_path_factory):
    folder = tmp_path_factory.mktemp("first")
    return folder, whole(run_or_reuse(tables, folder))


@pytest.fixture
def folder(first, tmp_path):
    return shutil.copytree(first[0], tmp_path / "cache")


@pytest.fixture
def made(monkeypatch):
    """Counts the pieces that are computed."""
    counts = Counter()

    def counted(name, function):
        return lambda *arguments: counts.update([name]) or function(*arguments)

    for name, module in PIECES.items():
        monkeypatch.setattr(module, name, counted(name, getattr(module, name)))
    return counts


def with_settings(tables, **values):
    return replace(tables, settings=tables.settings.with_columns(**{k: pl.lit(v) for k, v in values.items()}))


def whole(parts):
    frames = defaultdict(list)
    for name, rows in parts:
        frames[name].append(pl.read_parquet(rows) if isinstance(rows, Path) else rows)
    return {name: pl.concat(each) for name, each in frames.items()}


def assert_same(found, expected):
    assert found.keys() == expected.keys()
    for name, rows in expected.items():
        assert_frame_equal(found[name], rows, rel_tol=1e-12)


def test_a_second_run_computes_nothing_whatever_the_order_of_the_rows(tables, first, folder, made):
    backwards = replace(tables, population=tables.population.reverse(), counts=tables.counts.reverse())
    assert_same(whole(run_or_reuse(with_settings(backwards, language="fr", min_cell_count=3), folder)), first[1])
    assert made == {}


def with_flows(tables):
    return replace(tables, immigration_draws=pl.DataFrame({"flow": [0.0, 900]}))


def to_2023(tables):
    earlier = {name: getattr(tables, name).with_columns(horizon=2023) for name in ("frame", "scenarios")}
    return replace(tables, **earlier)


def scaled(name, column):
    return lambda tables: replace(tables, **{name: getattr(tables, name).with_columns(pl.col(column) * 1.01)})


# Three trunks (the nation's, `constant` and `latest`) and two variations make five scenarios.
HOUSING = {"_scenario": 5, "_of_reference": 1}
DRAWS = {"published": 1, "_intervals": 2}
PEOPLE = HOUSING | DRAWS | {"record": 1}  # all but the fits
CHANGES = {
    "scenarios": ({"scenarios": scenarios(a=1.1, b=1.3)}, {"_scenario": 1}),
    "standard_scenarios": ({"standard_scenarios": True}, {"_scenario": 8}),
    "seed": ({"seed": 7}, DRAWS),
    "trajectories": ({"trajectories": 9}, DRAWS),
    "headship": ({"headship": "trend"}, HOUSING),
    "dwelling_loss_rate": ({"dwelling_loss_rate": 0.01}, HOUSING),
    "constant_net_migration": ({"constant_net_migration": 500.0}, PEOPLE),
    "migration_correction": ({"migration_correction": True}, PEOPLE),
    "past_population": (scaled("past_population", "persons"), PEOPLE),
    "fit_to_history": ({"fit_to_history": False}, PEOPLE),
    "horizon": (to_2023, HOUSING | {"_intervals": 2}),
    "age_groups": (lambda tables: replace(tables, age_groups=tables.age_groups.head(1)), {"_intervals": 2}),
    "posterior_immigration": (with_flows, {"_intervals": 2}),
    "housing_counts": (scaled("housing_counts", "figure"), HOUSING),
    "mortality": (scaled("mortality", "quotient"), PEOPLE | {"_search": 6}),
}
# These matter only beside another.
REFINEMENTS = ("headship_trend_years", "migration_correction_weight", "migration_correction_half_life")


@pytest.mark.parametrize("name", CHANGES)
def test_a_change_recomputes_what_it_reaches_and_gives_what_a_first_run_does(tables, first, folder, made, name):
    change, reached = CHANGES[name]
    changed = change(tables) if callable(change) else with_settings(tables, **change)
    found = whole(run_or_reuse(changed, folder))
    assert made == reached
    is_changed = any(not rows.equals(first[1][table]) for table, rows in found.items())
    assert is_changed == (name != "past_population")  # which only the correction reads
    assert_same(found, whole(run_projection(changed)))


def test_every_setting_that_the_projection_reads_is_tried_or_in_the_keys(tables):
    read = {name for source in SOURCES for name in re.findall(r'setting\("(\w+)"\)', source)}
    assert read - set(CHANGES) == set(REFINEMENTS)
    for name in REFINEMENTS:
        assert key(with_settings(tables, **{name: 0.123})) != key(tables)


DIGESTS = Digests()


def key(tables):
    return DIGESTS.of([tables.of_people, tables.of_housing])


def test_every_column_of_every_table_is_in_the_keys_or_cannot_be_read(tables):
    hidden, usual = set(), key(tables)
    for name in (each.name for each in fields(tables) if isinstance(getattr(tables, each.name), pl.DataFrame)):
        rows = getattr(tables, name)
        for column in rows.columns if name != "settings" else ():
            other = rows.clear(1) if rows.is_empty() else one_cell_changed(rows, column)
            if key(replace(tables, **{name: other})) == usual:
                hidden.add(name)
                assert all(column not in getattr(each, name) for each in (tables.of_people, tables.of_housing))
    assert hidden == {"frame", "scenarios", "age_groups", "immigration_draws"}


def one_cell_changed(rows, column):
    last = rows.tail(1)
    if last[column].has_nulls():
        value = {pl.Boolean: True, pl.String: "x", pl.Categorical: "x", pl.List: [1]}.get(type(last[column].dtype), 1)
    else:
        value = None
    return pl.concat([rows.head(-1), last.with_columns(pl.lit(value).cast(last[column].dtype).alias(column))])


def test_a_piece_cannot_read_a_setting_that_is_not_in_its_key(tables):
    with pytest.raises(pl.exceptions.ColumnNotFoundError):
        tables.of_people.setting("seed")


def test_unlike_values_have_unlike_digests():
    def frame(a, b):
        return pl.DataFrame({"a": a, "b": b})

    values = [None, 0, 0.0, False, "0", [0], [[0]], {0: 1}, {1: 0}, np.zeros(2), np.zeros((1, 2)), np.zeros(2, int)]
    values += [frame([1, 2], [3, 4]), frame([1, 2], [4, 3]), frame([3, 4], [1, 2]), frame([1, 1, 2], [3, 3, 4])]
    values += [
        frame(["x", "y"], [1.0, 2.0]),
        frame(["x", "y"], [1.0, np.nextafter(2, 3)]),
        frame(["x", "y"], [1.0, None]),
    ]
    values += [frame([[1], [2, 3]], [0, 0]), frame([[1, 2], [3]], [0, 0])]
    assert len(set(map(Digests().of, values))) == len(values)
    with pytest.raises(TypeError):
        Digests().of([object()])


def test_another_process_finds_the_same_digest_though_it_numbers_its_categories_otherwise():
    rows = "pl.DataFrame({'zone': ['east', 'west'], 'n': [1.5, 2]}).cast({'zone': pl.Categorical})"
    code = "import polars as pl; from cohorte.projection.cache import Digests; "
    code += f"held = pl.Series(['north', 'west'], dtype=pl.Categorical); print(Digests().of({rows}))"
    there = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert there.stdout.strip() == Digests().of(eval(rows))


def test_all_the_code_that_the_projection_imports_is_in_the_keys(tmp_path, monkeypatch):
    imported = {
        f"{node.module}.{node.names[0].name}".split(".")[1]
        for source in SOURCES
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.ImportFrom) and node.module.startswith("cohorte")
    }
    imported -= {"errors", "messages"}  # they only word refusals, which are not kept
    assert imported >= {"projection", "core"}
    monkeypatch.setattr(project, "PACKAGE", tmp_path / "cohorte")
    monkeypatch.setattr(cache, "code_fingerprint", project.code_fingerprint.__wrapped__)
    files = [project.constants_file(), *(project.PACKAGE / name / "module.py" for name in imported)]
    for path in files:
        path.parent.mkdir(parents=True)
        path.write_text("")
    for number, path in enumerate(files):
        path.write_text("edited")
        for given in (number, -1):
            kept = FolderCache(tmp_path / "cache").arrays(lambda given=given: {"x": np.array(given)})
            assert kept == {"x": number}


def flip_a_bit(path):
    content = bytearray(path.read_bytes())
    content[len(content) // 2] ^= 1
    path.write_bytes(content)


DAMAGES = {
    "one bit": flip_a_bit,
    "cut short": lambda path: path.write_bytes(path.read_bytes()[:-1]),
    "emptied": lambda path: path.write_bytes(b""),
    "lost": Path.unlink,
    "renamed": lambda path: path.rename(path.with_name(f"9{path.name}")),
    "doubled": lambda path: shutil.copy(path, path.with_name(f"{path.name} copy")),
    "a folder": lambda path: (path.unlink(), path.mkdir()),
}


@pytest.mark.parametrize("damage", DAMAGES)
@pytest.mark.parametrize("pattern", ["seal", "*.npy", "*.parquet"])
def test_a_damaged_piece_is_made_again(tmp_path, damage, pattern):
    rows = pl.DataFrame({"persons": np.arange(500.0)})

    def use():
        kept = FolderCache(tmp_path)
        arrays = kept.arrays(lambda: {"a": np.arange(500.0), "b": np.ones(500)}, "fit")
        assert {name: values.sum() for name, values in arrays.items()} == {"a": 499 * 250, "b": 500}
        assert_same(whole(kept.tables(lambda: [("x", rows), ("y", rows)], "scenario")), {"x": rows, "y": rows})

    use()
    path = min(tmp_path.rglob(pattern))
    DAMAGES[damage](path)
    use()


def test_a_piece_under_another_s_key_is_not_taken(tmp_path):
    kept = FolderCache(tmp_path)
    kept.arrays(lambda: {"x": np.array(1)}, "one")
    (piece,) = tmp_path.glob("*/*")
    piece.rename(piece.with_stem(Digests().of(("two",))))
    assert kept.arrays(lambda: {"x": np.array(2)}, "two") == {"x": 2}
    assert len(list(tmp_path.glob("*/*"))) == 1


def test_a_run_that_stops_halfway_through_a_piece_leaves_nothing_that_counts(tables, first, folder, monkeypatch):
    changed = with_settings(tables, scenarios=scenarios(a=1.1, b=1.3))
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(run, "housing_tables", lambda _: (_ for _ in ()).throw(KeyboardInterrupt))
        list(run_or_reuse(changed, folder))
    assert_same(whole(run_or_reuse(changed, folder)), whole(run_projection(changed)))
    assert len(list(folder.glob("*/*"))) == len(list(first[0].glob("*/*")))


def test_a_refused_scenario_is_refused_each_time(tables, folder):
    unknown = SCENARIOS.parse({"c": [{"component": "fertility", "method": "hold", "zones": ["nowhere"]}]})
    for _ in range(2):
        with pytest.raises(InputError, match="nowhere is not a zone"):
            list(run_or_reuse(with_settings(tables, scenarios=unknown), folder))


def test_nothing_is_left_of_inputs_that_were_taken_away(tables, folder):
    gone = replace(tables, population=tables.population.clear(), frame=tables.frame.with_columns(is_ready=False))
    assert all(rows.is_empty() for rows in whole(run_or_reuse(gone, folder)).values())
    assert list(folder.glob("*/*")) == []
