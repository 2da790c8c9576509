"""Moves that a zone's appeal can bend: the observed quotients, or a common pool where none are observed.

A zone has an appeal for each sex and age. The quotient from A to B is multiplied by exp(appeal of B − appeal of A),
which scales the rows and columns of the matrix of moves. Whoever arrives somewhere has still left another zone.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from cohorte.core.frames import Floats, Integers, ratio
from cohorte.projection.base import Grouping
from cohorte.projection.migration import CELLS, Exchange, Moves, Quotients

_MOST_WHO_LEAVE = 0.9  # in one step, unless more were seen to
_FLOOR = 0.01  # of the standard schedule
_PARTNERS = 3


@dataclass(frozen=True)
class Pool:
    """Without observed flows: people leave at the standard ages, for each other zone in proportion to its size."""

    rate: Floats  # zone, sex, age
    share: Floats  # likewise; the quotient from A to B is A's rate × B's share

    @classmethod
    def of(cls, population: Floats, schedule: Floats) -> "Pool":
        people = population + 1e-6
        return cls(np.broadcast_to(schedule, people.shape), people / people.sum(axis=0))

    @property
    def rough(self) -> "Pool":
        return self

    def arriving(self, people: Floats) -> Floats:
        movers = people * self.rate
        return np.asarray(self.share * (movers.sum(axis=-3, keepdims=True) - movers))

    def drawn(self, appeal: Floats) -> Floats:
        pull = appeal * self.share
        return np.asarray(self.rate * (pull.sum(axis=-3, keepdims=True) - pull))

    @cached_property
    def leaving(self) -> Floats:
        return self.drawn(np.ones(self.share.shape))

    @cached_property
    def listed(self) -> Quotients:
        zones = len(self.share)
        origin, destination, sex, age = np.nonzero(
            ~np.eye(zones, dtype=bool)[..., None, None] & (self.rate > 0)[:, None]
        )
        quotient = self.rate[origin, sex, age] * self.share[destination, sex, age]
        return Quotients.of(zones, origin, destination, sex, age, quotient)

    def exchange_migrants(self, survivors: Floats) -> Exchange:
        return Exchange(self.arriving(survivors), survivors * self.leaving, lambda: self.listed.flows(survivors))

    def grouped(self, group: Integers, weights: Floats) -> "Pool":
        grouping = Grouping([str(number) for number in range(group.max() + 1)], group)
        return Pool(grouping.total(self.rate * weights), grouping.total(self.share))


@dataclass(frozen=True)
class Bent:
    """Quotients times a factor for the origin and one for the destination. They share their matrices."""

    observed: "Quotients | Bent"
    push: Floats
    pull: Floats
    leaving: Floats

    @cached_property
    def listed(self) -> Quotients:
        given = self.observed.listed
        factors = self.push.ravel()[given.source] * self.pull.ravel()[given.target]
        return replace(given, quotient=given.quotient * factors)

    def arriving(self, people: Floats) -> Floats:
        arrivals = self.observed.arriving(self.push * people)
        arrivals *= self.pull
        return arrivals

    def drawn(self, appeal: Floats) -> Floats:
        return self.push * self.observed.drawn(self.pull * appeal)

    def exchange_migrants(self, survivors: Floats) -> Exchange:
        return Exchange(self.arriving(survivors), survivors * self.leaving, lambda: self.listed.flows(survivors))

    def grouped(self, group: Integers, weights: Floats) -> Quotients:
        return self.listed.grouped(group, weights)


Bendable = Quotients | Pool


def bend(moves: Bendable | Bent, appeal: Floats) -> Moves:
    pull = np.exp(appeal)
    drawn = moves.drawn(pull)
    push = np.minimum(1 / pull, ratio(np.clip(moves.leaving, _MOST_WHO_LEAVE, 1), drawn, np.inf))
    if isinstance(moves, Pool):
        return Pool(moves.rate * push, moves.share * pull)
    return Bent(moves, push, pull, push * drawn)


def with_room(quotients: Quotients, at_risk: Floats, schedule: Floats) -> Quotients:
    """Quotients in which people of every sex and age enter and leave every zone, since no factor moves a zero.

    Where nobody was seen to arrive in a zone, its departures are mirrored. Where a sex and age has next to
    no movers, a trickle goes both ways between the zone and its main partners, or else the largest zones.
    """
    sizes = np.maximum(at_risk.sum(axis=(1, 2)), 1)
    back, opened = quotients.is_returned, quotients
    if back.any():
        origin, destination = quotients.origin[back], quotients.destination[back]
        mirrored = quotients.quotient[back] * sizes[origin] / sizes[destination]
        opened = replace(quotients, is_returned=np.zeros_like(back))
        opened = opened.with_entries(destination, origin, quotients.cell[back], mirrored)

    zones, movers = opened.zones, opened.quotient * sizes[opened.origin]
    entering = np.bincount(opened.target, movers, zones * CELLS).reshape(at_risk.shape) / sizes[:, None, None]
    floor = np.broadcast_to(_FLOOR * schedule, at_risk.shape[1:])
    zone, cell = np.nonzero((np.minimum(opened.leaving, entering) < floor).reshape(zones, CELLS))
    if zones < 2 or not len(zone):
        return opened
    traffic = np.bincount(opened.origin * zones + opened.destination, movers, zones**2).reshape(zones, zones)
    closeness = np.where(np.eye(zones, dtype=bool), -1, traffic + traffic.T + 1e-12 * sizes)
    partners = np.argsort(-closeness, axis=1, kind="stable")[:, : min(_PARTNERS, zones - 1)]
    partner = partners[zone].ravel()
    zone, cell = (np.repeat(each, partners.shape[1]) for each in (zone, cell))
    trickle = floor.ravel()[cell] / partners.shape[1] * np.minimum(sizes[zone], sizes[partner])
    origin, destination = np.append(zone, partner), np.append(partner, zone)
    opened = opened.with_entries(origin, destination, np.tile(cell, 2), np.tile(trickle, 2) / sizes[origin])
    return replace(opened, quotient=opened.quotient / np.maximum(opened.leaving.ravel(), 1)[opened.source])
