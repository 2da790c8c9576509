"""Each year's local rates and exchanges with abroad, from the base year, a national path and a scenario's rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import TypeVar

import numpy as np

from cohorte.core.frames import Floats, Integers, ratio
from cohorte.projection.abroad import Abroad
from cohorte.projection.base import Base, NationalPath
from cohorte.projection.engine import Rates, Year, step
from cohorte.projection.migration import AGES
from cohorte.projection.rules import Rules
from cohorte.projection.steering import Steering
from cohorte.settings.scenarios import Scenario

_Value = TypeVar("_Value")


def nearest(by_year: Mapping[int, _Value], year: int) -> _Value:
    return by_year[year if year in by_year else min(by_year, key=lambda given: abs(given - year - 0.25))]


def spread_over_ages(rates: Floats, population: Floats, mobility: Floats) -> Floats:
    """Net migrants at each zone's rate, less the mean so that they sum to zero, at the ages at which people move."""
    sizes, movers = population.sum(axis=(1, 2)), population * mobility
    net = sizes * (rates - rates @ sizes / max(sizes.sum(), 1))
    return np.asarray(movers * ratio(net, movers.sum(axis=(1, 2)), 0)[:, None, None])


@dataclass(frozen=True)
class Assumptions:
    """Without a national path, base rates are held and net migration is `yearly_net`, or else as observed."""

    base: Base
    national: NationalPath = field(default_factory=NationalPath)
    yearly_net: float | None = 0
    scenario: Scenario = field(default_factory=lambda: Scenario(""))
    detailed: "Assumptions | None" = None  # if the zones are groups: the same on their parts
    levels: Mapping[tuple[str, int], Floats] = field(default_factory=dict)  # on a component's rates in a year, by age
    steering: Steering | None = None  # in a housing-led scenario
    _known: dict[tuple[object, ...], Floats] = field(default_factory=dict, init=False)
    _abroad: dict[bytes, Abroad] = field(default_factory=dict, init=False)
    _recounts: dict[int, tuple[Floats | None, Floats]] = field(default_factory=dict, init=False)

    @cached_property
    def rules(self) -> Rules:
        return Rules(self.scenario.name, self.scenario.rules, self.base)

    def covered(self, year: int) -> Integers:
        return nearest(self.national.covered, year) if self.national.covered else np.arange(len(self.base.zones))

    def _base_mean(self, component: str, year: int) -> Floats:
        """The base rates of the covered zones together."""
        if self.detailed:
            return self.detailed._base_mean(component, year)
        covered = self.covered(year)
        if (key := (component, covered.tobytes())) not in self._known:
            self._known[key] = self.base.mean_rates(component, covered)
        return self._known[key]

    def _national(self, component: str, year: int) -> Floats:
        if component not in self.national.measures:
            return self._base_mean(component, year)
        rates = nearest(self.national.measures[component], year)
        return rates[0] if component == "fertility" else rates

    def _in_parallel(self, component: str, year: int) -> Floats:
        """The national rates, times each zone's base ratio to the mean of the covered zones."""
        local: Floats = getattr(self.base, component)
        if component not in self.national.measures:
            return local
        if (key := (component, "ratio", self.covered(year).tobytes())) not in self._known:
            self._known[key] = ratio(local, self._base_mean(component, year), 1)
        rates = self._known[key] * (self._national(component, year) * self.levels.get((component, year), 1))
        return np.minimum(rates, 1, out=rates) if component == "mortality" and rates.max() > 1 else rates

    def levels_for(self, calibrated: Floats) -> dict[tuple[str, int], Floats]:
        """Zones with high rates may grow faster. These factors bring their mean back to the national rates."""
        levels = {}
        for component in {"fertility", "mortality"} & set(self.national.measures):
            for elapsed, year in enumerate(range(self.base.year, self.base.year + len(calibrated) - 1)):
                covered = self.covered(year)
                people = (
                    calibrated[elapsed + 1, covered, 0] if component == "fertility" else calibrated[elapsed, covered]
                )
                events = (self._in_parallel(component, year)[covered] * people).sum(axis=0)
                levels[component, year] = ratio(self._national(component, year) * people.sum(axis=0), events, 1)
        return levels

    def local(self, component: str, year: int) -> Floats:
        """Fertility or mortality."""
        if not self.scenario.rules:
            return self._in_parallel(component, year)
        if (key := (component, year)) not in self._known:
            parallel = partial(self._in_parallel, component)
            self._known[key] = self.rules.rates(component, year, parallel, self._national(component, year))
        return self._known[key]

    def infant_mortality(self, year: int) -> Floats | None:
        """Each zone keeps its ratio to the mean. It only tells deaths from the rest of the child ratio."""
        local = self.base.infant_mortality
        if local is None or "infant_mortality" not in self.national.measures:
            return local
        weights = ratio(self.base.births, np.asarray(self.base.births.sum()), 0)
        return np.asarray(ratio(local, weights @ local, 1) * self._national("infant_mortality", year)[:, 0])

    def _national_child_ratio(self, year: int) -> Floats | None:
        """A national projection has its own count of children for each birth, over the step from this year."""
        base, measures = self.base, self.national.measures
        if not base.has_undercount or not {"population", "fertility"} <= set(measures):
            return None
        end = min(year + base.span, max(measures["population"]))
        births = [
            nearest(measures["fertility"], end - 1 - age)[0] @ nearest(measures["population"], end - age)[0]
            for age in range(base.span)
        ]
        return ratio(nearest(measures["population"], end)[:, : base.span].sum(axis=0), np.array(births), 1)

    def child_ratio(self, year: int) -> Floats:
        """Each zone keeps its gap from the country."""
        if (national := self._national_child_ratio(year)) is None:
            return self.base.child_ratio
        return self.base.child_ratio * ratio(national, (self.detailed or self).base.national_child_ratio, 1)

    def _found_again(self, year: int) -> tuple[Floats | None, Floats]:
        if year not in self._recounts:
            self._recounts[year] = self._recount(year)
        return self._recounts[year]

    def _recount(self, year: int) -> tuple[Floats | None, Floats]:
        """The rates by age, and by sex and age the part of the national net migration that they stand for.

        A national projection that undercounts its newborns brings them back as immigrants. They are not: they
        turn up where the children live, not where immigrants go.
        """
        nobody, measures = np.zeros_like(self.base.migrant_profile), self.national.measures
        if (national := self._national_child_ratio(year)) is None:
            return self.base.found_again, nobody
        if "net_migration" not in measures or (rates := (self.detailed or self).base.recount(national[-1])) is None:
            return None, nobody
        people, net = (nearest(measures[name], year) for name in ("population", "net_migration"))
        rates = np.clip(ratio(net.sum(axis=0), people.sum(axis=0), 0), 0, rates)
        return rates, rates * people

    def net_migration(self, year: int, years_on: int) -> Floats:
        """For the covered zones together, by sex and by age at the start of the step."""
        base, net = self.base, np.zeros_like(self.base.migrant_profile)
        if "net_migration" in self.national.measures:
            given = nearest(self.national.measures["net_migration"], year) - self._found_again(year)[1]
            net[:, : AGES - years_on] = given[:, years_on:]
        else:
            if base.emigrants is not None:
                net = (base.immigrants - base.emigrants).sum(axis=0)
            if self.yearly_net is not None:
                net = net + base.migrant_profile * (self.yearly_net - net.sum())
        return self.rules.net_migration(year, net, base.migrant_profile)

    @cached_property
    def _central(self) -> "Assumptions":
        return replace(self, national=self.national.central or self.national, scenario=Scenario(""))

    def _shared_by_population(self, year: int, years_on: int, population: Floats) -> Floats | None:
        """The central assumption's gap from recent net migration, moved from immigrants' zones to all zones.

        Recent net migration is a residual, which holds the errors of the counts. The fit has tied each zone's growth
        to it, so letting it fall on immigrants' zones alone would break their trend. Variants of it still do.
        """
        if self.base.recent_net is None:
            return None
        covered = self.covered(year)
        gap = self._central.net_migration(year, years_on) - self.base.recent_net
        shares, by_abroad = np.zeros_like(population), self.abroad(covered).share_in
        shares[covered] = ratio(population[covered], population[covered].sum(axis=0), by_abroad[covered])
        return np.asarray(gap * (shares - by_abroad))

    def abroad(self, covered: Integers) -> Abroad:
        if (key := covered.tobytes()) not in self._abroad:
            self._abroad[key] = Abroad.of(self.base, covered)
        return self._abroad[key]

    def rates(self, year: int, years_on: int, population: Floats) -> Rates:
        """For a year that is `years_on` into a step which starts from this population."""
        base, covered, net = self.base, self.covered(year), self.net_migration(year, years_on)
        if len(covered) < len(base.zones):
            # A metropolitan net figure already includes the exchanges with the overseas zones.
            moves = base.quotients.exchange_migrants(population)
            net = net - (moves.arrivals - moves.departures)[covered].sum(axis=0) / base.span
        immigrants, emigrants = self.abroad(covered).exchanges(net)
        if (extra := self._shared_by_population(year, years_on, population)) is not None:
            immigrants, emigrants = immigrants + np.maximum(extra - emigrants, 0), np.maximum(emigrants - extra, 0)
        if base.correction is not None:
            strength = 0.5 ** ((year - base.year) / base.correction_half_life)
            extra = spread_over_ages(strength * base.correction, population, base.mobility)
            immigrants, emigrants = immigrants + np.maximum(extra, 0), emigrants + np.maximum(-extra, 0)
        return Rates(
            self.local("mortality", year),
            self.local("fertility", year),
            self.rules.counts("immigration", year, immigrants),
            self.rules.counts("emigration", year, emigrants),
            self.infant_mortality(year),
            self._found_again(year)[0],
        )

    def advance(self, population: Floats, elapsed: int) -> list[Year]:
        year = self.base.year + elapsed
        rates = [self.rates(year + years_on, years_on, population) for years_on in range(self.base.span)]
        quotients = self.rules.quotients(year)
        yearly = [self.steering.moves(quotients, year + on) if self.steering else quotients for on in range(len(rates))]
        years = step(population, rates, yearly, self.child_ratio(year))
        for events in years:
            self.rules.check_departures(year, quotients, events)
        return years
