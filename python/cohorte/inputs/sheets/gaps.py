"""Cells that are blank, or say that a value is missing. A missing count is not a zero."""

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.sheets.layout import Layout
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.extracts import faults
from cohorte.messages import say


def _is_gap(name: str) -> pl.Expr:
    return pl.col(name).is_null() | pl.col(name).is_in(v.MISSING)


def _is_detail(rows: pl.LazyFrame, labels: list[str]) -> pl.Expr:
    """False for a total or a line that lacks a label, which validation deals with."""
    texts = rows.select(pl.col(labels).drop_nulls().unique().implode()).collect().row(0, named=True)
    return pl.all_horizontal(
        pl.col(name).is_in([text for text in texts[name] if not v.is_total(text)]).fill_null(False) for name in labels
    )


def _without_empty_moves(rows: pl.LazyFrame, layout: Layout, file: str) -> tuple[pl.LazyFrame, list[str]]:
    """A matrix leaves blank its diagonal, and the pairs between which nobody moved."""
    rows = rows.filter(~(_is_gap("persons") & pl.col("origin").eq_missing(pl.col("destination"))))
    if not {"origin", "destination"} - set(layout.names) - set(layout.constants):
        return rows, []
    is_empty = pl.col("persons").is_null() | pl.col("persons").is_in(["-", "–", "—"])
    return rows.filter(~is_empty), faults(rows.filter(is_empty), file, say("matrix_blank"))


def settle_gaps(rows: pl.LazyFrame, layout: Layout, file: str, blank: str) -> tuple[pl.LazyFrame, list[str]]:
    """The rows less each zone's years that lack a count, and a warning that names those."""
    table, given = layout.table, rows.collect_schema()
    columns = [column for column in table.columns if column.name in given]
    counts = [column.name for column in columns if column.kind in (v.COUNT, v.NUMBER) and not column.may_be_blank]
    if blank == "zero":
        zeroed = counts + [name for name in table.measures if name in given]
        rows = rows.with_columns(pl.when(_is_gap(n)).then(pl.lit("0")).otherwise(n).alias(n) for n in zeroed)
    is_marked = {
        c.name: pl.col(c.name).is_in(c.kind.read_all(v.MISSING)[1] if c.kind.parse else v.MISSING)  # NA is Namibia
        for c in columns
        if c.may_be_blank and c.kind not in (v.TEXT, v.ZONE, v.ANY_COMMUNE)
    }
    if is_marked and not rows.filter(pl.any_horizontal(is_marked.values())).head(1).collect().is_empty():
        rows = rows.with_columns(**{name: pl.when(~marked).then(name) for name, marked in is_marked.items()})
    lacks_count = pl.any_horizontal(False, *map(_is_gap, counts))
    if "year" not in table.unit or not counts or rows.filter(lacks_count).head(1).collect().is_empty():
        return rows, []

    warnings: list[str] = []
    if table.name == "moves":
        rows, warnings = _without_empty_moves(rows, layout, file)
    labels = [c.name for c in columns if c.kind.parse and (not c.may_be_blank or c.name in table.one_of)]
    gaps = rows.filter(lacks_count, _is_detail(rows, labels))
    unit = [name for name in table.unit if name != "sex"]
    kept = rows.join(gaps, on=unit, how="anti", maintain_order="left")
    # A move that is left out would count as none, and a zone without any population would vanish.
    if table.name == "population":
        fatal = gaps.join(kept, on="zone", how="anti")
    else:
        fatal = gaps if table.name == "moves" or kept.head(1).collect().is_empty() else gaps.clear()
    if problems := [
        problem
        for name in counts
        for problem in faults(fatal.filter(_is_gap(name)), file, say("count_missing", column=name, file=file))
    ]:
        raise InputError(*problems)
    left_out = gaps.select(pl.concat_str(unit, separator=" ").unique(maintain_order=True)).collect().to_series()
    return kept, warnings + faults(gaps, file, say("years_left_out", units=left_out.to_list(), file=file))
