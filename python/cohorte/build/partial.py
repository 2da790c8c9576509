"""Build some models and publish nothing: for `check`, the tests and the validations."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from cohorte.build.compiled import compiled_project
from cohorte.build.dbt_run import run_dbt
from cohorte.build.direct import run_steps
from cohorte.build.plan import NeedsDbt
from cohorte.build.resolution import HANDED_OVER, hand_over, prepare_inputs
from cohorte.settings import resolve_settings


def run_selected(
    work: Path, select: Sequence[str], progress: Callable[[str], None] = lambda _: None, as_views: str | None = None
) -> Path:
    """Build and test `+model` and `+tag:name`, or else everything, on what was handed over. Returns the database.

    Models with the tag `as_views` cost nothing unless another comes to read them.
    """
    try:
        plan = compiled_project(work, progress).plan
    except NeedsDbt:
        return run_dbt(work, HANDED_OVER, progress, select)
    steps = plan.select(select) if select else plan.steps.values()
    return run_steps([replace(step, kind="view") if as_views in step.tags else step for step in steps], work, progress)


def build_models(data: Sequence[Path], overrides: Mapping[str, Any], work: Path, select: Sequence[str] = ()) -> Path:
    work = work.resolve()
    work.mkdir(parents=True, exist_ok=True)
    settings = resolve_settings(data, overrides)
    hand_over(settings, prepare_inputs(data, settings, work), work)
    return run_selected(work, select)
