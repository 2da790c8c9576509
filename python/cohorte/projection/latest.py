"""Scenario `latest`: a national projection's changes, from the population last observed."""

from dataclasses import replace

import numpy as np

from cohorte.core.frames import Floats, ratio
from cohorte.projection.base import Base, NationalPath
from cohorte.projection.engine import grow_older

LATEST = "latest"
_YEARS_TO_REJOIN = 10  # for fertility
_YOUNG = 5  # children under this age show how births have gone


def from_observed(national: NationalPath, base: Base) -> NationalPath:
    """Each generation keeps the gap that it has in the base year, observed over projected.

    Births start with the gap of the youngest children, less that of their mothers, and rejoin the projection's
    fertility evenly over ten years.
    """
    populations, fertility = national.measures.get("population", {}), dict(national.measures.get("fertility", {}))
    if base.year not in populations:
        return replace(
            national, measures={name: each for name, each in national.measures.items() if name != "population"}
        )
    covered = national.covered.get(base.year, np.arange(len(base.zones)))
    targets = {base.year: base.population[covered].sum(axis=0)}
    schedule = base.fertility.mean(axis=0)

    def mothers(target: Floats, year: int) -> float:
        return float(ratio(np.asarray(target[0] @ schedule), np.asarray(populations[year][0] @ schedule), 1))

    young = targets[base.year][:, :_YOUNG].sum() / max(populations[base.year][:, :_YOUNG].sum(), 1e-9)
    first_gap = young / max(mothers(targets[base.year], base.year), 1e-9)
    for year in range(base.year, max(populations)):
        gap = 1 + (first_gap - 1) * max(1 - (year - base.year) / _YEARS_TO_REJOIN, 0)
        target = populations[year + 1] * ratio(grow_older(targets[year], 1), grow_older(populations[year], 1), 1)
        target[:, 0] *= gap * mothers(target, year + 1)
        targets[year + 1] = target
        if year in fertility:
            fertility[year] = fertility[year] * gap
    measures = {**national.measures, "population": targets} | ({"fertility": fertility} if fertility else {})
    return replace(national, measures=measures)
