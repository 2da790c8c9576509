"""The intervals of one projection: the country's trajectories, widened by the zones' own track record."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import polars as pl
from scipy.special import ndtri, stdtrit

from cohorte.core.frames import Floats, long_frame
from cohorte.geography import french_spreads as france
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.base import Grouping
from cohorte.projection.country import Country
from cohorte.projection.migration import AGES
from cohorte.projection.spread import Spread, migration_swing, national_spread
from cohorte.projection.track_record import HORIZONS, Errors, Outcome, past_errors
from cohorte.projection.trajectories import Simulation

QUANTILES = ("median", "lower_80", "upper_80", "lower_95", "upper_95")

AgeGroups = Mapping[str, tuple[int, int]]  # each label's first and last age


@dataclass(frozen=True)
class Draws:
    trajectories: int
    seed: int
    posterior_flows: Floats = field(default_factory=lambda: np.empty(0))  # of recent immigration, if they are used


@dataclass(frozen=True)
class Intervals:
    rows: pl.DataFrame  # year, zone, age_group and QUANTILES; zone and age_group may be `all`
    spread: Spread
    by_default: list[str]  # the parts of the spread that history could not give
    base_years: list[int]  # of the past projections whose errors widen the intervals


def age_groups(edges: Iterable[int]) -> AgeGroups:
    """The groups that start at these ages, the last being open: 00-04, 05-09, 10+."""
    *closed, last = starts = [int(age) for age in edges]
    groups = {f"{first:02}-{after - 1:02}": (first, after - 1) for first, after in zip(closed, starts[1:], strict=True)}
    return groups | {f"{last}+": (last, AGES - 1)}


def membership(groups: AgeGroups) -> Floats:
    """(group, age), and a last row for all ages."""
    ages = np.arange(AGES)
    return np.array([(first <= ages) & (ages <= last) for first, last in [*groups.values(), (0, AGES)]], dtype=float)


def _spread(country: Country, size: float, posterior_flows: Floats) -> tuple[Spread, list[str]]:
    """From what was known in the base year. Doubt about past immigration adds to that about the future."""
    found = national_spread(country.tables.national_history, country.year)
    # Too short a history can still show that migration swings more than France's.
    swing = migration_swing(country.tables.national_history, country.year)
    defaults = {name: max(sd, swing * name.startswith("migration")) for name, sd in france.NATIONAL.items()}
    spread = Spread(**(defaults | found))
    if len(posterior_flows):
        spread = replace(spread, migration_level=float(np.hypot(spread.migration_level, posterior_flows.std() / size)))
    return spread, [name for name in france.NATIONAL if name not in found]


def _zone_factors(country: Country, of_departement: Floats, zones: Grouping) -> Floats:
    """The record is by département. A smaller zone is taken to stray further, by the fourth root of the ratio."""
    sizes, departement = country.observed.sizes + 1e-9, country.tables.departements.group
    wider = country.tables.departements.total(sizes)[departement]
    share = np.minimum(zones.total(sizes) / zones.mean(wider, sizes), 1)
    return np.asarray(zones.mean(of_departement[departement], sizes) / np.maximum(share, 1e-4) ** 0.25)


def _national_width(simulated: Floats, errors: Errors, level: float) -> Floats:
    """(year, group): half the country's interval, from its trajectories or, if larger, its past errors.

    These are few, hence Student's distribution. What that adds by the end of the record is kept beyond it.
    """
    usual, near = ndtri((1 + level) / 2) * simulated, simulated[: HORIZONS + 1]
    if not errors.base_years:
        return np.asarray(usual)
    widened = stdtrit(errors.freedom, (1 + level) / 2)[: len(near), None] * np.maximum(
        near, errors.national[: len(near)]
    )
    added = widened**2 - usual[: len(near)] ** 2
    return np.asarray(np.sqrt(usual**2 + added[np.minimum(np.arange(len(usual)), len(near) - 1)]))


def intervals(
    country: Country,
    assumptions: Assumptions,
    published: Floats,
    zones: Grouping,
    groups: AgeGroups,
    record: Sequence[Outcome],
    draws: Draws,
) -> Intervals:
    """`zones` groups the parts into the zones of `published`. The sources of error are taken as independent."""
    tables, members = country.tables, membership(groups)
    spread, by_default = _spread(country, max(published[0].sum(), 1), draws.posterior_flows)
    simulation = Simulation(assumptions, published, spread)
    logs = np.log(np.maximum(simulation.factors(members, draws.trajectories, draws.seed), 0.01))
    errors = past_errors(record, country.year, members, len(tables.departements.names), len(published) - 1)
    factors = np.append(_zone_factors(country, errors.zone_factor, zones) * (len(zones.names) > 1), 0)
    sharing = factors[:, None] * errors.sharing[:, None]
    narrow, wide = (
        np.hypot(_national_width(logs.std(axis=-1), errors, level)[:, None], times * sharing)
        for level, times in ((0.8, 1), (0.95, errors.tail))
    )

    people = published.sum(axis=2) @ members.T
    median = np.concatenate([people, people.sum(axis=1, keepdims=True)], axis=1) * np.exp(logs.mean(axis=-1))[:, None]
    bounds = [median * np.exp(side) for side in (0, -narrow, narrow, -wide, wide)]
    axes = {
        "year": range(country.year, country.year + len(published)),
        "zone": [*zones.names, "all"],
        "age_group": [*groups, "all"],
    }
    rows = long_frame(axes, **dict(zip(QUANTILES, bounds, strict=True)))
    return Intervals(rows, spread, by_default, errors.base_years)
