"""The demo's linked panel: five censuses, with emigration, returns, deaths, mergers and a few faulty records."""

import datetime as dt
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np
import polars as pl

from cohorte.core.frames import Floats, Integers
from cohorte.demo.country import SEED

CENSUS_DAYS = [dt.date(*day) for day in [(1968, 3, 1), (1975, 2, 20), (1982, 3, 4), (1990, 3, 5), (1999, 3, 8)]]
COMMUNES = 2000
FAULTS = 60  # records of each kind
_NATIVES, _IMMIGRANTS = 345_000, 52_000
_COUNTRIES = {"PT": 0.2, "IT": 0.12, "ES": 0.12, "DZ": 0.16, "MA": 0.12, "TN": 0.06, "TR": 0.07, "DE": 0.07, "SN": 0.08}
_MERGERS = {dt.date(1973, 1, 1): range(100, 250), dt.date(1995, 1, 1): range(250, 300)}  # each joins commune n + 1000


@dataclass(frozen=True)
class Panel:
    persons: pl.DataFrame
    censuses: pl.DataFrame
    outcomes: pl.DataFrame  # the truth: start_year, origin_group, age and outcome, for each person and period


def commune_codes(numbers: Integers | range) -> pl.Series:
    return pl.Series([f"C{number:04}" for number in range(COMMUNES)]).gather(np.asarray(numbers))


def commune_changes() -> pl.DataFrame:
    return pl.concat(
        pl.DataFrame(
            {"changed_on": day, "commune_before": commune_codes(n), "commune_after": commune_codes(np.add(n, 1000))}
        )
        for day, n in _MERGERS.items()
    )


def _merged(communes: Integers, day: dt.date) -> Integers:
    gone = [number for merged_on, numbers in _MERGERS.items() if merged_on <= day for number in numbers]
    return np.where(np.isin(communes, gone), communes + 1000, communes)


def _bump(age: Floats, centre: float, width: float) -> Floats:
    return np.asarray(np.exp(-0.5 * ((age - centre) / width) ** 2))


def _people(rng: np.random.Generator) -> pl.DataFrame:
    """`first` is the index of the census that first finds them, and `dies` a day, wherever they then live."""
    wave = rng.choice(5, _IMMIGRANTS, p=[0.34, 0.19, 0.16, 0.16, 0.15])
    years = np.array([day.year for day in CENSUS_DAYS])
    age = np.minimum(1 + rng.gamma(3.2, np.where(wave == 0, 12, 8)), 77).astype(int)
    born = np.concatenate([rng.integers(1891, 1999, _NATIVES), years[wave] - age])
    born[: _NATIVES // 8] = rng.integers(1946, 1974, _NATIVES // 8)
    size = len(born)
    first = np.concatenate([np.searchsorted(years, born[:_NATIVES], side="right"), wave])
    # Gompertz's law, given survival to the first census.
    lifespan = np.log(np.exp(0.095 * (years[first] - born)) + rng.exponential(size=size) * 0.095 / 3e-5) / 0.095
    countries = rng.choice(list(_COUNTRIES), _IMMIGRANTS, p=list(_COUNTRIES.values()))
    return pl.DataFrame({"first": first, "birth_year": born}).with_columns(
        person_id=pl.format("SYNP{}", pl.int_range(size)),
        born_on=pl.date("birth_year", 10, pl.lit(rng.choice([1, 4], size))),
        sex=rng.choice(["female", "male"], size),
        birth_country=np.concatenate([np.full(_NATIVES, "FX"), countries]),
        french_at_birth=np.arange(size) < _NATIVES,
        dies=pl.date("birth_year", 10, 4) + pl.duration(days=pl.lit((365.25 * lifespan).astype(int))),
    )


@cache
def panel() -> Panel:
    rng = np.random.default_rng(SEED + 5)
    people = _people(rng)
    size, first, is_native = len(people), people["first"].to_numpy(), people["french_at_birth"].to_numpy()
    home, is_here, died_here = rng.integers(0, COMMUNES, size), first == 0, np.zeros(size, bool)

    def counted(day: dt.date, declared: pl.Series | None) -> pl.DataFrame:
        columns = {"commune": commune_codes(_merged(home, day)), "declared_previous_commune": declared}
        return people.select("person_id", census_year=day.year, **columns).filter(is_here)

    censuses, outcomes = [counted(CENSUS_DAYS[0], None)], []
    for index, (start, end) in enumerate(pairwise(CENSUS_DAYS)):
        age, is_alive = start.year - people["birth_year"].to_numpy(), (people["dies"] > end).to_numpy()
        of_immigrants = (
            0.11 + 0.4 * 0.35 ** np.maximum(index - first + 0.7 * (first == 0), 0) + 0.06 * _bump(age, 58, 5)
        )
        leaves = is_here & (rng.random(size) < np.where(is_native, 0.04 + 0.05 * _bump(age, 17, 4), of_immigrants))
        moves = rng.random(size) < 0.16 + 0.46 * _bump(age, 21, 7) + 0.25 * _bump(age, 0, 6) + 0.06 * _bump(age, 54, 4)
        before, home = home, np.where(moves, rng.integers(0, COMMUNES, size), home)
        stays = _merged(before, CENSUS_DAYS[-1]) == _merged(home, CENSUS_DAYS[-1])
        outcome = np.select([leaves, ~is_alive, stays], ["emigrated", "died", "stayed"], "moved")
        group = np.where(is_native, "native", "immigrant")
        outcomes.append(
            pl.DataFrame({"start_year": start.year, "origin_group": group, "age": age, "outcome": outcome}).filter(
                is_here
            )
        )
        returns = (first <= index) & ~is_here & (rng.random(size) < np.where(is_native, 0.55, 0.18))
        died_here |= is_here & ~leaves & ~is_alive
        # A mover who does not answer is recorded as not having moved.
        forgets = rng.random(size) < np.where(is_native, 0.06, 0.2)
        declared = commune_codes(_merged(np.where(forgets, home, before), end)).set(pl.Series(~is_here), "abroad")
        is_here = (is_here & ~leaves | returns | (first == index + 1)) & is_alive
        censuses.append(counted(end, declared))

    persons = people.with_columns(died_on=pl.when(pl.lit(died_here)).then("dies"))
    dead = persons.filter(pl.col("died_on") < CENSUS_DAYS[2]).head(FAULTS)
    faults = [
        censuses[1].head(FAULTS),
        dead.select("person_id", census_year=CENSUS_DAYS[2].year, commune=pl.lit("C0001")),
        censuses[3].head(FAULTS).with_columns(person_id=pl.col("person_id") + "X"),
    ]
    rows = pl.concat([*censuses, *faults], how="diagonal_relaxed")
    return Panel(persons.drop("first", "birth_year", "dies"), rows, pl.concat(outcomes))
