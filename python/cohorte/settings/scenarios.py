"""The setting `scenarios`: what a user may write, and the rules that it stands for."""

import json
from dataclasses import asdict, dataclass, field
from typing import Any

import polars as pl

from cohorte.core.constants import OPEN_AGE
from cohorte.errors import InputError
from cohorte.messages import later, say
from cohorte.settings import kinds

_OF_RATES = ("parallel", "hold", "converge", "target", "shift", "scale")
METHODS = {
    "fertility": _OF_RATES,
    "mortality": _OF_RATES,
    "moves": ("scale", "override"),
    "immigration": ("scale", "override"),
    "emigration": ("scale", "override"),
    "net_migration": ("shift", "override"),
    "dwellings": ("override", "shift"),
    "second_homes": ("target",),
    "vacancy": ("target",),
    "losses": ("target",),
}
_SHARES_OF_STOCK = ("second_homes", "vacancy", "losses")

# YAML reads 01 as a number, so a number is matched to its zone later.
_CODES = kinds.list_of(
    kinds.Kind(pl.String(), later("a_zone_code"), lambda code: str(kinds.require(type(code) in (str, int), code)))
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
    **{component: {"zones"} for component in ("dwellings", *_SHARES_OF_STOCK)},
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
    values: list[float | None] | None = None  # in place of `value`: one for each of `years`

    def as_given(self) -> dict[str, Any]:
        fields = asdict(self) | {"value": self.values or self.value, "values": None}
        return {key: value for key, value in fields.items() if value is not None}

    def value_in(self, year: int) -> float | None:
        return self.values[year - self.years[0]] if self.values and self.years else self.value


@dataclass(frozen=True)
class Scenario:
    name: str
    follows: str | None = None  # else the reference scenario
    calibrate: bool = True
    rules: list[Rule] = field(default_factory=list)


def _yearly(given: dict[Any, Any] | list[Any], years: Any, where: str) -> tuple[list[float | None], list[int]]:
    """A figure for each year, given by year or as a list that runs over `years`. A year may have none."""
    try:
        if isinstance(given, dict):
            by_year = {kinds.YEAR.parse(int(str(year))): value for year, value in given.items()}
            first, last = _FIELDS["years"].parse(years or [min(by_year), max(by_year)])
            given = [by_year.get(year) for year in range(first, last + 1)]
        else:
            first, last = _FIELDS["years"].parse(years)
        figures = kinds.list_of(kinds.optional(kinds.NUMBER), last - first + 1).parse(given)
        return kinds.require(any(figure is not None for figure in figures), figures), [first, last]
    except ValueError:
        raise InputError(say("at_place", place=where, message=say("yearly_values_unreadable"))) from None


def _rule(given: Any, where: str) -> Rule:
    if not isinstance(given, dict) or str(given.get("component")) not in METHODS:
        raise InputError(say("rule_component_missing", place=where, known=list(METHODS)))
    values = dict(given)
    component, method = values.pop("component"), values.pop("method", None)
    if method is None and component in ("dwellings", *_SHARES_OF_STOCK):
        method = METHODS[component][0]
    if method not in METHODS[component]:
        raise InputError(say("rule_method_missing", place=where, component=component, known=METHODS[component]))
    needed = {"converge": {"by"}, "target": {"value", "by"}, "hold": set(), "parallel": set()}.get(method, {"value"})
    yearly = None
    if component in _SHARES_OF_STOCK:
        needed = {"value"}
    elif component == "dwellings":
        needed = {"value", "zones"}
        if isinstance(values.get("value"), dict | list):
            yearly, values["years"] = _yearly(values["value"], values.get("years"), where)
            values["value"] = 0
    allowed = {"years", "by"} | needed | _SELECTORS.get(component, {"zones", "ages", "sex"})
    if missing := needed - set(values):
        raise InputError(say("rule_field_missing", place=where, method=method, fields=sorted(missing)))
    for key, value in values.items():
        if key not in allowed:
            raise InputError(say("rule_field_foreign", place=where, key=key, known=sorted(allowed)))
        try:
            values[key] = _FIELDS[key].parse(value)
        except ValueError:
            raise InputError(
                say("setting_bad_value", place=where, key=key, value=repr(value), expected=_FIELDS[key].expected)
            ) from None
    if values.get("value", 0) < 0 and method != "shift" and component not in ("net_migration", "dwellings", "losses"):
        raise InputError(say("rule_value_negative", place=where))
    if component in _SHARES_OF_STOCK and abs(values["value"]) >= 1:
        raise InputError(say("at_place", place=where, message=say("share_of_stock_unreadable")))
    return Rule(component, method, **values, values=yearly)


def _scenario(name: str, given: Any) -> Scenario:
    given = {"rules": given} if isinstance(given, list) else given
    where = say("scenario_place", name=name)
    if name == "constant":
        raise InputError(say("scenario_built_in", place=where))
    if (
        not isinstance(given, dict)
        or set(given) - {"follows", "calibrate", "rules"}
        or not isinstance(given.get("rules"), list)
    ):
        raise InputError(say("scenario_misshapen", place=where))
    if type(given.get("calibrate", True)) is not bool:
        raise InputError(say("scenario_calibrate_unreadable", place=where))
    rules = [
        _rule(rule, say("rule_place", scenario=where, number=number))
        for number, rule in enumerate(given["rules"], start=1)
    ]
    return Scenario(name, str(given["follows"]) if "follows" in given else None, given.get("calibrate", True), rules)


def _to_json(given: Any) -> str:
    scenarios = [_scenario(str(name), each) for name, each in kinds.require(isinstance(given, dict), given).items()]
    return json.dumps([asdict(scenario) for scenario in scenarios], ensure_ascii=False)


def scenarios_from_json(text: str) -> list[Scenario]:
    return [Scenario(**each | {"rules": [Rule(**rule) for rule in each["rules"]]}) for each in json.loads(text)]


SCENARIOS = kinds.Kind(pl.String(), later("a_set_of_scenarios"), _to_json)
