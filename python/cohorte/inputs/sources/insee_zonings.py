"""Insee's zonings: the workbook of EPCI, and `table-appartenance`, which has every official zoning."""

import re

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document
from cohorte.inputs.sources.commune_rows import with_codes, with_communes
from cohorte.inputs.sources.records import Records, find_records
from cohorte.inputs.tables.extracts import Extract, Reading
from cohorte.messages import say

# The other columns are classes of commune, such as the size of its urban unit.
_KINDS = re.compile(r"EPCI|EPT|DEP|REG|ARR|CV|CANOV|(ZE|UU|AAV|AU|BV)\d{4}")
# To restore the zeros that a spreadsheet drops.
_WIDTHS = {"DEP": 2, "REG": 2, "ARR": 3, "CV": 4, "CANOV": 4, "ZE": 4, "UU": 5, "AAV": 3, "AU": 3, "BV": 5}
_SHEETS = ("COM", "Composition_communale")


def _is_a_zone(kind: str) -> pl.Expr:
    """Insee also gives a code to the communes that are in no zone."""
    is_rest = pl.col(kind).str.contains("000$|^0$") & kind.startswith(("UU", "AAV", "AU"))
    return ~(pl.col(kind).str.contains("ZZ") | is_rest)


def _year(records: Records) -> int:
    if year := records.year_in_title("geographie_au_01_01") or records.year_in_name():
        return year
    raise InputError(say("zoning_undated", file=records.document.name))


def _names(document: Document) -> pl.LazyFrame:
    listed = find_records(document, "NIVGEO", "CODGEO", "LIBGEO", sheets=["Zones_supra_communales"])
    if listed is None or listed.sheet.name is None:
        return pl.LazyFrame(schema=dict.fromkeys(("kind", "zone", "listed_name"), pl.String))
    return listed.texts().select(kind="NIVGEO", zone="CODGEO", listed_name="LIBGEO").unique(["kind", "zone"])


def read_zonings(document: Document) -> Reading | None:
    records = find_records(document, "CODGEO", "LIBGEO", "EPCI", "DEP", "REG", sheets=_SHEETS)
    if records is None or not {"LIBEPCI", "NATURE_EPCI", "ARR"} & set(records.columns):
        return None
    year, rows = _year(records), with_communes(records.texts(), pl.col("CODGEO"), document.name)
    is_of_epci = "LIBEPCI" in records.columns and "ARR" not in records.columns
    kinds = ["EPCI"] if is_of_epci else list(filter(_KINDS.fullmatch, records.columns))
    # A blank EPCI would drop a commune from its territory. Other zonings do not cover the whole country.
    rows = rows.with_columns(pl.col(kind).fill_null("ZZ") for kind in kinds if kind != "EPCI")
    rows = with_codes(rows, kinds, document.name)
    members = pl.concat(
        rows.filter(_is_a_zone(kind)).select(
            "sheet",
            "line",
            commune="zone",
            kind=pl.lit(kind),
            zone=pl.col(kind).str.zfill(_WIDTHS.get(kind.rstrip("0123456789"), 0)),
            zone_name=f"LIB{kind}" if f"LIB{kind}" in records.columns else pl.lit(None, pl.String),
            year=pl.lit(str(year)),
        )
        for kind in kinds
    )
    named = members.join(_names(document), on=["kind", "zone"], how="left", maintain_order="left")
    named = named.with_columns(zone_name=pl.coalesce("zone_name", "listed_name")).drop("listed_name")
    return Reading("Insee official zonings", [Extract("official_zones", named.collect().lazy())], year)
