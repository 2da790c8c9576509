"""What Insee's tables by commune have in common: their codes, their numbers and their totals."""

from collections.abc import Mapping, Sequence

import polars as pl

from cohorte.errors import InputError
from cohorte.geography.france import CITY_OF_DISTRICT
from cohorte.inputs.sources.records import Records
from cohorte.inputs.tables.extracts import faults
from cohorte.inputs.tables.numbers import detect_decimal_mark, either_way, to_number
from cohorte.messages import say

# Insee rounds each figure apart, and some totals include a few people of no known commune.
_SHARE_ALLOWED, _COUNT_ALLOWED = 0.002, 10


def commune_of(departement: pl.Expr, number: pl.Expr) -> pl.Expr:
    """Overseas, the last digit of the département is also the first of the commune's number."""
    head = departement.str.strip_chars_start("0").str.zfill(2)
    tail = number.str.zfill(3)
    return head + pl.when(head.str.len_chars() == 3).then(tail.str.tail(2)).otherwise(tail)


def with_communes(rows: pl.LazyFrame, code: pl.Expr, file: str) -> pl.LazyFrame:
    """The rows that have a commune, as `zone`. Totals and footnotes have words instead, or nothing."""
    coded = rows.with_columns(zone=code.str.to_uppercase().str.replace(r"[.,]0+$", "")).collect().lazy()
    coded = coded.filter(pl.col("zone").str.contains(r"^\S*\d\S*$"))
    is_valid = pl.col("zone").str.contains(r"^(\d{4,5}|2[AB]\d{3})$")
    if problems := faults(coded.filter(~is_valid), file, say("insee_commune_unreadable"), "zone"):
        raise InputError(*problems)
    return coded.with_columns(pl.col("zone").str.zfill(5))


def with_codes(rows: pl.LazyFrame, columns: Sequence[str], file: str) -> pl.LazyFrame:
    """These columns as Insee writes them, without the marks that a spreadsheet adds to numbers."""
    bare = pl.col(columns).str.to_uppercase().str.replace_all(r"[.,]0$|\s", "")
    cleaned = rows.with_columns(bare).collect().lazy()
    for name in columns:
        is_code = pl.col(name).str.contains(r"^[A-Z0-9_]+$").fill_null(False)
        if problems := faults(cleaned.filter(~is_code), file, say("code_unreadable", column=name), name):
            raise InputError(*problems)
    return cleaned


def without_doubled_cities(rows: pl.LazyFrame) -> pl.LazyFrame:
    """Paris, Lyon and Marseille are taken whole in the years when their arrondissements stand beside them."""
    cities = rows.filter(pl.col("zone").is_in(set(CITY_OF_DISTRICT.values()))).select("year", city="zone").unique()
    marked = rows.with_columns(city=pl.col("zone").replace_strict(CITY_OF_DISTRICT, default=None))
    return marked.join(cities, on=["city", "year"], how="anti", maintain_order="left").drop("city")


def as_numbers(rows: pl.LazyFrame, columns: Sequence[str], file: str) -> pl.LazyFrame:
    """These columns as counts. A blank stays missing."""
    texts = rows.collect().lazy()
    mark, is_proven = detect_decimal_mark(texts, columns)
    problems = []
    for name in columns:
        text = pl.col(name)
        is_broken = text.is_not_null() & ~(to_number(text, mark) >= 0).fill_null(False)
        problems += faults(texts.filter(is_broken), file, say("count_unreadable"), name)
        if not is_proven:
            problems += faults(texts.filter(either_way(text, mark)), file, say("count_ambiguous"), name)
    if problems:
        raise InputError(*problems)
    return texts.with_columns(to_number(pl.col(name), mark).alias(name) for name in columns).collect().lazy()


def by_year(rows: pl.LazyFrame, years: Mapping[str, int], value: str) -> pl.LazyFrame:
    """A row for each cell of these columns that is not blank."""
    cells = rows.unpivot(list(years), index=["sheet", "line", "zone"], variable_name="year", value_name=value)
    return cells.drop_nulls(value).with_columns(pl.col("year").replace_strict(years, return_dtype=pl.Int32))


def differs(found: pl.Expr, stated: pl.Expr) -> pl.Expr:
    return (found - stated).abs() > (_SHARE_ALLOWED * stated).clip(lower_bound=_COUNT_ALLOWED)


def check_totals(sums: pl.LazyFrame, file: str) -> list[str]:
    """`sums` has, for each `area` and `year`, the sum `found` of its communes and the total that the file `stated`.

    An excess is an error. A shortfall gives a warning, since the file may be an extract.
    """
    found, stated = pl.col("found"), pl.col("stated")
    gaps = sums.filter(differs(found, stated)).sort("area", "year").collect()
    for area, year, total, own in gaps.filter(found > stated).select("area", "year", "found", "stated").head(1).rows():
        raise InputError(say("communes_over_total", file=file, place=area, year=year, found=total, stated=own))
    if gaps.is_empty():
        return []
    share = gaps.select(found.sum() / stated.sum()).item()
    return [say("communes_under_total", file=file, places=gaps["area"].unique().sort().to_list(), share=share)]


def census_year(records: Records) -> tuple[int, str]:
    """The year of a file that holds none, from its title or else its name, and a note that says so."""
    file = records.document.name
    if year := records.year_in_title("recensement_de_la_population", "rp") or records.year_in_name():
        return year, say("census_year_taken", file=file, year=year)
    raise InputError(say("census_undated", file=file, stem=records.document.stem))
