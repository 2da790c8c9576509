"""Seeded trajectories round a projection, many at a time. Arrays have the axes (zone, sex, age, trajectory).

Each year is one step of the engine, in single precision, with shocks on its rates. The first trajectory of a
batch has none. All are then scaled by the factors that bring that one to the published population.
"""

import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from cohorte.core.frames import Floats, ratio
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.engine import SEX_AT_BIRTH
from cohorte.projection.spread import Spread

AGE_GROUPS = ("00-19", "20-64", "65+")
_GROUP_STARTS = [0, 20, 65]
_BATCH = 50

Singles = NDArray[np.float32]


def _single(values: Floats) -> Singles:
    return values.astype(np.float32)


@dataclass(frozen=True)
class Simulation:
    assumptions: Assumptions
    published: Floats  # year, zone, sex, age
    spread: Spread
    local_scale: Floats  # zone: times the local spread
    posterior_flows: Floats  # draws of the yearly immigration that the Bayesian fit covers, or none

    @cached_property
    def _years(self) -> list[tuple[Singles, ...]]:
        base, years = self.assumptions.base, []
        shares = base.share_of_abroad * self.assumptions.migrant_profile
        for elapsed, people in enumerate(self.published[:-1]):
            rates = self.assumptions.rates(base.year + elapsed, 0, people)
            local = (
                ratio(people.sum(axis=(1, 2)), (people * base.mobility).sum(axis=(1, 2)), 0)[:, None, None]
                * base.mobility
            )
            # Extra migrants are a share of those who are there, so that a negative shock empties no cell first.
            abroad = ratio(shares / max(shares.sum(), 1e-12), np.maximum(people, 1), 0)
            arrays = (
                rates.emigrants,
                rates.mortality,
                rates.immigrants,
                np.stack([local, abroad], axis=-1),
                rates.fertility,
            )
            years.append(tuple(map(_single, arrays)))
        return years

    def _shocks(self, rng: np.random.Generator) -> tuple[Singles, Singles, Singles]:
        """Factors on fertility and mortality (year, trajectory), and migration (year, zone, 2, trajectory)."""
        spread, sizes = self.spread, self.published[:-1].sum(axis=(2, 3))
        years, zones = sizes.shape

        def normal(*shape: int) -> Floats:
            """In pairs of opposite signs, which keeps the median at the projection."""
            half = rng.standard_normal((*shape, _BATCH // 2))
            return np.concatenate([np.zeros((*shape, 1)), half, -half], axis=-1)

        fertility = np.exp(spread.fertility_walk * normal(years).cumsum(axis=0))
        mortality = np.exp(spread.mortality_walk * normal(years).cumsum(axis=0))
        local = self.local_scale[:, None] * (
            spread.local_level * normal(zones) + spread.local_walk * normal(years, zones).cumsum(axis=0)
        )
        local -= np.einsum("yz,yzt->yt", ratio(sizes, sizes.sum(axis=1, keepdims=True), 0), local)[:, None]
        level, noise = (
            spread.migration_level * normal(1) * sizes[0].sum(),
            spread.migration_noise * normal(years) * sizes[0].sum(),
        )
        if len(flows := self.posterior_flows):
            # The fit takes over its share of the variance of the level.
            covered = min(flows.mean() / max(self.assumptions.base.immigrants.sum(), 1), 1)
            level = np.sqrt(1 - covered) * level + np.append(0, rng.choice(flows, _BATCH) - np.median(flows))
        abroad = np.broadcast_to((level + noise)[:, None], local.shape)
        return _single(fertility), _single(mortality), _single(np.stack([local, abroad], axis=2))

    def _batch(self, seed: np.random.SeedSequence) -> tuple[Singles, float]:
        base = self.assumptions.base
        fertility, mortality, migration = self._shocks(np.random.default_rng(seed))
        people = np.repeat(_single(self.published[0])[..., None], 1 + _BATCH, axis=-1)
        groups = _single(
            np.tile(np.searchsorted(_GROUP_STARTS, np.arange(100), side="right") - 1, 2) == np.arange(3)[:, None]
        )
        totals, clipped, spare = [groups @ people.reshape(len(people), 200, -1)], 0.0, np.empty_like(people)
        for elapsed, (emigrants, quotients, immigrants, weights, rates) in enumerate(self._years):
            people -= emigrants[..., None]
            np.multiply(quotients[..., None], -mortality[elapsed], out=spare)
            people *= np.add(spare, 1, out=spare)
            people = (self._transition @ people.reshape(-1, 1 + _BATCH)).reshape(people.shape)
            people += immigrants[..., None]
            np.matmul(weights.reshape(len(people), 200, 2), migration[elapsed], out=spare.reshape(len(people), 200, -1))
            people *= np.add(spare, 1, out=spare)
            if people.min() < 0:
                clipped -= float(np.minimum(people[..., 1:], 0).sum())
                np.maximum(people, 0, out=people)

            spare[:, :, 1:] = people[:, :, :-1]
            spare[:, :, -1] += people[:, :, -1]
            births = (rates[:, None, 1:] @ spare[:, 0, 1:]) * fertility[elapsed]
            spare[:, :, 0] = births * _single(base.child_ratio[:, :1] * SEX_AT_BIRTH)[..., None]
            people, spare = spare, people
            goal = _single(self.published[elapsed + 1])
            is_empty = people[..., 0] < 1e-3
            people[is_empty] = 1
            people *= (goal / people[..., 0])[..., None]
            totals.append(groups @ people.reshape(len(people), 200, -1))
        return np.stack(totals)[..., 1:], clipped

    @cached_property
    def _transition(self) -> Singles:
        base = self.assumptions.base
        return base.quotients.yearly_transition(base.span)  # type: ignore[no-any-return]

    def run(self, trajectories: int, seed: int, threads: int | None = None) -> tuple[Singles, float]:
        """Totals (year, zone, age group, trajectory), and the people added to negative cells in a mean one."""
        seeds = np.random.SeedSequence(seed).spawn(-(-trajectories // _BATCH))
        _ = self._years, self._transition  # before the threads share them
        with ThreadPoolExecutor(threads or min(os.cpu_count() or 1, 8)) as pool:
            batches = list(pool.map(self._batch, seeds))
        totals = np.concatenate([batch for batch, _ in batches], axis=-1)[..., :trajectories]
        return totals, sum(clipped for _, clipped in batches) / (len(seeds) * _BATCH)
