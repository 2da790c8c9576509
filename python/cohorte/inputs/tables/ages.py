"""Give every age group its last age."""

import polars as pl

from cohorte.core.constants import OPEN_AGE, YOUNGEST_OPEN_AGE
from cohorte.inputs.tables import Table


def resolve_age_groups(rows: pl.LazyFrame, table: Table) -> pl.LazyFrame:
    """A row without `age_to` is a single age, except that the highest age is open.

    The highest age is that of the file for the year, since a small zone may have nobody at the
    oldest ages. A series in groups whose last group has no end is open from there.
    """
    age, age_to = pl.coalesce(table.ages), pl.col("age_to")
    series = [name for name in ("measure", "year") if name in table.key]
    is_highest = (age == age.max().over(series)) & (pl.coalesce(age_to, age) >= YOUNGEST_OPEN_AGE)
    ends_groups = age_to.is_null() & (age == age.max().over(table.key)) & (age_to > age).any().over(table.key)
    return rows.with_columns(
        age_to=pl.when((is_highest | ends_groups) & table.may_be_open)
        .then(OPEN_AGE)
        .otherwise(pl.coalesce(age_to, age))
        .cast(pl.Int32)
    )


def looks_grouped(ages: pl.Series) -> bool:
    """Whether ages given as single ones run 0, (1,) 5, 10... and so are really the starts of groups."""
    steps = ages.filter(ages > 1).unique().sort().diff().drop_nulls()
    return len(steps) >= 6 and steps.n_unique() == 1 and steps[0] in (5, 10)
