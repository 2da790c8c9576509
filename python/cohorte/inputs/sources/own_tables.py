"""Read a table in Cohorte's own layout, whatever the spelling and order of its headers."""

import difflib
import re
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document, Sheet, cell
from cohorte.inputs.files.unpack import scratch_file
from cohorte.inputs.tables import TABLES, Table
from cohorte.inputs.tables.extracts import Extract, Reading, faults, place
from cohorte.inputs.tables.values import slug


@dataclass(frozen=True)
class Header:
    line: int
    texts: list[str]
    names: list[str | None]  # the table's column for each cell

    @property
    def found(self) -> set[str]:
        return {name for name in self.names if name}

    def missing(self, table: Table) -> list[str]:
        return [column.name for column in table.columns if column.required and column.name not in self.found]


def _squeezed(text: str) -> str:
    return slug(text).replace("_", "")


def _find_header(sheet: Sheet, table: Table) -> Header:
    """The line of the head that names the most columns. A column's own name beats its other names."""
    own = {_squeezed(column.name): column.name for column in table.columns}
    other = {_squeezed(name): column.name for column in table.columns for name in column.other_names.split()}
    headers = [Header(0, [], [])]
    for line, texts in sheet.head:
        words = [_squeezed(text) for text in texts]
        taken = {own.get(word) for word in words}
        names = [own.get(word) or (other.get(word) if other.get(word) not in taken else None) for word in words]
        headers.append(Header(line, texts, names))
    return max(headers, key=lambda header: len(header.found))


def table_named(name: str) -> Table | None:
    """The table that a file or sheet is named after: `deaths`, `Décès`, `deaths_2021`."""
    for table in TABLES.values():
        if re.fullmatch(rf"({'|'.join([table.name, *table.other_names.split()])})(_?\d\w*)?", slug(name)):
            return table
    return None


def _table_of(sheet: Sheet, stem: str) -> Table | None:
    """The table that the sheet's header fits best, preferring one that it or its file is named after."""
    headers = {name: _find_header(sheet, table) for name, table in TABLES.items()}
    named = table_named(sheet.name or "") or table_named(stem)
    if named and (sheet.name is None or len(headers[named.name].found) > 1):
        return named
    is_zoning = {"code", "zone"} <= set(map(slug, headers["zoning"].texts))
    candidates = sorted(
        (table for table in TABLES.values() if not table.needs_name or (is_zoning and table.name == "zoning")),
        key=lambda table: table.name != "zoning",
    )
    candidates = [t for t in candidates if not t.measures or headers[t.name].found & set(t.measures)]
    complete = [table for table in candidates if not headers[table.name].missing(table)]
    # One column short is a fault to report, not a reason to ignore the file.
    near = [t for t in candidates if len(headers[t.name].missing(t)) == 1 and len(headers[t.name].found) > 3]
    return max(complete or near, key=lambda table: len(headers[table.name].found), default=None)


def has_zoning(document: Document) -> bool:
    """Whether the file or one of its sheets is named as a zoning, and has the columns of one."""
    zoning = TABLES["zoning"]
    named = (load for name, load in document.sheets.items() if zoning in map(table_named, (name or "", document.stem)))
    return any(not _find_header(load(), zoning).missing(zoning) for load in named)


def nearest_table(sheet: Sheet) -> tuple[Table, list[str]] | None:
    """The table of which the header has the most columns, if that is most of them, and those that it lacks."""
    headers = [(table, _find_header(sheet, table)) for table in TABLES.values()]
    table, header = max(headers, key=lambda pair: len(pair[1].found) - len(pair[1].missing(pair[0])))
    return (table, header.missing(table)) if len(header.found) > max(1, len(header.missing(table))) else None


def _header_problems(header: Header, table: Table, where: str) -> list[str]:
    unknown = {slug(text): text for text, name in zip(header.texts, header.names, strict=True) if not name}
    chosen = header.found & set(table.one_of)
    if not chosen and not header.found & set(table.ages):
        for word, why in table.refused_headers.items():
            if word in unknown:
                return [f'{where}: "{unknown[word]}" {why}']
    problems = []
    for name in header.missing(table):
        close = difflib.get_close_matches(name, unknown, n=1)
        cure = f'If "{unknown[close[0]]}" is that column, rename it.' if close else "Add it."
        required = ", ".join(column.name for column in table.columns if column.required)
        problems.append(f'{where}: the column "{name}" is missing; {table.name} needs {required}. {cure}')
    if table.one_of and len(chosen) != 1:
        problems.append(f"{where}: {table.name} needs exactly one of the columns {', '.join(table.one_of)}.")
    if table.measures and not header.found & set(table.measures):
        problems.append(f"{where}: {table.name} needs at least one of the columns {', '.join(table.measures)}.")
    for name in sorted(header.found):
        if header.names.count(name) > 1:
            problems.append(f'{where}: two columns stand for "{name}". Remove or rename one.')
    return problems


def _read_sheet(sheet: Sheet, table: Table, file: str, scratch: Path) -> tuple[Extract, list[str]]:
    header = _find_header(sheet, table)
    if not header.found:
        required = ", ".join(column.name for column in table.columns if column.required)
        raise InputError(f"{place(file, sheet.name)}: no header was found. Start with a line naming {required}.")
    if problems := _header_problems(header, table, place(file, sheet.name, header.line)):
        raise InputError(*problems)

    columns = {name: cell(index) for index, name in enumerate(header.names) if name}
    width = max(index for index, text in enumerate(header.texts) if text) + 1
    filled = [cell(index).is_not_null() for index in range(sheet.width)]
    # A footnote or a section title: words in one cell, and nothing in the others.
    words = pl.coalesce(cell(index) for index in range(sheet.width))
    is_remark = words.str.contains(r"^[#*(©]|^\p{L}.*(:|\s\S+\s)") & (pl.sum_horizontal(filled) == 1)
    if sheet.separator:  # an unquoted separator splits a footnote
        is_remark |= cell(0).str.contains(r"(?i)^(#|(sources?|notes?|champ|lecture|nb|n\.b\.)\s*:)")
    staged = scratch_file(scratch)
    sheet.cells.filter(pl.col("line") > header.line, pl.any_horizontal(filled)).select(
        "line",
        sheet=pl.lit(sheet.name, pl.String),
        is_remark=is_remark.fill_null(False)
        | pl.all_horizontal(cell(i).eq_missing(text) for i, text in enumerate(header.texts) if text),
        is_too_long=pl.any_horizontal(False, *filled[width:]),
        lacks_last_cell=~filled[width - 1],
        **columns,
    ).sink_parquet(staged)
    body = pl.scan_parquet(staged, glob=False)
    rows = body.filter(~pl.col("is_remark"))

    notes = faults(body.filter("is_remark"), file, "skipped as a note or a repeated header.")
    if ignored := [text for text, name in zip(header.texts, header.names, strict=True) if text and not name]:
        notes.append(f"{place(file, sheet.name)}: columns not used: {', '.join(ignored)}.")
    if sheet.separator:
        problems = faults(
            rows.filter("is_too_long"),
            file,
            f"there are more cells than headers. Put quotes round any value that holds {sheet.separator!r}.",
        )
        if sheet.ends_mid_line:
            last = body.tail(1).filter(~pl.col("is_remark"))
            if not any(column.may_be_blank and column.name == header.names[width - 1] for column in table.columns):
                cut = "the file is cut short in the middle of this line. Download or save it again."
                problems += faults(last.filter("lacks_last_cell"), file, cut)
            notes += faults(last, file, "the last line has no line end. Check that the file is not cut short.")
        if problems:
            raise InputError(*problems)
    return Extract(table.name, rows.select("sheet", "line", *columns), sheet.separator in (None, ",")), notes


def read_own_tables(document: Document) -> Reading | None:
    extracts, notes = [], []
    for load in document.sheets.values():
        sheet = load()
        if table := _table_of(sheet, document.stem):
            extract, sheet_notes = _read_sheet(sheet, table, document.name, document.scratch)
            extracts.append(extract)
            notes += sheet_notes
        else:
            notes.append(f"{place(document.name, sheet.name)}: not recognised, and not used.")
    if not extracts and (table := table_named(document.stem)):
        raise InputError(
            f"{document.name}: no {table.name} table was found in it. "
            "Save it as CSV, xlsx or Parquet with a header line, or move it out of the data folder."
        )
    return Reading("Cohorte table", extracts, notes=notes) if extracts else None
