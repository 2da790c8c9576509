"""Housing-led scenarios: each year, scale a zone's moves until its households fill the planned dwellings."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import root

from cohorte.core.frames import Floats
from cohorte.messages import say
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.engine import Year, run_freely
from cohorte.projection.housing import Housing
from cohorte.projection.rules import Mask, Rules
from cohorte.projection.steering import Steering

_LARGEST_FACTOR = 20  # on arrivals or departures
_PRECISION = 1e-4  # dwellings
_ROUNDING = 0.5  # dwellings: a plan is met if it is this close

# From a year's free population, and the years since the base, to the one that is published.
Publish = Callable[[Floats, int], Floats]


def _selected(rules: Rules, codes: list[str] | None, housing: Housing | None) -> Mask:
    """Among the zones that have households. A rule that names any other is refused."""
    named, known = rules.zones(codes), np.zeros(len(rules.base.zones), bool)
    known[[] if housing is None else housing.zones] = True
    if not known.any() or (codes and (named & ~known).any()):
        rules.refuse(say("plan_without_households", zones=np.array(rules.base.zones)[named & ~known].tolist()))
    return named[known]


def with_rules(housing: Housing | None, rules: Rules) -> Housing | None:
    """The shares of the stock, as the scenario sets them."""
    names = ("second_homes", "vacancy", "losses")
    for rule in rules.rules:
        if rule.component in (*names, "dwellings"):
            _selected(rules, rule.zones, housing)
    if housing is None:
        return None
    shares = {name: getattr(housing, name).copy() for name in names}
    for name, share in shares.items():
        for elapsed, row in enumerate(share):
            for rule, weight in rules.active(name, rules.base.year + elapsed):
                row += weight * (rule.value - row) * _selected(rules, rule.zones, housing)
    if (shares["second_homes"] + shares["vacancy"] >= 1).any():
        rules.refuse(say("no_main_residences"))
    return replace(housing, **shares)


def planned(rules: Rules, housing: Housing, unplanned: Floats) -> Floats:
    """Dwellings to build by year and zone, NaN where there is no plan.

    A plan for several zones is their total. Its gap from what they needed is shared by the size of their stocks.
    """
    accounts = housing.accounts(unplanned)
    needed, stock = accounts["dwellings_needed"][:-1], accounts["dwellings"] + 1e-9
    is_planned = np.zeros(needed.shape, bool)
    for elapsed, row in enumerate(needed):
        year = rules.base.year + elapsed
        for rule, weight in rules.active("dwellings", year):
            if (value := rule.value_in(year)) is not None:
                zones = _selected(rules, rule.zones, housing)
                gap = value - row[zones].sum() * (rule.method == "override")
                row[zones] += weight * gap * stock[elapsed, zones] / stock[elapsed, zones].sum()
                is_planned[elapsed] |= zones
    return np.where(is_planned, needed, np.nan)


@dataclass(frozen=True)
class _Search:
    assumptions: Assumptions
    steering: Steering  # that of the assumptions, which the search fills
    housing: Housing
    plan: Floats
    publish: Publish

    def advance(self, population: Floats, elapsed: int) -> list[Year]:
        """A year's moves do not change the years before it, so those of a long step are found in turn."""
        years = self.assumptions.advance(population, elapsed)
        for years_on, plan in enumerate(self.plan[elapsed : elapsed + len(years)]):
            if not np.isnan(plan).all():
                self._meet(population, elapsed, years[years_on])
                years = self.assumptions.advance(population, elapsed)
        return years

    def _meet(self, population: Floats, step_start: int, usual: Year) -> None:
        housing, elapsed, base = self.housing, step_start + usual.years_on, self.assumptions.base
        year, is_planned = base.year + elapsed, ~np.isnan(self.plan[elapsed])
        zones, plan = housing.zones[is_planned], self.plan[elapsed, is_planned]
        kept = housing.dwellings(self.publish(usual.start, elapsed), elapsed) * (1 - housing.losses[elapsed])

        def excess(events: Year) -> Floats:
            filled = housing.dwellings(self.publish(events.population, elapsed + 1), elapsed + 1)
            return np.asarray((filled - kept)[is_planned] - plan)

        def run(pull: Floats) -> Year:
            """Net migration is nearly in proportion to the sinh of the appeal, so the search is on that."""
            appeal, limit = np.zeros(len(base.zones)), np.log(_LARGEST_FACTOR)
            appeal[zones] = np.clip(np.arcsinh(pull), -limit, limit)
            self.steering.appeal[year] = appeal
            return self.assumptions.advance(population, step_start)[usual.years_on]

        missed = excess(usual)
        if len(zones) == len(base.zones):
            if abs(missed).max() > _ROUNDING:
                self.assumptions.rules.refuse(say("plan_for_all_zones", year=year))
        elif abs(missed).max() > _PRECISION:
            moves = run(np.zeros(len(zones))).moves
            movers = housing.dwellings(moves.arrivals + moves.departures, elapsed)[is_planned] / base.span + 1
            options = {"fatol": _PRECISION / movers.max(), "ftol": 0, "maxfev": 200}
            with np.errstate(divide="ignore", invalid="ignore"):  # at the limit, the search finds no slope
                found = root(
                    lambda pull: excess(run(pull)) / movers, np.zeros(len(zones)), method="df-sane", options=options
                )
            missed = excess(run(found.x))
        if not abs(missed).max() <= _ROUNDING:
            worst = abs(missed).argmax()
            zone, wanted, reached = base.zones[zones[worst]], plan[worst], plan[worst] + missed[worst]
            self.assumptions.rules.refuse(
                say("plan_impossible", zone=zone, year=year, planned=wanted, reached=reached, factor=_LARGEST_FACTOR)
            )


def fill_dwellings(
    assumptions: Assumptions, housing: Housing, unplanned: Floats, publish: Publish, schedule: Floats
) -> tuple[Assumptions, Floats]:
    """The assumptions that meet the scenario's plans, and their free run. `unplanned` is published without them."""
    steering = Steering(schedule)
    steered = replace(assumptions, steering=steering)
    search = _Search(steered, steering, housing, planned(assumptions.rules, housing, unplanned), publish)
    return steered, run_freely(assumptions.base.population, len(unplanned) - 1, search.advance)
