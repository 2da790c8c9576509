"""Word why a build stopped: bad input, a failed model or test, or what the machine refused."""

import errno
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from cohorte.errors import BuildError, InputError, input_problems
from cohorte.messages import say

NO_SPACE = re.compile("No space left|File too large|quota exceeded")
NO_MEMORY = re.compile("Out of Memory Error|failed to (allocate|pin block)|could not allocate|MemoryError")


def system_failure(error: BaseException, out: Path) -> BuildError:
    if NO_SPACE.search(str(error)):
        return BuildError(say("out_of_space", out=out, error=error))
    if isinstance(error, MemoryError) or NO_MEMORY.search(str(error)):
        return BuildError(say("out_of_memory"))
    if isinstance(error, PermissionError) or re.search("Permission denied|Read-only file system", str(error)):
        return BuildError(say("not_permitted", error=error))
    return BuildError(say("system_refused", out=out, error=error))


@dataclass(frozen=True)
class Failure:
    """A model or test that raised, or a test that failed on some rows."""

    name: str
    message: str = ""
    rows: int = 0


def lack_of_room(messages: Sequence[str]) -> Exception | None:
    if any(map(NO_SPACE.search, messages)):
        return OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    if any(map(NO_MEMORY.search, messages)):
        return BuildError(say("out_of_memory"))
    return None


def build_failure(failures: Sequence[Failure], log: Path | None = None) -> Exception:
    messages = [failure.message for failure in failures]
    if problems := [problem for message in messages for problem in input_problems(message)]:
        return InputError(*dict.fromkeys(problems))
    lines = [
        say("test_failed", test=failure.name, rows=failure.rows)
        if failure.rows
        else say("model_failed", model=failure.name, error=failure.message)
        for failure in failures
    ]
    return lack_of_room(messages) or BuildError("\n".join([*lines, say("full_log", log=log)] if log else lines))
