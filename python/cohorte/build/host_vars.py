"""The vars of a dbt project that has Cohorte among its packages."""

import contextlib
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import yaml

from cohorte.core.project import PACKAGE, project_dir
from cohorte.errors import InputError
from cohorte.inputs.relations import Relation, parse_relations
from cohorte.messages import say
from cohorte.settings import SETTINGS

_SCOPE = "cohorte"
_JINJA = re.compile(r"\{[{%]")


def _is_accepted(name: str, value: Any) -> bool:
    try:
        SETTINGS[name].kind.parse(value)
    except (ValueError, InputError):
        return False
    return True


def _typed(name: str, value: Any) -> Any:
    """Jinja gives text, even for a number or a list. Text that a setting refuses is read as `--set` would."""
    if name in SETTINGS and isinstance(value, str) and not _is_accepted(name, value):
        with contextlib.suppress(yaml.YAMLError, ValueError):
            return yaml.safe_load(value)
    return value


def _ours(unscoped: Mapping[str, Any], scoped: Any) -> dict[str, Any]:
    """Outside `cohorte:`, a name that is not a setting is the host's own. Under it, it is kept, to be refused."""
    if not isinstance(scoped, dict):
        raise InputError(say("host_scope_unclear"))
    shared = {name: _typed(name, value) for name, value in unscoped.items() if name in SETTINGS and name not in scoped}
    if problems := [
        say("host_var_unusable", name=name, value=unscoped[name], expected=SETTINGS[name].kind.expected)
        for name, value in shared.items()
        if _JINJA.search(str(unscoped[name])) or not _is_accepted(name, value)
    ]:
        raise InputError(*problems)
    return shared | {name: _typed(name, value) for name, value in scoped.items()}


def _graph_of(project: Path) -> dict[Path, list[bytes]]:
    """The lines of its models and macros, whichever line ends git gave them."""
    paths = (path for folder in ("models", "macros") for path in (project / folder).rglob("*"))
    return {p.relative_to(project): p.read_bytes().splitlines() for p in paths if p.suffix in (".sql", ".py")}


def _refuse_another_version(package: Path) -> None:
    """dbt installs the models and pip the library that they call. Halves that differ could give wrong figures."""
    if _graph_of(package) != _graph_of(project_dir()):
        raise InputError(say("host_versions_differ", package=package, library=PACKAGE))


@dataclass(frozen=True)
class HostVars:
    folder: Path  # the host's own, from which the paths in its dbt_project.yml start
    data: Any  # as given there under `cohorte:`
    project: dict[str, Any]  # the settings given there
    command: dict[str, Any]  # those of --vars, and its `data`
    relations: list[Relation]

    @classmethod
    def read(cls, host: Mapping[str, Any], command_line: Mapping[str, Any]) -> Self:
        """`host` is what the macro host_vars gives."""
        folder = Path(host["folder"]).absolute()
        _refuse_another_version(Path(host["package"]))
        project, command = _ours(host["global"], host["scoped"]), _ours(command_line, host["command"])
        rendered, written = project.pop("inputs", None), (host["global"].get(_SCOPE) or {}).get("inputs")
        if "inputs" in command:
            rendered, written = command.pop("inputs"), command_line[_SCOPE]["inputs"]
        if "data" in command_line:
            command.setdefault("data", command_line["data"])
        return cls(folder, project.pop("data", None), project, command, parse_relations(written, rendered))
