"""A first sum of a large text file of records, block by block. Polars splits lines about twice as fast as DuckDB.

It vouches only for a regular file. At the first doubt it gives up, and DuckDB reads the file and finds the fault.
"""

import csv
from collections.abc import Sequence
from pathlib import Path

import polars as pl

from cohorte.inputs.files.documents import cell
from cohorte.inputs.files.unpack import scratch_file

BLOCK_BYTES = 2**26


def _summed(block: bytes, separator: str, width: int, keys: Sequence[str], weight: str | None) -> pl.DataFrame | None:
    records = pl.scan_csv(
        block,
        has_header=False,
        separator=separator,
        schema={f"c{index}": pl.String() for index in range(width + 1)},
        truncate_ragged_lines=True,
        missing_columns="insert",
    )
    number = pl.col(weight).cast(pl.Float64, strict=False) if weight else pl.lit(1.0)
    is_sound = cell(width - 1).is_not_null() & cell(width).is_null() & (number >= 0).fill_null(False)
    try:
        cells = records.select(*keys, weight=number, is_sound=is_sound).group_by(keys)
        summed = cells.agg(pl.sum("weight", "is_sound")).collect(engine="streaming")
    except pl.exceptions.PolarsError:
        return None
    lines = block.count(b"\n") + (not block.endswith(b"\n"))
    return summed.drop("is_sound") if summed["is_sound"].sum() == lines else None


def header_width(path: Path, separator: str) -> int:
    with path.open(encoding="utf-8", newline="") as file:
        return len(next(csv.reader([file.readline(csv.field_size_limit())], delimiter=separator)))


def sum_blocks(path: Path, separator: str, keys: Sequence[str], weight: str | None, scratch: Path) -> list[Path]:
    """Parquet files of `keys` and `weight`, for the lines after the first. None at all, unless every line is sound."""
    parts, width = [], header_width(path, separator)
    with path.open("rb") as file:
        file.readline()
        while block := file.read(BLOCK_BYTES) + file.readline():
            if (summed := _summed(block, separator, width, keys, weight)) is None:
                return []
            parts.append(scratch_file(scratch))
            summed.write_parquet(parts[-1], compression="lz4", statistics=False)
    return parts
