"""Choose the constants of the migration correction on base years whose outcomes were known by 2013.

Usage: python -m validation.backtests DATA...
"""

import sys
import tempfile
from itertools import product
from pathlib import Path

import duckdb

from cohorte.build.partial import build_models

BASE_YEARS, HORIZON = [1990, 1993, 1996, 1999, 2002, 2004], 9


def mean_error(data: list[str], work: Path, **settings: object) -> float:
    """The metropolitan départements' median error after nine years, averaged over the base years."""
    variables = {"backtest_years": BASE_YEARS, "base_year": 2021, "horizon": 2022, "trajectories": 0}
    variables["fit_to_history"] = False
    with duckdb.connect(
        build_models(list(map(Path, data)), variables | settings, work, ["+backtest_summary"]), read_only=True
    ) as db:
        query = f"select avg(median_error) from marts.backtest_summary where horizon = {HORIZON} and not is_overseas"
        return float(db.sql(query).fetchall()[0][0])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        print(f"no correction: {mean_error(sys.argv[1:], Path(folder)):.2%}")
        for values in product((3, 5, 8), (0.5, 0.75, 1), (10, 20, 1000)):
            names = (f"migration_correction_{name}" for name in ("years", "weight", "half_life"))
            error = mean_error(
                sys.argv[1:], Path(folder), migration_correction=True, **dict(zip(names, values, strict=True))
            )
            print(f"years, weight and half-life {values}: {error:.2%}", flush=True)
