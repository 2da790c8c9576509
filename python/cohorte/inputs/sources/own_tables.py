"""Read a user's own table: tell which it is, and say what its header lacks."""

import difflib
import re

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document, Sheet
from cohorte.inputs.sheets import words
from cohorte.inputs.sheets.body import long_rows, units_row
from cohorte.inputs.sheets.gaps import settle_gaps
from cohorte.inputs.sheets.layout import Layout, find_layout, plain_layout
from cohorte.inputs.tables import TABLES, Table
from cohorte.inputs.tables.extracts import Extract, Reading, place
from cohorte.inputs.tables.values import is_total, slug
from cohorte.messages import say
from cohorte.settings.files import IGNORE

_KNOWN_BY_EVERYDAY_HEADERS = ("population", "deaths", "births", "moves", "households")


def table_named(name: str) -> Table | None:
    """The table that a file or sheet is named after: `deaths`, `Décès`, `deaths_2021`."""
    for table in TABLES.values():
        if re.fullmatch(rf"({'|'.join([table.name, *table.other_names.split()])})(_?\d\w*)?", slug(name)):
            return table
    return None


def _by_header(headers: dict[str, Layout]) -> Table | None:
    is_zoning = {"code", "zone"} <= set(map(slug, headers["zoning"].texts))
    candidates = sorted(
        (table for table in TABLES.values() if not table.needs_name or (is_zoning and table.name == "zoning")),
        key=lambda table: table.name != "zoning",
    )
    candidates = [t for t in candidates if not t.measures or headers[t.name].found & set(t.measures)]
    complete = [table for table in candidates if not headers[table.name].missing]
    # One column short is a fault to report, not a reason to ignore the file.
    near = [t for t in candidates if len(headers[t.name].missing) == 1 and len(headers[t.name].found) > 3]
    return max(complete or near, key=lambda table: len(headers[table.name].found), default=None)


def has_zoning(document: Document) -> bool:
    """Whether the file or one of its sheets is named as a zoning, and has the columns of one."""
    zoning = TABLES["zoning"]
    named = (load for name, load in document.sheets.items() if zoning in map(table_named, (name or "", document.stem)))
    return any(not plain_layout(load(), zoning).missing for load in named)


def _titles(sheet: Sheet, before: int) -> list[str]:
    return [text for line, row in sheet.head if line < before for text in row if text]


def _layout_of(sheet: Sheet, document: Document, reading: Reading) -> Layout | None:
    """The table is the one that the settings or a name give, else the header, else the words of a name or title."""

    def layout(table: Table) -> Layout:
        return find_layout(sheet, table, document.described, document.stem)

    said = TABLES.get(document.described.table or "")
    if named := said or table_named(sheet.name or "") or table_named(document.stem):
        found = layout(named)
        is_table = len(plain_layout(sheet, named).found) > 1 or found.across or len(set(found.names) - {None}) > 2
        if sheet.name is None or is_table or not found.faults:
            return found
    if said:
        return None
    by_header = _by_header({name: plain_layout(sheet, table) for name, table in TABLES.items()})
    if by_header and not plain_layout(sheet, by_header).missing:
        return layout(by_header)
    first_row = next((line for line, row in sheet.head if sum(map(bool, row)) > 1), 0)
    names = [document.stem, sheet.name or "", *_titles(sheet, first_row)]
    mentioned = words.table_mentioned(names)
    fitting = [
        each
        for each in map(layout, [mentioned] if mentioned else map(TABLES.__getitem__, _KNOWN_BY_EVERYDAY_HEADERS))
        if not each.faults and (mentioned or (each.says_what_it_counts and not words.is_qualified(names)))
    ]
    if len(fitting) == 1:
        where = place(document.name, sheet.name)
        reading.warnings.append(say("table_inferred", place=where, table=fitting[0].table.name, file=document.name))
        return fitting[0]
    # A table that only its header tells must be whole in that header.
    return plain_layout(sheet, by_header) if by_header else None


def nearest_table(sheet: Sheet) -> tuple[Table, list[str]] | None:
    """The table of which the header has the most columns, if that is most of them, and those that it lacks."""
    header = max((plain_layout(sheet, table) for table in TABLES.values()), key=lambda h: len(h.found) - len(h.missing))
    return (header.table, header.missing) if len(header.found) > max(1, len(header.missing)) else None


def _setting_problems(layout: Layout, document: Document, where: str) -> list[str]:
    table, described = layout.table, document.described
    kinds = {column.name: column.kind for column in table.columns}
    asked = {*described.columns.values(), *described.constants} - {IGNORE}
    problems = [
        say("files_unknown_column", place=where, column=name, table=table.name, known=list(kinds))
        for name in sorted(asked - set(kinds))
    ]
    held = {*layout.names, *(name for label in layout.across.values() for name in label)}
    return problems + [say("constant_beside_column", place=where, column=n) for n in described.constants if n in held]


def _header_problems(layout: Layout, where: str, file: str) -> list[str]:
    table, found = layout.table, layout.found
    unknown = {
        "age" if words.role(text) == "age" else slug(text): text
        for index, (text, name) in enumerate(zip(layout.texts, layout.names, strict=True))
        if not name and index not in layout.across
    }
    if foreign := sorted(found - set(table.schema)):
        if foreign == ["age"] and table.ages:
            return [say("ages_across_unclear", place=where, file=file, columns=list(table.ages))]
        return [say("headings_foreign", place=where, table=table.name, columns=foreign)]
    chosen = found & set(table.one_of)
    if not chosen and not found & set(table.ages):
        for word, why in table.refused_headers.items():
            if word in unknown:
                return [say("header_refused", place=where, header=unknown[word], why=why)]
    if {"origin", "destination", "persons"} <= set(layout.missing):
        return [say("matrix_direction", place=where)]
    problems = [say("heading_unclear", place=where, heading=text, file=file) for text in layout.unclear]
    for name in layout.missing:
        close = difflib.get_close_matches(name, unknown, n=1)
        cure = (
            say("column_may_be", header=unknown[close[0]])
            if close
            else say("column_cure", file=file, column=name, may_be_constant=name not in words.counts_of(table))
        )
        required = ", ".join(column.name for column in table.columns if column.required)
        problems.append(say("column_missing", place=where, column=name, table=table.name, required=required, cure=cure))
    if table.one_of and len(chosen) != 1:
        problems.append(say("columns_exactly_one", place=where, table=table.name, columns=table.one_of))
    if table.measures and not found & set(table.measures):
        problems.append(say("columns_at_least_one", place=where, table=table.name, columns=table.measures))
    return problems + [say("column_doubled", place=where, column=name) for name in layout.doubled]


def _other_subject(sheet: Sheet, layout: Layout) -> str | None:
    """The words which say that the figures are rates, or those of another table, where no header says what they are."""
    if layout.says_what_it_counts:
        return None
    below = [row for line, row in sheet.head if line > layout.last_line and sum(map(bool, row)) > 1]
    unused = [index for index, name in enumerate(layout.names) if not name and index not in layout.across]
    constants = [below[0][index] for index in unused if len({row[index] for row in below}) == 1]
    headings = {*layout.texts, *(text for label in layout.across.values() for text in label.values())}
    texts = [text for text in (sheet.name or "", *_titles(sheet, layout.line), *constants) if text not in headings]
    if layout.table in (mentioned := [words.table_mentioned([text]) for text in texts]):
        return None
    return next(
        (text for text, table in zip(texts, mentioned, strict=True) if table or words.speaks_of_rates(text)), None
    )


def _read_sheet(sheet: Sheet, layout: Layout, document: Document, reading: Reading) -> None:
    table, file, described = layout.table, document.name, document.described
    if (not any(layout.names) and not layout.across and table.name != "moves") or not layout.texts:
        required = ", ".join(column.name for column in table.columns if column.required)
        raise InputError(say("header_missing", place=place(file, sheet.name), required=required))
    where = place(file, sheet.name, layout.line)
    if problems := _setting_problems(layout, document, where) or _header_problems(layout, where, file):
        raise InputError(*problems)
    periods = [text for text in layout.texts if words.is_part_of_year(text) and text not in described.columns]
    if periods and table.name in ("births", "deaths"):
        raise InputError(say("part_of_year", place=where, header=periods[0], file=file))
    if described.unit is None and words.counts_of(table):
        units = units_row(sheet, layout)
        if words.is_in_thousands([*_titles(sheet, layout.last_line + 1), *(units[1] if units else [])]):
            if units or not layout.is_plain:
                raise InputError(say("unit_unclear", place=where, file=file))
            reading.warnings.append(say("unit_unclear", place=where, file=file))

    rows, notes = long_rows(sheet, layout, file, document.scratch)
    rows, warnings = settle_gaps(rows, layout, file, described.blank)
    notes += [say("constant_from_name", place=where, column=n, value=text) for n, text in layout.from_names.items()]
    if layout.guessed_zone:
        warnings.append(say("zone_inferred", place=where, column=layout.guessed_zone))
    reading.notes.extend(notes)
    reading.warnings.extend(warnings)
    reading.extracts.append(Extract(table.name, rows, sheet.separator in (None, ","), unit=described.unit or 1))


def read_own_tables(document: Document) -> Reading | None:
    reading = Reading("Cohorte table", [])
    sheets = [load() for load in document.sheets.values()]
    layouts = [_layout_of(sheet, document, reading) for sheet in sheets]
    by_sex = any(layout and "sex" in layout.from_names for layout in layouts)
    doubts = []
    for sheet, layout in zip(sheets, layouts, strict=True):
        if layout and by_sex and layout.missing == ["sex"] and is_total(sheet.name or ""):
            reading.notes.append(say("sheet_is_total", place=place(document.name, sheet.name)))
        elif layout and not document.described.table and (text := _other_subject(sheet, layout)):
            where = place(document.name, sheet.name)
            doubts.append(
                say("other_subject", place=where, text=text[:80], table=layout.table.name, file=document.name)
            )
        elif layout:
            _read_sheet(sheet, layout, document, reading)
        else:
            reading.notes.append(say("sheet_not_recognised", place=place(document.name, sheet.name)))
    if doubts and not reading.extracts:
        raise InputError(*doubts)
    reading.warnings.extend(doubts)
    if not reading.extracts and (table := TABLES.get(document.described.table or "") or table_named(document.stem)):
        raise InputError(say("table_not_found", file=document.name, table=table.name))
    return reading if reading.extracts else None
