"""The setting `files`: what a user says of an input file, where the file itself does not."""

import json
from dataclasses import asdict, dataclass, field
from fnmatch import fnmatchcase
from pathlib import PurePosixPath
from typing import Any

import polars as pl

from cohorte.errors import InputError
from cohorte.messages import later, say
from cohorte.settings import kinds

IGNORE = "ignore"  # in place of a table or of a column


@dataclass(frozen=True)
class Description:
    table: str | None = None
    columns: dict[str, str] = field(default_factory=dict)  # the table's column for a header
    constants: dict[str, str] = field(default_factory=dict)  # the value of a column that the file lacks
    totals: list[str] | None = None  # the zones that sum others; else they are looked for
    blank: str = "missing"
    unit: float | None = None  # what a count of 1 stands for


def _text(value: Any) -> str:
    return str(kinds.require(not isinstance(value, bool | list | dict | None), value))


def _pairs(value: Any) -> dict[str, str]:
    pairs = kinds.require(isinstance(value, dict), value)
    for name in {"zone", "origin", "destination"} & set(pairs):
        kinds.ZONE_CODE.parse(pairs[name])
    return {_text(key): _text(each) for key, each in pairs.items()}


_FIELDS = {
    "table": kinds.Kind(pl.String(), later("a_table_name"), _text),
    "columns": kinds.Kind(pl.String(), later("a_column_for_each_header"), _pairs),
    "constants": kinds.Kind(pl.String(), later("a_value_for_each_column"), _pairs),
    "totals": kinds.list_of(kinds.ZONE_CODE, may_be_empty=True),
    "blank": kinds.choice("missing", "zero"),
    "unit": kinds.number(later("a_unit"), lambda value: value > 0),
}


def _description(file: str, given: Any) -> Description:
    values = {}
    for key, value in (given if isinstance(given, dict) else {"table": given}).items():
        if key not in _FIELDS:
            raise InputError(say("files_unknown_key", file=file, key=key, known=list(_FIELDS)))
        try:
            values[key] = _FIELDS[key].parse(value)
        except ValueError:
            raise InputError(say("files_bad_value", file=file, key=key, expected=_FIELDS[key].expected)) from None
    return Description(**values)


def _to_json(given: Any) -> str:
    files = kinds.require(isinstance(given, dict), given)
    return json.dumps({str(file): asdict(_description(file, each)) for file, each in files.items()})


def descriptions_from_json(text: str) -> dict[str, Description]:
    return {pattern: Description(**each) for pattern, each in json.loads(text).items()}


def is_named(file: str, pattern: str) -> bool:
    """By its name or that of its archive, in which * stands for anything."""
    return any(name == pattern or fnmatchcase(name, pattern) for name in (file, *PurePosixPath(file).parts))


def description_of(file: str, descriptions: dict[str, Description]) -> Description:
    """The one under its very name, or else the first that fits."""
    fitting = (each for pattern, each in descriptions.items() if is_named(file, pattern))
    return descriptions.get(file) or next(fitting, Description())


FILES = kinds.Kind(pl.String(), later("a_description_of_files"), _to_json)
