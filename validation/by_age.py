"""Judge a warehouse's back-tests by age: errors beside cohort-change ratios, and the intervals' coverage.

Usage: python -m validation.by_age WAREHOUSE_FOLDER [BASE_YEAR:HORIZON ...]
Errors are averaged over the runs named. Coverage is over all the warehouse's back-tests. Overseas zones are left out.
"""

import sys
from collections.abc import Sequence
from pathlib import Path

import duckdb
import polars as pl

from cohorte.warehouse import open_warehouse


def errors(db: duckdb.DuckDBPyConnection, runs: Sequence[tuple[int, int]]) -> pl.DataFrame:
    """By age group, in %: the mean over these base years and horizons of the median error of sharing."""
    summary: pl.DataFrame = db.sql("from marts.backtest_age_summary where not is_overseas").pl()
    chosen = summary.join(pl.DataFrame(runs, ["base_year", "horizon"], orient="row"), on=["base_year", "horizon"])
    if chosen.n_unique(["base_year", "horizon"]) < len(runs):
        raise SystemExit("The warehouse lacks one of these back-tests. Build it with backtest_years.")
    means = chosen.group_by("age_group").agg(
        cohorte=100 * pl.mean("median_error"),
        cohort_change=100 * pl.mean("median_error_cohort_change"),
        linear_trend=100 * pl.mean("median_error_linear_trend"),
        fixed_shares=100 * pl.mean("median_error_fixed_shares"),
        unscaled=100 * pl.mean("median_error_unscaled"),
    )
    return means.with_columns(ratio=pl.col("cohorte") / pl.col("cohort_change")).sort("age_group")


def coverage(db: duckdb.DuckDBPyConnection, level: int = 80) -> pl.DataFrame:
    """By band of five-year groups, and after 1, 5 and 10 years: the % of outcomes within the interval."""
    cells: pl.DataFrame = db.sql(
        f"""
        with outcomes as (
            select *, cast(left(age_group, 2) as integer) as age from marts.backtest_by_age
            union all by name
            from marts.backtest_by_zone
        )
        select
            unnest(case
                when age is null then ['totals']
                when age < 15 then ['00-14', 'all groups']
                when age < 30 then ['15-29', 'all groups']
                when age < 65 then ['30-64', 'all groups']
                else ['65+', 'all groups']
            end) as ages,
            horizon,
            100 * cast(observed between lower_{level} and upper_{level} as integer) as is_inside
        from outcomes
        inner join marts.zones using (zone)
        where not is_overseas and horizon in (1, 5, 10)
        order by horizon
        """
    ).pl()
    return cells.pivot("horizon", index="ages", values="is_inside", aggregate_function="mean").sort("ages")


if __name__ == "__main__":
    named = [(int(year), int(horizon)) for year, horizon in (run.split(":") for run in sys.argv[2:])]
    with (
        open_warehouse(Path(sys.argv[1])) as warehouse,
        pl.Config(tbl_rows=-1, float_precision=2, tbl_hide_dataframe_shape=True),
    ):
        if named:
            print("Median error, %", errors(warehouse, named), sep="\n")
        for share in (80, 95):
            print(f"Within the {share} % interval, %, by horizon", coverage(warehouse, share), sep="\n")
