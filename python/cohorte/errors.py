"""Errors that are shown to the user as they are, without a traceback."""

import re

from cohorte.core.constants import PROBLEMS_END, PROBLEMS_START


class InputError(Exception):
    """Faults in the user's files or settings, each naming the place, the cause and the cure."""

    def __init__(self, *problems: str) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join([PROBLEMS_START, *self.problems, PROBLEMS_END])


class BuildError(Exception):
    """A failure that is not the input's fault."""


def input_problems(dbt_message: str) -> list[str]:
    """The problems of an InputError, or of a failed input test, found in a message from dbt."""
    found = re.search(f"{PROBLEMS_START}\\s*\n(.*?){PROBLEMS_END}", dbt_message, re.DOTALL)
    return [line.strip() for line in found[1].splitlines() if line.strip()] if found else []
