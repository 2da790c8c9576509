"""The rows under a sheet's headings, as a long table of text."""

import re
from collections import defaultdict
from pathlib import Path

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Sheet, cell
from cohorte.inputs.files.unpack import scratch_file
from cohorte.inputs.sheets import words
from cohorte.inputs.sheets.layout import Layout
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.extracts import faults, place
from cohorte.messages import say

_FREE_TEXT = (v.TEXT, v.ZONE, v.IDENTIFIER, v.ANY_COMMUNE)


def _staged(rows: pl.LazyFrame, scratch: Path) -> pl.LazyFrame:
    path = scratch_file(scratch)
    rows.sink_parquet(path)
    return pl.scan_parquet(path, glob=False)


def units_row(sheet: Sheet, layout: Layout) -> tuple[int, list[str]] | None:
    """The line under the header, if it has words where the figures and dates should be."""
    line, row = next(((n, row) for n, row in sheet.head if n > layout.last_line and any(row)), (0, []))
    kinds = {column.name: column.kind for column in layout.table.columns}
    typed = {i: kinds[name] for i, name in enumerate(layout.names) if name and kinds[name] not in _FREE_TEXT}
    cells = [(row[i], kind) for i, kind in (typed | dict.fromkeys(layout.across, v.COUNT)).items() if row and row[i]]

    def is_unit(text: str, kind: v.Kind) -> bool:
        if re.fullmatch(r"[(\[].*[)\]]", text) or words.is_in_thousands([text]):
            return True
        return not re.search(r"\d", text) if kind.parse is None else bool(kind.read_all([text])[1])

    if any(row) and all(map(v.is_missing, filter(None, row))):
        return line, row
    said = [(text, kind) for text, kind in cells if not v.is_missing(text)]
    return (line, row) if said and not any(map(str.isdigit, row)) and all(is_unit(*each) for each in said) else None


def _unmerged(sheet: Sheet, layout: Layout) -> pl.LazyFrame:
    """A label merged over several lines holds for each. A merged figure does not."""
    labels = {i for i, name in enumerate(layout.names) if name and name not in layout.table.of_kind(v.COUNT, v.NUMBER)}
    covered = defaultdict[int, list[int]](list)
    for index, first, last in sheet.merged:
        if index in labels and first > layout.last_line:
            covered[index] += range(first + 1, last + 1)
    return sheet.cells.with_columns(
        pl.when(pl.col("line").is_in(lines))
        .then(
            cell(index)
            .fill_null("")
            .gather(pl.when(~pl.col("line").is_in(lines)).then(pl.col("line") - 1).forward_fill())
        )
        .otherwise(cell(index))
        .replace("", None)
        .alias(f"c{index}")
        for index, lines in covered.items()
        if lines
    )


def _filled_down(rows: pl.LazyFrame, layout: Layout) -> tuple[pl.LazyFrame, list[str]]:
    """Labels that are written once for each block, as in a pivot table: mostly blank, and never repeated."""
    table = layout.table
    required = {column.name for column in table.columns if not column.may_be_blank} & set(table.key)
    names = [name for name in layout.names if name in required and name and "year" in table.unit]
    if not names or not any(rows.select(pl.col(names).null_count()).collect().row(0)):
        return rows, []
    tests = {
        name: (2 * pl.col(name).null_count() >= pl.max_horizontal(4, pl.len() - 1))
        & ~(pl.col(name) == pl.col(name).shift()).any()
        for name in names
    }
    is_stepped = rows.select(**tests).collect()
    stepped = [name for name in names if is_stepped[name].item()]
    # A label ends with the block of the label to its left.
    filled = {
        name: pl.col(name).forward_fill().over(pl.any_horizontal(pl.col(stepped[:at]).is_not_null()).cum_sum())
        if at
        else pl.col(name).forward_fill()
        for at, name in enumerate(stepped)
    }
    return rows.with_columns(**filled), stepped


def _lengthened(rows: pl.LazyFrame, layout: Layout, down: list[str], scratch: Path) -> pl.LazyFrame:
    """A row for each heading of each line. Headings that differ only by what they count share a row."""
    groups: list[tuple[dict[str, str], dict[str, pl.Expr]]] = []
    for index, label in layout.across.items():
        count, about = label[words.COUNT], {name: text for name, text in label.items() if name != words.COUNT}
        figures = next((each for other, each in groups if other == about and count not in each), None)
        if figures is None:
            groups.append((about, figures := {}))
        figures[count] = cell(index)
    parts = [
        rows.select("sheet", "line", *down, **{name: pl.lit(text) for name, text in about.items()}, **figures)
        for about, figures in groups
    ]
    return _staged(pl.concat(parts, how="diagonal").sort("line", maintain_order=True), scratch)


def _ends_in_mid_series(body: pl.LazyFrame, layout: Layout) -> bool:
    """Whether the last zone, year and sex of a population lacks ages that all the others have."""
    if layout.table.name != "population" or not (key := [name for name in layout.table.key if name in layout.names]):
        return False
    series = body.filter(~pl.col("is_remark")).drop_nulls(key).group_by(key).agg(pl.len(), pl.max("line"))
    sizes = series.sort("line").collect()["len"]
    return len(sizes) > 2 and sizes[:-1].n_unique() == 1 and sizes[-1] < sizes[0]


def _check_line_ends(body: pl.LazyFrame, sheet: Sheet, layout: Layout, may_end_blank: bool, file: str) -> list[str]:
    notes = []
    problems = faults(
        body.filter(~pl.col("is_remark"), "is_too_long"),
        file,
        say("line_too_long", separator=repr(sheet.separator)),
    )
    if sheet.ends_mid_line:
        last = body.tail(1).filter(~pl.col("is_remark"))
        if not may_end_blank:
            cut = say("line_cut_short")
            problems += faults(last.filter(pl.col("lacks_last_cell") | _ends_in_mid_series(body, layout)), file, cut)
        notes = faults(last, file, say("line_without_end"))
    if problems:
        raise InputError(*problems)
    return notes


def long_rows(sheet: Sheet, layout: Layout, file: str, scratch: Path) -> tuple[pl.LazyFrame, list[str]]:
    """`sheet`, `line` and the table's columns, with notes on what was skipped or filled in."""
    columns = {name: cell(index) for index, name in enumerate(layout.names) if name}
    headings = [row for line, row in sheet.head if layout.line <= line <= layout.last_line]
    width = max(*(index for row in headings for index, text in enumerate(row) if text), *layout.across, 0) + 1
    filled = [cell(index).is_not_null() for index in range(sheet.width)]
    # A footnote or a section title: words in one cell, and nothing in the others.
    text = pl.coalesce(cell(index) for index in range(sheet.width))
    is_remark = text.str.contains(r"^[#*(©]|^\p{L}.*(:|\s\S+\s)") & (pl.sum_horizontal(filled) == 1)
    if sheet.separator:  # an unquoted separator splits a footnote
        is_remark |= cell(0).str.contains(r"(?i)^(#|(sources?|notes?|champ|lecture|nb|n\.b\.)\s*:)")
    if units := units_row(sheet, layout):
        is_remark |= pl.col("line") == units[0]
    lines = _unmerged(sheet, layout).filter(pl.col("line") > layout.last_line, pl.any_horizontal(filled))
    body = lines.select(
        "line",
        *map(cell, layout.across),
        sheet=pl.lit(sheet.name, pl.String),
        is_remark=is_remark.fill_null(False)
        | pl.all_horizontal(cell(i).eq_missing(text) for i, text in enumerate(layout.texts) if text),
        is_too_long=pl.any_horizontal(False, *filled[width:]),
        lacks_last_cell=~filled[width - 1],
        **columns,
    )
    body = _staged(body, scratch)
    where = place(file, sheet.name)
    notes = faults(body.filter("is_remark"), file, say("line_is_remark"))
    used = {index for index, name in enumerate(layout.names) if name} | set(layout.across)
    if ignored := [text for index, text in enumerate(layout.texts) if text and index not in used]:
        notes.append(say("columns_unused", place=where, columns=ignored))
    if sheet.separator:
        may_end_blank = any(c.may_be_blank and c.name == layout.names[width - 1] for c in layout.table.columns)
        notes += _check_line_ends(body, sheet, layout, may_end_blank, file)

    rows, stepped = _filled_down(body.filter(~pl.col("is_remark")), layout)
    notes += [say("labels_filled_down", place=where, columns=stepped)] if stepped else []
    rows = (
        _lengthened(rows, layout, list(columns), scratch) if layout.across else rows.select("sheet", "line", *columns)
    )
    return rows.with_columns(**{name: pl.lit(text) for name, text in layout.constants.items()}), notes
