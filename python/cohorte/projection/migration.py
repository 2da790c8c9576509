"""Moves between zones, from sparse emigration quotients.

Arrays of people have the axes (zone, sex, age), after any number of leading ones.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from cohorte.core.constants import TOP_AGE
from cohorte.core.frames import Floats, Integers

SEXES = ("female", "male")
AGES = TOP_AGE + 1  # from 0, the last being open
CELLS = len(SEXES) * AGES


@dataclass(frozen=True)
class Exchange:
    arrivals: Floats  # zone, sex, age
    departures: Floats  # zone, sex, age
    flows: Callable[[], Floats]  # one for each of Quotients.pairs; few runs need them


class Moves(Protocol):
    """What a step needs of the moves between zones, however they are stored."""

    @property
    def leaving(self) -> Floats:
        """By zone, sex and age: the sum of the quotients out of it."""

    @property
    def listed(self) -> "Quotients":
        """The same moves, with an entry for each pair of zones, sex and age."""

    def exchange_migrants(self, survivors: Floats) -> Exchange: ...

    def grouped(self, group: Integers, weights: Floats) -> "Moves": ...


@dataclass(frozen=True)
class Quotients:
    """Probabilities of moving over one step, as parallel arrays. Entries for the same move add up.

    `is_returned` marks the moves out of a zone in which nobody was seen to arrive: for each person who
    leaves, one of the same sex and age moves the other way. `persons` move on top, whatever the population.
    """

    zones: int
    origin: NDArray[np.int32]
    destination: NDArray[np.int32]
    cell: NDArray[np.int32]  # sex * AGES + age
    quotient: Floats
    is_returned: NDArray[np.bool_]
    persons: Floats | None = None
    precision: type[np.floating[Any]] = np.float64  # of the dense products

    @classmethod
    def of(
        cls, zones: int, origin: Any, destination: Any, sex: Any, age: Any, quotient: Floats, unobserved: Any = None
    ) -> "Quotients":
        origin, destination, sex, age = (np.asarray(column, np.int32) for column in (origin, destination, sex, age))
        is_returned = np.isin(origin, [] if unobserved is None else unobserved)
        return cls(zones, origin, destination, sex * AGES + age, quotient, is_returned)

    @property
    def source(self) -> NDArray[np.int32]:
        """Each entry's place in a flattened population."""
        return self.origin * CELLS + self.cell

    @property
    def target(self) -> NDArray[np.int32]:
        return self.destination * CELLS + self.cell

    def _by_cell(self, places: NDArray[np.int32], values: Floats) -> Floats:
        return np.bincount(places, values, self.zones * CELLS).astype(float)

    @cached_property
    def leaving(self) -> Floats:
        return self._by_cell(self.source, self.quotient).reshape(self.zones, len(SEXES), AGES)

    @property
    def listed(self) -> "Quotients":
        return self

    @cached_property
    def rough(self) -> "Quotients":
        """Twice as fast and exact to seven digits: enough to search for a fit, not to close the accounts."""
        return self if self._dense_arrivals is None else replace(self, precision=np.float32)

    @classmethod
    def none(cls, zones: int) -> "Quotients":
        return cls.of(zones, [], [], [], [], np.empty(0))

    def _sparse(self, rows: NDArray[np.int32], columns: NDArray[np.int32], values: Floats) -> sparse.csr_array:
        return sparse.csr_array((values, (rows, columns)), (self.zones * CELLS,) * 2)

    @property
    def _arrival_entries(self) -> tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.int32], Floats]:
        """Cells, destinations, origins and quotients. A return arrives in proportion to the people of its own zone."""
        back = self.is_returned
        if not back.any():
            return self.cell, self.destination, self.origin, self.quotient
        return (
            np.append(self.cell, self.cell[back]),
            np.append(self.destination, self.origin[back]),
            np.append(self.origin, self.origin[back]),
            np.append(self.quotient, self.quotient[back]),
        )

    @cached_property
    def _sparse_arrivals(self) -> sparse.csr_array:
        """From a flattened population to its arrivals."""
        cell, destination, origin, quotient = self._arrival_entries
        return self._sparse(destination * CELLS + cell, origin * CELLS + cell, quotient)

    @cached_property
    def _dense_arrivals(self) -> Floats | None:
        """Axes (cell, destination, origin). Where most pairs of zones exchange people, it is four times faster."""
        cell, destination, origin, quotient = self._arrival_entries
        size = CELLS * self.zones**2
        if len(quotient) < size / 3:
            return None
        places, is_entry = (
            (cell.astype(np.int64) * self.zones + destination) * self.zones + origin,
            np.zeros(size, bool),
        )
        is_entry[places] = True
        if np.count_nonzero(is_entry) < size / 3:
            return None
        return np.bincount(places, quotient, size).astype(self.precision).reshape(CELLS, self.zones, self.zones)

    @cached_property
    def _departing(self) -> Floats:
        return np.minimum(self.leaving, 1)

    @cached_property
    def _returns(self) -> sparse.csr_array | None:
        """From a flattened population to those who leave to take the place of its movers."""
        back = self.is_returned
        return self._sparse(self.target[back], self.source[back], self.quotient[back]) if back.any() else None

    @cached_property
    def _pair_numbers(self) -> tuple[Integers, Integers]:
        """The pairs of zones that exchange people; and the pair of each entry, then of each return."""
        backwards = (self.destination * self.zones + self.origin)[self.is_returned]
        pair = np.concatenate([self.origin * self.zones + self.destination, backwards])
        is_pair = np.bincount(pair, minlength=self.zones**2) > 0
        return np.flatnonzero(is_pair), (np.cumsum(is_pair, dtype=np.int32) - 1)[pair]

    @property
    def pairs(self) -> tuple[Integers, Integers]:
        return np.divmod(self._pair_numbers[0], self.zones)

    @cached_property
    def _flows(self) -> tuple[sparse.csr_array, Floats]:
        pairs, numbers = self._pair_numbers
        source, quotient = (np.concatenate([each, each[self.is_returned]]) for each in (self.source, self.quotient))
        fixed = (
            np.zeros(1) if self.persons is None else np.bincount(numbers[: len(self.persons)], self.persons, len(pairs))
        )
        return sparse.csr_array((quotient, (numbers, source)), (len(pairs), self.zones * CELLS)), fixed.astype(float)

    @cached_property
    def _fixed(self) -> tuple[Floats, Floats] | None:
        return (
            None
            if self.persons is None
            else (self._by_cell(self.target, self.persons), self._by_cell(self.source, self.persons))
        )

    def _times(self, matrix: sparse.sparray, people: Floats) -> Floats:
        return np.asarray(matrix @ people.reshape(-1, self.zones * CELLS).T).T.reshape(people.shape)

    def _product(self, people: Floats, backwards: bool) -> Floats:
        if not len(self.quotient):
            return np.zeros(people.shape)
        if self._dense_arrivals is None:
            return self._times(self._sparse_arrivals.T if backwards else self._sparse_arrivals, people)
        matrices = self._dense_arrivals.transpose(0, 2, 1) if backwards else self._dense_arrivals
        # For the few populations that run at once, a product for each is twice as fast as one for all.
        by_cell = np.ascontiguousarray(people.reshape(-1, self.zones, CELLS).transpose(2, 0, 1), self.precision)
        products = matrices[:, None] @ by_cell[..., None]
        return np.ascontiguousarray(products[..., 0].transpose(1, 2, 0), float).reshape(people.shape)

    def arriving(self, people: Floats) -> Floats:
        """For each destination, the sum over origins of quotient × people."""
        return self._product(people, backwards=False)

    def drawn(self, appeal: Floats) -> Floats:
        """For each origin, the sum over destinations of quotient × appeal."""
        return self._product(appeal, backwards=True)

    def exchange_migrants(self, survivors: Floats) -> Exchange:
        """All pairs of zones at once, so that arrivals and departures have the same sum."""
        arrivals, departures = self.arriving(survivors), survivors * self._departing
        if self._returns is not None:
            departures += self._times(self._returns, survivors)
        if self._fixed:
            arrivals = arrivals + self._fixed[0].reshape(self.leaving.shape)
            departures = departures + self._fixed[1].reshape(self.leaving.shape)
        return Exchange(arrivals, departures, lambda: self.flows(survivors))

    def flows(self, survivors: Floats) -> Floats:
        """One for each of `pairs`."""
        return np.asarray(self._flows[0] @ survivors.ravel() + self._flows[1])

    def grouped(self, group: Integers, weights: Floats) -> "Quotients":
        """Between groups of zones. `weights` (zone, sex, age) are each zone's shares of its group."""
        groups = int(group.max()) + 1
        origin, destination = (group.astype(np.int32)[side] for side in (self.origin, self.destination))
        crosses = origin != destination
        rows = (origin * groups + destination)[crosses]
        columns = (self.cell + CELLS * self.is_returned.astype(np.int32))[crosses]
        values = (self.quotient * weights.ravel()[self.source])[crosses]
        summed = sparse.csr_array((values, (rows, columns)), (groups**2, 2 * CELLS)).tocoo()
        origin, destination = np.divmod(summed.row, groups)
        return Quotients(groups, origin, destination, summed.col % CELLS, summed.data, summed.col >= CELLS)

    def with_entries(self, origin: Any, destination: Any, cell: Any, quotient: Any = None) -> "Quotients":
        """With more entries. Without quotients, nobody moves at them yet."""
        return replace(
            self,
            origin=np.append(self.origin, origin).astype(np.int32),
            destination=np.append(self.destination, destination).astype(np.int32),
            cell=np.append(self.cell, cell).astype(np.int32),
            quotient=np.append(self.quotient, np.zeros(len(cell)) if quotient is None else quotient),
            is_returned=np.append(self.is_returned, np.zeros(len(cell), bool)),
        )
