"""Run each scenario: a free run of the user's zones, and its calibration."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from cohorte.core.frames import Floats, ratio
from cohorte.errors import InputError
from cohorte.messages import say
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.base import NationalPath
from cohorte.projection.country import Country, calibrated_on_nation, free_run
from cohorte.projection.engine import calibrate
from cohorte.projection.housing import Housing
from cohorte.projection.housing_inputs import housing_of
from cohorte.projection.housing_led import fill_dwellings, with_rules
from cohorte.projection.latest import LATEST, from_observed
from cohorte.projection.tables import MAIN, ProjectionTables
from cohorte.settings.scenarios import Rule, Scenario, scenarios_from_json

CONSTANT = "constant"


@dataclass(frozen=True)
class Projection:
    name: str
    assumptions: Assumptions
    free: Floats  # year, zone, sex, age; the base year first
    calibrated: Floats
    parts: Floats | None = None  # year, part: with a zoning and a national path
    departements: Floats | None = None  # year, département
    follows: str | None = None  # the scenario that it varies
    housing: Housing | None = None

    @property
    def horizon(self) -> int:
        return self.assumptions.base.year + len(self.free) - 1


def standard_scenarios(base_year: int, inhabitants: float) -> list[Scenario]:
    """The gaps between the variants of Insee's 2021 projection: 50,000 migrants are 0.074 % of France."""
    scenarios = []
    for side, sign in (("high", 1), ("low", -1)):
        rules = {
            "fertility": Rule("fertility", "shift", sign * 0.2, by=base_year + 9),
            "life_expectancy": Rule("mortality", "shift", sign * 3.5, by=min(base_year + 49, 2200)),
            "migration": Rule("net_migration", "shift", sign * round(0.00074 * inhabitants)),
        }
        scenarios += [Scenario(f"{side}_{name}", rules=[rule]) for name, rule in rules.items()]
        scenarios.append(Scenario(f"{side}_population", rules=list(rules.values())))
    return scenarios


def follow(country: Country, name: str, national: NationalPath, horizon: int) -> Projection:
    """The départements are calibrated on the nation, and the zones on the départements."""
    assumptions, wider = (country.assumptions(level, national) for level in ("zones", "departements"))
    if country.fit and national.covered:
        levels = wider.levels_for(calibrated_on_nation(free_run(wider, horizon), wider))
        assumptions, wider = replace(assumptions, levels=levels), replace(wider, levels=levels)
    free = free_run(assumptions, horizon)
    if not national.covered:
        return Projection(name, assumptions, free, free)
    if not country.has_zoning:
        return Projection(name, assumptions, free, calibrated_on_nation(free, assumptions))
    departements = calibrated_on_nation(free_run(wider, horizon), wider)
    calibrated, totals = free.copy(), [country.parts.sizes]
    for elapsed in range(1, len(free)):
        parts = country.calibrated_parts(free[elapsed], departements[elapsed])
        calibrated[elapsed] = country.tables.whole_zones.total(parts)
        totals.append(parts.sum(axis=(1, 2)))
    return Projection(name, assumptions, free, calibrated, np.stack(totals), departements.sum(axis=(2, 3)))


def vary(parent: Projection, scenario: Scenario, mobility: Floats | None = None) -> Projection:
    """It takes its parent's calibration factors: calibrating it anew would undo its own rules.

    `mobility` gives the ages of the people whom a plan of dwellings moves, where no moves are known.
    """
    assumptions = replace(parent.assumptions, scenario=scenario)
    assumptions.rules.check(parent.horizon)
    housing = with_rules(parent.housing, assumptions.rules)
    is_calibrated = scenario.calibrate and parent.calibrated is not parent.free

    def scaled(free: Floats, elapsed: int | slice = slice(None)) -> Floats:
        published = parent.calibrated[elapsed]
        return ratio(free * published, parent.free[elapsed], published + free) if is_calibrated else free

    free = free_run(assumptions, parent.horizon)
    calibrated = unplanned = scaled(free)

    def publish(people: Floats, elapsed: int) -> Floats:
        """A plan only moves people, so a calibrated country keeps the totals that it has without it."""
        return calibrate(scaled(people, elapsed), unplanned[elapsed].sum(axis=0)) if is_calibrated else people

    if housing and any(rule.component == "dwellings" for rule in scenario.rules):
        schedule = assumptions.base.mobility if mobility is None else mobility
        assumptions, free = fill_dwellings(assumptions, housing, unplanned, publish, schedule)
        calibrated = np.stack([publish(people, elapsed) for elapsed, people in enumerate(free)])
    return Projection(scenario.name, assumptions, free, calibrated, follows=parent.name, housing=housing)


@dataclass(frozen=True)
class Trunk:
    """A scenario that others may vary: a national projection, `constant` or `latest`."""

    name: str
    base: str
    horizon: int


def planned_scenarios(tables: ProjectionTables, main: Country) -> dict[Trunk, list[Scenario]]:
    """Each trunk with the scenarios that vary it. The reference comes first: the oldest national projection that is
    followed, or else `constant`."""
    followed = tables.scenarios.filter("is_followed").sort("start_year", "variant_rank", "scenario")
    horizons = dict(followed.select("scenario", "horizon").rows()) | {CONSTANT: tables.frame["horizon"].item()}
    trunks = {name: Trunk(name, MAIN, horizon) for name, horizon in horizons.items()}
    if LATEST in tables.bases["base"]:
        horizon = tables.scenarios.filter(scenario=tables.about(LATEST)["scenario"])["horizon"].item()
        trunks[LATEST] = Trunk(LATEST, LATEST, horizon)
    own = scenarios_from_json(tables.setting("scenarios"))
    if tables.setting("standard_scenarios"):
        own += standard_scenarios(main.parts.year, float(main.parts.sizes.sum()))
    names = [*trunks, *(scenario.name for scenario in own)]
    for scenario in own:
        if names.count(scenario.name) > 1:
            raise InputError(say("scenario_name_taken", scenario=scenario.name))
        if scenario.follows not in (None, *trunks):
            raise InputError(
                say("scenario_follows_unknown", scenario=scenario.name, follows=scenario.follows, names=list(trunks))
            )
    return {trunk: [each for each in own if (each.follows or names[0]) == name] for name, trunk in trunks.items()}


@dataclass(frozen=True)
class Family:
    """A trunk and its variations. Nothing is run until it is asked for, since the cache may have the results."""

    main: Country
    housing_tables: ProjectionTables
    trunk: Trunk

    @cached_property
    def country(self) -> Country:
        is_same_year = self.main.tables.about(self.trunk.base)["base_year"] == self.main.tables.about(MAIN)["base_year"]
        return self.main if is_same_year else replace(self.main, name=self.trunk.base)

    @cached_property
    def people(self) -> Projection:
        tables, trunk = self.main.tables, self.trunk
        if trunk.base == LATEST:
            national = from_observed(tables.national_path(tables.about(LATEST)["scenario"]), self.country.parts)
        else:
            national = tables.national_path(trunk.name)
        return follow(self.country, trunk.name, national, trunk.horizon)

    @cached_property
    def parent(self) -> Projection:
        return replace(self.people, housing=housing_of(self.housing_tables, self.country.year, self.people.calibrated))

    def member(self, scenario: Scenario | None) -> Projection:
        """None is the trunk itself."""
        tables = self.main.tables
        if scenario is None:
            return self.parent
        return vary(self.parent, scenario, tables.mobility_schedule if len(tables.schedules) else None)
