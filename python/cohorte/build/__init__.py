"""Running dbt on the user's files, and publishing the result."""

from cohorte.build.publish import Findings, build, check

__all__ = ["Findings", "build", "check"]
