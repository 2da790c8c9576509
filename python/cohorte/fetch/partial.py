"""A download in progress. Its files are hidden ones, which a build passes over."""

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path


def _validator(headers: Mapping[str, str]) -> str | None:
    """What identifies this version of the file byte for byte, if anything does."""
    if tag := headers.get("ETag"):
        return None if tag.startswith("W/") else tag
    modified = headers.get("Last-Modified")
    return None if modified == headers.get("Date") else modified  # it could change again within that second


def is_encoded(headers: Mapping[str, str]) -> bool:
    return headers.get("Content-Encoding", "identity").lower() != "identity"


class Partial:
    def __init__(self, target: Path, url: str) -> None:
        self.path = target.with_name(f".{target.name}.part")
        self._record = target.with_name(f".{target.name}.version")
        self._origin = hashlib.sha256(url.encode()).hexdigest()  # an address may hold a password
        self.validator: str | None = None
        self.total: int | None = None
        try:
            origin, validator, total = json.loads(self._record.read_bytes())
        except (FileNotFoundError, ValueError, TypeError):
            return
        if origin == self._origin:
            self.validator, self.total = validator, total

    @property
    def size(self) -> int:
        return self.path.stat().st_size if self.path.exists() else 0

    @property
    def can_resume(self) -> bool:
        return self.validator is not None and self.size > 0

    def is_same_version(self, headers: Mapping[str, str]) -> bool:
        return _validator(headers) == self.validator and not is_encoded(headers)

    def begin(self, headers: Mapping[str, str]) -> None:
        """Starts again from nothing, for the version that these headers announce."""
        self.discard()
        if not is_encoded(headers):  # else lengths and ranges count other bytes than those that are saved
            length = headers.get("Content-Length", "")
            self.validator, self.total = _validator(headers), int(length) if length.isdecimal() else None
        self._record.write_text(json.dumps([self._origin, self.validator, self.total]))

    def discard(self) -> None:
        self.path.unlink(missing_ok=True)
        self._record.unlink(missing_ok=True)
        self.validator = self.total = None
