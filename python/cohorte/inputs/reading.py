"""List the input files, and read each into validated Parquet, once for a given content."""

import hashlib
import json
import shutil
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

import polars as pl
from python_calamine import CalamineError

from cohorte.core.database import Limits
from cohorte.core.frames import conform
from cohorte.core.project import code_fingerprint, fingerprint
from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document, open_documents
from cohorte.inputs.files.unpack import is_hidden, scratch_file
from cohorte.inputs.sources.recognise import recognise
from cohorte.inputs.sources.unrecognised import describe
from cohorte.inputs.tables import TABLES
from cohorte.inputs.tables.ages import resolve_age_groups
from cohorte.inputs.tables.validate import check_rows, type_rows
from cohorte.messages import catalogue_fingerprint, say
from cohorte.settings import SETTINGS_FILES
from cohorte.settings.files import IGNORE, Description, description_of, is_named
from cohorte.warehouse import REPORT_FILE, SYNTHETIC_MARKER, WAREHOUSE_FILE


@dataclass(frozen=True)
class InputFile:
    path: Path
    name: str  # as shown: relative to the data folder, so that no path reaches the published file
    sha256: str
    is_synthetic: bool
    described: dict[str, Description] = field(default_factory=dict, compare=False)  # the setting `files`


@dataclass(frozen=True)
class Part:
    """The validated rows that one document gives to one table."""

    file: str
    format: str
    table: str
    edition: int | None
    parquet: str
    country: str | None


@dataclass
class Contents:
    parts: list[Part] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    countries: list[str] = field(default_factory=list)  # if any, it must be read again for one of them


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _entries(folder: Path) -> Iterator[Path]:
    return (
        path
        for path in sorted(folder.iterdir())
        if not is_hidden(path.name)
        and path.name not in (SYNTHETIC_MARKER, WAREHOUSE_FILE, REPORT_FILE, *SETTINGS_FILES)
    )


def list_files(data: Sequence[Path]) -> tuple[list[InputFile], list[str]]:
    """The files given, or directly inside the folders given, and notes on what was passed over."""
    files: dict[Path, InputFile] = {}
    notes = []
    for given in data:
        if not given.exists():
            raise InputError(say("path_missing", path=given))
        for path in _entries(given) if given.is_dir() else [given]:
            if path.is_dir():
                notes.append(say("subfolder_unread", folder=path.name))
            elif path.resolve() not in files and path.name not in SETTINGS_FILES:
                name = path.name
                if any(file.name == name for file in files.values()):
                    name = f"{path.resolve().parent.name} ({len(files) + 1})/{name}"
                try:
                    digest = _sha256(path)
                except OSError as error:
                    raise InputError(say("path_unreadable", path=path, reason=error.strerror)) from None
                files[path.resolve()] = InputFile(path, name, digest, (path.parent / SYNTHETIC_MARKER).exists())
    return list(files.values()), notes


def with_descriptions(files: Sequence[InputFile], described: Mapping[str, Description]) -> list[InputFile]:
    """Each file with the descriptions that may bear on it. Any may bear on what an archive holds."""
    if problems := [
        say("files_unknown_table", file=name, table=each.table, known=list(TABLES))
        for name, each in described.items()
        if each.table not in (None, IGNORE, *TABLES)
    ]:
        raise InputError(*problems)
    return [
        replace(file, described={name: each for name, each in described.items() if may_be_named(file, name)})
        for file in files
    ]


def may_be_named(file: InputFile, pattern: str) -> bool:
    return is_named(file.name, pattern) or file.name.lower().endswith(".zip")


def _read_document(document: Document, decimal_mark: str, folder: Path, contents: Contents) -> None:
    if document.described.table == IGNORE:
        contents.notes.append(say("file_ignored", file=document.name))
        return
    reading = recognise(document)
    if reading is None:
        contents.warnings.append(describe(document))
        return
    contents.countries += reading.countries
    contents.notes += reading.notes
    contents.warnings += reading.warnings
    for name in dict.fromkeys(extract.table for extract in reading.extracts):
        extracts = [extract for extract in reading.extracts if extract.table == name]
        if extracts[0].is_typed:
            rows = pl.concat(conform(extract.rows, TABLES[name].schema) for extract in extracts)
            if TABLES[name].ages and "age_to" not in extracts[0].rows.collect_schema():
                rows = resolve_age_groups(rows, TABLES[name])
        else:
            typed = [type_rows(extract, document.name, decimal_mark) for extract in extracts]
            contents.notes += [note for _, notes in typed for note in notes]
            staged = scratch_file(document.scratch)
            pl.concat([rows for rows, _ in typed]).sink_parquet(staged)
            own_notes = contents.notes if reading.edition is None else None
            rows = check_rows(pl.scan_parquet(staged, glob=False), TABLES[name], document.name, own_notes)
        parquet = f"{len(contents.parts)}.parquet"
        rows.sink_parquet(folder / parquet)
        contents.parts.append(Part(document.name, reading.format, name, reading.edition, parquet, reading.country))


def cache_key(file: InputFile, decimal_mark: str) -> str:
    code = code_fingerprint("inputs"), code_fingerprint("geography"), catalogue_fingerprint()
    return fingerprint(file.sha256, file.name, file.described, decimal_mark, *code)


def read_file(file: InputFile, decimal_mark: str, folder: Path, limits: Limits, country: str | None = None) -> Contents:
    """Read a file into `folder`, unless that already holds it. The index is written last."""
    index = folder / "contents.json"
    if index.exists():
        saved = json.loads(index.read_text())
        return Contents(**saved | {"parts": [Part(**part) for part in saved["parts"]]})
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    contents, problems = Contents(), list[str]()
    with tempfile.TemporaryDirectory(dir=folder) as scratch:
        for document in open_documents(file.path, file.name, Path(scratch)):
            try:
                described = description_of(document.name, file.described)
                _read_document(
                    replace(document, limits=limits, country=country, described=described),
                    decimal_mark,
                    folder,
                    contents,
                )
            except InputError as error:
                problems += error.problems
            except (pl.exceptions.ComputeError, pl.exceptions.PanicException, CalamineError):
                # The library's own message is withheld: it may quote a confidential row.
                problems.append(say("file_damaged", file=document.name))
    if problems:
        raise InputError(*problems)
    pending = index.with_suffix(".tmp")
    pending.write_text(json.dumps(asdict(contents)))
    pending.replace(index)
    return contents
