"""Find where each column of a table lies in a sheet: down a column, across the headings, or in a name.

A header that names every column is taken at its word. The rest is tried only for what it lacks.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from cohorte.inputs.files.documents import Sheet
from cohorte.inputs.sheets import words
from cohorte.inputs.tables import Table
from cohorte.inputs.tables import values as v
from cohorte.settings.files import IGNORE, Description

_Label = dict[str, str]


@dataclass
class Layout:
    table: Table
    line: int  # the header's
    texts: list[str]
    names: list[str | None]  # the table's column for each cell
    last_line: int = 0  # of the headings, which may be stacked
    across: dict[int, _Label] = field(default_factory=dict)  # what the heading says, for each column of figures
    constants: dict[str, str] = field(default_factory=dict)
    from_names: dict[str, str] = field(default_factory=dict)  # those of the constants that no setting gives
    unclear: list[str] = field(default_factory=list)  # headings over figures, which are not understood
    guessed_zone: str | None = None
    is_plain: bool = True
    says_what_it_counts: bool = True

    @property
    def found(self) -> set[str]:
        across = {label[name] if name == words.COUNT else name for label in self.across.values() for name in label}
        return {name for name in self.names if name} | across | set(self.constants)

    @property
    def missing(self) -> list[str]:
        found = self.found
        return [column.name for column in self.table.columns if column.required and column.name not in found]

    @property
    def doubled(self) -> list[str]:
        return sorted({name for name in self.names if name and self.names.count(name) > 1})

    @property
    def faults(self) -> int:
        lacks = [choices and not self.found & set(choices) for choices in (self.table.one_of, self.table.measures)]
        return len(self.missing) + len(self.doubled) + sum(map(bool, lacks))


def _mapped(described: Description) -> dict[str, str]:
    return {words.squeezed(header): name for header, name in described.columns.items()}


def _named_lines(sheet: Sheet, table: Table, described: Description) -> list[Layout]:
    """Each line of the head, those that name the most columns first. A column's own name beats its other names."""
    mapped = _mapped(described)
    own = {words.squeezed(column.name): column.name for column in table.columns}
    other = {words.squeezed(name): column.name for column in table.columns for name in column.other_names.split()}
    layouts = [Layout(table, 0, [], [])]
    for line, texts in sheet.head:
        keys = [words.squeezed(text) for text in texts]
        names = [mapped.get(key) for key in keys]
        for known in (own, other):
            taken = set(names)
            names = [n or (None if known.get(k) in taken else known.get(k)) for n, k in zip(names, keys, strict=True)]
        layouts.append(Layout(table, line, texts, [None if name == IGNORE else name for name in names], line))
    return sorted(layouts, key=lambda layout: -len(layout.found))


def plain_layout(sheet: Sheet, table: Table) -> Layout:
    return _named_lines(sheet, table, Description())[0]


def _sample(sheet: Sheet, layout: Layout, index: int) -> list[str]:
    rows = (row for line, row in sheet.head if line > layout.last_line and sum(map(bool, row)) > 1)
    return [row[index] for row in rows if row[index] and not v.is_total(row[index]) and not v.is_missing(row[index])]


def _has_figures(sheet: Sheet, layout: Layout, index: int) -> bool:
    sample = _sample(sheet, layout, index)
    return not sample or any(re.fullmatch(r"[-+\d\s.,'’]+([eE][-+]?\d+)?", text) for text in sample)


def _name_by_everyday_words(layout: Layout, free: list[int]) -> None:
    table, columns = layout.table, layout.table.schema
    counts, taken = words.counts_of(table), layout.found
    roles = {name: name for name in ("zone", "origin", "destination", "year", "sex", "age")}
    roles |= {"zone": "commune"} if "commune" in columns and "zone" not in columns else {}
    for index in free:
        text = layout.texts[index]
        name = words.column_named(text, table) or roles.get(words.role(text) or "")
        if table.name == "zoning" and re.search(r"insee|^(code_?)?(dep)?com$", v.slug(text)):
            name = "code"
        # A column of codes is better than the column of names that was found first.
        if name in columns and (name not in taken or (name == "zone" and words.bare(text) == "code")):
            layout.names[index] = name
    for name in layout.doubled:
        rivals = [index for index, each in enumerate(layout.names) if each == name]
        codes = [index for index in rivals if words.is_code(layout.texts[index])]
        if len(codes) == 1 and name not in counts:
            for index in set(rivals) - set(codes):
                layout.names[index] = None


def _name_by_content(sheet: Sheet, layout: Layout, free: list[int]) -> None:
    """Columns of labels under a blank corner, and codes that have their names beside them."""
    corner = [index for index in free if not any(layout.texts[: index + 1]) and _sample(sheet, layout, index)]
    for index in list(corner):
        sample = _sample(sheet, layout, index)
        for name, kind in (("year", v.YEAR), ("sex", v.SEX), ("age", v.AGE)):
            is_telling = name == "year" or not all(map(str.isdigit, sample))
            if is_telling and name in layout.table.schema and not kind.read_all(sample)[1]:
                layout.names[index] = name
                corner.remove(index)
                break
    texts = layout.texts
    # TRAGE, or "Cl. d'âge", over age groups.
    aged = [index for index in free if "age" in v.slug(texts[index]) and not layout.names[index]]
    if "age" in layout.missing and len(aged) == 1:
        sample = _sample(sheet, layout, aged[0])
        if not all(map(str.isdigit, sample)) and not v.AGE.read_all(sample)[1]:
            layout.names[aged[0]] = "age"
    coded = [i for i in free if texts[i] and any(words.labels_column(texts[j], texts[i]) for j in free)]
    if "zone" in layout.missing and len(places := corner + coded) == 1:
        layout.names[places[0]] = "zone"
        layout.guessed_zone = texts[places[0]] or str(places[0] + 1)


def _headings(sheet: Sheet, layout: Layout, free: list[int]) -> list[tuple[int, list[str]]]:
    """The header, with the lines just above and below it that hold nothing but headings."""
    lines = dict(sheet.head)
    named = [index for index, name in enumerate(layout.names) if name]

    def holds_headings(line: int) -> bool:
        row = lines.get(line, [""] * sheet.width)
        labels = [words.read_label(row[index], layout.table) for index in free if row[index]]
        is_beside = all(not row[index] or (line < layout.line and words.role(row[index])) for index in named)
        return is_beside and any(labels) and 2 * labels.count(None) <= len(labels)

    first = last = layout.line
    while layout.line - first < 2 and holds_headings(first - 1):
        first -= 1
    while last - layout.line < 2 and holds_headings(last + 1):
        last += 1
    return [(line, lines[line]) for line in range(first, last + 1)]


def _sums_its_neighbours(sheet: Sheet, layout: Layout, index: int) -> bool:
    """Whether, on every line of the head, a column is the sum of the columns of figures just before or after it."""
    rows = [[re.sub(r"\s", "", text) for text in row] for line, row in sheet.head if line > layout.last_line]
    used = sorted([index, *layout.across])
    figures = [{at: int(row[at]) for at in used} for row in rows if all(row[at].isdecimal() for at in used)]
    before, after = [at for at in reversed(used) if at < index], [at for at in used if at > index]
    is_beyond_chance = len(totals := {row[index] for row in figures} - {0}) > 2 or max(totals, default=0) >= 100
    return is_beyond_chance and any(
        all(sum(row[at] for at in side[:length]) == row[index] for row in figures)
        for side in (before, after)
        for length in range(2, len(side) + 1)
    )


def _read_across(sheet: Sheet, layout: Layout, free: list[int], mapped: Mapping[str, str]) -> None:
    table, counts = layout.table, words.counts_of(layout.table)
    headings = _headings(sheet, layout, free)
    spread = [""] * len(headings)
    labels: dict[int, _Label | None] = {}
    shown = {}
    for index in free:
        # A heading spans the blank cells to its right, for as long as there are headings under them.
        for level, (_, row) in enumerate(headings):
            if row[index]:
                spread[level:] = [row[index]] + [""] * (len(headings) - level - 1)
        parts = [words.read_label(text, table) for text in spread if text]
        if any(row[index] for _, row in headings) and (all(parts) or _has_figures(sheet, layout, index)):
            pairs = [pair for part in parts for pair in (part or {}).items()]
            is_clear = (None not in parts and len({name for name, _ in pairs}) == len(pairs)) or "total" in dict(pairs)
            labels[index], shown[index] = dict(pairs) if is_clear else None, " ".join(filter(None, spread))

    given = {name for label in labels.values() for name in label or ()} - {"total", words.COUNT}
    column = {"age": mapped.get("age", "age")}
    wanted = {name for name in given if column.get(name, name) not in layout.found}
    if not wanted or (layout.found >= set(counts) and not wanted & {*layout.missing, "age"}):
        return
    for index, label in labels.items():
        if (
            label is not None
            and set(label) - {"total", words.COUNT} == wanted
            and (words.COUNT in label or not counts[1:])
        ):
            layout.across[index] = {words.COUNT: counts[0]} | {
                column.get(name, name): text for name, text in label.items() if name != "total"
            }
    if not layout.across:
        return
    layout.says_what_it_counts = all(words.COUNT in (labels[index] or ()) for index in layout.across)
    layout.last_line = headings[-1][0]
    layout.names = [None if name in counts else name for name in layout.names]
    # A heading that says less than the others is over their total.
    layout.unclear = [
        shown[index]
        for index, label in labels.items()
        if index > min(layout.across) and index not in layout.across and not words.is_derived(shown[index])
        if label is None or not set(label) - {"total", words.COUNT} < wanted
        if not _sums_its_neighbours(sheet, layout, index)
    ]


def _read_matrix(sheet: Sheet, layout: Layout, free: list[int], other_end: str) -> None:
    for index in free:
        text = layout.texts[index]
        if text and not v.is_total(text) and not words.is_derived(text) and _has_figures(sheet, layout, index):
            layout.across[index] = {words.COUNT: "persons", other_end: text}


def _read_zones_across(sheet: Sheet, layout: Layout, free: list[int], count: str) -> None:
    """Only if every heading over figures is plainly a place, or a total: they could be groups of any other kind."""
    headed = {i: layout.texts[i] for i in free if layout.texts[i] and _has_figures(sheet, layout, i)}
    zones = {index: text for index, text in headed.items() if not v.is_total(text) and not words.is_derived(text)}
    if len(zones) > 1 and all(map(words.is_place, zones.values())):
        layout.across = {index: {words.COUNT: count, "zone": text} for index, text in zones.items()}
        layout.says_what_it_counts = False


def _complete(sheet: Sheet, layout: Layout, described: Description, stem: str) -> Layout:
    table, mapped = layout.table, _mapped(described)
    counts = words.counts_of(table)

    def free() -> list[int]:
        pairs = enumerate(zip(layout.texts, layout.names, strict=True))
        return [index for index, (text, name) in pairs if not name and words.squeezed(text) not in mapped]

    layout.is_plain = False
    _name_by_everyday_words(layout, free())
    _name_by_content(sheet, layout, free())
    if counts and table.key and not table.confidential:
        ends = [name for name in ("origin", "destination") if name in layout.missing]
        vague = [index for index in free() if words.role(layout.texts[index]) == words.COUNT]
        if len(ends) == 1 and "persons" in layout.missing and all(v.is_total(layout.texts[i]) for i in vague):
            _read_matrix(sheet, layout, free(), ends[0])
        else:
            _read_across(sheet, layout, free(), mapped)
        if len(counts) == 1 and {"zone", counts[0]} <= set(layout.missing):
            _read_zones_across(sheet, layout, free(), counts[0])
        if len(counts) == 1 and counts[0] in layout.missing:
            layout.says_what_it_counts = False
            for index in vague:
                layout.names[index] = counts[0]
    given = words.constants_in(stem) | words.constants_in(sheet.name or "")
    if sheet.name and words.is_place(sheet.name):
        given["zone"] = sheet.name
    titles = [text for line, row in sheet.head if line < layout.line for text in row if text]
    if "year" not in given and (year := words.year_of_title(titles)):
        given["year"] = year
    if (years := words.years_in(" ".join(titles))) and given.get("year") not in years:
        given.pop("year", None)  # the name and the title disagree
    layout.from_names = {name: text for name, text in given.items() if name in layout.missing}
    layout.constants |= layout.from_names
    return layout


def find_layout(sheet: Sheet, table: Table, described: Description, stem: str) -> Layout:
    """The reading of the sheet's head that leaves the least missing."""
    lines = _named_lines(sheet, table, described)
    filled = [layout for layout in lines if sum(map(bool, layout.texts)) > 1]
    tried = [each for each in filled if each.found or any(words.role(t) for t in each.texts if len(t) > 2)][:4]
    tried += [each for each in sorted(filled, key=lambda each: each.line)[:1] if each not in tried]
    for layout in lines:
        if layout.texts:
            layout.constants = dict(described.constants)
    if not lines[0].faults or not tried:
        return lines[0]
    return min((_complete(sheet, layout, described, stem) for layout in tried), key=lambda layout: layout.faults)
