"""Write marts as files, one for each."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from cohorte.errors import InputError
from cohorte.export.files import replacing
from cohorte.export.filters import Filters
from cohorte.export.tables import WRITERS, Labels, OnProgress, overflow, quietly
from cohorte.messages import say
from cohorte.warehouse import SYNTHETIC_MARKER, is_synthetic, open_warehouse
from cohorte.warehouse.contents import has_masked_rows, mart_columns


def _prepare(folder: Path, synthetic: bool) -> None:
    if folder.exists() and not folder.is_dir():
        raise InputError(say("target_is_file", path=folder))
    folder.mkdir(parents=True, exist_ok=True)
    if synthetic:
        (folder / SYNTHETIC_MARKER).write_text(f"{say('synthetic_label')}\n", encoding="utf-8")
    elif (folder / SYNTHETIC_MARKER).exists():
        raise InputError(say("target_is_synthetic", path=folder))


def export(
    out: Path,
    marts: Sequence[str],
    file_format: str,
    folder: Path,
    *,
    zones: Sequence[str] = (),
    scenarios: Sequence[str] = (),
    years: Sequence[str] = (),
    on_progress: OnProgress = quietly,
) -> Iterator[str]:
    """Yields a line on each mart. Without names, all that have rows, except those too long for one sheet."""
    with open_warehouse(out) as db:
        columns, synthetic = mart_columns(db), is_synthetic(db)
        named = [name.removeprefix("marts.") for name in marts]
        if unknown := [name for name in named if name not in columns]:
            raise InputError(say("mart_not_found", given=unknown, marts=list(columns)))
        filters = Filters.read(db, zones, scenarios, years)
        _prepare(folder, synthetic)

        # What will be left out, or will not fit, is said before the first file is begun.
        planned, unmatched = {}, []
        for name in named or columns:
            selection, path = filters.select(name, columns[name]), folder / f"{name}.{file_format}"
            rows = len(db.sql(selection.sql))
            warning = overflow(name, rows) if file_format == "xlsx" else None
            # A mart that would be left out still replaces its earlier export, which would otherwise be stale.
            if named or path.exists() or (rows and not warning):
                planned[path] = selection
                if warning:
                    yield warning
            elif warning:
                yield say("mart_skipped", name=name, rows=rows)
            elif db.execute(f'from marts."{name}" limit 1').fetchall():
                unmatched.append(name)
        if unmatched:
            yield say("marts_unmatched", marts=unmatched)

        for path, selection in planned.items():
            is_masked = has_masked_rows(db, f"({selection.sql})")
            notes = [say("rows_filtered", options=selection.applied)] if selection.applied else []
            labels = Labels(synthetic, notes + ([say("masked_figures", marts=[path.stem])] if is_masked else []))
            with replacing(path, out) as pending:
                written = WRITERS[file_format](db, selection.sql, pending, labels, on_progress)
            yield written.line(path, labels) + say("export_remarks", is_masked=is_masked, ignored=selection.ignored)
