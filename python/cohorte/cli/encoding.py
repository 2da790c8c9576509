"""Print on a terminal that lacks some characters, such as one in Windows-1252."""

import codecs
import io
import sys
import unicodedata

_HANDLER = "cohorte_nearest"
_PLAIN = {"\u202f": " ", "\u00a0": " ", "’": "'"}  # French typography


def _nearest(character: str) -> str:
    if unicodedata.name(character, "").startswith("BOX DRAWINGS"):
        return {"─": "-", "│": "|"}.get(character, "+")
    return _PLAIN.get(character) or character.encode("ascii", "backslashreplace").decode()


def _replace(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_nearest, error.object[error.start : error.end])), error.end


def print_anything() -> None:
    codecs.register_error(_HANDLER, _replace)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_bare = stream.encoding.lower() in ("ascii", "ansi_x3.4-1968")  # a scheduler's, which lacks "Rhône"
            stream.reconfigure(encoding="utf-8" if is_bare else None, errors=_HANDLER)
