"""Reference lists, from the seeds that SQL also uses."""

from functools import cache

import polars as pl

from cohorte.core.project import project_dir


@cache
def seed(name: str) -> pl.DataFrame:
    """A seed's rows, as text."""
    return pl.read_csv(project_dir() / "seeds" / f"{name}.csv", infer_schema=False, glob=False)


@cache
def countries() -> frozenset[str]:
    return frozenset(seed("countries")["country"])
