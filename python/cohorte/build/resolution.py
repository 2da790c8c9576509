"""Resolve the settings and read the input files, once a build.

`cohorte build` does both before dbt starts, so that bad input is reported at once, and hands the result over.
Under plain dbt, raw_settings resolves the settings, and raw_files reads the files with them.
"""

import json
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, Self

import polars as pl
import yaml
from duckdb import DuckDBPyConnection

from cohorte import FORMAT_VERSION, __version__
from cohorte.build.host_vars import HostVars
from cohorte.core.database import Limits
from cohorte.demo import cached_demo
from cohorte.geography.france import OWN_DEFAULTS
from cohorte.inputs.load import Inputs, load_inputs
from cohorte.inputs.relations import with_tables, written_out
from cohorte.messages import say, use_language
from cohorte.settings import SETTINGS, resolve_settings, settings_frame
from cohorte.settings.files import descriptions_from_json

_HANDOVER = "cohorte_handover"  # the var that names what `hand_over` wrote
# The same for any build: beside the work database. A project compiled with these vars serves every folder.
HANDED_OVER = {_HANDOVER: "handover.parquet"}


def data_from_environment() -> list[Path]:
    return [Path(path) for path in os.environ.get("COHORTE_DATA", "").split(os.pathsep) if path]


def prepare_inputs(
    data: Sequence[Path],
    settings: Mapping[str, Any],
    work: Path,
    progress: Callable[[str], None] = lambda _: None,
) -> Inputs:
    """Read the user's files, or the demo's if there are none."""
    if not data:
        progress(say("generating_demo"))
    return load_inputs(
        data or [cached_demo(work / "demo")],
        settings["decimal_mark"],
        work / "inputs",
        progress,
        limits=Limits.from_settings(settings),
        country=settings["country"],
        territories=settings["territories"],
        described=descriptions_from_json(settings["files"]),
    )


def _french_defaults(settings: Mapping[str, Any]) -> pl.Series:
    """One list of the settings that are still as France's sources need them, each with its input table."""
    kept = [
        {"input_table": table, "setting": name}
        for table, names in OWN_DEFAULTS.items()
        for name in names
        if settings[name] == SETTINGS[name].kind.parse(SETTINGS[name].default)
    ]
    return pl.Series([kept], dtype=pl.List(pl.Struct({"input_table": pl.String, "setting": pl.String})))


def _row(settings: Mapping[str, Any]) -> pl.DataFrame:
    return settings_frame(settings).with_columns(
        reference_day=pl.lit(say("day_of_year", day=settings["reference_date"])),
        french_defaults=_french_defaults(settings),
        settings_json=pl.lit(json.dumps(settings, default=str, ensure_ascii=False)),
        given_settings=pl.lit(list(getattr(settings, "given", [])), pl.List(pl.String)),
        package_version=pl.lit(__version__),
        format_version=pl.lit(FORMAT_VERSION, pl.Int32),
    )


def hand_over(settings: Mapping[str, Any], inputs: Inputs, work: Path) -> dict[str, str]:
    """Write down what was resolved, and return the vars with which dbt builds on it."""
    path = work / HANDED_OVER[_HANDOVER]
    _row(settings).with_columns(inputs_folder=pl.lit(str(inputs.folder))).write_parquet(path)
    return {_HANDOVER: str(path)}


def _paths(given: Any) -> list[Path]:
    return [Path(str(path)) for path in (given if isinstance(given, list) else [given])]


@dataclass(frozen=True)
class Invocation:
    """What dbt was asked for."""

    data: list[Path]
    overrides: dict[str, Any]
    handover: pl.DataFrame | None
    host: HostVars | None = None

    @classmethod
    def from_frame(cls, raw_invocation: pl.DataFrame) -> Self:
        asked = {name: yaml.safe_load(text) for name, text in raw_invocation.row(0, named=True).items()}
        host = HostVars.read(asked["host"], asked["vars"]) if asked.get("host") else None
        overrides = dict(host.command) if host else asked["vars"]
        handover, data = overrides.pop(_HANDOVER, None), overrides.pop("data", None)
        handover = handover and Path(os.environ.get("COHORTE_DATABASE", "")).parent / handover
        if data is None:
            in_project = _paths((host and host.data) or asked["data"] or [])
            data = data_from_environment() or [host.folder / path if host else path for path in in_project]
        return cls(_paths(data), overrides, pl.read_parquet(handover, glob=False) if handover else None, host)

    def settings_row(self) -> pl.DataFrame:
        if self.handover is not None:
            return self.handover.drop("inputs_folder")
        return _row(resolve_settings(self.data, self.overrides, self.host.project if self.host else None))

    def inputs(self, settings: Mapping[str, Any], work: Path, session: DuckDBPyConnection) -> Inputs:
        use_language(settings["language"])
        if self.handover is not None:
            return Inputs(Path(self.handover["inputs_folder"].item()))
        if self.host is None or not self.host.relations:
            return prepare_inputs(self.data, settings, work)
        with written_out(self.host.relations, session, work / "relations") as files:
            described = with_tables(self.host.relations, descriptions_from_json(settings["files"]))
            as_json = json.dumps({name: asdict(each) for name, each in described.items()})
            return prepare_inputs([*self.data, *files], {**settings, "files": as_json}, work)
