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


@cache
def code_fingerprint(subpackage: str) -> str:
    """Changes whenever the code of a subpackage, or a seed that it may read, does."""
    digest = hashlib.sha256(__version__.encode())
    for path in sorted([*(PACKAGE / subpackage).rglob("*.py"), *(project_dir() / "seeds").rglob("*.csv")]):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def fingerprint(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:24]
