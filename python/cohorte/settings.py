"""Settings: the defaults of dbt_project.yml, then settings.yml in a data folder, then overrides."""

import difflib
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl
import yaml

from cohorte.errors import InputError
from cohorte.project import project_dir
from cohorte.reference import countries

SETTINGS_FILES = ("settings.yml", "settings.yaml")


@dataclass(frozen=True)
class Setting:
    """`parse` returns the value to use, or raises ValueError if it is not what `expected` says."""

    dtype: pl.DataType
    expected: str
    parse: Callable[[Any], Any]


def _require(condition: bool, value: Any) -> Any:
    if not condition:
        raise ValueError
    return value


def _is_number(value: Any) -> bool:
    return type(value) in (int, float) and math.isfinite(value)


def _whole(low: int, high: int) -> Setting:
    return Setting(
        pl.Int32(),
        f"a whole number from {low} to {high}",
        lambda value: _require(type(value) is int and low <= value <= high, value),
    )


def _choice(*choices: str) -> Setting:
    return Setting(pl.String(), " or ".join(choices), lambda value: _require(value in choices, value))


def _optional(setting: Setting) -> Setting:
    return Setting(setting.dtype, setting.expected, lambda value: None if value is None else setting.parse(value))


def _list_of(item: Setting, length: int | None = None, may_be_empty: bool = False) -> Setting:
    """A single value stands for a list of one."""

    def parse(value: Any) -> list[Any]:
        items = [item.parse(each) for each in (value if isinstance(value, list) else [value])]
        return list(_require(len(items) == length if length else bool(items) or may_be_empty, items))

    return Setting(pl.List(item.dtype), f"a list, each item being {item.expected}", parse)


def _range_of(item: Setting) -> Setting:
    def parse(value: Any) -> Any:
        low, high = _list_of(item, 2).parse(value)
        return _require(low <= high, [low, high])

    return Setting(pl.List(item.dtype), f"[lowest, highest], each being {item.expected}", parse)


def _number(expected: str, allowed: Callable[[float], bool]) -> Setting:
    return Setting(pl.Float64(), expected, lambda v: float(_require(_is_number(v) and allowed(v), v)))


def _country(value: Any) -> str:
    code = "NO" if value is False else str(value).upper()  # YAML reads Norway's code as a boolean
    return str(_require(code in countries(), code))


_COUNTRY = Setting(pl.String(), "an ISO 3166 alpha-2 code", _country)
_POSITIVE = _number("a number, zero or more", lambda value: value >= 0)
_SHARE = _number("a share above 0 and at most 1", lambda value: 0 < value <= 1)
_NUMBER = _number("a number", lambda _: True)
_YEAR = _whole(1800, 2200)
_BOOLEAN = Setting(pl.Boolean(), "true or false", lambda value: _require(type(value) is bool, value))
_SIZE = Setting(
    pl.String(), "a size such as 4GB", lambda value: _require(bool(re.fullmatch(r"[1-9]\d* ?[MG]i?B", str(value))), value)
)

SETTINGS: dict[str, Setting] = {
    "decimal_mark": _choice("auto", "point", "comma"),
    "seed": _whole(0, 2**31 - 1),
    "min_cell_count": _whole(0, 10_000),
    "threads": _optional(_whole(1, 1024)),
    "memory_limit": _optional(_SIZE),
    "min_surveys": _whole(1, 5),
    "correct_for_migration": _BOOLEAN,
    "base_year": _optional(_YEAR),
    "horizon": _YEAR,
    "constant_net_migration": _NUMBER,
    "tau": _list_of(_SHARE),
    "tau_range": _range_of(_SHARE),
    "permit_break_year": _optional(_YEAR),
    "census_break_year": _optional(_YEAR),
    "flow_bounds": _optional(_range_of(_POSITIVE)),
    "immigration_strata": _list_of(_choice("continent", "sex", "age", "nationality"), may_be_empty=True),
    "main_nationalities": _whole(1, 100),
    "excluded_nationalities": _list_of(_COUNTRY, may_be_empty=True),
    "youngest_age_at_entry": _whole(0, 100),
    "permit_years": _optional(_range_of(_YEAR)),
    "one_year_question_from": _YEAR,
    "largest_person_weight": _POSITIVE,
}


def parse_assignments(assignments: Sequence[str]) -> dict[str, Any]:
    """Read the command line's KEY=VALUE pairs. Values are YAML."""
    values = {}
    for assignment in assignments:
        key, equals, text = assignment.partition("=")
        if not equals:
            raise InputError(f"--set {assignment}: there is no value. Write --set KEY=VALUE.")
        try:
            values[key.strip()] = yaml.safe_load(text)
        except (yaml.YAMLError, ValueError):
            raise InputError(
                f"--set {assignment}: the value cannot be read. Write a number, a word or a [list]."
            ) from None
    return values


def _read_file(path: Path) -> dict[str, Any]:
    try:
        text = path.read_bytes()
        values, tree = yaml.safe_load(text), yaml.compose(text, yaml.SafeLoader)
    except (yaml.YAMLError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        place = f", line {mark.line + 1}" if mark else ""
        raise InputError(f"{path}{place}: this is not valid YAML. Write `key: value` lines in UTF-8.") from None
    if values is None:
        return {}
    if tree is None or not isinstance(values, dict):
        raise InputError(f"{path}: these are not settings. Write one `key: value` a line.")
    keys = [key.value for key, _ in tree.value]
    if repeated := sorted({key for key in keys if keys.count(key) > 1}):
        raise InputError(f"{path}: {', '.join(repeated)} is set twice. Keep one line.")
    return values


def resolve_settings(data: Sequence[Path], overrides: Mapping[str, Any]) -> dict[str, Any]:
    defaults = _read_file(project_dir() / "dbt_project.yml")["vars"]
    del defaults["data"]
    files = [path / name if path.is_dir() else path for path in data for name in SETTINGS_FILES]
    layers = [("dbt_project.yml", defaults)]
    layers += [(str(f), _read_file(f)) for f in files if f.name in SETTINGS_FILES and f.is_file()]
    layers.append(("command line", dict(overrides)))

    settings, problems = {}, []
    for origin, values in layers:
        for key, value in values.items():
            if key not in SETTINGS:
                close = difflib.get_close_matches(str(key), SETTINGS, n=1)
                cure = f"Did you mean {close[0]}?" if close else f"The settings are {', '.join(SETTINGS)}."
                problems.append(f'{origin}: "{key}" is not a setting. {cure}')
                continue
            try:
                settings[key] = SETTINGS[key].parse(value)
            except ValueError:
                problems.append(f"{origin}: {key} is {value!r}. Give {SETTINGS[key].expected}.")
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return settings


def settings_frame(settings: Mapping[str, Any]) -> pl.DataFrame:
    """One row, with a typed column for each setting."""
    return pl.DataFrame([pl.Series(key, [settings[key]], dtype=kind.dtype) for key, kind in SETTINGS.items()])
