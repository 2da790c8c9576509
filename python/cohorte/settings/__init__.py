"""The settings: what each may be, and the values in force for a build."""

from cohorte.settings.declared import SECTIONS, SETTINGS
from cohorte.settings.resolve import SETTINGS_FILES, parse_assignments, resolve_settings, settings_frame

__all__ = ["SECTIONS", "SETTINGS", "SETTINGS_FILES", "parse_assignments", "resolve_settings", "settings_frame"]
