"""One zone's report, as a page or as a workbook."""

from pathlib import Path

from cohorte.export.files import format_of, replacing
from cohorte.messages import say
from cohorte.warehouse import is_synthetic, language_of, open_warehouse
from cohorte.warehouse.zones import ALL_ZONES, find_zone, zone_names


def write_report(
    out: Path, zone: str, path: Path, scenario: str | None = None, year: int | None = None, language: str | None = None
) -> list[str]:
    """Writes the format of the file's extension, and gives the lines to tell."""
    file_format, lacks = format_of(path, ("html", "xlsx")), list[str]()
    with open_warehouse(out) as db:
        code, language = find_zone(db, zone), language or language_of(db)
        with replacing(path, out) as pending:
            if file_format == "html":
                from cohorte.report import render_report

                page = render_report(db, zone=code, scenario=scenario, year=year, language=language)
                pending.write_text(page, encoding="utf-8")
            else:
                from cohorte.export.workbook import write_workbook

                lacks = write_workbook(db, code, pending, scenario, year, language)
        name = say("every_zone") if code == ALL_ZONES else zone_names(db)[code]
        return [say("report_written", path=path, name=name, is_synthetic=is_synthetic(db)), *lacks]
