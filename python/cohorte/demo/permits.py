"""The demo's residence documents: first permits of 2004 to 2012, and what follows them.

Beside the long-term immigrants come people whom the rules must set aside, and two groups that the
rules cannot get right: see EARLY_LEAVERS and SILENT_STUDENTS.
"""

import numpy as np
import polars as pl

from cohorte.demo.country import SEED
from cohorte.demo.immigrants import immigrants

FIRST_YEAR, LAST_YEAR = 2004, 2012
EARLY_LEAVERS = 0.03  # for each immigrant: they leave within months, holding a ten-year permit
SILENT_STUDENTS = 0.05  # of students: they stay over a year, and never renew
_MOTIVES = {"family": 0.5, "student": 0.25, "economic": 0.1, "humanitarian": 0.08, "visitor": 0.03, "other": 0.04}


def _days(count: pl.Expr | int) -> pl.Expr:
    return pl.duration(days=count)


def _first_permits(people: pl.DataFrame, rng: np.random.Generator) -> pl.DataFrame:
    size = len(people)
    day_of_entry = rng.integers(0, 330, size)
    at_once = people["years_to_permit"].to_numpy() == 0
    day_of_permit = np.where(at_once, day_of_entry + rng.integers(0, 30, size), rng.integers(0, 360, size))
    motive = rng.choice(list(_MOTIVES), size, p=list(_MOTIVES.values()))
    is_silent = (motive == "student") & (rng.random(size) < SILENT_STUDENTS)
    is_settled = (motive == "family") & (rng.random(size) < 0.3)
    return people.with_columns(
        entered_on=pl.date("arrival_year", 1, 1) + _days(pl.lit(day_of_entry)),
        valid_from=pl.date(pl.col("arrival_year") + pl.col("years_to_permit"), 1, 1) + _days(pl.lit(day_of_permit)),
        motive=motive,
        days=np.where(is_settled, 3652, 365),
        renewals=np.where(is_silent | is_settled, 0, rng.geometric(0.45, size)),
        born_abroad=True,
    )


def _others(people: pl.DataFrame, rng: np.random.Generator) -> list[pl.DataFrame]:
    """Stays that are not those of long-term immigrants in scope."""
    prompt = people.filter(pl.col("years_to_permit") == 0)

    def some(share: float, **changes: object) -> pl.DataFrame:
        chosen = prompt[rng.choice(len(prompt), int(share * len(prompt)), replace=False)]
        return _first_permits(chosen, rng).with_columns(
            (value if isinstance(value, pl.Expr) else pl.lit(value)).alias(name) for name, value in changes.items()
        )

    return [
        some(
            EARLY_LEAVERS / (people["years_to_permit"] == 0).to_numpy().mean(), motive="family", days=3652, renewals=0
        ),
        some(0.06, motive="seasonal", days=1095, renewals=0),
        some(0.02, motive="temporary", days=270, renewals=0),
        some(0.12, motive="student", days=365, renewals=0),
        some(0.05, motive="visitor", days=180, renewals=0),
        some(0.05, nationality="RO"),
        some(0.05, birth_year=pl.col("arrival_year") - 18),
        some(0.01, born_abroad=False),
    ]


def permit_documents() -> pl.DataFrame:
    rng = np.random.default_rng(SEED + 2)
    people = immigrants()
    settled = _first_permits(people, rng).with_row_index("person")
    others = pl.concat(_others(people, rng), how="vertical_relaxed").with_row_index("person", offset=len(people))
    # Some immigrants had spent a school year in the country, four years before.
    earlier = settled.filter(pl.col("person") % 50 == 0).with_columns(
        pl.col("entered_on").dt.offset_by("-4y"),
        valid_from=pl.col("entered_on").dt.offset_by("-4y"),
        motive=pl.lit("student"),
        days=300,
        renewals=0,
    )
    stays = pl.concat([settled, others, earlier], how="vertical_relaxed")
    permits = (
        stays.filter(pl.col("valid_from").dt.year() >= FIRST_YEAR)
        .with_columns(number=pl.int_ranges(0, pl.col("renewals") + 1))
        .explode("number")
        .with_columns(pl.col("valid_from") + _days(366 * pl.col("number")), document=pl.lit("permit"))
        .with_columns(
            valid_to=pl.col("valid_from") + _days(pl.col("days")),
            filed_on=pl.max_horizontal(pl.col("valid_from") - _days(pl.col("person") % 45), "entered_on"),
        )
        .filter(pl.col("valid_from").dt.year() <= LAST_YEAR)
    )
    receipts = permits.filter((pl.col("person") + pl.col("number")) % 5 == 0).with_columns(
        document=pl.lit("provisional"), valid_from="filed_on", valid_to=pl.col("filed_on") + _days(90)
    )
    return (
        pl.concat([permits, receipts])
        .sort("filed_on", "person", "document")
        .select(
            pl.format("SYN{}", pl.col("person").cast(pl.String).str.zfill(7)).alias("person_id"),
            *("document", "motive", "entered_on", "filed_on", "valid_from", "valid_to"),
            *("birth_year", "sex", "nationality", "born_abroad", "zone"),
        )
    )
