"""Judge ordinary projections of France's départements, each made from populations that stop at its base year.

Usage: python -m validation.cut_off FRANCE_FOLDER BASE_YEAR:HORIZON...
The warehouse's back-tests should err about as much. If they erred less, they might have seen what they predict.
"""

import sys
import tempfile
from pathlib import Path

import duckdb
import polars as pl

from cohorte.build.dbt_run import run_dbt
from cohorte.inputs.load import load_inputs

MOVES = ("moves.csv", "move_totals.csv")
GROUP = (pl.col("age") // 5 * 5).clip(upper_bound=85)


def estimates(data: Path, cache: Path) -> pl.DataFrame:
    population = load_inputs([data], "auto", cache).read("population")
    return population.filter(~pl.col("zone").is_in(["FR", "FX"]))


def project(data: Path, population: pl.DataFrame, work: Path, base_year: int, year: int) -> pl.DataFrame:
    """The metropolitan départements in `year`, by scenario and age."""
    known = work / "population.csv"
    past = population.filter(pl.col("year") <= base_year)
    past.select("zone", "year", "sex", "age", "age_to", "persons").write_csv(known)
    # Mayotte has no population in the early years, so its moves are left out too.
    later = list(set(population["zone"]) - set(past["zone"]))
    for name in MOVES:
        rows = pl.read_csv(data / name, infer_schema=False)
        is_later = pl.any_horizontal(pl.col("^(zone|origin|destination)$").is_in(later))
        rows.filter(~is_later).write_csv(work / f"known_{name}")
    variables = {
        "data": [str(data), str(known), *(str(work / f"known_{name}") for name in MOVES)],
        "files": dict.fromkeys([*population["file"].unique(), *MOVES], "ignore"),
        "base_year": base_year,
        "horizon": year,
        "trajectories": 0,
        "backtest_years": [],
    }
    built = run_dbt(work, variables, lambda _: None, ["+projected_population", "+zones"])
    with duckdb.connect(built, read_only=True) as db:
        if db.sql("select max(year) from staging.stg_population where zone = '01'").fetchall() != [(base_year,)]:
            raise SystemExit(f"The départements' populations do not stop in {base_year}.")
        projected: pl.DataFrame = db.sql(
            "select scenario, zone, year, age, persons from marts.projected_population "
            f"inner join marts.zones using (zone) where year = {year} and not is_overseas"
        ).pl()
    return projected


def errors(projected: pl.DataFrame, population: pl.DataFrame) -> pl.DataFrame:
    """Median errors in %, once each five-year group is scaled to its observed total over the zones."""
    observed = population.group_by("zone", "year", GROUP).agg(observed=pl.sum("persons"))
    cells = projected.group_by("scenario", "zone", "year", GROUP).agg(pl.sum("persons"))
    cells = cells.join(observed, on=["zone", "year", "age"])
    cells = cells.with_columns(pl.col("persons") * (pl.sum("observed") / pl.sum("persons")).over("scenario", "age"))
    error = 100 * (pl.col("persons") / pl.col("observed") - 1).abs().median()
    totals = cells.group_by("scenario", "zone").agg(pl.sum("persons", "observed"))
    by_age = cells.filter(pl.col("age") < 85).group_by("scenario").agg(zones=pl.n_unique("zone"), groups_0_84=error)
    return by_age.join(totals.group_by("scenario").agg(totals=error), on="scenario")


if __name__ == "__main__":
    france, runs = Path(sys.argv[1]).resolve(), []
    with tempfile.TemporaryDirectory() as folder:
        history = estimates(france, Path(folder) / "cache")
        for run in sys.argv[2:]:
            start, horizon = map(int, run.split(":"))
            found = errors(project(france, history, Path(folder), start, start + horizon), history)
            runs.append(found.select(pl.lit(run).alias("run"), pl.all()))
    table = pl.concat(runs).sort("scenario", "run")
    with pl.Config(tbl_rows=-1, float_precision=2, tbl_hide_dataframe_shape=True):
        print(table, table.group_by("scenario", maintain_order=True).agg(pl.mean("groups_0_84", "totals")), sep="\n")
