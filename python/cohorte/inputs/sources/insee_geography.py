"""Insee's official geography (COG): the changes to communes since 1943, and the current list."""

import polars as pl

from cohorte.inputs.files.documents import Document
from cohorte.inputs.sources.records import find_records
from cohorte.inputs.tables.extracts import Extract, Reading
from cohorte.messages import say

_FORMAT = "Insee official geography"


def _is_commune(*kinds: str) -> pl.Expr:
    """Delegated and associated communes, and arrondissements, are parts of a commune that has its own row."""
    return pl.all_horizontal(pl.col(kinds) == "COM")


def read_geography(document: Document) -> Reading | None:
    if records := find_records(document, "DATE_EFF", "TYPECOM_AV", "COM_AV", "TYPECOM_AP", "COM_AP"):
        rows = records.texts().filter(_is_commune("TYPECOM_AV", "TYPECOM_AP"))
        rows = rows.select("sheet", "line", changed_on="DATE_EFF", commune_before="COM_AV", commune_after="COM_AP")
        years = rows.select(pl.col("changed_on").str.extract(r"(\d{4})").cast(pl.Int32).max()).collect()
        return Reading(_FORMAT, [Extract("commune_changes", rows)], years.item() or 0)
    if records := find_records(document, "TYPECOM", "COM", "LIBELLE"):
        rows = (
            records.texts()
            .filter(_is_commune("TYPECOM"))
            .select("sheet", "line", commune="COM", commune_name="LIBELLE")
        )
        return Reading(_FORMAT, [Extract("communes", rows)], 0)
    if find_records(document, "REG", "CHEFLIEU", "NCCENR"):
        return Reading(_FORMAT, [], notes=[say("insee_list_built_in", file=document.name)])
    return None
