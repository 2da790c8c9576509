"""What a Eurostat file counts. It does not say, and births, deaths and people come in the same layouts."""

import re

import polars as pl

from cohorte.geography.seeds import seed

_NAMES = {"births": "births|naiss", "deaths": "magec|deaths|d[eé]c[eè]s", "population": "pjan|population"}
_NEAR, _FAR = 0.05, 0.25  # from a known total: a revision, and another thing
_MORE_THAN_DEATHS = 100_000  # in a year, in any NUTS 3 region
_value = pl.col("value")


def in_name(stem: str, subjects: tuple[str, ...]) -> str | None:
    found = [subject for subject in subjects if re.search(_NAMES[subject], stem, re.IGNORECASE)]
    return found[0] if len(found) == 1 else None


def _beside_known(totals: pl.DataFrame) -> pl.DataFrame:
    """Each country and year, with its known births and deaths. Without a national row, its regions stand for it."""
    length = pl.col("geo").str.len_chars()
    nations = totals.group_by("year", nation=pl.col("geo").str.head(2)).agg(
        stated=_value.filter(length == 2).max(), summed=_value.filter(length == 5).sum()
    )
    known = seed("national_events").with_columns(pl.col("births", "deaths").cast(pl.Float64))
    return nations.with_columns(value=pl.coalesce("stated", "summed")).join(known, on=["nation", "year"])


def of_events(totals: pl.DataFrame) -> str | None:
    """Births or deaths, if the national totals are plainly those of one. `totals` has geo, year and value."""
    gaps = _beside_known(totals).select((_value / pl.col(name) - 1).abs().alias(name) for name in ("births", "deaths"))
    for subject, other in (("births", "deaths"), ("deaths", "births")):
        votes = gaps.filter(pl.col(subject) < _NEAR, 3 * pl.col(subject) < pl.col(other))
        if 2 * len(votes) > len(gaps):
            return subject
    return None


def unlike_births(totals: pl.DataFrame) -> bool:
    """Whether most of its national totals are far from the known births, as those of a part of them would be."""
    stated = _beside_known(totals).drop_nulls("stated")
    return 2 * len(stated.filter((_value / pl.col("births") - 1).abs() > _FAR)) > len(stated)


def of_ages(cells: pl.DataFrame) -> str | None:
    """Deaths crowd into old age, and people are far more numerous. `cells` has geo, year, sex, age and value."""
    first = pl.col("age").str.extract(r"^Y(\d+)-").cast(pl.Int32)
    young, old = cells.select(
        young=_value.filter(first.is_between(5, 30)).mean(), old=_value.filter(first.is_between(60, 85)).mean()
    ).row(0)
    if young is not None and old is not None and old > 3 * young:
        return "deaths"
    totals = (
        cells.filter(age="TOTAL")
        .drop_nulls("value")
        .group_by("geo", "year")
        .agg(value=pl.when((pl.col("sex") == "T").any()).then(_value.max()).otherwise(_value.sum()))
    )
    has_large_region = len(totals.filter(pl.col("geo").str.len_chars() == 5, _value > _MORE_THAN_DEATHS))
    has_large_nation = len(_beside_known(totals).filter(_value > 30 * pl.col("deaths")))
    return "population" if has_large_region or has_large_nation else None
