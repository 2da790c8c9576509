"""Run each scenario: a free run, its calibration, and the accounts of the calibrated population."""

import numpy as np
import polars as pl

from cohorte.projection.assumptions import Assumptions
from cohorte.projection.engine import calibrate, replay, run_freely
from cohorte.projection.results import RESULTS, Projection, result_frame
from cohorte.projection.tables import NationalPath, ProjectionTables, read_base, read_national_path


def project(assumptions: Assumptions, horizon: int) -> Projection:
    base = assumptions.base
    years = run_freely(base.population, horizon - base.year, assumptions.advance)
    free = np.stack([base.population, *(year.population for year in years)])
    calibrated = free.copy()
    targets = assumptions.national.measures.get("population", {})
    for elapsed in range(1, len(free)):
        if (year := base.year + elapsed) in targets:
            covered = assumptions.covered(year)
            calibrated[elapsed, covered] = calibrate(free[elapsed, covered], targets[year])
    # Births and deaths must be those of the published population, not of the free run.
    return Projection(free, calibrated, replay(calibrated, assumptions.advance) if targets else years)


def run_scenarios(tables: ProjectionTables) -> pl.DataFrame:
    frames = [pl.DataFrame(schema=RESULTS)]
    if tables.frame["is_ready"].item():
        base = read_base(tables)
        for name, horizon in sorted(tables.scenarios.filter("is_followed").select("scenario", "horizon").rows()):
            following = Assumptions(base, read_national_path(tables, name, base.zones))
            frames.append(result_frame(name, base, project(following, horizon)))
        constant = Assumptions(base, NationalPath({}, {}), tables.settings["constant_net_migration"].item())
        frames.append(result_frame("constant", base, project(constant, tables.frame["horizon"].item())))
    return pl.concat(frames)
