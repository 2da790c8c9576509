"""Turn a reader's text into typed rows, or say what is wrong with it and where."""

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.tables import PLACE, TABLES, Column, Table
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.ages import looks_grouped, resolve_age_groups
from cohorte.inputs.tables.extracts import Extract, faults
from cohorte.inputs.tables.numbers import detect_decimal_mark, either_way, to_number
from cohorte.inputs.tables.subtotals import sums_the_others, without_subtotals
from cohorte.messages import say

_MOST_ODD_LABELS = 3


class _Cells:
    """The text of one extract, with the problems and notes found in it so far."""

    def __init__(self, extract: Extract, file: str) -> None:
        self.table = TABLES[extract.table]
        self.rows = extract.rows
        self.file = file
        self.problems: list[str] = []
        self.notes: list[str] = []
        given = self.rows.collect_schema()
        self.columns = [column for column in self.table.columns if column.name in given]
        self.texts = self._distinct_texts()

    def _distinct_texts(self) -> dict[str, list[str]]:
        parsed = [column.name for column in self.columns if column.kind.parse]
        distinct = self.rows.select(pl.col(parsed).drop_nulls().unique().implode()).collect(engine="streaming")
        return distinct.row(0, named=True)

    def refuse(self, broken: pl.Expr, message: str, column: str) -> None:
        quoted = None if self.table.confidential else column
        message = message if quoted else message.replace("{}", say("cell_withheld"))
        self.problems += faults(self.rows.filter(broken), self.file, message, quoted)

    def _totals_by_sum(self, column: Column, named: list[str]) -> list[str]:
        """The labels of a sex or an age that mean nothing here, but stand over the sum of the others: H+F, or 999."""
        counts = [each.name for each in self.columns if each.kind is v.COUNT]
        read, unread = column.kind.read_all(text for text in self.texts[column.name] if text not in named)
        if len(unread) > _MOST_ODD_LABELS or not counts or not self.table.key:
            return []
        key = [name for name in self.texts if name not in (column.name, "age_to" if column.kind is v.AGE else None)]
        label = pl.col(column.name)
        return [
            text
            for text in unread
            if sums_the_others(self.rows, label == text, label.is_in(list(read)), key, counts[0])
        ]

    def set_details_aside(self) -> None:
        """Drop the rows headed "of which", whose people are also in another row."""
        for name in sorted(set(self.texts) & set(self.table.of_kind(v.ZONE, v.AGE))):
            if details := [text for text in self.texts[name] if v.is_of_which(text)]:
                is_detail = pl.col(name).is_in(details).fill_null(False)
                self.notes += faults(self.rows.filter(is_detail), self.file, say("row_is_detail"))
                self.rows = self.rows.filter(~is_detail)
                self.texts = self._distinct_texts()

    def set_totals_aside(self) -> None:
        """Drop the rows that are totals by their label or their figures, provided that the rows they sum are there."""
        labels = [name for name in self.texts if name in self.table.of_kind(v.ZONE, v.SEX, v.AGE, v.SINGLE_AGE, v.YEAR)]
        totals = {name: [text for text in self.texts[name] if v.is_total(text)] for name in labels}
        for name in set(totals) & set(self.table.of_kind(v.ZONE)):  # "both" sums the sexes, but may name a zone
            totals[name] = [text for text in totals[name] if v.slug(text) != "both"]
        for name in set(self.texts) & set(self.table.of_kind(v.STRATUM)):  # sex=Total
            totals[name] = [text for text in self.texts[name] if v.is_total(text.partition("=")[2])]
        if "sex" in totals:
            totals["sex"] += [text for text in self.texts["sex"] if text in ("T", "E")]
        for column in self.columns:
            if column.kind in (v.SEX, v.AGE):
                totals[column.name] += self._totals_by_sum(column, totals[column.name])
        is_total = {name: pl.col(name).is_in(texts).fill_null(False) for name, texts in totals.items() if texts}
        # Elsewhere the word counts only in the first column of a row that lacks the second.
        first, second = (pl.col(column.name) for column in self.columns[:2])
        is_last_line = (first.str.contains("(?i)^(total|ensemble)$") & second.is_null()).fill_null(False)
        if not is_total and self.rows.filter(is_last_line).head(1).collect().is_empty():
            return
        for name, here in is_total.items():
            others = [other for other in labels if other != name]
            if others and name not in self.table.of_kind(v.ZONE):
                named = self.rows.filter(here, pl.all_horizontal(pl.col(others).is_not_null()))
                alone = named.join(self.rows.filter(~here), on=others, how="anti")
                blank = any(column.name == name and column.may_be_blank for column in self.columns)
                self.problems += faults(alone, self.file, say("total_without_parts", column=name, may_be_blank=blank))
        any_total = pl.any_horizontal(is_last_line, *is_total.values())
        self.notes += faults(self.rows.filter(any_total), self.file, say("row_is_total"))
        self.rows = self.rows.filter(~any_total)
        self.texts = self._distinct_texts()

    def decimal_mark(self, setting: str, points_are_decimal: bool) -> str:
        numbers = [column.name for column in self.columns if column.kind in (v.COUNT, v.NUMBER)]
        if not numbers:
            return "point"
        mark, proven = detect_decimal_mark(self.rows, numbers)
        if proven or (mark == "point" and points_are_decimal):
            return mark
        if setting != "auto":
            return setting
        for name in numbers:
            self.refuse(
                either_way(pl.col(name), mark),
                say("cell_mark_unclear", column=name, mark=mark),
                name,
            )
        return mark

    def typed(self, column: Column, decimal_mark: str) -> pl.Expr:
        name, kind, text = column.name, column.kind, pl.col(column.name)
        if not column.may_be_blank or name in self.table.one_of:
            self.refuse(text.is_null(), say("cell_blank", column=name, expected=kind.expected), name)
        unreadable = say("cell_unreadable", column=name, expected=kind.expected)
        if kind in (v.COUNT, v.NUMBER):
            number = to_number(text, decimal_mark)
            self.refuse(text.is_not_null() & number.is_null(), unreadable, name)
            if kind is v.COUNT:
                self.refuse(number < 0, say("cell_negative", column=name), name)
            return number
        if kind.parse is None:
            return text
        read, unread = kind.read_all(self.texts[name])
        if unread:
            self.refuse(text.is_in(unread), unreadable, name)
        return kind.typed(text, read)

    def last_age_of_label(self, name: str) -> pl.Expr:
        """The end of a group given in the age's own cell, as in "0 à 4 ans"."""
        ends = {text: v.age_bounds(text)[1] for text in self.texts.get(name, [])}
        if all(end is None for end in ends.values()):
            return pl.lit(None, pl.Int32)
        return pl.col(name).replace_strict(ends, default=None, return_dtype=pl.Int32)


def type_rows(extract: Extract, file: str, decimal_mark: str) -> tuple[pl.LazyFrame, list[str]]:
    """The extract's rows with all the table's columns, and notes on the rows set aside."""
    cells = _Cells(extract, file)
    table = cells.table
    cells.set_details_aside()
    cells.set_totals_aside()
    mark = cells.decimal_mark(decimal_mark, extract.points_are_decimal)
    typed = {column.name: pl.lit(None, column.kind.dtype) for column in table.columns}
    typed |= {column.name: cells.typed(column, mark) for column in cells.columns}
    if cells.problems:
        raise InputError(*cells.problems)
    if extract.unit != 1:
        typed |= {name: typed[name] * extract.unit for name in table.of_kind(v.COUNT, v.NUMBER)}
    typed |= {name: typed[name].fill_null(value) for name, value in table.defaults.items()}
    if table.ages:
        typed["age_to"] = pl.coalesce(typed["age_to"], *map(cells.last_age_of_label, table.ages))
    elif "age_to" in typed:
        typed["age_to"] = pl.coalesce(typed["age_to"], cells.last_age_of_label("age"))
    return cells.rows.with_columns(**typed).select(*typed, *PLACE), cells.notes


def duplicate_keys(rows: pl.LazyFrame, table: Table, file: str) -> list[str]:
    """Rows that count the same people as another row. A blank sex or age stands for all of them."""
    if not table.key:
        return []
    first = pl.coalesce(*table.ages, 0)
    last = pl.coalesce("age_to", v.OPEN_AGE) if table.ages else pl.lit(0)
    spans = rows.select(*table.key, *PLACE).with_columns(first=0, last=0)
    if table.ages:
        spans = rows.select(*table.key, *PLACE, first=first, last=last)
    if "sex" in table.key and not table.has_margins:
        both = spans.filter(pl.col("sex").is_null())
        sexes = [both.with_columns(sex=pl.lit(sex)) for sex in ("female", "male")]
        spans = pl.concat([spans.filter(pl.col("sex").is_not_null()), *sexes])
    same_key = pl.all_horizontal(pl.col(name).eq_missing(pl.col(name).shift()) for name in table.key)
    repeated = (
        spans.sort(*table.key, "first", *PLACE)
        .with_columns(other=pl.col("line").shift())
        .filter(same_key & (pl.col("first") <= pl.col("last").shift()))
    )
    key = [name for name in table.key if name not in table.one_of]
    found = repeated.collect().sort(*PLACE)
    if found.is_empty():
        return []
    message = say("row_duplicate", line=found["other"][0], key=key, has_ages=bool(table.ages))
    return faults(found.lazy(), file, message)


def check_rows(rows: pl.LazyFrame, table: Table, file: str, notes: list[str] | None = None) -> pl.LazyFrame:
    """Apply the rules that span cells and rows, and give every age group its end.

    Given `notes`, rows that sum others are set aside and noted there, rather than refused.
    """
    if rows.head(1).collect().is_empty():
        raise InputError(say("table_empty", file=file, table=table.name))
    problems = [
        problem for rule in table.rules for problem in faults(rows.filter(rule.broken), file, str(rule.message))
    ]
    if table.ages:
        backwards = pl.col("age_to") < pl.coalesce(*table.ages, pl.lit(v.OPEN_AGE + 1))
        if "birth_year" in table.key:
            backwards &= pl.col("birth_year").is_null()
        message = say("row_ages_backwards")
        problems += faults(rows.filter(backwards), file, message)
        single = rows.filter(pl.col("age_to").is_null()).select(pl.coalesce(table.ages).unique())
        if looks_grouped(single.collect().to_series()):
            problems.append(say("ages_seem_grouped", file=file))
        rows = resolve_age_groups(rows, table)
    elif table.name == "national_projection":
        for measure, ages in rows.group_by("measure").agg(pl.col("age").unique()).collect().iter_rows():
            if looks_grouped(pl.Series(ages)):
                problems.append(say("measure_ages_seem_grouped", file=file, measure=measure))
    if not problems and (problems := duplicate_keys(rows, table, file)) and notes is not None:
        rows, subtotals = without_subtotals(rows, table)
        notes += faults(subtotals, file, say("subtotal_skipped"))
        problems = duplicate_keys(rows, table, file)
    if problems:
        raise InputError(*problems)
    return rows
