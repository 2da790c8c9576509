"""The demo's annual census surveys."""

import numpy as np
import polars as pl

from cohorte.demo.country import SEED
from cohorte.demo.immigrants import census_rates, immigrants

SURVEY_YEARS = range(2004, 2013)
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


def survey_records() -> pl.DataFrame:
    rng = np.random.default_rng(SEED + 3)
    return pl.concat(_foreigners(year, rng) for year in SURVEY_YEARS)
