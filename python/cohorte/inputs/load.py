"""Read all the inputs into one Parquet file for each table, with a record of where they came from."""

import shutil
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import polars as pl

from cohorte.core.database import NO_LIMITS, Limits
from cohorte.core.frames import row_count
from cohorte.core.project import fingerprint
from cohorte.errors import InputError
from cohorte.inputs.combine import Source, choose_rows, name_editions
from cohorte.inputs.cross_checks import cross_check, one_guadeloupe
from cohorte.inputs.inference import Home, find_home
from cohorte.inputs.reading import Contents, InputFile, cache_key, list_files, read_file, with_descriptions
from cohorte.inputs.tables import TABLES
from cohorte.inputs.territories import zoning_of
from cohorte.inputs.totals import without_totals
from cohorte.inputs.zone_codes import keep_known_zones, refuse_too_many_zones, respell
from cohorte.inputs.zone_names import code_names
from cohorte.messages import say
from cohorte.settings.files import Description
from cohorte.warehouse import SYNTHETIC_MARKER

_SOURCES = pl.Schema(
    {
        "file": pl.String(),
        "input_table": pl.String(),
        "format": pl.String(),
        "sha256": pl.String(),
        "rows": pl.Int64(),
        "rows_used": pl.Int64(),
        "is_synthetic": pl.Boolean(),
    }
)
_NOTES = pl.Schema({"severity": pl.String(), "note": pl.String()})


@dataclass(frozen=True)
class Inputs:
    """A folder with a Parquet file for each input table, and one each for `sources`, `notes` and `country`."""

    folder: Path

    def path(self, name: str) -> Path:
        return self.folder / f"{name}.parquet"

    def read(self, name: str) -> pl.DataFrame:
        return pl.read_parquet(self.path(name), glob=False)


class UnreadableInputs(InputError):
    """Problems in the inputs, with what could be read despite them."""

    def __init__(self, problems: Sequence[str], sources: pl.DataFrame, notes: pl.DataFrame) -> None:
        super().__init__(*problems)
        self.sources, self.notes = sources, notes


def _describe(sources: Sequence[Source]) -> pl.DataFrame:
    rows = [
        (s.file, s.table, s.format, s.origin.sha256, s.rows_read, row_count(s.rows), s.origin.is_synthetic)
        for s in sources
    ]
    return pl.DataFrame(rows, schema=_SOURCES, orient="row").sort("file", "input_table")


def _refuse_mixing(sources: Sequence[Source]) -> None:
    synthetic = [source for source in sources if source.origin.is_synthetic]
    tables = {source.table for source in synthetic}
    for source in sources:
        is_real = source.edition is not None or (source.table in tables and not source.origin.is_synthetic)
        if synthetic and is_real:
            raise InputError(say("real_with_synthetic", file=source.file, marker=SYNTHETIC_MARKER))


def _reconcile(
    sources: list[Source], home: Home, territories: Sequence[str]
) -> tuple[list[Source], list[tuple[str, str]]]:
    _refuse_mixing(sources)
    sources, notes = respell(sources, home.country)
    sources, totals = without_totals(sources, home)
    sources += zoning_of(territories, sources)
    sources, dropped = keep_known_zones(sources, home.country, home.national_zones)
    refuse_too_many_zones(sources)
    sources, checked = cross_check(sources, home.country)
    sources, renamed = name_editions(sources)
    notes += renamed
    chosen = []
    for table in TABLES.values():
        used, replaced = choose_rows([source for source in sources if source.table == table.name], table)
        chosen += used
        notes += replaced
    chosen, wider = one_guadeloupe(chosen, home.country)
    return chosen, totals + dropped + checked + wider + [("note", note) for note in notes]


@dataclass
class _Batch:
    """What the files have given so far."""

    read: Callable[[InputFile, Path, str | None], Contents]
    sources: list[Source] = field(default_factory=list)
    notes: list[tuple[str, str]] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)

    def add(self, file: InputFile, folder: Path, country: str | None = None) -> list[str]:
        """A file that covers several countries gives nothing but their codes, until it is told which to read."""
        try:
            contents = self.read(file, folder, country)
        except InputError as error:
            self.problems += error.problems
            return []
        if contents.countries:
            return contents.countries
        for part in contents.parts:
            rows = pl.scan_parquet(folder / part.parquet, glob=False)
            self.sources.append(
                Source(file, part.file, part.format, part.table, part.edition, rows, row_count(rows), part.country)
            )
        self.notes += [("note", note) for note in contents.notes]
        self.notes += [("warning", warning) for warning in contents.warnings]
        return []


def _read_all(batch: _Batch, folders: dict[InputFile, Path], declared: str | None) -> Home:
    """The files of one country come first, since they may tell which rows to read in the others."""
    waiting = {file: covered for file, folder in folders.items() if (covered := batch.add(file, folder))}
    batch.sources, coded = code_names(batch.sources, declared)
    batch.notes += coded
    home = find_home(batch.sources, declared, {file.name: covered for file, covered in waiting.items()})
    for file, covered in waiting.items():
        if home.country.code:
            batch.add(file, folders[file] / home.country.code, home.country.code)
        elif not batch.problems:
            batch.problems.append(say("country_undecided", file=file.name, example=covered[0], countries=covered))
    return home


def load_inputs(
    data: Sequence[Path],
    decimal_mark: str,
    cache: Path,
    progress: Callable[[str], None] = lambda _: None,
    *,
    limits: Limits = NO_LIMITS,
    country: str | None = None,
    territories: Sequence[str] = (),
    described: Mapping[str, Description] | None = None,
) -> Inputs:
    """Raises InputError with every problem found. `cache` keeps only what these files need."""
    files, passed_over = list_files(data)
    files = with_descriptions(files, described or {})
    unmatched = [name for name in described or () if not any(name in file.described for file in files)]
    folders = {file: cache / cache_key(file, decimal_mark) for file in files}
    contents = [(file.is_synthetic, folder.name) for file, folder in folders.items()]
    inputs = Inputs(cache / fingerprint(contents, passed_over, unmatched, country, list(territories)))
    for stale in set(cache.glob("*")) - {inputs.folder, *folders.values()}:
        shutil.rmtree(stale)
    if inputs.folder.exists():
        return inputs

    def read(file: InputFile, folder: Path, chosen: str | None) -> Contents:
        progress(say("reading_file", file=file.name))
        return read_file(file, decimal_mark, folder, limits, chosen)

    batch = _Batch(read)
    home = _read_all(batch, folders, country)
    sources, notes, problems = batch.sources, batch.notes, batch.problems
    notes += [("note", note) for note in passed_over]
    notes += [("warning", say("files_unmatched", file=name)) for name in unmatched]
    if not sources and not problems:
        problems.append(say("nothing_recognised", paths=data))
        problems += [note for severity, note in notes if severity == "warning"]
        notes = [(severity, note) for severity, note in notes if severity != "warning"]
    try:
        # Without a population file that failed, its zones would all look unknown.
        if not problems or any(source.table == "population" and source.edition is None for source in sources):
            sources, reconciled = _reconcile(sources, home, territories)
            notes += reconciled
    except InputError as error:
        problems += error.problems
    listed, noted = _describe(sources), pl.DataFrame(notes, schema=_NOTES, orient="row")
    if problems:
        raise UnreadableInputs(problems, listed, noted)

    pending = Inputs(cache / "pending")
    pending.folder.mkdir()
    for table in TABLES.values():
        parts = [s.rows.with_columns(file=pl.lit(s.file)) for s in sources if s.table == table.name]
        empty = pl.LazyFrame(schema={**table.schema, "file": pl.String()})
        pl.concat([empty, *parts]).sink_parquet(pending.path(table.name))
    listed.write_parquet(pending.path("sources"))
    noted.write_parquet(pending.path("notes"))
    home.frame().write_parquet(pending.path("country"))
    pending.folder.rename(inputs.folder)
    return inputs
