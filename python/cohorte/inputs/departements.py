"""The list of départements, from the seed that SQL also uses."""

from functools import cache

import polars as pl

from cohorte.project import project_dir


@cache
def departements() -> pl.DataFrame:
    return pl.read_csv(project_dir() / "seeds" / "departements.csv", infer_schema=False, glob=False)
