"""Official files that cover the same communes under different codes."""

import polars as pl

from cohorte.geography.france import CITY_OF_DISTRICT, departement_column
from cohorte.inputs.tables import Table
from cohorte.inputs.tables import values as v

_MOSTLY = 0.9


def without_recoded_communes(
    left: pl.LazyFrame, whole: pl.LazyFrame, better: pl.LazyFrame, table: Table
) -> pl.LazyFrame:
    """`left` is what remains of the French file `whole` once the communes of a `better` one are taken out.

    Files of two dates spell some places differently: merged communes, or Paris and its arrondissements. What remains
    of a département is dropped if the better file holds much the same communes, and its total shows that it has these
    people too.
    """
    place = next((name for name in ("zone", "commune") if name in table.unit), None)
    counts = table.of_kind(v.COUNT)
    if place is None or len(counts) != 1 or "year" not in table.unit or table.name == "rates":
        return left
    area = pl.when(pl.col(place).str.len_chars() == 5).then(departement_column(pl.col(place)))
    keys, count = ["area", "year"], pl.col(counts[0])

    def years(rows: pl.LazyFrame) -> set[int]:
        return set(rows.filter(area.is_not_null()).select(pl.col("year").unique()).collect()["year"])

    if not (shared_years := years(left) & years(better)):
        return left

    def by_city(rows: pl.LazyFrame, name: str) -> pl.LazyFrame:
        rows = rows.filter(pl.col("year").is_in(shared_years))
        return rows.group_by("year", area=area, city=pl.col(place).replace(CITY_OF_DISTRICT)).agg(
            count.sum().alias(name)
        )

    cities = by_city(whole, "whole").join(by_city(better, "better"), on=[*keys, "city"], how="full", coalesce=True)
    totals = cities.group_by(keys).agg(
        pl.sum("whole", "better"), shared=pl.col("better").filter(pl.col("whole").is_not_null()).sum()
    )
    totals = totals.join(by_city(left, "left").group_by(keys).agg(pl.sum("left")), on=keys)
    gap = pl.col("better") - pl.col("whole")
    covered = totals.filter(pl.col("shared") > _MOSTLY * pl.col("better"), gap.abs() < (gap + pl.col("left")).abs())
    return left.with_columns(area=area).join(covered.collect().lazy(), on=keys, how="anti").drop("area")
