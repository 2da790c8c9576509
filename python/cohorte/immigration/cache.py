"""Keep the last fit, and reuse it while the counts, the settings and the code stay the same."""

import shutil
from importlib.metadata import version
from pathlib import Path

import polars as pl

from cohorte.core.project import code_fingerprint, fingerprint
from cohorte.immigration.counts import FitSettings
from cohorte.immigration.results import RESULTS


def fit_or_reuse(cells: pl.DataFrame, settings: FitSettings, cache: Path) -> pl.DataFrame:
    if cells.is_empty():
        return pl.DataFrame(schema=RESULTS)
    cells = cells.sort(pl.all())
    libraries = [version(name) for name in ("numpy", "scipy", "nutpie")]
    path = cache / f"{fingerprint(cells.write_csv(), settings, code_fingerprint('immigration'), libraries)}.parquet"
    if not path.exists():
        from cohorte.immigration.strata import fit_strata

        results = fit_strata(cells, settings)
        shutil.rmtree(cache, ignore_errors=True)
        cache.mkdir(parents=True)
        results.write_parquet(cache / "pending")
        (cache / "pending").replace(path)
    return pl.read_parquet(path, glob=False)
