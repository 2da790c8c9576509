"""Sum a file of individual records into cells. DuckDB streams it, and only the cells are validated."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

import duckdb
import polars as pl

from cohorte.core.database import connect, path_literal
from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document, Sheet, cell
from cohorte.inputs.files.unpack import scratch_file
from cohorte.inputs.sources.record_blocks import header_width, sum_blocks
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.extracts import faults, place
from cohorte.messages import say
from cohorte.warehouse import literal


@dataclass(frozen=True)
class Records:
    """A sheet with a header of Insee's variable names. Messages about it give lines, never values."""

    document: Document
    sheet: Sheet
    header_line: int
    columns: dict[str, int]

    @property
    def title(self) -> str:
        """All that stands above the header, as a slug."""
        return v.slug(" ".join(" ".join(texts) for line, texts in self.sheet.head if line < self.header_line))

    def _source(self) -> str:
        """SQL for the rows below the header, with the columns c0, c1..."""
        sheet = self.sheet
        names = ", ".join(f"c{index}" for index in range(max(self.columns.values()) + 1))
        if sheet.path and not sheet.separator:
            return f"read_parquet({path_literal(sheet.path)}, hive_partitioning = false) as records({names})"
        if sheet.path and sheet.separator and self.header_line == 1:
            schema = ", ".join(f"c{index}: 'varchar'" for index in range(header_width(sheet.path, sheet.separator)))
            return (
                f"read_csv({path_literal(sheet.path)}, columns = {{{schema}}}, delim = {literal(sheet.separator)}, "
                "quote = '\"', escape = '\"', header = true, auto_detect = false, hive_partitioning = false, "
                "compression = 'none')"
            )
        copy = scratch_file(self.document.scratch)
        self._body().sink_parquet(copy)
        return f"read_parquet({path_literal(copy)}, hive_partitioning = false)"

    def _body(self) -> pl.LazyFrame:
        return self.sheet.cells.filter(pl.col("line") > self.header_line).with_columns(
            sheet=pl.lit(self.sheet.name, pl.String)
        )

    def texts(self) -> pl.LazyFrame:
        """The rows as they are, under their variables' names. For a list, rather than for records."""
        named = self._body().select("sheet", "line", **{name: cell(index) for name, index in self.columns.items()})
        return named.filter(pl.sum_horizontal(pl.exclude("sheet", "line").is_not_null()) > 0)

    def _weighted(self, keys: list[str], weight: str | None) -> str:
        """SQL for these columns and a `weight`, which is null where it is no number."""
        sheet, scratch = self.sheet, self.document.scratch
        path = sheet.path if self.header_line == 1 else None
        if path and sheet.separator and (blocks := sum_blocks(path, sheet.separator, keys, weight, scratch)):
            return f"from read_parquet([{', '.join(map(path_literal, blocks))}], hive_partitioning = false)"
        text = weight or "1"
        number = f"coalesce(try_cast({text} as double), try_cast(replace(cast({text} as varchar), ',', '.') as double))"
        return f"select {', '.join(keys)}, {number} as weight from {self._source()}"

    def _sum(self, names: Collection[str], weight: str | None) -> pl.LazyFrame:
        keys = [f"c{self.columns[name]}" for name in names]
        summed = scratch_file(self.document.scratch)
        query = f"""
            select
                {", ".join(f"nullif(trim(cast({key} as varchar)), '') as {key}" for key in keys)},
                sum(if(weight >= 0, weight, 'nan')) as persons
            from ({self._weighted(keys, f"c{self.columns[weight]}" if weight else None)}) as given
            group by {", ".join(f"given.{key}" for key in keys)}
        """
        try:
            with connect(self.document.scratch, self.document.limits) as db:
                db.execute(f"copy ({query}) to {literal(summed)} (format parquet, use_tmp_file false)")
        except duckdb.InvalidInputException as error:
            # DuckDB's own message is withheld: it quotes the record.
            line = re.search(r"on Line: (\d+)", str(error))
            raise InputError(
                say("record_misshapen", place=place(self.document.name, None, int(line[1]) if line else None))
            ) from None
        return pl.scan_parquet(summed, glob=False).filter(pl.any_horizontal(pl.col(keys).is_not_null()))

    def refuse(self, cells: pl.LazyFrame, message: str) -> list[str]:
        """One problem for the records behind these cells, if there are any. Only then is the file read again."""
        texts = cells.select(pl.selectors.matches(r"^c\d+$"))
        if texts.head(1).collect().is_empty():
            return []
        lines = self._body().join(texts, on=texts.collect_schema().names(), how="semi", nulls_equal=True)
        return faults(lines, self.document.name, message) or [
            say("at_place", place=self.document.name, message=message)
        ]

    def count(
        self, kinds: Mapping[str, v.Kind], weight: str | None = None, blank: Collection[str] = ()
    ) -> pl.LazyFrame:
        """`persons` for each combination of these variables, typed. Those in `blank` may be."""
        cells = self._sum(kinds, weight)
        if cells.head(1).collect().is_empty():
            raise InputError(say("records_none", file=self.document.name))
        problems, typed = [], {}
        for name, kind in kinds.items():
            text = cell(self.columns[name])
            read, unread = kind.read_all(cells.select(text.drop_nulls().unique()).collect().to_series())
            broken = text.is_in(unread).fill_null(name not in blank)
            problems += self.refuse(
                cells.filter(broken), say("variable_unreadable", column=name, expected=kind.expected)
            )
            typed[name] = kind.typed(text, read)
        if weight and cells.select(~pl.col("persons").is_finite().all()).collect().item():
            number = cell(self.columns[weight]).str.replace(",", ".").cast(pl.Float64, strict=False)
            lines = self._body().filter(~(number.is_finite() & (number >= 0)).fill_null(False))
            problems += faults(
                lines, self.document.name, say("variable_unreadable", column=weight, expected=v.COUNT.expected)
            )
        if problems:
            raise InputError(*problems)
        return cells.with_columns(**typed)

    def year_in_title(self, *phrases: str) -> int | None:
        """The year that follows one of these slugs above the header."""
        found = re.search(rf"(?:^|_)(?:{'|'.join(phrases)})_?((?:19|20)\d\d)", self.title)
        return int(found[1]) if found else None

    def year_in_name(self) -> int | None:
        """From a name such as RP2021_migcom or FD_INDCVI_2019, or else from its archive's."""
        for part in reversed(self.document.name.split("/")):
            if len(years := set(re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", part))) == 1:
                return int(years.pop())
        return None


def find_records(document: Document, *variables: str, sheets: Collection[str] = ()) -> Records | None:
    """The document as records, if a line of its head names all these variables.

    It is read on the first of `sheets` that it has, or else on its first sheet.
    """
    sheet = next((document.sheets[name] for name in sheets if name in document.sheets), document.first_sheet)()
    for line, texts in sheet.head:
        columns = {text.upper(): index for index, text in enumerate(texts) if text}
        if set(variables) <= set(columns):
            return Records(document, sheet, line, columns)
    return None
