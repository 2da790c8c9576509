"""The invented country's long-term immigrants: table 5 at a tenth of its size, in groups that differ."""

from functools import cache

import numpy as np
import polars as pl

from cohorte.core.frames import Floats
from cohorte.demo.arrivals import COHORTS, paper_flows, paper_permit_rates, table_5
from cohorte.demo.country import SEED, geography

SCALE = 0.1
ARRIVAL_YEARS = range(1975, 2013)

# Share of the flow, and how much more or less often than the others the census counts them.
_NATIONALITIES = {
    "DZ": (15, 0.85), "MA": (13, 0.85), "CN": (8, 1.25), "TN": (6, 0.8), "TR": (5, 1.1), "US": (4, 1.6),
    "CM": (4, 0.85), "SN": (4, 0.85), "CI": (3.5, 0.85), "RU": (3.5, 1.2), "ML": (3, 0.6), "BR": (3, 1.5),
    "CD": (3, 0.6), "JP": (2.5, 1.3), "CG": (2.5, 0.7), "HT": (2, 1), "IN": (2, 1.1), "VN": (2, 1.1),
    "RS": (2, 1.1), "UA": (2, 1.1), "CA": (2, 1.5), "MG": (2, 0.9), "LK": (2, 1), "KR": (2, 1.2), "AU": (2, 1.5),
}  # fmt: skip


def true_flows() -> dict[int, int]:
    flows = np.interp(ARRIVAL_YEARS, COHORTS, paper_flows()) * SCALE
    return dict(zip(ARRIVAL_YEARS, flows.round().astype(int).tolist(), strict=True))


def census_rates(years_since_arrival: Floats) -> Floats:
    """Table 5's, then a slow decline as people leave or naturalise."""
    return np.asarray(np.interp(years_since_arrival, [*range(1, 12), 40], [*table_5("census_rate"), 0.12]))


@cache
def immigrants() -> pl.DataFrame:
    """One row for each person. All of them get a permit within eleven years, so tau is 1."""
    rng = np.random.default_rng(SEED + 1)
    flows = true_flows()
    arrival = np.repeat(list(flows), list(flows.values()))
    size = len(arrival)
    shares, visibility = np.array(list(_NATIONALITIES.values())).T
    shares /= shares.sum()
    origin = rng.choice(len(shares), size, p=shares)
    is_female = rng.random(size) < 0.5
    return pl.DataFrame(
        {
            "arrival_year": arrival,
            "birth_year": arrival - 19 - np.minimum(rng.gamma(1.15, 10.5, size), 60).astype(int),
            "sex": np.where(is_female, "female", "male"),
            "nationality": np.array(list(_NATIONALITIES))[origin],
            "zone": np.array(geography().codes)[rng.choice(100, size, p=geography().share_of_abroad)],
            "years_to_permit": rng.choice(11, size, p=paper_permit_rates()),
            "visibility": visibility[origin] / (shares @ visibility) * np.where(is_female, 1.05, 0.95),
        }
    )
