"""Keep the pieces of a projection from one build to the next, each under a hash of all that it was made from."""

import hashlib
import shutil
import uuid
import weakref
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cohorte.core.frames import Floats
from cohorte.core.project import code_fingerprint, fingerprint

Part = tuple[str, pl.DataFrame | Path]  # some rows of a table, or the Parquet file that holds them
Arrays = dict[str, Floats]

CODE = ("projection", "settings")  # the subpackages that a piece depends on, besides those that all share
_SEAL, _ARRAYS = "seal", ".arrays"
_ROWS_AT_ONCE, _BYTES_AT_ONCE = 500_000, 1 << 20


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


def _checksum(path: Path) -> int:
    checksum = 0
    with path.open("rb") as file:
        while block := file.read(_BYTES_AT_ONCE):
            checksum = zlib.crc32(block, checksum)
    return checksum


def _files(piece: Path) -> list[Path]:
    return sorted(path for path in piece.iterdir() if path.name != _SEAL)


def _seal(piece: Path) -> bytes:
    """Of its key, and of the name and bytes of each of its files."""
    return fingerprint(piece.name, [(path.name, _checksum(path)) for path in _files(piece)]).encode()


def _is_whole(piece: Path) -> bool:
    try:
        return (piece / _SEAL).read_bytes() == _seal(piece)
    except OSError:
        return False


class FolderCache(Cache):
    """A piece is a folder, sealed once it is written. One that does not match its seal is made again."""

    def __init__(self, folder: Path, *shared: object) -> None:
        """The pieces that were made with another `shared`, or by other code, are removed."""
        self._digests, self._used = Digests(), set[Path]()
        self._folder = folder / self._digests.of([*map(code_fingerprint, CODE), shared])
        self._folder.mkdir(parents=True, exist_ok=True)
        _remove(set(folder.iterdir()) - {self._folder})

    def _piece(self, name: str, write: Callable[[Path], None]) -> list[Path]:
        piece = self._folder / name
        self._used.add(piece)
        if not _is_whole(piece):
            _remove([piece])
            piece.mkdir()
            write(piece)
            (piece / _SEAL).write_bytes(_seal(piece))
        return _files(piece)

    def arrays(self, make: Callable[[], Arrays], *reads: object) -> Arrays:
        def write(piece: Path) -> None:
            for name, values in make().items():
                np.save(piece / f"{name}.npy", values, allow_pickle=False)

        return {path.stem: np.load(path) for path in self._piece(f"{self._digests.of(reads)}{_ARRAYS}", write)}

    def tables(self, make: Callable[[], Iterable[tuple[str, pl.DataFrame]]], *reads: object) -> Iterator[Part]:
        def write(piece: Path) -> None:
            for number, (name, rows) in enumerate(make()):
                path = piece / f"{number:06}-{name}-{uuid.uuid4().hex}.parquet"
                rows.write_parquet(path, compression="uncompressed", statistics=False)

        yield from ((path.name.split("-")[1], path) for path in self._piece(self._digests.of(reads), write))

    def forget_unused(self) -> None:
        """After a whole run. Arrays stay: they are small, and are not asked for when the tables made from them are."""
        _remove([path for path in self._folder.iterdir() if path.suffix != _ARRAYS and path not in self._used])
