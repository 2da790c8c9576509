"""Between long frames, with a row for each cell, and arrays with named axes."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, TypeVar

import numpy as np
import polars as pl
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
_Frame = TypeVar("_Frame", pl.DataFrame, pl.LazyFrame)


def row_count(rows: pl.LazyFrame) -> int:
    return int(rows.select(pl.len()).collect().item())


@lru_cache(maxsize=16)
def _enum(labels: tuple[str, ...]) -> pl.Enum:
    return pl.Enum(labels)


def positions(labels: pl.Series, axis: Sequence[Any]) -> Integers:
    """Raises if a label is not on the axis."""
    if isinstance(axis, range) and labels.dtype.is_integer() and not labels.has_nulls():
        numbers = labels.to_numpy().astype(np.int64)
        if axis.step == 1 and len(numbers) and axis.start <= numbers.min() and numbers.max() < axis.stop:
            return numbers - axis.start
    if labels.dtype in (pl.String, pl.Categorical) and not labels.has_nulls():
        return labels.cast(_enum(tuple(axis))).to_physical().to_numpy().astype(np.int64)
    return labels.replace_strict(list(axis), range(len(axis)), return_dtype=pl.Int64).to_numpy()


def dense(frame: pl.DataFrame, value: str, **axes: Sequence[Any]) -> Floats:
    """An array with these axes, in this order, and zero where the frame has no row."""
    array = np.zeros([len(axis) for axis in axes.values()])
    array[tuple(positions(frame[name], axis) for name, axis in axes.items())] = frame[value].to_numpy()
    return array


def long_frame(axes: Mapping[str, Sequence[Any]], **arrays: NDArray[Any]) -> pl.DataFrame:
    """One row for each cell of arrays that have these axes."""
    indices = np.indices([len(axis) for axis in axes.values()], dtype=np.int32)
    labels = [
        pl.Series(name, list(axis)).gather(index.ravel())
        for (name, axis), index in zip(axes.items(), indices, strict=True)
    ]
    return pl.DataFrame([*labels, *(pl.Series(name, array.ravel()) for name, array in arrays.items())])


def conform(frame: _Frame, schema: pl.Schema) -> _Frame:
    """The schema's columns, null where the frame lacks one, so that unlike results stack in one table."""
    missing = {name: pl.lit(None, dtype) for name, dtype in schema.items() if name not in frame.collect_schema()}
    return frame.with_columns(**missing).select(schema.names()).cast(schema)


def ratio(numerator: Floats, denominator: Floats, otherwise: Floats | float) -> Floats:
    is_positive = denominator > 0
    if is_positive.all():
        return np.asarray(numerator / denominator, float)
    result = np.full(np.broadcast(numerator, denominator).shape, otherwise, float)
    np.divide(numerator, denominator, out=result, where=is_positive)
    return result
