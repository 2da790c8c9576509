"""Parse and compile the dbt project once for each machine and version of the code.

It is compiled with no database, settings or inputs, so what is kept holds nothing of the user's.
"""

import contextlib
import io
import os
import tempfile
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cohorte.build.dbt_run import invoke
from cohorte.build.plan import NeedsDbt, Plan
from cohorte.build.resolution import HANDED_OVER
from cohorte.core.project import machine_cache, project_fingerprint
from cohorte.errors import BuildError
from cohorte.messages import say

_VERSIONS_KEPT = 20  # of about 1 MB each


@dataclass(frozen=True)
class Compiled:
    plan: Plan
    packed_manifest: bytes

    def manifest(self) -> Any:
        """dbt's own form of the project. It loads dbt, so call it within `own_environment`."""
        from dbt.contracts.graph.manifest import Manifest

        return Manifest.from_msgpack(self.packed_manifest)


def _compile() -> bytes:
    with tempfile.TemporaryDirectory(prefix="cohorte-") as folder:
        work = Path(folder).resolve()
        manifest = invoke(["parse", "--no-partial-parse"], work, HANDED_OVER)
        manifest.unit_tests.clear()  # these test the code, not the user's data
        manifest.files.clear()  # their text serves only to parse again
        packed = manifest.to_msgpack()
        # SQL that queried this empty database would be compiled wrongly, so it may not. dbt's Python preamble must.
        python = [node.name for node in manifest.nodes.values() if getattr(node, "language", None) == "python"]
        for choice in (["--no-introspect", "--exclude", "resource_type:analysis", *python], ["--select", *python]):
            command = ["compile", "--no-populate-cache", "--indirect-selection=empty", *choice]
            try:
                invoke(command, work, HANDED_OVER, lambda: manifest)
            except BuildError as error:
                if "connection never acquired" in str(error):
                    raise NeedsDbt from error
                raise
    nodes = [node for node in manifest.nodes.values() if node.resource_type != "analysis"]
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as files:
        files.writestr("plan.json", Plan.from_nodes([*manifest.sources.values(), *nodes]).to_json())
        files.writestr("manifest.msgpack", packed)
    return archive.getvalue()


def _unpack(archive: bytes) -> Compiled:
    with zipfile.ZipFile(io.BytesIO(archive)) as files:
        return Compiled(Plan.from_json(files.read("plan.json")), files.read("manifest.msgpack"))


def _keep(archive: bytes, path: Path) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    pending = path.with_suffix(f".{os.getpid()}")
    pending.write_bytes(archive)
    pending.replace(path)
    with contextlib.suppress(OSError):  # another process may be clearing them too
        for old in sorted(path.parent.iterdir(), key=lambda file: -file.stat().st_mtime)[_VERSIONS_KEPT:]:
            old.unlink()


def compiled_project(work: Path, progress: Callable[[str], None] = lambda _: None) -> Compiled:
    """It is kept in the machine's cache or, if that cannot be written, in `work`. May raise NeedsDbt."""
    key = project_fingerprint()
    places = [folder / "compiled" / f"{key}.zip" for folder in (machine_cache(), work) if folder]
    for path in places:
        with contextlib.suppress(Exception):  # absent, or damaged in whatever way: the archive has checksums
            return _unpack(path.read_bytes())
    progress(say("compiling_project"))
    archive = _compile()
    if project_fingerprint() == key:  # else a file was edited meanwhile
        for path in places:
            with contextlib.suppress(OSError):
                _keep(archive, path)
                break
    return _unpack(archive)
