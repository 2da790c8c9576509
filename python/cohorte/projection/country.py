"""One base year at its three levels: the zoning's parts, the départements, and the user's zones."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from cohorte.core.frames import Floats, Integers, ratio
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.base import Base, NationalPath
from cohorte.projection.engine import calibrate, run_freely
from cohorte.projection.tables import ProjectionTables

_LARGEST_CORRECTION = 0.03  # a year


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


def missed_migration(base: Base, year: int, past: Floats) -> Floats:
    """How much faster each zone grew since that year than the base rates would have had it, a year."""
    is_known = np.asarray(past.any(axis=(1, 2)))
    start = replace(base, year=year, population=np.where(is_known[:, None, None], past, base.population))
    modelled = free_run(Assumptions(start), base.year)[-1]
    modelled[is_known] = calibrate(modelled[is_known], base.population[is_known].sum(axis=0))
    growth = np.log(np.maximum(ratio(base.sizes, modelled.sum(axis=(1, 2)), 1), 1e-9)) / (base.year - year)
    return np.asarray(np.clip(growth, -_LARGEST_CORRECTION, _LARGEST_CORRECTION) * is_known)


@dataclass(frozen=True)
class Country:
    tables: ProjectionTables
    name: str  # of the base

    @cached_property
    def _observed(self) -> tuple[Base, Base]:
        parts = self.tables.base(self.name)
        return parts, parts.grouped(self.tables.departements)

    @cached_property
    def missed(self) -> Floats | None:
        """By département, since the population of a part is known at one census only."""
        past = self.tables.past(self.name)
        return None if past is None else missed_migration(self._observed[1], *past)

    @cached_property
    def correction_weight(self) -> float:
        is_corrected = self.tables.setting("migration_correction") and self.missed is not None
        return float(is_corrected and self.tables.setting("migration_correction_weight"))

    def _corrected(self, base: Base, departements: Integers) -> Base:
        if self.missed is None or not self.correction_weight:
            return base
        return replace(base, correction=self.correction_weight * self.missed[departements])

    @cached_property
    def parts(self) -> Base:
        return self._corrected(self._observed[0], self.tables.departements.group)

    @cached_property
    def departements(self) -> Base:
        return self._corrected(self._observed[1], np.arange(len(self.tables.departements.names)))

    @cached_property
    def zones(self) -> Base:
        return self.parts.grouped(self.tables.whole_zones)

    @property
    def has_zoning(self) -> bool:
        return not self.parts.zones == self.tables.departements.names == self.tables.whole_zones.names

    def assumptions(self, level: str, national: NationalPath) -> Assumptions:
        parts = Assumptions(
            self.parts, national, 0 if national.measures else self.tables.setting("constant_net_migration")
        )
        if level == "parts":
            return parts
        grouping = self.tables.departements if level == "departements" else self.tables.whole_zones
        return replace(
            parts, base=getattr(self, level), national=national.grouped(grouping, self.parts.sizes), detailed=parts
        )

    def calibrated_parts(self, zones: Floats, departements: Floats) -> Floats:
        """One year's zones, cut into parts as in the base year, then scaled to the départements."""
        within, of_zone = self.tables.departements, self.tables.whole_zones
        # The floor gives a share to a part that had nobody of an age, and splits an age that is empty in all.
        floor = 1e-9 * (1 + self.parts.sizes[:, None, None])
        parts = zones[of_zone.group] * of_zone.shares(self.parts.population + floor)
        return within.shares(parts + floor) * departements[within.group]
