"""One base year at its three levels: the zoning's parts, the départements, and the user's zones."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import polars as pl

from cohorte.core.frames import Floats, Integers, ratio
from cohorte.projection.appeal import Bendable, Pool, bend
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.base import Base, Grouping, NationalPath
from cohorte.projection.cache import NO_CACHE, Cache
from cohorte.projection.engine import calibrate, run_freely
from cohorte.projection.fit import Fit, fit_to_history
from cohorte.projection.history import Count, History
from cohorte.projection.lasting import recency
from cohorte.projection.migration import AGES
from cohorte.projection.past import Past
from cohorte.projection.single_ages import with_population
from cohorte.projection.tables import ProjectionTables

_LARGEST_CORRECTION = 0.03  # a year
_SETTLED_AT = 40  # below this age, a place's share of an age group comes more from moves than from its own cohorts


def free_run(assumptions: Assumptions, horizon: int) -> Floats:
    """Populations (year, zone, sex, age), the base year first."""
    base = assumptions.base
    return run_freely(base.population, horizon - base.year, assumptions.advance)


def calibrated_on_nation(free: Floats, assumptions: Assumptions) -> Floats:
    calibrated, targets = free.copy(), assumptions.national.measures.get("population", {})
    for elapsed in range(1, len(free)):
        if (year := assumptions.base.year + elapsed) in targets:
            covered = assumptions.covered(year)
            calibrated[elapsed, covered] = calibrate(free[elapsed, covered], targets[year])
    return calibrated


def _as_one(base: Base) -> Grouping:
    return Grouping.by(["country"] * len(base.zones))


def missed_migration(base: Base, year: int, past: Floats, recent: Past | None = None) -> Floats:
    """How much faster each zone grew since that year than the base's rates would have had it, a year.

    `recent` has the births and the net migration of the years in between.
    """
    ends = {year: past, base.year: base.population}
    counts = {
        when: Count(people, np.asarray(people.any(axis=(1, 2))), np.arange(AGES)) for when, people in ends.items()
    }
    period, history = [(year, base.year)], replace(recent.history if recent else History(), counts=counts)
    years = [(each, each + 1) for each in range(year, base.year)]
    net = recent.net_in(years).mean(axis=0, keepdims=True) if recent else None
    gaps = Past(base, history, period, _as_one(base)).total_gaps(period, net)[0]
    return np.asarray(np.clip(np.nan_to_num(gaps), -_LARGEST_CORRECTION, _LARGEST_CORRECTION))


@dataclass(frozen=True)
class Country:
    tables: ProjectionTables
    name: str  # of the base
    cache: Cache = NO_CACHE

    @cached_property
    def observed(self) -> Base:
        """The parts, before any fit or correction."""
        base = self.tables.base(self.name)
        return base if self.tables.about(self.name)["role"] in ("main", "latest") else self._at_its_time(base)

    def _at_its_time(self, base: Base) -> Base:
        """A back-test's zones may have only later deaths. Their level is then the nation's, in the years before."""
        covering = self.tables.scenarios.filter(pl.col("first_year") < base.year, pl.col("start_year") >= base.year)
        if covering.is_empty():
            return base
        measures = self.tables.national_path(covering.sort("start_year", "scenario")["scenario"][0]).measures
        then = [each for year, each in measures.get("mortality", {}).items() if 0 < base.year - year <= 3]
        if not then:
            return base
        level = ratio(np.mean(then, axis=0), base.mean_rates("mortality"), 1)
        return replace(base, mortality=np.minimum(base.mortality * level, 1))

    @property
    def year(self) -> int:
        return self.observed.year

    @cached_property
    def _history(self) -> History:
        return self.tables.history_of("departement").until(self.year)

    @property
    def _can_be_fitted(self) -> bool:
        has_history = self.year in self._history.counts and self._history.cohort_periods(self.observed.span)
        return bool(self.tables.setting("fit_to_history") and has_history and len(self.observed.zones) > 1)

    def _bendable(self, grouping: Grouping | None) -> Bendable:
        if self.tables.has_moves:
            return self.tables.bendable(self.name, grouping)
        people = self.observed.population
        return Pool.of(grouping.total(people) if grouping else people, self.tables.mobility_schedule)

    @cached_property
    def _plain_departements(self) -> Base:
        grouping = self.tables.departements
        if not self._can_be_fitted:
            return self.observed.grouped(grouping)
        moves = self._bendable(grouping)
        return replace(self.observed.grouped(grouping, moves), quotients=moves)

    @cached_property
    def past(self) -> Past | None:
        """The départements' recent history, if there is enough."""
        base, periods = self._plain_departements, self._history.cohort_periods(self.observed.span)
        return Past(base, self._history, periods, _as_one(base)) if periods else None

    @cached_property
    def fit(self) -> Fit | None:
        """Of the départements, within the country."""
        if not self._can_be_fitted or self.past is None:
            return None
        moves, none = self._bendable(self.tables.departements), np.zeros_like(self.past.base.population)
        return fit_to_history(self.past, moves, none, self.tables.mobility_schedule, self.cache)

    @cached_property
    def _like_their_departements(self) -> Base:
        """The parts, each with its département's fit."""
        if self.fit is None:
            return self.observed
        if self.tables.departements.is_trivial:
            return replace(self.fit.base, zones=self.observed.zones)
        parts, group = self.observed, self.tables.departements.group
        fitted, plain = self.fit.base, self._plain_departements
        shape = parts.population * ratio(fitted.population, plain.population, 1)[group]
        parts = with_population(parts, self._history.counts[self.year].in_shape(parts.population, shape, group))
        return replace(
            parts,
            quotients=bend(self._bendable(None), self.fit.appeal[group]),
            child_ratio=parts.child_ratio * ratio(fitted.child_ratio, plain.child_ratio, 1)[group],
        )

    @cached_property
    def fit_of_parts(self) -> Fit | None:
        """Of the parts of cut départements, within these, where a census gives their ages."""
        tables, span = self.tables, self.observed.span
        history, judged_under = tables.history_of("part").until(tables.last_census(self.name)), AGES
        if self.fit is None or not history.counts:
            return None
        if not history.cohort_periods(span):
            wider = tables.history_of("departement")
            history, judged_under = history.with_steady_shares(wider, tables.departements, span), _SETTLED_AT
        if not (periods := history.cohort_periods(span)):
            return None
        past = Past(self._like_their_departements, history, periods, tables.departements, self.fit.base, judged_under)
        appeal = self.fit.appeal[tables.departements.group]
        return fit_to_history(past, self._bendable(None), appeal, tables.mobility_schedule, self.cache)

    @cached_property
    def _fitted_departements(self) -> Base:
        return self.fit.base if self.fit else self._plain_departements

    @cached_property
    def correction(self) -> Floats | None:
        """By département: what the model, fitted or not, has missed of late."""
        if not self.tables.setting("migration_correction") or not (past := self.tables.past(self.name)):
            return None
        missed = missed_migration(self._fitted_departements, *past, self.past)
        return np.asarray(self.tables.setting("migration_correction_weight") * missed)

    @cached_property
    def recent_net(self) -> Floats | None:
        """The country's yearly net migration by sex and age, the latest years weighing most."""
        past = self.past
        return None if past is None else np.asarray(np.average(past.net_migration, 0, recency(past.periods)))

    def _corrected(self, base: Base, departements: Integers) -> Base:
        if self.fit and base.emigrants is None:
            base = replace(base, recent_net=self.recent_net)
        return base if self.correction is None else replace(base, correction=self.correction[departements])

    @cached_property
    def parts(self) -> Base:
        fitted = self.fit_of_parts.base if self.fit_of_parts else self._like_their_departements
        return self._corrected(fitted, self.tables.departements.group)

    @cached_property
    def departements(self) -> Base:
        return self._corrected(self._fitted_departements, np.arange(len(self.tables.departements.names)))

    @cached_property
    def zones(self) -> Base:
        return self.parts.grouped(self.tables.whole_zones)

    @property
    def has_zoning(self) -> bool:
        return not self.tables.parts == self.tables.departements.names == self.tables.whole_zones.names

    def assumptions(self, level: str, national: NationalPath) -> Assumptions:
        net = 0 if national.measures else self.tables.constant_net_migration
        if level == "parts":
            return Assumptions(self.parts, national, net)
        grouping = self.tables.departements if level == "departements" else self.tables.whole_zones
        detailed = Assumptions(self.observed, national, net)
        return Assumptions(
            getattr(self, level), national.grouped(grouping, self.observed.sizes), net, detailed=detailed
        )

    def calibrated_parts(self, zones: Floats, departements: Floats) -> Floats:
        """One year's zones, cut into parts as in the base year, then scaled to the départements."""
        within, of_zone = self.tables.departements, self.tables.whole_zones
        # The floor gives a share to a part that had nobody of an age, and splits an age that is empty in all.
        floor = 1e-9 * (1 + self.parts.sizes[:, None, None])
        parts = zones[of_zone.group] * of_zone.shares(self.parts.population + floor)
        return within.shares(parts + floor) * departements[within.group]
