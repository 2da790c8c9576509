"""What shrinking the quotients does to the error of the synthetic demo's small zones.

Usage: python -m validation.shrinkage
"""

import tempfile
from pathlib import Path

import duckdb
import numpy as np

from cohorte.build.partial import build_models
from cohorte.demo import write_demo
from cohorte.demo.country import FIRST_YEAR, history

_TABLES = ("population", "deaths", "births", "moves", "national_projection")
YEAR = 2017


def errors(demo: Path, work: Path, shrinkage: float) -> tuple[float, float]:
    """In the 25 smallest zones, the mean absolute relative error by sex and age: of all who leave, and ten years on."""
    data = [demo / f"{name}.csv" for name in _TABLES]
    settings = {
        "shrinkage": shrinkage,
        "horizon": YEAR,
        "trajectories": 0,
        "fit_to_history": False,
        "backtest_years": [],
    }
    with duckdb.connect(build_models(data, settings, work, ["+projected_population"]), read_only=True) as db:
        people = db.sql(
            "select persons from marts.projected_population where scenario = 'central' "
            f"and year = {YEAR} order by zone, sex, age"
        ).pl()
        given = (
            db.sql("select origin, sex, age, sum(quotient) from intermediate.int_quotients group by all")
            .pl()
            .to_numpy()
        )
    truth = history().population[YEAR - FIRST_YEAR]
    small = np.argsort(truth.sum(axis=(1, 2)))[:25]
    leaving = np.zeros(truth.shape)
    leaving[tuple(given[:, :3].astype(int).T)] = given[:, 3]
    moves = history().moves[:-1, ..., 5:]
    true_leaving = 1 - np.einsum("zzsa->zsa", moves) / moves.sum(axis=1)
    gaps = (leaving[..., :95] / true_leaving - 1, people.to_numpy().reshape(truth.shape) / truth - 1)
    quotients, population = (float(abs(gap[small, :, :90]).mean()) for gap in gaps)
    return quotients, population


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        write_demo(Path(folder) / "demo")
        for shrinkage in (0, 100):
            found = errors(Path(folder) / "demo", Path(folder), shrinkage)
            print(f"shrinkage {shrinkage}: quotients {found[0]:.2%}, population in {YEAR} {found[1]:.2%}")
