"""Settings: the defaults of dbt_project.yml, then settings.yml in a data folder, then overrides."""

import difflib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import polars as pl
import yaml

from cohorte.core.project import project_dir
from cohorte.errors import InputError
from cohorte.settings import kinds
from cohorte.settings.scenarios import SCENARIOS

SETTINGS_FILES = ("settings.yml", "settings.yaml")


SETTINGS: dict[str, kinds.Setting] = {
    "decimal_mark": kinds.choice("auto", "point", "comma"),
    "seed": kinds.whole(0, 2**31 - 1),
    "min_cell_count": kinds.whole(0, 10_000),
    "threads": kinds.optional(kinds.whole(1, 1024)),
    "memory_limit": kinds.optional(kinds.SIZE),
    "min_surveys": kinds.whole(1, 5),
    "correct_for_migration": kinds.BOOLEAN,
    "base_year": kinds.optional(kinds.YEAR),
    "horizon": kinds.YEAR,
    "constant_net_migration": kinds.NUMBER,
    "standard_scenarios": kinds.BOOLEAN,
    "scenarios": SCENARIOS,
    "shrinkage": kinds.POSITIVE,
    "migration_correction": kinds.BOOLEAN,
    "migration_correction_years": kinds.whole(2, 20),
    "migration_correction_weight": kinds.SHARE,
    "migration_correction_half_life": kinds.number("a number of years, above 0", lambda value: value > 0),
    "trajectories": kinds.whole(0, 20_000),
    "posterior_immigration": kinds.BOOLEAN,
    "backtest_years": kinds.list_of(kinds.YEAR, may_be_empty=True),
    "tau": kinds.list_of(kinds.SHARE),
    "tau_range": kinds.range_of(kinds.SHARE),
    "permit_break_year": kinds.optional(kinds.YEAR),
    "census_break_year": kinds.optional(kinds.YEAR),
    "flow_bounds": kinds.optional(kinds.range_of(kinds.POSITIVE)),
    "immigration_strata": kinds.list_of(kinds.choice("continent", "sex", "age", "nationality"), may_be_empty=True),
    "main_nationalities": kinds.whole(1, 100),
    "excluded_nationalities": kinds.list_of(kinds.COUNTRY, may_be_empty=True),
    "youngest_age_at_entry": kinds.whole(0, 100),
    "permit_years": kinds.optional(kinds.range_of(kinds.YEAR)),
    "one_year_question_from": kinds.YEAR,
    "largest_person_weight": kinds.POSITIVE,
    "census_days": kinds.CENSUS_DAYS,
    "panel_birthdays": kinds.list_of(kinds.BIRTHDAY, may_be_empty=True),
    "panel_born_from": kinds.YEAR,
    "panel_ages": kinds.range_of(kinds.whole(0, 130)),
    "native_country": kinds.COUNTRY,
    "panel_origins": kinds.ORIGINS,
    "sampling_fraction": kinds.optional(kinds.SHARE),
    "smoothing_bandwidth": kinds.number("a number of years, from 0.5 to 20", lambda value: 0.5 <= value <= 20),
    "native_omission": kinds.ERROR_RATE,
    "immigrant_omission": kinds.ERROR_RATE,
    "linkage_failure": kinds.ERROR_RATE,
    "migration_parameters": kinds.choice("published", "nearest", "estimated"),
    "zone_level": kinds.choice("commune", "departement", "region"),
}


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


def resolve_settings(data: Sequence[Path], overrides: Mapping[str, Any]) -> dict[str, Any]:
    defaults = _read_file(project_dir() / "dbt_project.yml")["vars"]
    del defaults["data"]
    files = [path / name if path.is_dir() else path for path in data for name in SETTINGS_FILES]
    layers = [("dbt_project.yml", defaults)]
    layers += [(str(f), _read_file(f)) for f in files if f.name in SETTINGS_FILES and f.is_file()]
    layers.append(("command line", dict(overrides)))

    settings, problems = {}, []
    for origin, values in layers:
        for key, value in values.items():
            if key not in SETTINGS:
                close = difflib.get_close_matches(str(key), SETTINGS, n=1)
                cure = f"Did you mean {close[0]}?" if close else f"The settings are {', '.join(SETTINGS)}."
                problems.append(f'{origin}: "{key}" is not a setting. {cure}')
                continue
            try:
                settings[key] = SETTINGS[key].parse(value)
            except InputError as error:
                problems += [f"{origin}: {problem}" for problem in error.problems]
            except ValueError:
                problems.append(f"{origin}: {key} is {value!r}. Give {SETTINGS[key].expected}.")
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return settings


def settings_frame(settings: Mapping[str, Any]) -> pl.DataFrame:
    """One row, with a typed column for each setting."""
    return pl.DataFrame([pl.Series(key, [settings[key]], dtype=kind.dtype) for key, kind in SETTINGS.items()])
