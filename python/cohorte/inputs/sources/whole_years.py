"""Keep, of a file of births or deaths, the years that it covers from end to end."""

import math
from statistics import median

import polars as pl

from cohorte.messages import say

_STRAY = 0.02  # of the fullest year
_LOW_MONTH = 0.7  # of the usual one: seasons move a month by less
_ENOUGH = 100  # records in a year, below which a month may well have no birth
_DAYS = (0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)  # by the month's number


def _is_short(found: float, expected: float) -> bool:
    """By more than chance."""
    return found < expected - 3 * math.sqrt(expected)


def _has_a_short_month(months: dict[int, float]) -> bool:
    usual = median(count / _DAYS[month] for month, count in months.items())
    return any(_is_short(months.get(month, 0), _LOW_MONTH * usual * _DAYS[month]) for month in range(1, 13))


def _has_a_short_end(days: pl.DataFrame) -> bool:
    """Whether the first or last days of the year, from four to a month of them, have too few records."""
    if days["day"].n_unique() < min(_DAYS[1:]):  # the days are not the real ones
        return False
    daily = float(days["persons"].sum()) / 365
    ends = (days.filter(month=1), days.filter(month=12).with_columns(day=32 - pl.col("day")))
    return any(
        _is_short(float(end.filter(pl.col("day") <= length)["persons"].sum()), _LOW_MONTH * daily * length)
        for end in ends
        for length in range(4, 32)
    )


def whole_years(
    cells: pl.LazyFrame, file: str, year: str, month: str | None, day: str | None = None, *, every_month: bool = False
) -> tuple[pl.LazyFrame, list[str]]:
    """The cells of whole years, and a warning for each other. With `every_month`, even few records must fill all."""
    dates = {
        name: pl.col(column) if column else pl.lit(None, pl.Int32) for name, column in (("month", month), ("day", day))
    }
    counts = cells.group_by(year=year, month=dates["month"], day=dates["day"]).agg(pl.sum("persons")).collect()
    totals = dict(counts.group_by("year").agg(pl.sum("persons")).rows())
    left_out, warnings = [], []
    for each, total in sorted(totals.items()):
        dated = counts.filter(year=each).drop_nulls("month")
        months = dict(dated.group_by("month").agg(pl.sum("persons")).rows())
        if total < _STRAY * max(totals.values()):
            warnings.append(say("records_stray", file=file, year=each, records=total))
        elif (every_month and len(months) < len(_DAYS[1:])) or (
            months and total >= _ENOUGH and _has_a_short_month(months)
        ):
            warnings.append(say("records_lack_months", file=file, year=each, records=total))
        elif _has_a_short_end(dated.drop_nulls("day")):
            warnings.append(say("records_lack_days", file=file, year=each, records=total))
        else:
            continue
        left_out.append(each)
    return cells.filter(~pl.col(year).is_in(left_out)), warnings
