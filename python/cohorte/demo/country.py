"""The invented country, simulated year by year. It shares no code with the projection that it tests.

Arrays of people have the axes (zone, sex, age); ages run from 0 to 99 and over.
"""

from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np
from threadpoolctl import threadpool_limits

from cohorte.core.constants import SHARE_OF_BOYS
from cohorte.core.frames import Floats

SEED = 2007
ZONES = 100
FIRST_YEAR, CENSUS_YEAR, LAST_YEAR = 2002, 2007, 2070
NATION = "country"
_AGE = np.arange(100)
_INHABITANTS = 60e6  # in the first year
_IMMIGRANTS, _EMIGRANTS = 230_000, 130_000


@dataclass(frozen=True)
class Geography:
    codes: list[str]
    names: list[str]
    regions: list[int]
    centres: Floats  # in the unit square
    size: Floats  # share of the first population
    urban: Floats  # standardised: large and young against small and old
    frailty: Floats
    fecundity: Floats
    destinations: Floats  # age, origin, destination: yearly probabilities, staying included
    share_of_abroad: Floats


@dataclass(frozen=True)
class History:
    """Axis 0 is the year, from FIRST_YEAR. Events are by age reached, 0 to 100 and over."""

    population: Floats
    deaths: Floats
    births: Floats  # year, zone, mother's age reached
    net_from_abroad: Floats  # year, sex, age reached
    moves: Floats  # origin (the last is abroad), destination, sex, age at the census, over five years


def _bump(centre: float, width: float) -> Floats:
    return np.asarray(np.exp(-0.5 * ((_AGE - centre) / width) ** 2))


@cache
def geography() -> Geography:
    rng = np.random.default_rng(SEED)
    starts = ["Aub", "Bel", "Cor", "Dor", "Esm", "Fal", "Gal", "Hel", "Ism", "Jor"]
    ends = ["avine", "ebrune", "ecombe", "elune", "emarche", "erive", "ifont", "imont", "orève", "uval"]
    place = rng.uniform(size=(ZONES, 2))
    size = rng.lognormal(0, 0.7, ZONES)
    size /= size.sum()
    urban = (np.log(size) - np.log(size).mean()) / np.log(size).std()

    distance = np.linalg.norm(place[:, None] - place, axis=-1)
    appeal = size * np.exp(0.12 * (0.5 - place[:, 1]) + rng.normal(0, 0.04, ZONES))
    # The young head for the cities, families and the retired for the country.
    taste = 0.22 * _bump(21, 4) - 0.06 * (_bump(35, 7) + _bump(3, 6)) - 0.2 * _bump(62, 5)
    pull = appeal * np.exp(taste[:, None, None] * (urban - urban[:, None])) / (0.03 + distance) ** 2
    pull[:, np.arange(ZONES), np.arange(ZONES)] = 0
    pull /= np.einsum("aod,o->a", pull, size)[:, None, None]
    pull /= np.sqrt(pull.sum(axis=-1, keepdims=True))
    mobility = 0.008 + 0.018 * _bump(0, 7) + 0.05 * _bump(23, 4.5) + 0.02 * _bump(32, 7) + 0.007 * _bump(61, 3)
    destinations = pull * mobility[:, None, None]
    destinations[:, np.arange(ZONES), np.arange(ZONES)] = 1 - destinations.sum(axis=-1)
    abroad = size * np.exp(0.35 * urban)
    return Geography(
        codes=[f"Z{number:03}" for number in range(1, ZONES + 1)],
        names=[str(name) for name in rng.permutation([start + end for start, end in product(starts, ends)])],
        regions=[1 + int(4 * x) * 3 + int(3 * y) for x, y in place],
        centres=place,
        size=size,
        urban=urban,
        frailty=rng.lognormal(0, 0.08, ZONES),
        fecundity=rng.lognormal(0, 0.07, ZONES),
        destinations=destinations,
        share_of_abroad=abroad / abroad.sum(),
    )


def _mortality(year: int) -> Floats:
    """By sex and age reached, 0 to 100 and over."""
    age = np.arange(101)
    adults = np.array([[5.5e-6], [3.6e-5]]) * np.exp(np.array([[0.1095], [0.0935]]) * age)
    level = 0.003 * np.exp(-2.0 * age) + np.array([[1e-4], [3e-4]]) + adults
    return np.asarray(level * np.exp(-0.012 * (year - CENSUS_YEAR)))


def _first_population(places: Geography) -> Floats:
    """Survivors of generations dented by two wars and swollen by a baby boom."""
    born = FIRST_YEAR - 1 - _AGE
    generation = np.select(
        [
            (born >= 1915) & (born <= 1919),
            (born >= 1940) & (born <= 1945),
            (born >= 1946) & (born <= 1973),
            born < 1940,
        ],
        [0.5, 0.78, 1.17, 0.86],
        1.0,
    )
    national = generation * np.cumprod(1 - 1.35 * _mortality(FIRST_YEAR)[:, :100], axis=1) * [[0.492], [0.508]]
    tilt = np.exp(places.urban[:, None, None] * (0.12 * _bump(27, 8) - 0.1 * _bump(75, 15)))
    population = places.size[:, None, None] * national * tilt
    return np.asarray(population * _INHABITANTS / population.sum())


def _older(people: Floats) -> Floats:
    aged = np.roll(people, 1, axis=-1)
    aged[..., -1] += aged[..., 0]
    aged[..., 0] = 0
    return aged


def _moved(people: Floats, destinations: Floats) -> Floats:
    """Where they live a year later. `people` may have more axes, before the zone."""
    by_age = np.ascontiguousarray(people.swapaxes(-3, -2).reshape(-1, ZONES, len(_AGE)).transpose(2, 0, 1))
    with threadpool_limits(1):  # the matrices are small: more threads only wait for each other
        moved = by_age @ destinations
    return moved.transpose(1, 2, 0).reshape(*people.shape[:-3], 2, ZONES, len(_AGE)).swapaxes(-3, -2)


@cache
def history() -> History:
    places = geography()
    profile = np.tile(_bump(25, 6) + 0.3 * _bump(5, 8) + 0.25 * _bump(38, 12), (2, 1))
    abroad = places.share_of_abroad[:, None, None] * profile / profile.sum()
    schedule = _bump(30, 5.3) * ((_AGE >= 15) & (_AGE <= 50))
    fertility = 1.95 * places.fecundity[:, None] * schedule / schedule.sum()

    population, deaths, births = [_first_population(places)], [], []
    # Until the census, people are also followed by where they lived five years before it.
    tracked = np.zeros((ZONES + 1, *population[0].shape))
    tracked[np.arange(ZONES), np.arange(ZONES)] = population[0]
    for year in range(FIRST_YEAR, LAST_YEAR + 1):
        start = population[-1]
        mortality = places.frailty[:, None, None] * _mortality(year)
        staying = start - _EMIGRANTS * abroad
        survivors = staying * (1 - mortality[..., 1:])
        end = _older(_moved(survivors, places.destinations) + _IMMIGRANTS * abroad)
        births.append(end[:, 0] * fertility)
        newborns = births[-1].sum(axis=-1)[:, None] * [1 - SHARE_OF_BOYS, SHARE_OF_BOYS]
        end[..., 0] = newborns * (1 - mortality[..., 0])
        deaths.append(np.concatenate([(newborns - end[..., 0])[..., None], staying - survivors], axis=-1))
        population.append(end)
        if year < CENSUS_YEAR:
            tracked = _moved(tracked * survivors / start, places.destinations)
            tracked[-1] += _IMMIGRANTS * abroad
            tracked = _older(tracked)
    net = np.pad((_IMMIGRANTS - _EMIGRANTS) * abroad.sum(axis=0), ((0, 0), (1, 0)))
    return History(np.stack(population), np.stack(deaths), np.stack(births), np.tile(net, (len(births), 1, 1)), tracked)
