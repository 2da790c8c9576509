"""Melodi's age codes overlap (Y15T24, Y_LT20, _T). This picks a set that counts everybody once."""

import re
from collections.abc import Iterable

from cohorte.core.constants import OPEN_AGE

Groups = dict[str, tuple[int, int]]  # each code's first and last age


def bounds(code: str) -> tuple[int, int] | None:
    """None for a total, an unknown age, or a code that is not in years."""
    if found := re.fullmatch(r"Y(\d+)(?:T(\d+))?", code):
        return int(found[1]), min(int(found[2] or found[1]), OPEN_AGE)
    if found := re.fullmatch(r"Y_(LT|LE|GE|GT)(\d+)", code):
        age = int(found[2])
        return {"LT": (0, age - 1), "LE": (0, age), "GE": (age, OPEN_AGE), "GT": (age + 1, OPEN_AGE)}[found[1]]
    return None


def finest_groups(codes: Iterable[str]) -> Groups:
    """The most groups that run from birth to the open age with no gap or overlap. Empty if there are none."""
    reaching: dict[int, Groups] = {0: {}}  # the best groups that end just before each age
    for (first, last), code in sorted((ages, code) for code in set(codes) if (ages := bounds(code))):
        if first in reaching and first <= last and len(reaching[first]) >= len(reaching.get(last + 1, {})):
            reaching[last + 1] = reaching[first] | {code: (first, last)}
    return reaching.get(OPEN_AGE + 1, {})
