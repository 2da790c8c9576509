"""Moves between zones, from sparse emigration quotients."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from cohorte.frames import Floats, Integers

SEXES = ("female", "male")
AGES = 100  # 0 to 99, the last being open
CELLS = len(SEXES) * AGES


@dataclass(frozen=True)
class Exchange:
    arrivals: Floats  # zone, sex, age
    departures: Floats  # zone, sex, age
    flows: Floats  # one for each of Quotients.pairs


class Quotients:
    """Probabilities of moving over one step, given as parallel arrays with one entry for each quotient.

    Nobody was seen to arrive in the zones listed as `unobserved`. For each person who leaves one of
    them, a person of the same sex and age moves the other way.
    """

    def __init__(
        self,
        zones: int,
        origin: Integers,
        destination: Integers,
        sex: Integers,
        age: Integers,
        quotient: Floats,
        unobserved: Integers | None = None,
    ) -> None:
        cell = sex * AGES + age
        source = origin * CELLS + cell
        returns = np.isin(origin, [] if unobserved is None else unobserved)
        size = zones * CELLS

        def matrix(rows: Integers, columns: Integers, values: Floats, height: int) -> sparse.csr_array:
            indices = (rows.astype(np.int32), columns.astype(np.int32))
            return sparse.csr_array((values, indices), shape=(height, size))

        pair = np.concatenate([origin * zones + destination, (destination * zones + origin)[returns]])
        is_pair = np.bincount(pair, minlength=zones * zones) > 0
        self.pairs: tuple[Integers, Integers] = np.divmod(np.flatnonzero(is_pair), zones)
        self._flows = matrix(
            np.cumsum(is_pair)[pair] - 1,
            np.concatenate([source, source[returns]]),
            np.concatenate([quotient, quotient[returns]]),
            int(is_pair.sum()),
        )
        target = destination * CELLS + cell
        self._arrivals = matrix(target, source, quotient, size)
        self._returns = matrix(target[returns], source[returns], quotient[returns], size)
        self._leaving = np.minimum(np.bincount(source, quotient, size), 1)
        self._coming_back = np.bincount(source[returns], quotient[returns], size)

    def exchange_migrants(self, survivors: Floats) -> Exchange:
        """All pairs of zones at once, so that arrivals and departures have the same sum."""
        people = survivors.ravel()
        arrivals = self._arrivals @ people + self._coming_back * people
        departures = self._leaving * people + self._returns @ people
        return Exchange(arrivals.reshape(survivors.shape), departures.reshape(survivors.shape), self._flows @ people)
