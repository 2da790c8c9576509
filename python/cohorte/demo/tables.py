"""What the invented country's statistical office observes of its truth."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import polars as pl

from cohorte.core.constants import SHARE_OF_BOYS
from cohorte.core.frames import long_frame
from cohorte.demo.country import CENSUS_YEAR, FIRST_YEAR, LAST_YEAR, NATION, SEED, geography, history
from cohorte.demo.histories import migrant_counts, move_histories
from cohorte.demo.housing import dwellings, households
from cohorte.demo.panel import commune_changes, panel
from cohorte.demo.permits import permit_documents
from cohorte.demo.surveys import survey_records

SEXES = ("female", "male")
OBSERVED_YEARS = range(FIRST_YEAR, 2013)
_CENSUS_WEIGHT = 4  # moves come from a sample of one in four
_REGIONS = (
    *("Ambrance", "Brumaille", "Calvère", "Drissane", "Estravie", "Florenne"),
    *("Givrance", "Hautelune", "Irmoise", "Jaspérie", "Kerlande", "Luzance"),
)


def _zones() -> pl.DataFrame:
    places = geography()
    return pl.DataFrame(
        {
            "zone": places.codes,
            "zone_name": places.names,
            "region": [f"R{region:02}" for region in places.regions],
            "region_name": [_REGIONS[region - 1] for region in places.regions],
        }
    )


def _registers() -> dict[str, pl.DataFrame]:
    truth, years = history(), len(OBSERVED_YEARS)
    axes = {"year": OBSERVED_YEARS, "zone": geography().codes}
    population = long_frame({**axes, "sex": SEXES, "age": range(100)}, persons=truth.population[:years].round(2))
    deaths = long_frame({**axes, "sex": SEXES, "age": range(101)}, deaths=truth.deaths[:years].round(3))
    births = long_frame({**axes, "mother_age": range(15, 51)}, births=truth.births[:years, :, 15:51].round(2))
    legal = long_frame(axes, persons=truth.population[:years].sum(axis=(2, 3)).round())
    return {
        "legal_population": legal.select("zone", "year", "persons"),
        "population": population.select("zone", "year", "sex", "age", "persons"),
        "deaths": deaths.select("zone", "year", "sex", birth_year=pl.col("year") - pl.col("age"), deaths="deaths"),
        "births": births.select("zone", "year", "mother_age", "births"),
    }


def _moves() -> pl.DataFrame:
    codes = geography().codes
    sampled = np.random.default_rng(SEED).poisson(history().moves / _CENSUS_WEIGHT) * _CENSUS_WEIGHT
    axes = {"origin": [*codes, "abroad"], "destination": codes, "sex": SEXES, "age": range(100)}
    return (
        long_frame(axes, persons=sampled)
        .filter(pl.col("persons") > 0, pl.col("origin") != pl.col("destination"))
        .select("origin", "destination", year=CENSUS_YEAR, span_years=5, sex="sex", age="age", persons="persons")
    )


def _national_projection() -> pl.DataFrame:
    """The country's true future, so that the zones' projection can be judged against theirs."""
    truth, start = history(), CENSUS_YEAR - FIRST_YEAR
    population = truth.population[start:].sum(axis=1)
    births = truth.births[start:].sum(axis=1)
    newborns = births.sum(axis=-1)[:, None, None] * [[1 - SHARE_OF_BOYS], [SHARE_OF_BOYS]]
    measures = {
        "population": population[:-1].round(1),
        "death_quotient": (truth.deaths[start:].sum(axis=1) / np.dstack([newborns, population[:-1]])).round(8),
        "fertility_rate": (births / population[1:, 0])[:, None].round(8),
        "net_migration": truth.net_from_abroad[start:].round(2),
    }
    years = range(CENSUS_YEAR, LAST_YEAR + 1)
    return pl.concat(
        long_frame({"year": years, "sex": SEXES[: values.shape[1]], "age": range(values.shape[2])}, value=values)
        .filter(pl.col("age").is_between(15, 50) | (measure != "fertility_rate"))
        .select(
            pl.lit("central").alias("scenario"),
            pl.lit(NATION).alias("zone"),
            "year",
            pl.lit(measure).alias("measure"),
            *("sex", "age", "value"),
        )
        for measure, values in measures.items()
    )


def _rates() -> pl.DataFrame:
    """For the whole country, by five-year age. People work later in 2030 than in 2007."""
    age, is_male = pl.col("age") + 2.5, pl.col("sex") == "male"

    def step(at: pl.Expr | float, width: float) -> pl.Expr:
        return 1 / (1 + ((at - age) / width).exp())

    retiring = 59 + 3 * (pl.col("year") > CENSUS_YEAR)
    rates = {
        "household_head": step(24, 2.5) * pl.when(is_male).then(0.72).otherwise(0.36 + 0.4 * step(75, 6)),
        "labour_force": step(21, 2) * (1 - step(retiring, 2.5)) * (0.85 + 0.1 * is_male),
        "pupil": pl.when(age < 5).then(0.42).otherwise(1 - step(21, 2)),
    }
    axes: dict[str, Sequence[Any]] = {"year": (CENSUS_YEAR, 2030), "sex": SEXES, "age": range(0, 100, 5)}
    cells = long_frame(axes).with_columns(zone=pl.lit(NATION), age_to=pl.col("age") + 4)
    return pl.concat(cells.with_columns(measure=pl.lit(name), rate=rate.round(4)) for name, rate in rates.items())


def demo_tables() -> dict[str, pl.DataFrame]:
    return {
        "zones": _zones(),
        **_registers(),
        "moves": _moves(),
        "national_projection": _national_projection(),
        "rates": _rates(),
        "households": households(),
        "dwellings": dwellings(),
        "permits": permit_documents(),
        "survey": survey_records(),
        "panel_persons": panel().persons,
        "panel_censuses": panel().censuses,
        "commune_changes": commune_changes(),
        "move_histories": move_histories(),
        "migrant_counts": migrant_counts(),
    }
