"""Rows that sum other rows over ages or sexes, without being called totals: 0-19 beside 0-4 to 15-19."""

import polars as pl

from cohorte.inputs.tables import PLACE, Table
from cohorte.inputs.tables import values as v


def without_subtotals(rows: pl.LazyFrame, table: Table) -> tuple[pl.LazyFrame, pl.LazyFrame]:
    """The other rows, and those whose counts are the sum of the finest rows that they cover."""
    counts = [column.name for column in table.columns if column.kind is v.COUNT and column.required]
    if not table.ages or "sex" not in table.key or "year" not in table.unit or table.name == "rates":
        return rows, rows.clear()
    key = [name for name in table.key if name != "sex"]
    numbered = rows.with_row_index("row").collect().lazy()
    spans = numbered.select(
        "row", *key, *counts, "sex", first=pl.coalesce(*table.ages, 0), last=pl.coalesce("age_to", v.OPEN_AGE)
    )
    first, last, sex = pl.col("first"), pl.col("last"), pl.col("sex")
    is_inside = (first <= pl.col("first_right")) & (pl.col("last_right") <= last)
    is_inside &= sex.is_null() | (sex == pl.col("sex_right"))
    is_same = (first == pl.col("first_right")) & (last == pl.col("last_right")) & sex.eq_missing(pl.col("sex_right"))
    wide = spans.filter((first < last) | sex.is_null())
    pairs = wide.join(spans, on=key, nulls_equal=True).filter(is_inside & ~is_same).collect(engine="streaming").lazy()
    finest = pairs.join(pairs, left_on="row_right", right_on="row", how="anti")
    # Each figure may have been rounded to a unit.
    adds_up = [
        (pl.sum(f"{name}_right") - pl.first(name)).abs() <= pl.min_horizontal((pl.len() + 1) / 2, 0.01 * pl.first(name))
        for name in counts
    ]
    sums = finest.group_by("row").agg(adds_up=pl.all_horizontal(adds_up) & (pl.len() > 1)).filter("adds_up")
    others = numbered.join(sums, on="row", how="anti", maintain_order="left").drop("row")
    return others, numbered.join(sums, on="row", how="semi").select(*PLACE)
