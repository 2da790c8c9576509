"""Reference lists, from the seeds that SQL also uses."""

from functools import cache

import polars as pl

from cohorte.core.project import project_dir


@cache
def seed(name: str) -> pl.DataFrame:
    """A seed's rows, as text."""
    (path,) = (project_dir() / "seeds").rglob(f"{name}.csv")
    return pl.read_csv(path, infer_schema=False, glob=False)


@cache
def countries() -> frozenset[str]:
    return frozenset(seed("countries")["country"])
