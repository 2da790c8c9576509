"""Each dbt test on the projection fires when its identity is broken."""

import shutil

import duckdb
import pytest


@pytest.fixture(scope="module")
def work(demo, tmp_path_factory):
    """A copy of the demo's work database, and a way to run one of dbt's compiled tests on it."""
    folder = demo.path.parent / "work"
    with duckdb.connect(shutil.copy(folder / "work.duckdb", tmp_path_factory.mktemp("checks"))) as db:
        yield (
            db,
            lambda test: len(db.sql(next((folder / "target/compiled").rglob(f"{test}*.sql")).read_text()).fetchall()),
        )


CELL = "scenario = 'central' and zone = 'Z001' and year = 2030"


@pytest.mark.parametrize(
    ("test", "damage"),
    [
        (
            "internal_flows_sum_to_zero",
            f"update marts.projected_components set arrivals = arrivals + 1 where {CELL}",
        ),
        ("accounts_close", f"update marts.projected_components set deaths = deaths + 1 where {CELL}"),
        ("accounts_close", f"delete from marts.projected_components where {CELL}"),
        ("calibrated_zones_sum", f"update marts.projected_population set persons = persons + 1 where {CELL}"),
        ("quotients_keep_the_movers", "delete from marts.emigration_quotients where age = 30"),
        (
            "sound_numbers_projected_population",
            f"update marts.projected_population set persons = 'nan' where {CELL}",
        ),
        (
            "sound_numbers_projected_population",
            f"update marts.projected_population set persons = 'inf' where {CELL}",
        ),
        (
            "sound_numbers_projected_population",
            f"update marts.projected_population set persons = -1 where {CELL}",
        ),
        ("key_zones", "insert into marts.zones from marts.zones limit 1"),
    ],
)
def test_a_check_fires(work, test, damage):
    db, failures = work
    assert failures(test) == 0
    db.execute("begin")
    try:
        db.execute(damage)
        assert failures(test) > 0
    finally:
        db.execute("rollback")
