"""Whether a file is whole and of the kind that its name says. Servers send error pages as if they were the file."""

import codecs
import gzip
import zipfile
import zlib
from pathlib import Path

from cohorte.inputs.files.unpack import first_bytes
from cohorte.messages import say


def _is_whole_zip(path: Path) -> bool:
    with zipfile.ZipFile(path) as archive:
        return archive.testzip() is None


def _is_whole_gzip(path: Path) -> bool:
    with gzip.open(path) as file:
        while file.read(2**20):
            pass
    return True


def ends_with(path: Path, *endings: bytes) -> bool:
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 8))
        return file.read().endswith(endings)


def _is_of_kind(path: Path, suffix: str, start: bytes) -> bool:
    if suffix in (".zip", ".xlsx", ".ods"):
        return _is_whole_zip(path)
    if suffix == ".parquet":
        return start.startswith(b"PAR1") and ends_with(path, b"PAR1")
    if suffix == ".xls":
        return start.startswith(b"\xd0\xcf\x11\xe0")
    if start.startswith(b"\x1f\x8b"):
        return _is_whole_gzip(path)
    # A .gz may have been unpacked on the way, and the readers take it either way.
    if suffix in (".csv", ".tsv", ".gz"):
        return sum(any(mark in line for mark in b",;\t|") for line in start.splitlines()) > 1
    return True


def fault_of(path: Path, name: str) -> str | None:
    """What is wrong with the file as one called `name`, if anything."""
    start, suffix = first_bytes(path, 2**16), Path(name).suffix.lower()
    text = start.removeprefix(codecs.BOM_UTF8).lstrip()
    if not text:
        return say("fetch_is_empty")
    if text.startswith(b"<") or (text.startswith((b"{", b"[{")) and not suffix.endswith("json")):
        return say("fetch_is_a_page")
    try:
        if _is_of_kind(path, suffix, start):
            return None
    except (zipfile.BadZipFile, gzip.BadGzipFile, EOFError, zlib.error):
        pass
    except RuntimeError:  # a zip that is encrypted or packed in a rare way: `cohorte check` says what to do
        return None
    return say("fetch_is_damaged", suffix=suffix)
