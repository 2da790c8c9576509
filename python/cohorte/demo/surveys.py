"""The demo's annual census surveys."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import polars as pl

from cohorte.core.frames import Floats, dense, long_frame
from cohorte.demo.country import FIRST_YEAR, SEED, geography, history
from cohorte.demo.immigrants import census_rates, immigrants

SURVEY_YEARS = range(2004, 2013)
DOUBLE_COUNTS_AT_18 = 0.04
_MEAN_WEIGHT = 7
_STATUSES = ("single", "married", "widowed_or_divorced", "apart")  # the last live outside households
_WEIGHTS = (2.0, 8.0)  # of a foreigner's record, in densely and thinly sampled places


def _foreigners(year: int, rng: np.random.Generator) -> pl.DataFrame:
    """One record for each foreigner sampled. Those whom the census finds least also answer least."""
    people = immigrants().filter(pl.col("arrival_year") < year, pl.col("birth_year") >= year - 99)
    since, visibility = year - people["arrival_year"].to_numpy(), people["visibility"].to_numpy()
    weight = rng.choice(_WEIGHTS, len(people))
    is_sampled = rng.random(len(people)) < np.minimum(census_rates(since) * visibility, 1) / weight
    was_abroad = since <= (1 if year >= 2011 else 5)
    lacks_year = rng.random(len(people)) < np.where(was_abroad, 0.12, 0.25) / np.sqrt(visibility)
    lacks_both = lacks_year & (rng.random(len(people)) < 0.2)
    is_mistaken = was_abroad & (rng.random(len(people)) < 0.02)
    return people.select(
        "zone",
        pl.lit(year).alias("survey_year"),
        "sex",
        "birth_year",
        weight=weight,
        born_abroad=True,
        nationality="nationality",
        arrival_year=pl.when(~pl.lit(lacks_year)).then(pl.col("arrival_year") - 10 * pl.lit(is_mistaken)),
        # As at Insee, a missing previous residence is filled in as the country itself.
        previous_residence=np.where(was_abroad & ~lacks_both, "abroad", "france"),
        previous_residence_imputed=lacks_both,
    ).filter(is_sampled)


def _status_shares() -> Floats:
    """By age, in the order of _STATUSES. Children are all single, and only adults live in institutions."""
    age = np.arange(100)
    apart = np.where(age < 18, 0, 0.01 + 0.04 * np.exp(-(((age - 19) / 3) ** 2)) + 0.5 / (1 + np.exp((93 - age) / 4)))
    ever_married = np.where(age < 20, 0, 0.88 / (1 + np.exp((32 - age) / 4)))
    ended = np.where(age < 40, 0, 0.1 + 0.85 / (1 + np.exp((82 - age) / 6)))
    at_home = (1 - apart) * np.stack([1 - ever_married, ever_married * (1 - ended), ever_married * ended])
    return np.stack([*at_home, apart], axis=-1)


def _others(year: int, foreigners: pl.DataFrame, rng: np.random.Generator) -> pl.DataFrame:
    """Cells for everyone else: the truth less those foreigners, with sampling noise and students counted twice."""
    axes: dict[str, Sequence[Any]] = {"zone": geography().codes, "sex": ("female", "male"), "age": range(100)}
    counted = foreigners.group_by("zone", "sex", age=(year - 1 - pl.col("birth_year"))).agg(pl.sum("weight"))
    expected = np.maximum(history().population[year - FIRST_YEAR] - dense(counted, "weight", **axes), 0)
    expected[..., 18] *= 1 + DOUBLE_COUNTS_AT_18
    weights = _MEAN_WEIGHT * rng.poisson(expected[..., None] * _status_shares() / _MEAN_WEIGHT)
    # Pooled weights follow dwellings, so they favour the ages that live in new ones.
    age = pl.col("age")
    distortion = 1 + 0.01 * (year % 5 - 2) * ((-(((age - 33) / 10) ** 2)).exp() + (-((age / 8) ** 2)).exp())
    return (
        long_frame({**axes, "status": list(_STATUSES)}, weight=weights.astype(float))
        .filter(pl.col("weight") > 0)
        .select(
            *("zone", "sex", "weight"),
            survey_year=year,
            birth_year=year - 1 - age,
            born_abroad=False,
            in_household=pl.col("status") != "apart",
            marital_status=pl.col("status").replace("apart", None),
            pooled_weight=(pl.col("weight") * distortion / 5).round(1),
        )
    )


def survey_records() -> pl.DataFrame:
    rng, others_rng = np.random.default_rng(SEED + 3), np.random.default_rng(SEED + 4)
    parts = []
    for year in SURVEY_YEARS:
        foreigners = _foreigners(year, rng)
        parts += [foreigners, _others(year, foreigners, others_rng)]
    return pl.concat(parts, how="diagonal_relaxed")
