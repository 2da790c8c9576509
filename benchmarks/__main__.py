"""Print each figure beside its baseline from the same run. It needs about 5 GB of temporary space."""

import argparse
import os
import platform
import tempfile
from pathlib import Path

from benchmarks import builds, engine, fits, records, territories

BENCHMARKS = {
    "startup": builds.startup,
    "engine": engine.steps,
    "trajectories": engine.trajectories,
    "zones": engine.many_zones,
    "territories": territories.all_epci,
    "migcom_csv": records.migcom_csv,
    "migcom_parquet": records.migcom_parquet,
    "permits": records.permits,
    "panel": records.panel,
    "builds": builds.whole_builds,
    "fits": fits.against_jags,
}

parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
parser.add_argument("only", nargs="*", help=f"some of: {', '.join(BENCHMARKS)}")
parser.add_argument("--france", type=Path, help="a folder of Insee's files")
arguments = parser.parse_args()
if unknown := set(arguments.only) - set(BENCHMARKS):
    parser.error(f"no such benchmark: {', '.join(unknown)}")
if arguments.france:
    builds.DATA_SETS["France"] = ["--data", str(arguments.france.resolve())]

print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
print("| Work | Cohorte | Baseline | Ratio | Target |\n|---|---|---|---|---|")
for name in arguments.only or BENCHMARKS:
    with tempfile.TemporaryDirectory(prefix="cohorte-bench-") as folder:
        for figure in BENCHMARKS[name](Path(folder)):
            print(figure, flush=True)
