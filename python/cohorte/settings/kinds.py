"""The kinds of value that a setting can take."""

import datetime as dt
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import polars as pl

from cohorte.geography.seeds import countries


@dataclass(frozen=True)
class Setting:
    """`parse` returns the value to use, or raises ValueError if it is not what `expected` says."""

    dtype: pl.DataType
    expected: str
    parse: Callable[[Any], Any]


def require(condition: bool, value: Any) -> Any:
    if not condition:
        raise ValueError
    return value


def is_number(value: Any) -> bool:
    return type(value) in (int, float) and math.isfinite(value)


def whole(low: int, high: int) -> Setting:
    return Setting(
        pl.Int32(),
        f"a whole number from {low} to {high}",
        lambda value: require(type(value) is int and low <= value <= high, value),
    )


def choice(*choices: str) -> Setting:
    return Setting(pl.String(), " or ".join(choices), lambda value: require(value in choices, value))


def optional(setting: Setting) -> Setting:
    return Setting(setting.dtype, setting.expected, lambda value: None if value is None else setting.parse(value))


def list_of(item: Setting, length: int | None = None, may_be_empty: bool = False) -> Setting:
    """A single value stands for a list of one."""

    def parse(value: Any) -> list[Any]:
        items = [item.parse(each) for each in (value if isinstance(value, list) else [value])]
        return list(require(len(items) == length if length else bool(items) or may_be_empty, items))

    return Setting(pl.List(item.dtype), f"a list, each item being {item.expected}", parse)


def range_of(item: Setting) -> Setting:
    def parse(value: Any) -> Any:
        low, high = list_of(item, 2).parse(value)
        return require(low <= high, [low, high])

    return Setting(pl.List(item.dtype), f"[lowest, highest], each being {item.expected}", parse)


def number(expected: str, allowed: Callable[[float], bool]) -> Setting:
    return Setting(pl.Float64(), expected, lambda v: float(require(is_number(v) and allowed(v), v)))


def _country(value: Any) -> str:
    code = "NO" if value is False else str(value).upper()  # YAML reads Norway's code as a boolean
    return str(require(code in countries(), code))


COUNTRY = Setting(pl.String(), "an ISO 3166 alpha-2 code", _country)
POSITIVE = number("a number, zero or more", lambda value: value >= 0)
SHARE = number("a share above 0 and at most 1", lambda value: 0 < value <= 1)
NUMBER = number("a number", lambda _: True)
YEAR = whole(1800, 2200)
BOOLEAN = Setting(pl.Boolean(), "true or false", lambda value: require(type(value) is bool, value))
SIZE = Setting(
    pl.String(),
    "a size such as 4GB",
    lambda value: require(bool(re.fullmatch(r"[1-9]\d* ?[MG]i?B", str(value))), value),
)


def _day(value: Any) -> dt.date:
    return dt.date.fromisoformat(str(value))


def _census_days(value: Any) -> list[dt.date]:
    days = sorted(map(_day, require(isinstance(value, list), value)))
    return list(require(2 <= len({day.year for day in days}) == len(days) <= 50, days))


def _origins(value: Any) -> list[dict[str, Any]]:
    require(isinstance(value, dict) and not {"all", "other"} & set(value), value)
    groups = [{"name": str(name), "countries": list_of(COUNTRY).parse(codes)} for name, codes in value.items()]
    codes = [code for group in groups for code in group["countries"]]
    return list(require(len(set(codes)) == len(codes), groups))


ERROR_RATE = number("a share from 0 to 0.5", lambda value: 0 <= value <= 0.5)
BIRTHDAY = Setting(pl.String(), 'a month and day, as "10-04"', lambda value: _day(f"2000-{value}").strftime("%m-%d"))
CENSUS_DAYS = Setting(pl.List(pl.Date), "a list of two dates or more, as 1999-03-08, in different years", _census_days)
ORIGINS = Setting(
    pl.List(pl.Struct({"name": pl.String, "countries": pl.List(pl.String)})),
    "a name for each list of countries, as {north_africa: [DZ, MA]}, with no country twice",
    _origins,
)
