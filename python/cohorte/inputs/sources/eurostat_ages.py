"""Eurostat's age codes, which overlap (Y85-89, Y_GE85, Y_GE90) and come with gaps."""

import polars as pl

from cohorte.inputs.tables.extracts import faults
from cohorte.messages import say

AGE_CODE = r"^(TOTAL|UNK|Y_LT\d+|Y\d+-\d+|Y_GE\d+)$"
_SERIES = ("zone", "year", "sex")
_YOUNGEST_DERIVED = 85  # below it, a remainder would hide too many ages
_age, _value, _first, _end = pl.col("age"), pl.col("value"), pl.col("first"), pl.col("end")


def _groups(cells: pl.DataFrame) -> pl.DataFrame:
    """The groups with a figure. `end` is the first age after a group, and null for an open one."""
    number = _age.str.extract(r"(\d+)").cast(pl.Int32)
    is_youngest = _age.str.starts_with("Y_LT")
    return cells.filter(_age.str.starts_with("Y"), _value.is_not_null()).with_columns(
        first=pl.when(is_youngest).then(0).otherwise(number),
        end=pl.when(is_youngest).then(number).otherwise(_age.str.extract(r"-(\d+)").cast(pl.Int32) + 1),
    )


def _with_an_open_group(groups: pl.DataFrame) -> pl.DataFrame:
    """Where the oldest have no row, they are what the total leaves. If it leaves nobody, the last group has them."""
    closed = groups.filter(_end.is_not_null().all().over(_SERIES))
    rest = pl.col("total") - pl.col("unknown") - _value.sum().over(_SERIES)
    last = closed.with_columns(rest=rest).filter(_end == _end.max().over(_SERIES), _end >= _YOUNGEST_DERIVED)
    derived = last.filter(pl.col("rest") > 0).with_columns(first=_end, value="rest")
    opened = pl.concat([derived, last.filter(rest=0)]).with_columns(end=pl.lit(None, pl.Int32))
    return pl.concat([groups, opened.select(groups.columns)])


def in_age_groups(cells: pl.DataFrame, file: str) -> tuple[pl.DataFrame, list[str]]:
    """The finest groups that cover every age once, labelled in `group`, and notes on what was mended or left out."""
    margins = cells.group_by(_SERIES).agg(
        total=_value.filter(_age == "TOTAL").max(), unknown=_value.filter(_age == "UNK").sum()
    )
    groups = _with_an_open_group(_groups(cells).join(margins, on=_SERIES))
    in_order = groups.sort(_first, _end, nulls_last=False)
    covered = (_end - _first).fill_null(0).cum_sum().over(_SERIES)
    opens = in_order.filter(_end.is_null(), covered == _first).group_by(_SERIES).agg(open=_first.max())
    # A year with an age missing would pass for one of few people, and one with a sex missing too.
    broken = cells.filter(_value > 0).join(opens, on=_SERIES, how="anti")
    rows = groups.join(opens, on=_SERIES).join(broken, on=["zone", "year"], how="anti")
    rows = rows.filter((_end <= pl.col("open")) | (_end.is_null() & (_first == pl.col("open"))))

    notes = []
    if len(broken):
        years = ", ".join(broken["year"].unique().sort())
        notes += faults(broken.lazy(), file, say("eurostat_ages_missing", years=years))
    unknown = cells.filter(_age == "UNK", _value > 0).join(rows, on=_SERIES, how="semi")
    notes += faults(unknown.lazy(), file, say("eurostat_ages_unknown"))
    spread = _value * (1 + pl.col("unknown") / _value.sum().over(_SERIES))
    return rows.with_columns(
        value=pl.when(pl.col("unknown") > 0, _value > 0).then(spread).otherwise(_value),
        group=pl.when(_end.is_null()).then(pl.format("{}+", _first)).otherwise(pl.format("{}-{}", _first, _end - 1)),
    ).sort("line", "year", "first"), notes
