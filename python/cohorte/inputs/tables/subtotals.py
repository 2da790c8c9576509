"""Rows that sum other rows over ages or sexes, without being called totals: 0-19 beside 0-4 to 15-19."""

import polars as pl

from cohorte.inputs.tables import PLACE, Table
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.numbers import detect_decimal_mark, to_number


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


def sums_the_others(rows: pl.LazyFrame, is_total: pl.Expr, is_part: pl.Expr, key: list[str], count: str) -> bool:
    """Whether, for every key, the rows under an unreadable label hold the sum of the others. All is text."""
    figure = to_number(pl.col(count), detect_decimal_mark(rows, [count])[0])
    sums = rows.group_by(key).agg(
        total=figure.filter(is_total).sum(), parts=figure.filter(is_part).sum(), rows=is_part.sum(), has=is_total.any()
    )
    gap, total = (pl.col("total") - pl.col("parts")).abs(), pl.col("total")
    adds_up = (gap <= pl.min_horizontal((pl.col("rows") + 1) / 2, 0.01 * total)) & (pl.col("rows") > 1)
    return bool(sums.filter("has").select(adds_up.all() & (total > 0).any()).collect().item())
