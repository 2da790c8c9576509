"""Each zone's immigrants and emigrants, from the country's net migration."""

from dataclasses import dataclass

import numpy as np

from cohorte.core.frames import Floats, Integers, ratio
from cohorte.projection.base import Base


@dataclass(frozen=True)
class Abroad:
    """Arrays are by zone, sex and age. Zones that the net figure does not cover keep their own exchanges."""

    entering: Floats  # by sex and age: immigrants observed in the covered zones
    share_in: Floats
    share_out: Floats
    outside: Integers  # the zones that are not covered
    outside_in: Floats  # of those alone
    outside_out: Floats

    @classmethod
    def of(cls, base: Base, covered: Integers) -> "Abroad":
        is_covered = np.isin(np.arange(len(base.zones)), covered)[:, None, None]
        share_in = base.share_of_abroad * is_covered
        share_in = share_out = ratio(share_in, share_in.sum(axis=0), is_covered / len(covered))
        emigrants = base.immigrants
        if base.emigrants is not None:
            emigrants = base.emigrants
            share_out = ratio(emigrants * is_covered, (emigrants * is_covered).sum(axis=0), share_in)
        entering = (base.immigrants * is_covered).sum(axis=0)
        outside = np.flatnonzero(~is_covered)
        return cls(entering, share_in, share_out, outside, base.immigrants[outside], emigrants[outside])

    def exchanges(self, net: Floats) -> tuple[Floats, Floats]:
        """Immigrants stay as observed unless the net figure needs more. Emigrants are the remainder."""
        entering = np.maximum(self.entering, net)
        immigrants = self.share_in * entering[..., None, :, :]
        emigrants = self.share_out * (entering - net)[..., None, :, :]
        immigrants[..., self.outside, :, :] += self.outside_in
        emigrants[..., self.outside, :, :] += self.outside_out
        return immigrants, emigrants
