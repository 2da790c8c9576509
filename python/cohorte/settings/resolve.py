"""Settings: the defaults, then any vars of dbt_project.yml, then settings.yml in a data folder, then overrides."""

import difflib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import polars as pl
import yaml

from cohorte.core.project import project_dir
from cohorte.errors import InputError
from cohorte.messages import use_language
from cohorte.settings.declared import SETTINGS

SETTINGS_FILES = ("settings.yml", "settings.yaml")


class Resolved(dict[str, Any]):
    """Every setting's value. `given` names those that the user set, even to their default."""

    given: Sequence[str] = ()


def parse_assignments(assignments: Sequence[str]) -> dict[str, Any]:
    """Read the command line's KEY=VALUE pairs. Values are YAML."""
    values = {}
    for assignment in assignments:
        key, equals, text = assignment.partition("=")
        if not equals:
            raise InputError(f"--set {assignment}: there is no value. Write --set KEY=VALUE.")
        try:
            values[key.strip()] = yaml.safe_load(text)
        except (yaml.YAMLError, ValueError):
            raise InputError(
                f"--set {assignment}: the value cannot be read. Write a number, a word or a [list]."
            ) from None
    return values


def _read_file(path: Path) -> dict[str, Any]:
    try:
        text = path.read_bytes()
        values, tree = yaml.safe_load(text), yaml.compose(text, yaml.SafeLoader)
    except (yaml.YAMLError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        place = f", line {mark.line + 1}" if mark else ""
        raise InputError(f"{path}{place}: this is not valid YAML. Write `key: value` lines in UTF-8.") from None
    if values is None:
        return {}
    if tree is None or not isinstance(values, dict):
        raise InputError(f"{path}: these are not settings. Write one `key: value` a line.")
    keys = [key.value for key, _ in tree.value]
    if repeated := sorted({key for key in keys if keys.count(key) > 1}):
        raise InputError(f"{path}: {', '.join(repeated)} is set twice. Keep one line.")
    return values


def resolve_settings(
    data: Sequence[Path], overrides: Mapping[str, Any], host_vars: Mapping[str, Any] | None = None
) -> dict[str, Any]:
    """Where Cohorte is a package, `host_vars` stand for the vars of its own dbt_project.yml."""
    project = dict(_read_file(project_dir() / "dbt_project.yml").get("vars") or {} if host_vars is None else host_vars)
    project.pop("data", None)
    files = [path / name if path.is_dir() else path for path in data for name in SETTINGS_FILES]
    layers = [("defaults", {name: setting.default for name, setting in SETTINGS.items()}), ("dbt_project.yml", project)]
    layers += [(str(f), _read_file(f)) for f in files if f.name in SETTINGS_FILES and f.is_file()]
    layers.append(("command line", dict(overrides)))

    settings, problems = Resolved(), []
    settings.given = sorted({str(key) for _, values in layers[1:] for key in values})
    for origin, values in layers:
        for key, value in values.items():
            if key not in SETTINGS:
                close = difflib.get_close_matches(str(key), SETTINGS, n=1)
                cure = f"Did you mean {close[0]}?" if close else f"The settings are {', '.join(SETTINGS)}."
                problems.append(f'{origin}: "{key}" is not a setting. {cure}')
                continue
            try:
                settings[key] = SETTINGS[key].kind.parse(value)
            except InputError as error:
                problems += [f"{origin}: {problem}" for problem in error.problems]
            except ValueError:
                problems.append(f"{origin}: {key} is {value!r}. Give {SETTINGS[key].kind.expected}.")
    if problems:
        raise InputError(*dict.fromkeys(problems))
    use_language(settings["language"])
    return settings


def settings_frame(settings: Mapping[str, Any]) -> pl.DataFrame:
    """One row, with a typed column for each setting."""
    return pl.DataFrame([pl.Series(key, [settings[key]], dtype=each.kind.dtype) for key, each in SETTINGS.items()])
