"""The projection engine on arrays, and a whole projection of many zones."""

import time
import timeit
from collections.abc import Iterator
from pathlib import Path

import duckdb
import numpy as np
from threadpoolctl import threadpool_limits

from benchmarks.measure import Cost, Figure, run_models
from cohorte.geography.french_spreads import NATIONAL
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.base import Base, NationalPath
from cohorte.projection.country import free_run
from cohorte.projection.migration import Quotients
from cohorte.projection.spread import Spread
from cohorte.projection.trajectories import Simulation

ZONES, MANY_ZONES, PARTNERS = 101, 1250, 40


def _country() -> Assumptions:
    """Every pair of zones exchanges people at every sex and age."""
    rng, shape = np.random.default_rng(1), (ZONES, 2, 100)
    origin, destination, sex, age = np.nonzero(~np.eye(ZONES, dtype=bool)[..., None, None] & np.ones(shape, bool))
    quotients = Quotients.of(ZONES, origin, destination, sex, age, rng.uniform(0, 6e-4, len(origin)))
    people = rng.uniform(1000, 5000, shape)
    mortality, fertility = rng.uniform(0, 0.02, shape), np.full((ZONES, 100), 0.02)
    names = [str(zone) for zone in range(ZONES)]
    base = Base(
        2020,
        1,
        names,
        people,
        mortality,
        fertility,
        np.ones((ZONES, 1)),
        quotients,
        people / 200,
        people / people.sum(axis=0),
    )
    rates = {"mortality": mortality[0], "fertility": fertility[:2], "net_migration": people[0] / 10}
    return Assumptions(
        base, NationalPath({name: dict.fromkeys(range(2020, 2070), value) for name, value in rates.items()})
    )


def steps(_: Path) -> Iterator[Figure]:
    country, rng = _country(), np.random.default_rng(1)
    matrices, people = rng.random((200, ZONES, ZONES)), rng.random((200, ZONES, 1))
    ours = min(timeit.repeat(lambda: free_run(country, 2070), number=1, repeat=7))
    bare = min(timeit.repeat(lambda: matrices @ people, number=50, repeat=7))
    yield Figure("Engine: 101 zones, 50 steps", Cost(ours), "3 times", "NumPy's matrix products", Cost(bare))


def trajectories(_: Path) -> Iterator[Figure]:
    country, started = _country(), time.perf_counter()
    with threadpool_limits(1):
        Simulation(country, free_run(country, 2050), Spread(**NATIONAL)).factors(np.ones((1, 100)), 1000, seed=1)
    yield Figure("1,000 trajectories: 101 zones, 30 years", Cost(time.perf_counter() - started), "60 s")


def many_zones(folder: Path) -> Iterator[Figure]:
    """Each zone sends people to 40 others, by sex and five-year age."""
    cells = f"from range({MANY_ZONES}) as z (n), (values ('female'), ('male')) as s (sex), range(0, 100, 5) as a (age)"
    tables = {
        "population": f"""
            select 'z' || n as zone, 2021 as year, sex, age, age + 4 as age_to, 2000 - 15 * age as persons {cells}
        """,
        "deaths": f"""
            select 'z' || n as zone, 2021 as year, sex, age as completed_age, age + 4 as age_to, exp(age / 20) as deaths
            {cells}
        """,
        "births": f"select 'z' || n as zone, 2020 as year, 700 as births from range({MANY_ZONES}) as z (n)",
        "moves": f"""
            select 'z' || n as origin, 'z' || (n + step * step) % {MANY_ZONES} as destination, 2021 as year,
                1 as span_years, sex, age, age + 4 as age_to, sum(2.5) as persons
            {cells}, range(1, {PARTNERS + 1}) as p (step)
            where hash(n, step, sex, age) % 100 < 200 / sqrt(step + 3)
            group by all
        """,
    }
    (folder / "data").mkdir()
    for name, query in tables.items():
        duckdb.execute(f"copy ({query}) to '{folder / 'data' / name}.parquet'")
    cost = run_models(folder / "data", "+tag:projection", memory_limit="1500MB")
    yield Figure("1,250 zones to 2070, from files to marts, with 200 trajectories", cost, "4 GB")
