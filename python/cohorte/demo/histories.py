"""Moves simulated one by one under Courgeau's assumptions, and the demo's counts of migrants."""

import datetime as dt
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import polars as pl

from cohorte.core.frames import Floats, long_frame
from cohorte.demo.country import SEED
from cohorte.demo.panel import CENSUS_DAYS, COMMUNES, commune_codes


@dataclass(frozen=True)
class Behaviour:
    moves_again: float  # K
    rate: float  # k
    returns: float  # l


DEMO_BEHAVIOUR = Behaviour(0.7, 0.26, 0.12)
# Annual rate and c for each level. Rates rise by 4 % from each period to the next.
_LEVELS = {"dwelling": (0.1, 0.85), "commune": (0.058, 0.78), "departement": (0.025, 0.7), "region": (0.015, 0.62)}


def simulate_moves(rng: np.random.Generator, first_moves: Floats, behaviour: Behaviour, until: float) -> pl.DataFrame:
    """One row for each move: person, time in years, origin and destination. Each person has one first move."""
    person, time = np.arange(len(first_moves)), first_moves
    origin = rng.integers(0, COMMUNES, len(person))
    destination, moves = (origin + rng.integers(1, COMMUNES, len(person))) % COMMUNES, []
    while len(person):
        moves.append(pl.DataFrame({"person": person, "time": time, "origin": origin, "destination": destination}))
        time = time + 1 / 365 + rng.exponential(1 / behaviour.rate, len(person))
        goes_on = (rng.random(len(person)) < behaviour.moves_again) & (time < until)
        onward = (destination + rng.integers(1, COMMUNES, len(person))) % COMMUNES
        origin, destination = destination, np.where(rng.random(len(person)) < behaviour.returns, origin, onward)
        person, time, origin, destination = person[goes_on], time[goes_on], origin[goes_on], destination[goes_on]
    return pl.concat(moves).sort("person", "time")


def as_histories(moves: pl.DataFrame, until: float) -> pl.DataFrame:
    start = dt.date(1980, 1, 1)
    return moves.select(
        person_id=pl.format("SYNH{}", "person"),
        moved_on=pl.lit(start) + pl.duration(days=(pl.col("time") * 365.25).cast(pl.Int64)),
        previous_commune=commune_codes(moves["origin"].to_numpy()),
        commune=commune_codes(moves["destination"].to_numpy()),
        observed_until=start + dt.timedelta(until * 365.25),
    )


def move_histories() -> pl.DataFrame:
    rng = np.random.default_rng(SEED + 6)
    return as_histories(simulate_moves(rng, rng.uniform(0, 19, 10_000), DEMO_BEHAVIOUR, 19), 19)


def migrant_counts() -> pl.DataFrame:
    """By sex and five-year age, for each level and period."""
    ages, frames = np.arange(10, 85, 5), []
    profile = 0.55 + 1.25 * np.exp(-0.5 * ((ages - np.array([[27], [29]])) / 8) ** 2)
    population = np.tile(2e6 * np.minimum((95 - ages) / 45, 1), (2, 1)).round()
    profile /= np.average(profile, weights=population)
    for number, (start, end) in enumerate(pairwise(CENSUS_DAYS)):
        start_on = start.replace(month=1, day=1)
        years, k = (end - start_on).days / 365.25, 0.26 if start.year >= 1990 else 0.18
        for level, (rate, c) in _LEVELS.items():
            share = rate * 1.04**number * profile * ((1 - c) * years + c / k * (1 - np.exp(-k * years)))
            migrants = (np.minimum(share, 0.95) * population).round()
            cells = long_frame(
                {"sex": ("female", "male"), "age": ages.tolist()}, migrants=migrants, population=population
            )
            frames.append(
                cells.with_columns(age_to=pl.col("age") + 4, level=pl.lit(level), start_on=start_on, end_on=end)
            )
    return pl.concat(frames).select("level", "start_on", "end_on", "sex", "age", "age_to", "migrants", "population")
