"""From people to households, and from households to the dwellings to build."""

from dataclasses import dataclass, field

import numpy as np

from cohorte.core.frames import Floats, Integers, ratio


@dataclass(frozen=True)
class Housing:
    """Arrays have the axes (year, zone), from the base year, for the zones that have headship rates."""

    zones: Integers  # their positions among all zones
    headship: Floats  # year, zone, sex, age
    second_homes: Floats  # share of the stock
    vacancy: Floats  # likewise
    losses: Floats  # likewise, during the year
    gaps: dict[str, list[str]] = field(default_factory=dict)  # the zones that each assumption was made for

    def households(self, people: Floats, elapsed: int | slice = slice(None)) -> Floats:
        """`people` are those of all zones, in every year or in that one."""
        return np.asarray(np.einsum("...sa,...sa->...", people[..., self.zones, :, :], self.headship[elapsed]))

    def dwellings(self, people: Floats, elapsed: int | slice = slice(None)) -> Floats:
        return self.households(people, elapsed) / (1 - self.second_homes[elapsed] - self.vacancy[elapsed])

    def accounts(self, people: Floats) -> dict[str, Floats]:
        """The columns of projected_housing. What happens during the last year is not projected, and is NaN."""
        households, dwellings = self.households(people), self.dwellings(people)
        stocks = {
            "household_growth": households,
            "second_home_growth": dwellings * self.second_homes,
            "vacancy_growth": dwellings * self.vacancy,
        }
        needs = {name: np.diff(stock, axis=0, append=np.nan) for name, stock in stocks.items()}
        needs["losses"] = dwellings * self.losses
        needs["losses"][-1] = np.nan
        return {
            "households": households,
            "household_size": ratio(people.sum(axis=(2, 3))[:, self.zones], households, np.nan),
            "dwellings": dwellings,
            "dwellings_needed": np.sum(list(needs.values()), axis=0),
            **needs,
        }
