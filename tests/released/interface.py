"""Describe the public interface of whichever Cohorte is on PYTHONPATH. README.md says how interface.yml was taken."""

import enum
import inspect
import pkgutil
import sys
import typing
from pathlib import Path

import typer
import yaml

from cohorte.cli import app
from cohorte.inputs.tables import TABLES
from cohorte.settings import resolve_settings, settings_frame

PYTHON_NAMES = {
    "build": ["build", "check"],
    "cli": ["main"],
    "demo": ["write_demo"],
    "errors": ["BuildError", "InputError"],
    "export": ["export"],
    "graph": ["attach_inputs", "attach_tables", "prepare_inputs", "settings_row", "work_folder"],
    "immigration": ["FitSettings", "fit_or_reuse"],
    "inputs.tables": ["PLACE", "TABLES", "Column", "Table"],
    "projection": ["ProjectionTables", "run_projection"],
    "query": ["print_query"],
    "report": ["render_report"],
    "settings": ["resolve_settings"],
    "warehouse": ["open_warehouse"],
}


def marts(root):
    """From the contracts, which dbt enforces on every build."""
    found = {}
    for path in sorted((root / "models/marts").rglob("*.yml")):
        for model in yaml.safe_load(path.read_text()).get("models", []):
            key = next(test["key"]["arguments"]["columns"] for test in model["data_tests"] if "key" in test)
            columns = {column["name"]: column["data_type"] for column in model["columns"]}
            found[model["name"]] = {"key": ", ".join(sorted(key)), "columns": columns}
    return found


def input_tables():
    return {
        name: {
            "columns": {column.name: str(column.kind.dtype) for column in table.columns},
            "required": [column.name for column in table.columns if column.required],
        }
        for name, table in TABLES.items()
    }


def settings():
    defaults = resolve_settings([], {})
    types = settings_frame(defaults).schema
    return {name: {"type": str(types[name]), "default": default} for name, default in defaults.items()}


def _option(command, parameter):
    hint = typing.get_type_hints(command.callback)[parameter.name]
    while arguments := typing.get_args(hint):  # within `list[...]` and `... | None`
        hint = arguments[0]
    return {
        **({"choices": [each.value for each in hint]} if issubclass(hint, enum.Enum) else {"type": hint.__name__}),
        "repeats": parameter.multiple or parameter.nargs == -1,
        "default": None if parameter.default is None else str(parameter.default),
    }


def commands():
    program = typer.main.get_command(app)
    return {
        name: {
            "options": {flag: _option(command, parameter) for parameter in command.params for flag in parameter.opts},
            "positional": [each.name for each in command.params if each.param_type_name == "argument"],
            "required": [each.opts[0] for each in command.params if each.required],
        }
        for name, command in {"cohorte": program, **program.commands}.items()
    }


def _parameters(value):
    if not callable(value):
        return {"type": type(value).__name__}
    if isinstance(value, type) and issubclass(value, Exception):
        value = value.__init__
    given = [each for each in inspect.signature(value).parameters.values() if each.name != "self"]
    named = [each for each in given if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]
    return {
        "positional": [each.name for each in given if each.kind in (each.POSITIONAL_OR_KEYWORD, each.VAR_POSITIONAL)],
        "required": [each.name for each in named if each.default is each.empty],
    }


def python_names():
    paths = [f"cohorte.{module}.{name}" for module, names in PYTHON_NAMES.items() for name in names]
    return {path: _parameters(pkgutil.resolve_name(":".join(path.rsplit(".", 1)))) for path in paths}


def describe(root):
    return {
        "marts": marts(root),
        "input_tables": input_tables(),
        "settings": settings(),
        "commands": commands(),
        "python": python_names(),
    }


if __name__ == "__main__":
    yaml.safe_dump(describe(Path(sys.argv[1])), sys.stdout, sort_keys=False, default_flow_style=None, width=116)
