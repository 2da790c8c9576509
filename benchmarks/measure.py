"""Time a whole process, and show a figure as a row of a table."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

_RUN_MODELS = """
import json, pathlib, sys
from cohorte.build.dbt_run import run_dbt
run_dbt(pathlib.Path(sys.argv[1]), json.loads(sys.argv[2]), lambda _: None, sys.argv[3].split())
"""
# A process's peak memory starts from its parent's, so a small one stands between.
_LAUNCH = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


@dataclass(frozen=True)
class Cost:
    seconds: float
    gigabytes: float | None = None  # peak resident memory

    def __str__(self) -> str:
        return f"{self.seconds:.3g} s" + (f", {self.gigabytes:.1f} GB" if self.gigabytes else "")


@dataclass(frozen=True)
class Figure:
    work: str
    cost: Cost
    target: str
    baseline: str = ""
    baseline_cost: Cost | None = None

    def __str__(self) -> str:
        if self.baseline_cost is None:
            return f"| {self.work} | {self.cost} | | | {self.target} |"
        ratio = self.cost.seconds / self.baseline_cost.seconds
        return f"| {self.work} | {self.cost} | {self.baseline}: {self.baseline_cost} | {ratio:.2g} | {self.target} |"


def run(*arguments: object, env: Mapping[str, str] | None = None) -> Cost:
    """A Python process with these arguments."""
    command = [sys.executable, "-c", _LAUNCH, sys.executable, *map(str, arguments)]
    started = time.perf_counter()
    result = subprocess.run(command, env={**os.environ, **(env or {})}, capture_output=True, text=True)
    if result.returncode:
        raise RuntimeError(result.stderr)
    return Cost(time.perf_counter() - started, int(result.stdout) / (1e9 if sys.platform == "darwin" else 1e6))


def run_models(data: Path, select: str, **settings: object) -> Cost:
    """Read a folder and build part of the graph, in a new work folder unless the data have been read before."""
    work = data.with_name(f"{data.name}_work")
    work.mkdir(exist_ok=True)
    return run("-c", _RUN_MODELS, work, json.dumps({"data": str(data), **settings}), select)
