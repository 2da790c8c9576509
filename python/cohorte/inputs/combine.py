"""Join the files of one table so that nothing is counted twice.

A unit (for population: a zone, year and sex) is taken whole from one file: the user's own table
before an official file, then the latest edition, then the first by name. Two own tables that give
different figures for a unit are an error, since nothing says which is right.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import polars as pl

from cohorte.core.frames import row_count
from cohorte.errors import InputError
from cohorte.inputs.overlaps import without_recoded_communes
from cohorte.inputs.reading import InputFile
from cohorte.inputs.tables import PLACE, Table
from cohorte.inputs.tables.extracts import faults
from cohorte.messages import say
from cohorte.settings.files import Description, description_of


@dataclass(frozen=True)
class Source:
    """One document's rows for one table."""

    origin: InputFile
    file: str
    format: str
    table: str
    edition: int | None
    rows: pl.LazyFrame
    rows_read: int
    country: str | None = None  # where its format tells

    @property
    def described(self) -> Description:
        return description_of(self.file, self.origin.described)


def _disagreement(one: Source, other: Source, table: Table) -> list[str]:
    columns = [column.name for column in table.columns]
    for first, second in ((other, one), (one, other)):
        shared = first.rows.join(second.rows, on=table.unit, how="semi", nulls_equal=True)
        differing = shared.join(second.rows, on=columns, how="anti", nulls_equal=True)
        message = say("files_disagree", other=second.file, key=table.unit)
        if problems := faults(differing, first.file, message):
            return problems
    return []


def _without_copies(sources: Sequence[Source]) -> tuple[list[Source], list[str]]:
    """Files of person records add up, except that a second copy of the same rows is not used."""
    seen: dict[tuple[int, int], str] = {}
    chosen, notes = [], []
    for source in sources:
        digest = source.rows.select(pl.struct(pl.exclude(*PLACE)).hash().bitwise_xor()) if len(sources) > 1 else None
        first = seen.setdefault((source.rows_read, 0 if digest is None else digest.collect().item()), source.file)
        if first != source.file:
            notes.append(say("file_is_a_copy", file=source.file, table=source.table, other=first))
            source = replace(source, rows=source.rows.clear())
        chosen.append(source)
    return chosen, notes


def _choose_each_measure(ranked: Sequence[Source], table: Table) -> tuple[list[Source], list[str]]:
    """A row keeps the measures that no better file gives, so a unit may have a row from each of several files."""
    kept, notes = [source.rows for source in ranked], []
    for name in table.measures:
        others = set(table.measures) - {name}
        columns = tuple(column for column in table.columns if column.name not in others)
        alone = replace(table, name=f"{table.name} ({name})", columns=columns, measures=())
        chosen, replaced = choose_rows([replace(each, rows=each.rows.drop_nulls(name)) for each in ranked], alone)
        notes += replaced
        kept = [
            rows.drop(name).join(source.rows.select(*table.unit, name), on=table.unit, how="left")
            for rows, source in zip(kept, chosen, strict=True)
        ]
    has_figure = pl.any_horizontal(pl.col(table.measures).is_not_null())
    return [
        replace(source, rows=rows.filter(has_figure).select(table.schema.names()))
        for rows, source in zip(kept, ranked, strict=True)
    ], notes


def name_editions(sources: Sequence[Source]) -> tuple[list[Source], list[str]]:
    """Editions of the national projection come under one file name. The oldest keeps it, and the others add a year."""
    oldest: dict[str, int] = {}
    renamed, notes = {}, []
    workbooks = [source for source in sources if source.table == "national_projection" and source.edition]
    for edition, source in sorted(((each.edition or 0, each) for each in workbooks), key=lambda pair: pair[0]):
        name = source.rows.select(pl.first("scenario")).collect().item()
        if oldest.setdefault(name, edition) != edition:
            renamed[id(source)] = replace(source, rows=source.rows.with_columns(scenario=pl.lit(f"{name}_{edition}")))
            notes.append(say("edition_renamed", file=source.file, scenario=f"{name}_{edition}"))
    return [renamed.get(id(source), source) for source in sources], notes


def choose_rows(sources: Sequence[Source], table: Table) -> tuple[list[Source], list[str]]:
    """The sources with only the rows that are used, and a note for each that lost some."""
    ranked = sorted(sources, key=lambda source: (source.edition is not None, -(source.edition or 0), source.file))
    if not table.unit:
        return _without_copies(ranked)
    if table.measures:
        return _choose_each_measure(ranked, table)
    # Scenarios are named after their files, so two workbooks of one name are as unclear as two tables.
    peers = [source for source in ranked if source.edition is None or table.name == "national_projection"]
    if problems := [found for pair in combinations(peers, 2) for found in _disagreement(*pair, table)]:
        raise InputError(*problems)
    chosen: list[Source] = []
    notes = []
    for source in ranked:
        rows = source.rows
        for better in chosen:
            left = rows.join(better.rows.select(table.unit).unique(), on=table.unit, how="anti", nulls_equal=True)
            if source.country == better.country == "FR":
                left = without_recoded_communes(left, source.rows, better.rows, table)
            if lost := row_count(rows) - row_count(left):
                rows = left
                notes.append(say("rows_give_way", file=source.file, rows=lost, table=table.name, other=better.file))
        chosen.append(replace(source, rows=rows))
    return chosen, notes
