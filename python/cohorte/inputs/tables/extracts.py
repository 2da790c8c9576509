"""What a reader hands to validation, and how a place in a file is named."""

from dataclasses import dataclass, field

import polars as pl

from cohorte.inputs.tables import PLACE
from cohorte.messages import say


@dataclass(frozen=True)
class Extract:
    """Rows for one input table: `sheet`, `line`, and some of the table's columns, as text."""

    table: str
    rows: pl.LazyFrame
    points_are_decimal: bool = True  # false where 1.234 could be a thousand and more
    is_typed: bool = False  # summed from records: already valid, and from no one line
    unit: float = 1  # what a count of 1 stands for


@dataclass(frozen=True)
class Reading:
    """All that a reader found in a document."""

    format: str
    extracts: list[Extract]
    edition: int | None = None  # of an official file: a later one replaces an earlier one's figures
    notes: list[str] = field(default_factory=list)  # what was left out, and why
    warnings: list[str] = field(default_factory=list)
    country: str | None = None  # of a format that only one country has
    countries: list[str] = field(default_factory=list)  # of a file that waits to be told which of these to read


def extract_from_figures(table: str, rows: pl.LazyFrame) -> Extract:
    """Rows that a reader has partly typed, to be validated like any others."""
    return Extract(table, rows.with_columns(pl.exclude(*PLACE).cast(pl.String)).collect().lazy())


def second_choice(edition: int) -> int:
    """The edition of a file that gives way to files with more detail, whatever their dates."""
    return edition - 500


def place(file: str, sheet: str | None, line: int | None = None) -> str:
    return say("place_in_file", file=file, sheet=sheet, line=line)


def faults(rows: pl.LazyFrame, file: str, message: str, quoted: str | None = None) -> list[str]:
    """One problem for all of these rows, if there are any, placed at the first.

    `{}` in the message stands for that row's text in the column `quoted`.
    """
    found = rows.select(*PLACE, *([quoted] if quoted else [])).collect(engine="streaming").sort(*PLACE)
    if found.is_empty():
        return []
    first = found.row(0, named=True)
    if quoted:
        message = message.replace("{}", say("quoted", text=" ".join(str(first[quoted]).split())[:60]))
    others = found.select(*PLACE).unique(maintain_order=True)["line"][1:]
    if len(others):
        message += " " + say("likewise", lines=others[:5].to_list(), more=max(len(others) - 5, 0))
    return [say("at_place", place=place(file, first["sheet"], first["line"]), message=message)]
