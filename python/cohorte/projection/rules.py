"""A scenario's rules, applied to one year's rates, exchanges with abroad and quotients."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from cohorte.core.frames import Floats, ratio
from cohorte.errors import InputError
from cohorte.messages import say
from cohorte.projection.appeal import Pool
from cohorte.projection.base import Base
from cohorte.projection.engine import Year
from cohorte.projection.migration import AGES, SEXES, Moves, Quotients
from cohorte.settings.scenarios import Rule

Mask = NDArray[np.bool_]
_TOLERANCE = 1e-9


def life_expectancy(mortality: Floats) -> Floats:
    """At birth, over the last axis. Deaths in the year of birth belong to the child ratio, and are left out."""
    survivors = np.cumprod(1 - mortality, axis=-1)
    return np.asarray(1 + survivors[..., :-1].sum(axis=-1) + survivors[..., -1] / np.maximum(mortality[..., -1], 0.01))


def _mortality_for(mortality: Floats, selected: Mask, goal: Floats) -> Floats:
    """Scales the selected ages until life expectancy is the goal, by Newton's method on the factor's logarithm."""

    def scaled(log_factor: Floats) -> Floats:
        return np.where(selected, np.minimum(mortality * np.exp(log_factor)[..., None], 1), mortality)

    log_factor = np.zeros(goal.shape)
    for _ in range(40):
        expectancy = life_expectancy(scaled(log_factor))
        if abs(expectancy - goal).max() < 1e-6:
            break
        slope = (expectancy - life_expectancy(scaled(log_factor + 1e-4))) / 1e-4
        log_factor = np.clip(log_factor + np.clip(ratio(expectancy - goal, slope, 0), -1, 1), -20, 20)
    return scaled(log_factor)


@dataclass(frozen=True)
class Rules:
    scenario: str
    rules: Sequence[Rule]
    base: Base
    _quotients: dict[tuple[float, ...], Quotients] = field(default_factory=dict)

    def refuse(self, message: str) -> NoReturn:
        raise InputError(say("in_scenario", scenario=self.scenario, message=message))

    def zones(self, codes: list[str] | None) -> Mask:
        known = self.base.zones
        codes = [code if code in known else code.zfill(2) for code in codes or known]
        if unknown := [code for code in codes if code not in known]:
            self.refuse(say("rule_zone_unknown", zones=unknown))
        return np.isin(known, codes)

    def _cells(self, rule: Rule) -> Mask:
        first, last = rule.ages or (0, AGES)
        ages = (np.arange(AGES) >= min(first, AGES - 1)) & (np.arange(AGES) <= last)
        return np.array([rule.sex in (None, sex) for sex in SEXES])[:, None] & ages

    def _selected(self, rule: Rule) -> Mask:
        return self.zones(rule.zones)[:, None, None] & self._cells(rule)

    def _selects_nothing(self, rule: Rule) -> bool:
        if rule.component == "moves":
            return not self._selected_entries(rule, self.entries).any()
        selected = self._selected(rule)
        return (
            rule.component == "fertility" and rule.method == "scale" and not self.base.fertility[selected[:, 0]].any()
        )

    def check(self, horizon: int) -> None:
        """A rule that could never apply is a mistake, not a scenario."""
        for number, rule in enumerate(self.rules, start=1):
            if rule.component == "moves" and isinstance(self.base.quotients, Pool):
                raise InputError(say("rule_without_moves", scenario=self.scenario, number=number))
            if self._selects_nothing(rule):
                self.refuse(say("rule_selects_nothing", number=number, component=rule.component))
            first, last = rule.years or (self.base.year, max(horizon, rule.by or 0))
            first = max(first, self.base.year)
            if first >= horizon or not first <= (rule.by or last) <= last:
                self.refuse(say("rule_years_outside", number=number, first=self.base.year, last=horizon))

    def _weight(self, rule: Rule, year: int) -> float:
        """How far the rule has come into force: it grows evenly from its first year to `by`."""
        first, last = rule.years or (self.base.year, year)
        first = max(first, self.base.year)
        if not first <= year <= last:
            return 0
        return min((year - first) / (rule.by - first), 1) if rule.by and rule.by > first else 1

    def active(self, component: str, year: int) -> Iterator[tuple[Rule, float]]:
        weighted = ((rule, self._weight(rule, year)) for rule in self.rules if rule.component == component)
        return ((rule, weight) for rule, weight in weighted if weight > 0)

    def rates(self, component: str, year: int, parallel: Callable[[int], Floats], national: Floats) -> Floats:
        """Fertility or mortality. `parallel` gives a year's local rates without any rule."""
        rates = parallel(year)
        for rule, weight in self.active(component, year):
            selected = self._selected(rule)[:, 0] if component == "fertility" else self._selected(rule)
            goal: Any
            if rule.method in ("target", "shift"):
                rates = self._towards_indicator(rule, rates, selected, weight, year)
                continue
            if rule.method == "hold":
                held_from = rule.years[0] if rule.years else self.base.year
                goal = parallel(held_from) if held_from > self.base.year else getattr(self.base, component)
            else:
                goal = {"parallel": parallel(year), "converge": national, "scale": rates * rule.value}[rule.method]
            rates = np.where(selected, rates + weight * (goal - rates), rates)
        if component == "mortality" and rates.max() > 1 + _TOLERANCE:
            zone, _, age = np.unravel_index(rates.argmax(), rates.shape)
            self.refuse(say("rule_mortality_above_one", zone=self.base.zones[zone], age=age, year=year))
        return rates

    def _towards_indicator(self, rule: Rule, rates: Floats, selected: Mask, weight: float, year: int) -> Floats:
        indicator = life_expectancy if rule.component == "mortality" else lambda each: each.sum(axis=-1)
        now = indicator(rates)
        goal = now + weight * (rule.value - now * (rule.method == "target")) * selected.any(axis=-1)
        if rule.component == "mortality":
            changed = _mortality_for(rates, selected, goal)
        else:
            factor = np.maximum(1 + ratio(goal - now, (rates * selected).sum(axis=-1), 0), 0)
            changed = np.where(selected, rates * factor[:, None], rates)
        if (miss := abs(indicator(changed) - goal)).max() > 1e-4:
            zone = self.base.zones[np.unravel_index(miss.argmax(), miss.shape)[0]]
            self.refuse(say("rule_unreachable", component=rule.component, method=rule.method, zone=zone, year=year))
        return changed

    def net_migration(self, year: int, net: Floats, profile: Floats) -> Floats:
        for rule, weight in self.active("net_migration", year):
            net = net + weight * profile * (rule.value - net.sum() * (rule.method == "override"))
        return net

    def counts(self, component: str, year: int, counts: Floats) -> Floats:
        """Immigrants or emigrants. An override keeps their pattern, or else takes that of the movers."""
        for rule, weight in self.active(component, year):
            selected, goal = self._selected(rule), counts * rule.value
            if rule.method == "override":
                pattern = selected * (
                    counts if (counts * selected).any() else self.base.population * self.base.mobility
                )
                goal = ratio(pattern, np.asarray(pattern.sum()), 0) * rule.value
            counts = np.where(selected, counts + weight * (goal - counts), counts)
        return counts

    def _selected_entries(self, rule: Rule, quotients: Quotients) -> Mask:
        between = self.zones(rule.origins)[quotients.origin] & self.zones(rule.destinations)[quotients.destination]
        return np.asarray(between & self._cells(rule).ravel()[quotients.cell])

    @cached_property
    def entries(self) -> Quotients:
        """The base quotients, with room for the overridden flows that were never observed."""
        quotients = self.base.quotients.listed
        for rule in self.rules:
            if (rule.component, rule.method) == ("moves", "override") and not self._selected_entries(
                rule, quotients
            ).any():
                pairs = np.outer(self.zones(rule.origins), self.zones(rule.destinations)) & ~np.eye(
                    quotients.zones, dtype=bool
                )
                quotients = quotients.with_entries(*np.nonzero(pairs[..., None] & self._cells(rule).ravel()))
        return quotients

    def quotients(self, year: int) -> Moves:
        """For the step that starts in this year, with each rule at its mean weight over the step."""
        rules, span = [rule for rule in self.rules if rule.component == "moves"], self.base.span
        weights = tuple(sum(self._weight(rule, year + later) for later in range(span)) / span for rule in rules)
        if not any(weights):
            return self.entries if rules else self.base.quotients
        if weights not in self._quotients:
            quotient, persons = self.entries.quotient, np.zeros(len(self.entries.quotient))
            for rule, weight in zip(rules, weights, strict=True):
                selected = self._selected_entries(rule, self.entries)
                factor = np.where(selected, 1 + weight * (rule.value * (rule.method == "scale") - 1), 1)
                quotient, persons = quotient * factor, persons * factor
                if rule.method == "override":
                    observed = selected * self.entries.quotient
                    pattern = observed if observed.any() else selected * self.base.mobility.ravel()[self.entries.cell]
                    pattern = pattern * self.base.population.ravel()[self.entries.source]
                    persons += weight * span * rule.value * ratio(pattern, np.asarray(pattern.sum()), 0)
            self._quotients.clear()
            self._quotients[weights] = replace(self.entries, quotient=quotient, persons=persons)
        return self._quotients[weights]

    def check_departures(self, year: int, quotients: Moves, events: Year) -> None:
        if not any(rule.component == "moves" for rule in self.rules):
            return
        is_over = (quotients.leaving > 1 + _TOLERANCE) | (events.moves.departures > events.survivors + 1e-6)
        if is_over.any():
            zone, sex, age = np.argwhere(is_over)[0]
            self.refuse(say("rule_moves_above_one", zone=self.base.zones[zone], year=year, sex=SEXES[sex], age=age))
