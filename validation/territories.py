"""Judge the back-tests of a warehouse's own zones by age, beside cohort-change ratios.

Usage: python -m validation.territories WAREHOUSE_FOLDER
"""

import sys
from pathlib import Path

import duckdb
import polars as pl

from cohorte.warehouse import open_warehouse


def errors(db: duckdb.DuckDBPyConnection) -> pl.DataFrame:
    """In %, for each zone that has a name of its own and each census after a base year."""
    measures = ", ".join(
        f"""
        100 * (sum({name}) filter (where is_young) / sum(observed) filter (where is_young) - 1) as {name}_15_24,
        100 * median(abs({name} / observed - 1)) as {name}_median
        """
        for name in ("projected", "cohort_change")
    )
    found: pl.DataFrame = db.sql(
        f"""
        select zone_name, base_year, year, {measures}, 100 * (sum(projected) / sum(observed) - 1) as projected_total
        from (select *, age_group in ('15-19', '20-24') as is_young from marts.backtest_by_age)
        inner join marts.zones using (zone)
        where len(zone) > 3 and not ends_with(zone, '-rest')
        group by all
        order by all
        """
    ).pl()
    return found


if __name__ == "__main__":
    with open_warehouse(Path(sys.argv[1])) as warehouse, pl.Config(tbl_rows=-1, tbl_cols=-1, float_precision=1):
        print(errors(warehouse))
