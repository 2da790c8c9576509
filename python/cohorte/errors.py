"""Errors that are shown to the user as they are, without a traceback."""

import re

# dbt wraps whatever a model raises in its own text. These marks let the command line find the message again.
_OPEN, _CLOSE = "<<Bad input>>", "<<End>>"


class InputError(Exception):
    """Faults in the user's files or settings, each naming the place, the cause and the cure."""

    def __init__(self, *problems: str) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join([_OPEN, *self.problems, _CLOSE])


class BuildError(Exception):
    """A failure that is not the input's fault."""


def input_problems(dbt_message: str) -> list[str]:
    """The problems of an InputError found in a message from dbt."""
    found = re.search(f"{_OPEN}\\s*\n(.*?)^\\s*{_CLOSE}", dbt_message, re.DOTALL | re.MULTILINE)
    return [line.strip() for line in found[1].splitlines() if line.strip()] if found else []
