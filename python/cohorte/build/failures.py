"""Word what the machine refused: space, memory, or anything else that the system reports."""

import re
from pathlib import Path

from cohorte.errors import BuildError
from cohorte.messages import say

NO_SPACE = re.compile("No space left|File too large|quota exceeded")
NO_MEMORY = re.compile("Out of Memory Error|failed to (allocate|pin block)|could not allocate")


def system_failure(error: BaseException, out: Path) -> BuildError:
    if NO_SPACE.search(str(error)):
        return BuildError(say("out_of_space", out=out, error=error))
    if isinstance(error, MemoryError) or NO_MEMORY.search(str(error)):
        return BuildError(say("out_of_memory"))
    if isinstance(error, PermissionError) or re.search("Permission denied|Read-only file system", str(error)):
        return BuildError(say("not_permitted", error=error))
    return BuildError(say("system_refused", out=out, error=error))
