"""The settings: what each may be, and the values in force for a build."""

from cohorte.settings.resolve import SETTINGS, SETTINGS_FILES, parse_assignments, resolve_settings, settings_frame

__all__ = ["SETTINGS", "SETTINGS_FILES", "parse_assignments", "resolve_settings", "settings_frame"]
