"""Seeded trajectories of the country round a projection. They run the engine's step, along a leading axis."""

from dataclasses import dataclass

import numpy as np

from cohorte.core.frames import Floats, ratio
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.engine import Rates, step
from cohorte.projection.migration import Quotients
from cohorte.projection.spread import Spread

_FEWEST = 8
_NO_MOVES = Quotients.none(1)


def balanced_draws(shocks: int, trajectories: int, seed: int) -> Floats:
    """(shock, trajectory): normal draws, made exactly centred, of variance 1 and uncorrelated as far as their
    number allows, so that the seed hardly matters. The first shocks are the same however many follow."""
    draws = np.random.default_rng(seed).standard_normal((shocks, trajectories))
    for first in range(0, shocks, trajectories - 1):
        block = draws[first : first + trajectories - 1]
        directions, lengths = np.linalg.qr(np.vstack([np.ones(trajectories), block]).T)
        block[:] = (directions * np.sign(np.diag(lengths))).T[1:] * np.sqrt(trajectories)
    return draws


@dataclass(frozen=True)
class Simulation:
    assumptions: Assumptions
    published: Floats  # year, zone, sex, age
    spread: Spread

    def _national_rates(self, elapsed: int) -> Rates:
        base, people = self.assumptions.base, self.published[elapsed] + 1e-9
        rates = self.assumptions.rates(base.year + elapsed, 0, self.published[elapsed])
        shares = people / people.sum(axis=0)
        totals = (rates.mortality * shares, rates.fertility * shares[:, 0], rates.immigrants, rates.emigrants)
        return Rates(*(each.sum(axis=0, keepdims=True) for each in totals))

    def factors(self, groups: Floats, trajectories: int, seed: int) -> Floats:
        """(year, group, trajectory): each trajectory over the projection. `groups` is (group, age), of 0 and 1.

        The first trajectory run has no shock. Each year, all are scaled as it must be to stay on the projection.
        """
        spread, country = self.spread, self.published.sum(axis=1, keepdims=True)
        years, trajectories = len(country) - 1, max(trajectories, _FEWEST)
        draws = np.pad(balanced_draws(1 + 3 * years, trajectories, seed), ((0, 0), (1, 0)))[..., None, None, None]
        fertility = np.exp(spread.fertility_walk * draws[1::3].cumsum(axis=0))
        mortality = np.exp(spread.mortality_walk * draws[2::3].cumsum(axis=0))
        migrants = country[0].sum() * (spread.migration_level * draws[0] + spread.migration_noise * draws[3::3])

        people = np.repeat(country[:1], 1 + trajectories, axis=0)
        factors = [np.ones((len(groups), trajectories))]
        for elapsed in range(years):
            usual = self._national_rates(elapsed)
            rates = Rates(
                np.minimum(usual.mortality * mortality[elapsed], 1),
                usual.fertility * fertility[elapsed, ..., 0],
                usual.immigrants + migrants[elapsed] * self.assumptions.base.migrant_profile,
                usual.emigrants,
            )
            people = step(people, [rates], _NO_MOVES, np.ones((1, 1)))[0].population
            people = ratio(people, people[0], 1) * country[elapsed + 1]
            totals = groups @ people.sum(axis=(1, 2)).T
            factors.append(ratio(totals[:, 1:], totals[:, :1], 1))
        return np.stack(factors)
