"""The kinds of value that a setting can take."""

import datetime as dt
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import polars as pl

from cohorte.core.constants import TOP_AGE
from cohorte.geography.country import EUROSTAT_CODES
from cohorte.geography.seeds import countries
from cohorte.messages import Message, later


@dataclass(frozen=True)
class Kind:
    """`parse` returns the value to use, or raises ValueError if it is not what `expected` says."""

    dtype: pl.DataType
    expected: Message
    parse: Callable[[Any], Any]


def require(condition: bool, value: Any) -> Any:
    if not condition:
        raise ValueError
    return value


def is_number(value: Any) -> bool:
    return type(value) in (int, float) and math.isfinite(value)


def whole(low: int, high: int) -> Kind:
    return Kind(
        pl.Int32(),
        later("a_whole_number", low=low, high=high),
        lambda value: require(type(value) is int and low <= value <= high, value),
    )


def choice(*choices: str) -> Kind:
    return Kind(pl.String(), later("one_of", choices=choices), lambda value: require(value in choices, value))


def optional(kind: Kind) -> Kind:
    return Kind(kind.dtype, kind.expected, lambda value: None if value is None else kind.parse(value))


def list_of(item: Kind, length: int | None = None, may_be_empty: bool = False) -> Kind:
    """A single value stands for a list of one."""

    def parse(value: Any) -> list[Any]:
        items = [item.parse(each) for each in (value if isinstance(value, list) else [value])]
        return list(require(len(items) == length if length else bool(items) or may_be_empty, items))

    return Kind(pl.List(item.dtype), later("a_list", item=item.expected), parse)


def range_of(item: Kind) -> Kind:
    def parse(value: Any) -> Any:
        low, high = list_of(item, 2).parse(value)
        return require(low <= high, [low, high])

    return Kind(pl.List(item.dtype), later("a_range", item=item.expected), parse)


def number(expected: Message, allowed: Callable[[float], bool]) -> Kind:
    return Kind(pl.Float64(), expected, lambda v: float(require(is_number(v) and allowed(v), v)))


def _country(value: Any) -> str:
    code = "NO" if value is False else str(value).upper()  # YAML reads Norway's code as a boolean
    code = {eurostat: iso for iso, eurostat in EUROSTAT_CODES.items()}.get(code, code)
    return str(require(code in countries(), code))


COUNTRY = Kind(pl.String(), later("an_iso_code"), _country)
# FX, metropolitan France, is a place of birth in Insee's files, and not a country to build for.
HOME_COUNTRY = Kind(
    pl.String(), later("a_home_country"), lambda value: require(_country(value) != "FX", _country(value))
)
POSITIVE = number(later("a_count"), lambda value: value >= 0)
SHARE = number(later("a_share"), lambda value: 0 < value <= 1)
NUMBER = number(later("a_number"), lambda _: True)
YEAR = whole(1800, 2200)
BOOLEAN = Kind(pl.Boolean(), later("a_boolean"), lambda value: require(type(value) is bool, value))
# YAML reads 01004 as a number in base eight, so only a long one, such as an EPCI's, is safe without quotes.
ZONE_CODE = Kind(
    pl.String(),
    later("a_quoted_code"),
    lambda v: str(require(bool(v.strip()) if type(v) is str else type(v) is int and v >= 10_000, v)).strip(),
)
SIZE = Kind(
    pl.String(),
    later("a_size"),
    lambda value: require(bool(re.fullmatch(r"[1-9]\d* ?[MG]i?B", str(value))), value),
)


def _day(value: Any) -> dt.date:
    return dt.date.fromisoformat(str(value))


def _month_and_day(value: Any, year: int) -> str:
    require(bool(re.fullmatch(r"\d\d-\d\d", str(value))), value)
    return _day(f"{year}-{value}").strftime("%m-%d")


def _census_days(value: Any) -> list[dt.date]:
    days = sorted(map(_day, require(isinstance(value, list), value)))
    return list(require(2 <= len({day.year for day in days}) == len(days) <= 50, days))


def _origins(value: Any) -> list[dict[str, Any]]:
    require(isinstance(value, dict) and not {"all", "other"} & set(value), value)
    groups = [{"name": str(name), "countries": list_of(COUNTRY).parse(codes)} for name, codes in value.items()]
    codes = [code for group in groups for code in group["countries"]]
    return list(require(len(set(codes)) == len(codes), groups))


ERROR_RATE = number(later("an_error_rate"), lambda value: 0 <= value <= 0.5)
BIRTHDAY = Kind(pl.String(), later("a_birthday"), lambda value: _month_and_day(value, 2000))
DAY_OF_EVERY_YEAR = Kind(pl.String(), later("a_day_of_every_year"), lambda value: _month_and_day(value, 2001))
CENSUS_DAYS = Kind(pl.List(pl.Date), later("a_list_of_census_days"), _census_days)
ORIGINS = Kind(
    pl.List(pl.Struct({"name": pl.String, "countries": pl.List(pl.String)})),
    later("a_set_of_origins"),
    _origins,
)


def _age_group(value: Any) -> str:
    label = re.sub(r"\s", "", str(value)).replace("–", "-")
    found = require(type(value) in (str, int), re.fullmatch(r"(\d+)(?:-(\d+)|\+)?", label))
    first, last = int(require(found is not None, found)[1]), int(found[2] or found[1])
    # The top age stands for all older people, so only an open group may hold it.
    return str(require(first <= last and last + (not label.endswith("+")) <= TOP_AGE, label))


AGE_GROUP = Kind(pl.String(), later("an_age_group", top=TOP_AGE), _age_group)
