"""The setting `scenarios`: what a user may write, and the rules that it stands for."""

import json
from dataclasses import asdict, dataclass, field
from typing import Any

import polars as pl

from cohorte.core.constants import OPEN_AGE
from cohorte.errors import InputError
from cohorte.settings import kinds

_OF_RATES = ("parallel", "hold", "converge", "target", "shift", "scale")
METHODS = {
    "fertility": _OF_RATES,
    "mortality": _OF_RATES,
    "moves": ("scale", "override"),
    "immigration": ("scale", "override"),
    "emigration": ("scale", "override"),
    "net_migration": ("shift", "override"),
}

# YAML reads 01 as a number, so a number is matched to its zone later.
_CODES = kinds.list_of(
    kinds.Kind(pl.String(), "a zone's code", lambda code: str(kinds.require(type(code) in (str, int), code)))
)
_FIELDS = {
    "value": kinds.NUMBER,
    "by": kinds.YEAR,
    "years": kinds.range_of(kinds.YEAR),
    "ages": kinds.range_of(kinds.whole(0, OPEN_AGE)),
    "sex": kinds.choice("female", "male"),
    "zones": _CODES,
    "origins": _CODES,
    "destinations": _CODES,
}
_SELECTORS = {
    "fertility": {"zones", "ages"},
    "moves": {"origins", "destinations", "ages", "sex"},
    "net_migration": set(),
}


@dataclass(frozen=True)
class Rule:
    """A change to one component. A selector that is None selects everything."""

    component: str
    method: str
    value: float = 0
    by: int | None = None  # the year in which it is fully reached; else at once
    years: list[int] | None = None
    ages: list[int] | None = None
    sex: str | None = None
    zones: list[str] | None = None
    origins: list[str] | None = None
    destinations: list[str] | None = None


@dataclass(frozen=True)
class Scenario:
    name: str
    follows: str | None = None  # else the reference scenario
    calibrate: bool = True
    rules: list[Rule] = field(default_factory=list)


def _rule(given: Any, where: str) -> Rule:
    if not isinstance(given, dict) or str(given.get("component")) not in METHODS:
        raise InputError(f"{where} needs a component: {', '.join(METHODS)}.")
    values = dict(given)
    component, method = values.pop("component"), values.pop("method", None)
    if method not in METHODS[component]:
        raise InputError(f"{where} needs a method. For {component}: {', '.join(METHODS[component])}.")
    needed = {"converge": {"by"}, "target": {"value", "by"}, "hold": set(), "parallel": set()}.get(method, {"value"})
    allowed = {"years", "by"} | needed | _SELECTORS.get(component, {"zones", "ages", "sex"})
    if missing := needed - set(values):
        raise InputError(f"{where}: {method} needs {' and '.join(sorted(missing))}.")
    for key, value in values.items():
        if key not in allowed:
            raise InputError(f'{where}: "{key}" does not apply here. Use {", ".join(sorted(allowed))}.')
        try:
            values[key] = _FIELDS[key].parse(value)
        except ValueError:
            raise InputError(f"{where}: {key} is {value!r}. Give {_FIELDS[key].expected}.") from None
    if values.get("value", 0) < 0 and method != "shift" and component != "net_migration":
        raise InputError(f"{where}: value is negative. Give zero or more.")
    return Rule(component, method, **values)


def _scenario(name: str, given: Any) -> Scenario:
    given = {"rules": given} if isinstance(given, list) else given
    where = f'scenario "{name}"'
    if name == "constant":
        raise InputError(f"{where} is built in. Use another name.")
    if (
        not isinstance(given, dict)
        or set(given) - {"follows", "calibrate", "rules"}
        or not isinstance(given.get("rules"), list)
    ):
        raise InputError(f"{where} must be a list of rules, or have `rules` and perhaps `follows` and `calibrate`.")
    if type(given.get("calibrate", True)) is not bool:
        raise InputError(f"{where}: calibrate must be true or false.")
    rules = [_rule(rule, f"{where}, rule {number}") for number, rule in enumerate(given["rules"], start=1)]
    return Scenario(name, str(given["follows"]) if "follows" in given else None, given.get("calibrate", True), rules)


def _to_json(given: Any) -> str:
    scenarios = [_scenario(str(name), each) for name, each in kinds.require(isinstance(given, dict), given).items()]
    return json.dumps([asdict(scenario) for scenario in scenarios], ensure_ascii=False)


def scenarios_from_json(text: str) -> list[Scenario]:
    return [Scenario(**each | {"rules": [Rule(**rule) for rule in each["rules"]]}) for each in json.loads(text)]


SCENARIOS = kinds.Kind(pl.String(), "a name for each list of rules", _to_json)
