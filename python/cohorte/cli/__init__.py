"""The `cohorte` command, and what it prints."""

from cohorte.cli.commands import app, main

__all__ = ["app", "main"]
