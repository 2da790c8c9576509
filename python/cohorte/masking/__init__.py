"""Chooses the counts to hide, so that no small one follows from those that are shown.

A *cell* is a group of people whom no published count tells apart, and a *figure* is a sum of cells. For each small
cell, a linear program finds another population in which that cell reaches the threshold, and which differs in as few
shown figures as it can. Those are hidden. A reader cannot tell the two populations apart, so nothing shown proves
that the cell, or any group that holds it, is small. This is the sequential method of Kelly, Golden and Assad (1992).
"""

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy import sparse
from scipy.optimize import linprog

from cohorte.core.frames import Floats

__all__ = ["shown_figures"]

_TERM = ("breakdown", "cell", "persons", "worth")
_NEGLIGIBLE = 1e-6


def shown_figures(terms: pl.DataFrame, threshold: int, apart: tuple[str, ...] = ()) -> pl.DataFrame:
    """Each figure with its count, `shown`, which is null if it must be hidden.

    `terms` has a row for each cell of each figure: `breakdown`, `cell`, `persons`, the figure's `worth` to a reader,
    and any other columns, which name the figure. A breakdown is one way to cut the people into cells, and a figure
    that is in several ties them together. Rows that differ in the columns `apart` are masked separately.
    """
    names = [column for column in terms.columns if column not in _TERM]
    if terms.is_empty():
        return terms.select(*names, shown=pl.lit(None, pl.Float64))
    terms = terms.sort(*names, "breakdown", "cell")
    parts = terms.partition_by(apart) if apart else [terms]
    return pl.concat(_mask(part, names, threshold) for part in parts)


def _mask(terms: pl.DataFrame, names: list[str], threshold: int) -> pl.DataFrame:
    terms = terms.with_columns(figure=pl.struct(names).rle_id(), total=pl.struct(*names, "breakdown").rle_id())
    figures = (
        terms.filter(pl.col("total") == pl.col("total").min().over("figure"))
        .group_by("figure", *names, maintain_order=True)
        .agg(pl.sum("persons").cast(pl.Float64), pl.first("worth").cast(pl.Float64))
    )
    # Empty cells stay empty, as if the reader knew them all.
    cells = (
        terms.filter(pl.col("persons") > 0)
        .group_by("breakdown", "cell")
        .agg(pl.first("persons"), pl.col("total").sort())
        .group_by(pl.col("total"))
        .agg(pl.sum("persons").cast(pl.Float64))
        .sort("persons", "total")
    )
    hidden = np.zeros(figures.height, dtype=bool)
    if (cells["persons"] < threshold).any():
        members = cells.with_row_index("cell").explode("total")
        figure_of = terms.unique("total").sort("total")["figure"].to_numpy()
        sums = _incidence(members["total"].to_numpy(), members["cell"].to_numpy(), len(figure_of), cells.height)
        ties = _incidence(np.arange(len(figure_of)), figure_of, len(figure_of), figures.height)
        hidden = _hide(sparse.hstack([sums, -ties, ties]).tocsc(), cells["persons"].to_numpy(), figures, threshold)
    return figures.select(*names, shown=pl.when(~pl.Series(hidden)).then("persons"))


def _incidence(rows: NDArray[np.integer], columns: NDArray[np.integer], height: int, width: int) -> sparse.csc_array:
    return sparse.csc_array((np.ones(len(rows)), (rows, columns)), shape=(height, width))


def _hide(balance: sparse.csc_array, cells: Floats, figures: pl.DataFrame, threshold: int) -> NDArray[np.bool_]:
    """The unknowns are the change in each cell, then the rise and the fall of each figure."""
    counts, worth = figures["persons"].to_numpy(), figures["worth"].to_numpy()
    hidden: NDArray[np.bool_] = (counts > 0) & (counts < threshold)
    lower = np.concatenate([-cells, np.zeros(2 * len(counts))])
    # No figure falls to zero: that a row exists may show that somebody is in it.
    upper = np.concatenate([np.full(len(cells) + len(counts), np.inf), np.maximum(counts - 1, 0)])
    reached = cells >= threshold
    for cell in range(len(cells)):
        if reached[cell]:
            continue
        bounds = np.column_stack([lower, upper])
        bounds[cell, 0] = threshold - cells[cell]
        cost = np.concatenate([np.zeros(len(cells)), np.tile(np.where(hidden, 0, worth), 2)])
        found = linprog(cost, A_eq=balance, b_eq=np.zeros(balance.shape[0]), bounds=bounds, method="highs-ds")
        if not found.success:  # Adding people to the cell is always a solution.
            raise ArithmeticError(found.message)
        change, rise, fall = np.split(found.x, [len(cells), len(cells) + len(counts)])
        hidden |= abs(rise - fall) > _NEGLIGIBLE
        reached |= cells + change >= threshold - _NEGLIGIBLE
    return hidden
