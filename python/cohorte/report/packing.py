"""Rows as compact text inside the page, which unpacks them as it needs them."""

import base64
import gzip
from collections.abc import Mapping

import polars as pl

_SIGNIFICANT_FIGURES = 5


def _finite(columns: pl.Expr) -> pl.Expr:
    return pl.when(columns.is_finite()).then(columns)


def in_whole_numbers(rows: pl.DataFrame, decimals: Mapping[str, int]) -> pl.DataFrame:
    """Counts of people are whole. The other columns are those of `decimals`."""
    counts = pl.selectors.float() - pl.selectors.by_name(*decimals, require_all=False)
    return rows.with_columns(
        _finite(counts).round().cast(pl.Int64),
        *(_finite(pl.col(name)).round(places) for name, places in decimals.items()),
    )


def in_few_figures(rows: pl.DataFrame) -> pl.DataFrame:
    return rows.with_columns(_finite(pl.selectors.float()).round_sig_figs(_SIGNIFICANT_FIGURES))


def columns_by_zone(rows: pl.DataFrame) -> dict[str, str]:
    """Each zone's rows, as a JSON object of columns."""
    lists = rows.group_by("zone", maintain_order=True).agg(pl.all())
    return dict(lists.select("zone", json=pl.struct(pl.exclude("zone")).struct.json_encode()).rows())


def pack(json: str) -> str:
    return base64.b64encode(gzip.compress(json.encode(), 6, mtime=0)).decode()
