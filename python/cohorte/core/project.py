"""Where the dbt project is, where the machine's cache is, and fingerprints of the code for the caches."""

import contextlib
import hashlib
import os
import sys
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from cohorte import __version__

PACKAGE = Path(__file__).parents[1]


def project_dir() -> Path:
    """The checkout if Cohorte runs from one, else the copy of the project inside the wheel."""
    checkout = PACKAGE.parents[1]
    in_checkout = PACKAGE.parent.name == "python" and (checkout / "dbt_project.yml").exists()
    return checkout if in_checkout else PACKAGE / "dbt_project"


def constants_file() -> Path:
    return project_dir() / "macros" / "constants.sql"


def machine_cache() -> Path | None:
    """For what follows from the code alone, never from a user's data. It may be absent or unwritable."""
    if (given := Path(os.environ.get("XDG_CACHE_HOME", ""))).is_absolute():
        return given / "cohorte"
    try:
        return Path.home() / ".cache" / "cohorte"
    except RuntimeError:  # an account without a home
        return None


@cache
def _libraries() -> list[str]:
    """Python's version and every installed library's, as the names of their folders tell."""
    names = set[str]()
    for folder in sys.path:
        with contextlib.suppress(OSError):
            names.update(path.name for path in Path(folder).iterdir() if path.suffix in (".dist-info", ".egg-info"))
    return [sys.version, *sorted(names)]


def _files_under(*folders: Path) -> list[Path]:
    return [path for folder in folders for path in folder.rglob("*") if path.suffix != ".pyc" and path.is_file()]


def _digest(paths: Iterable[Path]) -> str:
    digest = hashlib.sha256(repr((__version__, _libraries())).encode())
    for path in sorted(paths):
        digest.update(f"{path.parent.name}/{path.name}".encode() + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()


@cache
def code_fingerprint(subpackage: str) -> str:
    """Changes with a subpackage's code, with the shared code, constants or seeds that it may use, or with a library."""
    code = [path for name in {subpackage, "core", "geography"} for path in (PACKAGE / name).rglob("*.py")]
    return _digest([*code, constants_file(), *(project_dir() / "seeds").rglob("*.csv")])


def project_fingerprint() -> str:
    """Changes with the dbt project, its place, the code that compiles it, or a library."""
    root = project_dir()
    folders = [root / name for name in ("models", "macros", "seeds", "tests/dbt")]
    files = [*_files_under(*folders), root / "dbt_project.yml", root / "profiles" / "profiles.yml"]
    files += [PACKAGE / "build" / name for name in ("compiled.py", "plan.py")]
    return fingerprint(sorted(map(str, files)), _digest(files))


def whole_fingerprint() -> str:
    """Changes with any file of Cohorte's, or a library."""
    return fingerprint(project_fingerprint(), _digest(_files_under(PACKAGE)))


def fingerprint(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:24]
