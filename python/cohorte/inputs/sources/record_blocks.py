"""A first sum of a large text file of records, block by block. Polars splits lines about twice as fast as DuckDB.

It vouches only for a regular file. At the first doubt it gives up, and DuckDB reads the file and finds the fault.
"""

import csv
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import polars as pl

from cohorte.inputs.files.documents import cell
from cohorte.inputs.files.unpack import scratch_file

BLOCK_BYTES = 2**25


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


def _spans(path: Path) -> Iterator[tuple[int, int]]:
    """The start and length of each block of whole lines, after the first line."""
    size = path.stat().st_size
    with path.open("rb") as file:
        start = len(file.readline())
        while start < size:
            file.seek(start + BLOCK_BYTES)
            length = min(BLOCK_BYTES + len(file.readline()), size - start)
            yield start, length
            start += length


def sum_blocks(path: Path, separator: str, keys: Sequence[str], weight: str | None, scratch: Path) -> list[Path]:
    """Parquet files of `keys` and `weight`, for the lines after the first. None at all, unless every line is sound."""
    width = header_width(path, separator)

    def write(span: tuple[int, int], part: Path) -> bool:
        with path.open("rb") as file:
            file.seek(span[0])
            summed = _summed(file.read(span[1]), separator, width, keys, weight)
        if summed is not None:
            summed.write_parquet(part, compression="lz4", statistics=False)
        return summed is not None

    parts = {span: scratch_file(scratch) for span in _spans(path)}
    workers = ThreadPoolExecutor(2)  # one block is read while another is summed
    try:
        return list(parts.values()) if all(workers.map(write, parts, parts.values())) else []
    finally:
        workers.shutdown(cancel_futures=True)
