"""Print on a terminal that lacks some characters, such as one in Windows-1252."""

import codecs
import io
import sys
import unicodedata

_HANDLER = "cohorte_nearest"


def _nearest(character: str) -> str:
    if unicodedata.name(character, "").startswith("BOX DRAWINGS"):
        return {"─": "-", "│": "|"}.get(character, "+")
    return character.encode("ascii", "backslashreplace").decode()


def _replace(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_nearest, error.object[error.start : error.end])), error.end


def print_anything() -> None:
    codecs.register_error(_HANDLER, _replace)
    if isinstance(sys.stdout, io.TextIOWrapper):
        is_bare = sys.stdout.encoding.lower() in ("ascii", "ansi_x3.4-1968")  # a scheduler's, which lacks "Rhône"
        sys.stdout.reconfigure(encoding="utf-8" if is_bare else None, errors=_HANDLER)
