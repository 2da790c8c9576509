"""Where the dbt project is, and a fingerprint of the code for the caches."""

import hashlib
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


@cache
def code_fingerprint(subpackage: str) -> str:
    """Changes whenever the code of a subpackage, or the shared code, constants or seeds that it may use, do."""
    digest = hashlib.sha256(__version__.encode())
    code = [path for name in {subpackage, "core", "geography"} for path in (PACKAGE / name).rglob("*.py")]
    for path in sorted([*code, constants_file(), *(project_dir() / "seeds").rglob("*.csv")]):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def fingerprint(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:24]
