"""Settings: the defaults, then any vars of dbt_project.yml, then settings.yml in a data folder, then overrides.

Resolving them also sets the language of the process's messages.
"""

import difflib
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import polars as pl
import yaml

from cohorte.core.project import project_dir
from cohorte.errors import InputError
from cohorte.messages import LANGUAGES, say, use_language
from cohorte.settings.declared import SETTINGS

SETTINGS_FILES = ("settings.yml", "settings.yaml")


class Resolved(dict[str, Any]):
    """Every setting's value. `given` names those that the user set, even to their default."""

    given: Sequence[str] = ()


def _speak_early(*texts: str) -> None:
    """Use the last language that these lines of YAML name, so that even a fault in them is told in it."""
    named = re.findall(rf"^\ufeff?language\W+({'|'.join(LANGUAGES)})\b", "\n".join(texts), re.MULTILINE)
    use_language(named[-1] if named else "en")


def parse_assignments(assignments: Sequence[str]) -> dict[str, Any]:
    """Read the command line's KEY=VALUE pairs. Values are YAML."""
    values = {}
    _speak_early(*(assignment.replace("=", ": ", 1) for assignment in assignments))
    for assignment in assignments:
        key, equals, text = assignment.partition("=")
        if not equals:
            raise InputError(say("assignment_without_value", assignment=assignment))
        try:
            values[key.strip()] = yaml.safe_load(text)
        except (yaml.YAMLError, ValueError):
            raise InputError(say("assignment_unreadable", assignment=assignment)) from None
    return values


def _read_file(path: Path) -> dict[str, Any]:
    try:
        text = path.read_bytes()
        values, tree = yaml.safe_load(text), yaml.compose(text, yaml.SafeLoader)
    except (yaml.YAMLError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        place = say("place_in_file", file=path, sheet=None, line=mark and mark.line + 1)
        raise InputError(say("settings_not_yaml", place=place)) from None
    if values is None:
        return {}
    if tree is None or not isinstance(values, dict):
        raise InputError(say("settings_misshapen", file=path))
    keys = [key.value for key, _ in tree.value]
    if repeated := sorted({key for key in keys if keys.count(key) > 1}):
        raise InputError(say("setting_repeated", file=path, keys=repeated))
    return values


def resolve_settings(
    data: Sequence[Path], overrides: Mapping[str, Any], host_vars: Mapping[str, Any] | None = None
) -> dict[str, Any]:
    """Where Cohorte is a package, `host_vars` stand for the vars of its own dbt_project.yml."""
    project = dict(_read_file(project_dir() / "dbt_project.yml").get("vars") or {} if host_vars is None else host_vars)
    project.pop("data", None)
    files = [path / name if path.is_dir() else path for path in data for name in SETTINGS_FILES]
    files = [file for file in files if file.name in SETTINGS_FILES and file.is_file()]
    _speak_early(
        f"language: {project.get('language')}",
        *(file.read_text("utf-8", "replace") for file in files),
        f"language: {overrides.get('language')}",
    )
    layers = [("defaults", {name: setting.default for name, setting in SETTINGS.items()}), ("dbt_project.yml", project)]
    layers += [(str(f), _read_file(f)) for f in files]
    layers.append((say("command_line"), dict(overrides)))

    settings, problems = Resolved(), []
    settings.given = sorted({str(key) for _, values in layers[1:] for key in values})
    for origin, values in layers:
        for key, value in values.items():
            if key not in SETTINGS:
                close = difflib.get_close_matches(str(key), SETTINGS, n=1)
                problems.append(say("setting_unknown", place=origin, key=key, close=close, known=list(SETTINGS)))
                continue
            try:
                settings[key] = SETTINGS[key].kind.parse(value)
            except InputError as error:
                problems += [say("at_place", place=origin, message=problem) for problem in error.problems]
            except ValueError:
                expected = SETTINGS[key].kind.expected
                problems.append(say("setting_bad_value", place=origin, key=key, value=repr(value), expected=expected))
    if problems:
        raise InputError(*dict.fromkeys(problems))
    use_language(settings["language"])
    return settings


def settings_frame(settings: Mapping[str, Any]) -> pl.DataFrame:
    """One row, with a typed column for each setting."""
    return pl.DataFrame([pl.Series(key, [settings[key]], dtype=each.kind.dtype) for key, each in SETTINGS.items()])
