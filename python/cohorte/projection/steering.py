"""Moves scaled year by year, so that some zones draw more people or fewer."""

from dataclasses import dataclass, field, replace

import numpy as np

from cohorte.core.frames import Floats, Integers
from cohorte.projection.appeal import Bent, Pool, bend
from cohorte.projection.migration import Exchange, Moves, Quotients


@dataclass(frozen=True)
class _WithPool:
    """Where nobody is known to move: a pool of those present, whose moves cancel out until appeal bends them."""

    moves: Quotients
    schedule: Floats
    appeal: Floats

    @property
    def leaving(self) -> Floats:
        return self.moves.leaving

    @property
    def listed(self) -> Quotients:
        return self.moves

    def grouped(self, group: Integers, weights: Floats) -> Quotients:
        return self.moves.grouped(group, weights)

    def exchange_migrants(self, survivors: Floats) -> Exchange:
        given = self.moves.exchange_migrants(survivors)
        pooled = bend(Pool.of(survivors, self.schedule), self.appeal).exchange_migrants(survivors)
        return Exchange(given.arrivals + pooled.arrivals, given.departures + pooled.departures, given.flows)


@dataclass(frozen=True)
class Steering:
    """In a year that has an appeal, a zone's arrivals are multiplied by its exponential, and departures divided."""

    schedule: Floats  # by age, the standard share of people who move in a step
    appeal: dict[int, Floats] = field(default_factory=dict)  # by year, then zone

    def moves(self, usual: Moves, year: int) -> Moves:
        if year not in self.appeal:
            return usual
        appeal = np.broadcast_to(self.appeal[year][:, None, None], usual.leaving.shape)
        if isinstance(usual, Pool | Bent):
            return bend(usual, appeal)
        listed = usual.listed
        if not listed.quotient.any():
            return _WithPool(listed, self.schedule, appeal)
        if not listed.is_returned.any() and (listed.persons is None or not listed.persons.any()):
            return bend(listed, appeal)
        # Returns and fixed flows are not products of a quotient: only a list of entries keeps them.
        plain = replace(listed, is_returned=np.zeros_like(listed.is_returned), persons=None)
        return replace(listed, quotient=bend(plain, appeal).listed.quotient)
