"""Records that vouch for some files, and lapse as soon as anything else touches those."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any


def stamp(files: Iterable[Path]) -> dict[str, list[int]]:
    """The size and time of each that exists."""
    return {str(file): [file.stat().st_size, file.stat().st_mtime_ns] for file in files if file.exists()}


def read_record(path: Path, key: str) -> dict[str, Any]:
    """Empty if it is absent, damaged, or written under another key."""
    try:
        record = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) and record.get("key") == key else {}


def write_record(path: Path, key: str, **fields: Any) -> None:
    """One that is cut short cannot be read, so it needs no swap."""
    path.write_text(json.dumps({"key": key, **fields}), encoding="utf-8")
