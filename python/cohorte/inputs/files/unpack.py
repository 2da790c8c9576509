"""Take a file out of its gz or zip wrapping, and re-encode text as UTF-8. Both stream."""

import codecs
import gzip
import io
import re
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import IO

from cohorte.errors import InputError
from cohorte.messages import say

MAX_UNPACKED_BYTES = 50 * 2**30
MAX_MEMBERS = 1000
MAX_WORKBOOK_BYTES = 2 * 2**30  # unpacked, since a workbook is held in memory
MAX_RATIO = 200  # of unpacked to packed size, past 256 MiB; real tables stay under 40
_MAX_DEPTH = 3
_CHUNK = 2**20


def scratch_file(scratch: Path) -> Path:
    with tempfile.NamedTemporaryFile(dir=scratch, delete=False) as file:
        return Path(file.name)


def first_bytes(path: Path, count: int = 4096) -> bytes:
    with path.open("rb") as file:
        return file.read(count)


def is_hidden(name: str) -> bool:
    """Files that systems and spreadsheets leave behind."""
    return name.startswith((".", "~$", "__MACOSX")) or name.lower() in ("thumbs.db", "desktop.ini")


def _too_large(name: str) -> InputError:
    return InputError(
        say(
            "archive_too_large",
            file=name,
            size=MAX_UNPACKED_BYTES // 2**30,
            workbook_size=MAX_WORKBOOK_BYTES // 2**30,
            ratio=MAX_RATIO,
            files=MAX_MEMBERS,
        )
    )


def _is_too_large(unpacked: int, packed: int, limit: int) -> bool:
    return unpacked > min(limit, max(MAX_RATIO * packed, 2**28))


def _copy(source: IO[bytes] | gzip.GzipFile, packed: int, name: str, scratch: Path) -> Path:
    path = scratch_file(scratch)
    with source, path.open("wb") as target:
        while chunk := source.read(_CHUNK):
            target.write(chunk)
            if _is_too_large(target.tell(), packed, MAX_UNPACKED_BYTES):
                raise _too_large(name)
    return path


def _members(path: Path, name: str, scratch: Path) -> list[tuple[Path, str]] | None:
    """What an archive holds, or None if the file is not one. Workbooks are zips, but not archives."""
    magic, packed = first_bytes(path, 4), path.stat().st_size
    if magic.startswith(b"\x1f\x8b"):
        return [(_copy(gzip.open(path), packed, name, scratch), name)]
    if magic != b"PK\x03\x04":
        return None
    with zipfile.ZipFile(path) as archive:
        entries = archive.infolist()
        is_workbook = bool({"[Content_Types].xml", "mimetype"} & set(archive.namelist()))
        limit = MAX_WORKBOOK_BYTES if is_workbook else MAX_UNPACKED_BYTES
        if len(entries) > MAX_MEMBERS or _is_too_large(sum(entry.file_size for entry in entries), packed, limit):
            raise _too_large(name)
        if is_workbook:
            return None
        return [
            (_copy(archive.open(entry), packed, name, scratch), f"{name}/{entry.filename}")
            for entry in entries
            if not entry.is_dir() and not any(map(is_hidden, PurePosixPath(entry.filename).parts))
        ]


def unpack(path: Path, name: str, scratch: Path, depth: int = 0) -> Iterator[tuple[Path, str]]:
    """The plain files in `path`, each with the name to show for it."""
    try:
        members = _members(path, name, scratch)
    except (EOFError, zlib.error, gzip.BadGzipFile, zipfile.BadZipFile):
        raise InputError(say("archive_damaged", file=name)) from None
    except RuntimeError:
        raise InputError(say("archive_encrypted", file=name)) from None
    if members is None:
        yield path, name
    elif depth == _MAX_DEPTH:
        raise InputError(say("archives_nested", file=name, depth=_MAX_DEPTH))
    else:
        for member, member_name in members:
            yield from unpack(member, member_name, scratch, depth + 1)


def _encodings(start: bytes) -> list[str]:
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return ["utf-32"]
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ["utf-16"]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[0::2])):
        if high_bytes.count(0) > 0.8 * len(high_bytes):
            return [encoding]
    return [] if b"\0" in start else ["utf-8-sig", "cp1252"]


def _has_utf8_accents(path: Path) -> bool:
    """Whether it has such bytes as "Ã©", which nobody types in Windows-1252."""
    with path.open("rb") as file:
        return any(re.search(b"\xc3[\x80-\xbf]", chunk) for chunk in iter(lambda: file.read(_CHUNK), b""))


def _is_plain_ascii(path: Path) -> bool:
    """Whether it can be read as it is, which spares copying a record file of several gigabytes."""
    with path.open("rb") as file:
        has_returns = file.readline(_CHUNK).endswith(b"\r\n")
        file.seek(0)
        while chunk := file.read(_CHUNK) + file.readline(_CHUNK):
            returns = chunk.count(b"\r") if b"\r" in chunk else 0
            if not chunk.isascii() or returns != (chunk.count(b"\n") if has_returns else 0):
                return False
    return True


def as_utf8(path: Path, name: str, scratch: Path) -> Path | None:
    """The file, or a copy, in UTF-8 with one kind of line end. None if it is not text."""
    encodings = _encodings(first_bytes(path))
    if "utf-8-sig" in encodings and _is_plain_ascii(path):
        return path
    copy = scratch_file(scratch)
    for encoding in encodings:
        try:
            with io.TextIOWrapper(path.open("rb"), encoding) as source, copy.open("wb") as target:
                while text := source.read(_CHUNK):
                    target.write(text.encode())
        except UnicodeError:
            if encoding == "utf-8-sig" and _has_utf8_accents(path):
                raise InputError(say("encodings_mixed", file=name)) from None
            continue
        return copy
    return None
