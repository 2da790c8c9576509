"""Say what a file that no reader knows seems to be, and what would make it readable."""

import re

from cohorte.inputs.files.documents import Document
from cohorte.inputs.sources.own_tables import nearest_table
from cohorte.inputs.tables.values import slug
from cohorte.messages import say


def _by_bytes(document: Document) -> str:
    if document.json:
        return say("seems_json")
    signatures = {
        rb"(?is)\W*(<!--.*?-->\s*)*<(!doctype html|html|head|body)": say("seems_web_page"),
        rb"\W*<": say("seems_xml"),
        rb"%PDF|\x89PNG|\xff\xd8\xff|GIF8|PK\x03\x04|\xd0\xcf\x11\xe0": say("seems_document"),
        rb"\x00\x00\x27\x0a|SQLite format 3": say("seems_map"),
        rb"7z\xbc\xaf|Rar!|BZh|\xfd7zXZ": say("seems_archive"),
        rb"\Z": say("seems_empty"),
    }
    return next((seems for start, seems in signatures.items() if re.match(start, document.start)), say("seems_binary"))


def _by_words(words: str) -> str | None:
    """`words` are the head's cells as slugs, with a space on each side of each."""
    signs = {
        r"logements_autorises| log_aut | nb_lgt_tot_crees ": say("seems_permits"),
        r" (code_)?iris ": say("insee_seems_iris"),
        r" p\d\d_(pop|men)\w* ": say("insee_seems_summary"),
        r" pmun |population_municipale": say("insee_seems_other_level"),
        r"omphale|projections?_de_population": say("seems_results"),
        r" obs_value ": say("seems_sdmx"),
    }
    return next((seems for sign, seems in signs.items() if re.search(sign, words)), None)


def _by_cells(document: Document) -> str:
    sheet = document.first_sheet()
    filled = [[text for text in row if text] for _, row in sheet.head]
    if not any(filled):
        return say("seems_empty")
    if seems := _by_words(f" {' '.join(slug(text) for row in filled for text in row)} "):
        return seems
    if any(sum(bool(re.fullmatch(r"(19|20)\d\d(_\w+)?", slug(text))) for text in row) > 2 for row in filled):
        return say("seems_years_across")
    if nearest := nearest_table(sheet):
        table, missing = nearest
        return say("seems_table", table=table.name, missing=missing)
    # No cell is quoted: the file may be confidential, and have no header.
    return say("seems_other_table") if sheet.name or max(map(len, filled)) > 1 else say("seems_text")


def describe(document: Document) -> str:
    seems = _by_cells(document) if document.sheets else _by_bytes(document)
    return say("not_recognised", file=document.name, seems=seems)
