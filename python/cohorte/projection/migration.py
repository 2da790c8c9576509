"""Moves between zones, from sparse emigration quotients."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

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
        """The sum of the quotients out of each flattened cell."""
        return self._by_cell(self.source, self.quotient)

    @cached_property
    def _matrices(self) -> tuple[sparse.csr_array, sparse.csr_array]:
        """From a flattened population to its arrivals, and to its departures."""
        shape, back = (self.zones * CELLS,) * 2, self.is_returned
        source, target = self.source, self.target
        arrivals = sparse.csr_array((self.quotient, (target, source)), shape)
        departures = sparse.diags_array(np.minimum(self.leaving, 1), format="csr")
        if back.any():
            arrivals += sparse.diags_array(self._by_cell(source[back], self.quotient[back]))
            departures += sparse.csr_array((self.quotient[back], (target[back], source[back])), shape)
        return arrivals, departures

    @cached_property
    def _dense_arrivals(self) -> Floats | None:
        """Axes (cell, destination, origin). Where most pairs of zones exchange people, it is four times faster."""
        if self._matrices[0].nnz < CELLS * self.zones**2 / 3:
            return None
        entries, dense = self._matrices[0].tocoo(), np.zeros((CELLS, self.zones, self.zones))
        dense[entries.col % CELLS, entries.row // CELLS, entries.col // CELLS] = entries.data
        return dense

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

    def exchange_migrants(self, survivors: Floats) -> Exchange:
        """All pairs of zones at once, so that arrivals and departures have the same sum."""
        people = survivors.ravel()
        if self._dense_arrivals is None:
            arrivals = self._matrices[0] @ people
        else:
            by_cell = np.ascontiguousarray(people.reshape(self.zones, CELLS).T)
            arrivals = (self._dense_arrivals @ by_cell[..., None])[..., 0].T.ravel()
        departures = self._matrices[1] @ people
        if self._fixed:
            arrivals, departures = arrivals + self._fixed[0], departures + self._fixed[1]
        return Exchange(
            arrivals.reshape(survivors.shape),
            departures.reshape(survivors.shape),
            lambda: self._flows[0] @ people + self._flows[1],
        )

    def yearly_transition(self, span: int) -> sparse.csr_array:
        """Applies a year's share of the moves to flattened populations, one in each column."""
        arrivals, departures = self._matrices
        return sparse.csr_array(sparse.eye_array(self.zones * CELLS) + (arrivals - departures) / span, dtype=np.float32)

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

    def with_entries(self, origin: Any, destination: Any, cell: Any) -> "Quotients":
        """With more entries, at which nobody moves yet."""
        return replace(
            self,
            origin=np.append(self.origin, origin).astype(np.int32),
            destination=np.append(self.destination, destination).astype(np.int32),
            cell=np.append(self.cell, cell).astype(np.int32),
            quotient=np.append(self.quotient, np.zeros(len(cell))),
            is_returned=np.append(self.is_returned, np.zeros(len(cell), bool)),
        )
