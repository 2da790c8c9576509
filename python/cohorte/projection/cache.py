"""Keep the pieces of a projection from one build to the next, each under a hash of all that it was made from."""

import hashlib
import json
import shutil
import uuid
import weakref
import zipfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cohorte.core.frames import Floats
from cohorte.core.project import code_fingerprint

Part = tuple[str, pl.DataFrame | Path]  # some rows of a table, or the Parquet file that holds them
Arrays = dict[str, Floats]

_CONTENTS = "contents.json"
_ROWS_AT_ONCE = 500_000


def _row_hashes(frame: pl.DataFrame) -> NDArray[np.uint64]:
    """Sorted, since a table's rows come in no set order. A category is hashed by its text, not by its number."""
    slices = (rows.cast({pl.Categorical: pl.String}).hash_rows() for rows in frame.iter_slices(_ROWS_AT_ONCE))
    return np.sort(np.concatenate([np.empty(0, np.uint64), *(each.to_numpy() for each in slices)]))


class Digests:
    """Hashes by content. Frames and dataclasses, which many pieces share, are taken not to change."""

    def __init__(self) -> None:
        self._known: dict[int, tuple[weakref.ref[Any], str]] = {}

    def of(self, value: object) -> str:
        if not isinstance(value, pl.DataFrame) and not is_dataclass(value):
            return self._anew(value)
        known = self._known.get(id(value))
        if known is None or known[0]() is not value:
            known = self._known[id(value)] = weakref.ref(value), self._anew(value)
        return known[1]

    def _anew(self, value: object) -> str:
        content: object
        if value is None or isinstance(value, str | int | float | type | np.generic):
            content = value
        elif isinstance(value, np.ndarray) and not value.dtype.hasobject:
            content = value.dtype.str, value.shape, hashlib.sha256(np.ascontiguousarray(value).data).hexdigest()
        elif isinstance(value, pl.DataFrame):
            content = value.schema, self.of(_row_hashes(value))
        elif is_dataclass(value):
            content = [(each.name, self.of(getattr(value, each.name))) for each in fields(value) if each.init]
        elif isinstance(value, Mapping):
            content = sorted(map(self.of, value.items()))
        elif isinstance(value, list | tuple):
            content = list(map(self.of, value))
        else:
            raise TypeError(type(value))
        return hashlib.sha256(repr((type(value).__name__, content)).encode()).hexdigest()[:32]


class Cache:
    """This one keeps nothing. `reads` is all that `make` depends on, besides the code."""

    def arrays(self, make: Callable[[], Arrays], *reads: object) -> Arrays:
        return make()

    def tables(self, make: Callable[[], Iterable[tuple[str, pl.DataFrame]]], *reads: object) -> Iterator[Part]:
        yield from make()


NO_CACHE = Cache()


def _remove(paths: Iterable[Path]) -> None:
    for path in paths:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)


class FolderCache(Cache):
    """A piece is written under another name, then renamed. One that is not whole is made again."""

    def __init__(self, folder: Path, *shared: object) -> None:
        """Every piece reads `shared`, so those that were made from anything else are removed."""
        self._digests, self._used = Digests(), set[Path]()
        self._folder = folder / self._digests.of([code_fingerprint("projection"), code_fingerprint("settings"), shared])
        self._folder.mkdir(parents=True, exist_ok=True)
        _remove(set(folder.iterdir()) - {self._folder})

    def _pending(self) -> Path:
        return self._folder / f"pending-{uuid.uuid4().hex}"

    def arrays(self, make: Callable[[], Arrays], *reads: object) -> Arrays:
        path = self._folder / f"{self._digests.of(reads)}.npz"
        try:
            with path.open("rb") as stored:
                return dict(np.load(stored))
        except (OSError, ValueError, EOFError, zipfile.BadZipFile):
            pass
        arrays, pending = make(), self._pending()
        with pending.open("wb") as file:
            np.savez(file, allow_pickle=False, **arrays)
        pending.replace(path)
        return arrays

    @staticmethod
    def _stored(folder: Path) -> list[Part] | None:
        try:
            contents = json.loads((folder / _CONTENTS).read_bytes())
            is_whole = all((folder / file).stat().st_size == size for _, file, size in contents)
        except (OSError, ValueError):
            return None
        return [(name, folder / file) for name, file, _ in contents] if is_whole else None

    def tables(self, make: Callable[[], Iterable[tuple[str, pl.DataFrame]]], *reads: object) -> Iterator[Part]:
        folder = self._folder / self._digests.of(reads)
        self._used.add(folder)
        if (parts := self._stored(folder)) is None:
            pending, contents = self._pending(), []
            pending.mkdir()
            for name, rows in make():
                file = f"{uuid.uuid4().hex}.parquet"
                rows.write_parquet(pending / file, compression="uncompressed", statistics=False)
                contents.append((name, file, (pending / file).stat().st_size))
            (pending / _CONTENTS).write_text(json.dumps(contents))
            _remove([folder])
            pending.rename(folder)
            parts = [(name, folder / file) for name, file, _ in contents]
        yield from parts

    def forget_unused(self) -> None:
        """After a whole run. Arrays stay: they are small, and are not asked for when the tables made from them are."""
        _remove([path for path in self._folder.iterdir() if path.suffix != ".npz" and path not in self._used])
