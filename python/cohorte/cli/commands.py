"""The `cohorte` command. Each subcommand imports what it needs, so that the quick ones start quickly."""

import enum
import sys
import time
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from typing import Annotated, Any

import typer

from cohorte import __version__
from cohorte.cli.encoding import print_anything
from cohorte.errors import BuildError, InputError

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)

Data = typer.Option("--data", metavar="PATH", help="A folder or file of inputs. May be repeated.")
Set = Annotated[list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="A setting. May be repeated.")]
Out = Annotated[Path, typer.Option("--out", metavar="DIR", help="The warehouse's folder.")]


def _filter(flag: str, metavar: str, meaning: str) -> Any:
    return typer.Option(flag, metavar=metavar, help=f"{meaning} May be repeated.")


def _show_version(asked: bool) -> None:
    if asked:
        print(f"cohorte {__version__}")
        raise typer.Exit


@app.callback()
def cohorte(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """An open warehouse for population and migration statistics.

    Exit status: 0 success, 2 bad input or usage, 1 anything else.
    """


@app.command()
def build(
    data: Annotated[list[Path] | None, Data] = None,
    settings: Set = None,
    out: Out = Path("warehouse"),
    models: Annotated[Path | None, typer.Option(metavar="DIR", help="Your own SQL models, to publish too.")] = None,
) -> None:
    """Build, test and publish the warehouse. Without --data, the synthetic demo."""
    started = time.monotonic()
    from cohorte import build as builder
    from cohorte.build.resolution import data_from_environment
    from cohorte.cli import console
    from cohorte.settings import parse_assignments

    data = data or data_from_environment()
    with console.progress() as progress:
        builder.build(data, parse_assignments(settings or []), out, progress, models)
    console.print_summary(out, time.monotonic() - started)


@app.command()
def check(data: Annotated[list[Path], Data], settings: Set = None) -> None:
    """Say what each file is read as, what is wrong, and which marts would be filled."""
    from cohorte import build as builder
    from cohorte.cli import console
    from cohorte.settings import parse_assignments

    with console.progress() as progress:
        findings = builder.check(data, parse_assignments(settings or []), progress)
    console.print_findings(findings)
    if findings.problems:
        raise InputError(*findings.problems)


def _speak_as(out: Path, language: str | None = None) -> None:
    """From here on, messages are in the warehouse's language, unless another is asked for."""
    from cohorte.messages import use_language
    from cohorte.warehouse import language_of, open_warehouse

    if language is None:
        with open_warehouse(out) as db:
            language = language_of(db)
    use_language(language)


def _tell(lines: Iterable[str]) -> None:
    for line in lines:
        print(line, flush=True)


class Language(enum.StrEnum):
    en = enum.auto()
    fr = enum.auto()


@app.command()
def report(
    zone: Annotated[str, typer.Argument(metavar="ZONE", help="A code, a name, or `all`.")],
    to: Annotated[Path, typer.Option(metavar="FILE", help="A page (.html) or a workbook (.xlsx).")],
    out: Out = Path("warehouse"),
    scenario: Annotated[str | None, typer.Option(metavar="NAME", help="Else the leading one.")] = None,
    year: Annotated[int | None, typer.Option("--year", metavar="YEAR", help="To compare with the first.")] = None,
    language: Annotated[Language | None, typer.Option(help="Else the warehouse's.")] = None,
) -> None:
    """Write one zone's report, to hand over."""
    from cohorte.cli.writing import stoppable
    from cohorte.export.zone_report import write_report

    asked = language.value if language else None
    _speak_as(out, asked)
    with stoppable():
        _tell(write_report(out, zone, to, scenario, year, asked))


@app.command()
def query(
    sql: str,
    out: Out = Path("warehouse"),
    csv: Annotated[bool, typer.Option("--csv", help="Print every row, as CSV.")] = False,
    to: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a .csv, .xlsx or .parquet file.")] = None,
) -> None:
    """Run SQL on the published warehouse, and print or write the result."""
    from cohorte.cli.writing import RowProgress, stoppable
    from cohorte.messages import say
    from cohorte.warehouse.query import print_query, write_query

    _speak_as(out)
    if to is None:
        with stoppable(writes=False):
            print_query(sql, out, csv)
    elif csv:
        raise InputError(say("query_csv_and_file"))
    else:
        with stoppable(), closing(write_query(sql, out, to, RowProgress())) as lines:
            _tell(lines)


class Format(enum.StrEnum):
    parquet = enum.auto()
    csv = enum.auto()
    xlsx = enum.auto()


@app.command()
def export(
    marts: Annotated[list[str] | None, typer.Argument(metavar="[MART]...", help="Else all that have rows.")] = None,
    file_format: Annotated[Format, typer.Option("--format", help="Of the files.")] = Format.parquet,
    to: Annotated[Path | None, typer.Option(metavar="DIR", help="Where to write; else export/ in --out.")] = None,
    out: Out = Path("warehouse"),
    zones: Annotated[list[str] | None, _filter("--zone", "ZONE", "Only this zone, by code or name.")] = None,
    scenarios: Annotated[list[str] | None, _filter("--scenario", "NAME", "Only this scenario.")] = None,
    years: Annotated[list[str] | None, _filter("--years", "YEARS", "Only these: 2040, 2025-2040 or 2030,2040.")] = None,
) -> None:
    """Write marts as Parquet, CSV or xlsx, one file for each."""
    from cohorte.cli.writing import RowProgress, stoppable
    from cohorte.export import export as export_marts

    _speak_as(out)
    folder, filters = to or out / "export", {"zones": zones or [], "scenarios": scenarios or [], "years": years or []}
    with stoppable():
        _tell(export_marts(out, marts or [], file_format, folder, on_progress=RowProgress(), **filters))


@app.command()
def demo(
    folder: Annotated[Path, typer.Argument(metavar="DIR")],
    small: Annotated[bool, typer.Option("--small", help="Small workbooks to fill in, not 170 MB of CSV.")] = False,
    language: Annotated[Language, typer.Option(help="Of the messages and labels.")] = Language.en,
) -> None:
    """Write the synthetic demo's input files."""
    from cohorte.demo import write_demo, write_templates
    from cohorte.messages import say, use_language
    from cohorte.warehouse import SYNTHETIC_MARKER

    use_language(language.value)
    print(say("demo_written", names=(write_templates if small else write_demo)(folder), folder=folder))
    print(say("demo_is_small", marker=SYNTHETIC_MARKER) if small else say("demo_is_large"))


class Country(enum.StrEnum):
    france = enum.auto()


@app.command()
def fetch(
    country: Annotated[Country, typer.Argument(metavar="france")],
    folder: Annotated[Path | None, typer.Argument(metavar="DIR", help="The folder to fill.")] = None,
    only_list: Annotated[bool, typer.Option("--list", help="Print the addresses, and download nothing.")] = False,
    mirror: Annotated[str | None, typer.Option(metavar="URL", help="A web folder that holds the same files.")] = None,
    addresses: Annotated[Path | None, typer.Option(metavar="FILE", help="Your own list of addresses.")] = None,
    language: Annotated[Language, typer.Option(help="Of the messages.")] = Language.en,
) -> None:
    """Download the public files for a territory's projection."""
    from cohorte.fetch.addresses import built_in_list, describe, on_mirror, read_addresses
    from cohorte.fetch.folder import fetch as fill
    from cohorte.messages import say, use_language

    use_language(language.value)
    files = read_addresses(addresses or built_in_list(country))
    if mirror is not None:
        files = on_mirror(files, mirror)
    if only_list:
        print("\n\n".join(map(describe, files)))
    elif folder is None:
        raise InputError(say("fetch_needs_folder"))
    else:
        fill(files, folder)


def main() -> None:
    print_anything()
    try:
        app()
    except InputError as error:
        sys.stdout.flush()
        print("\n".join(error.problems), file=sys.stderr)
        sys.exit(2)
    except (BuildError, OSError) as error:
        print(error, file=sys.stderr)
        sys.exit(1)
    except Exception as error:
        import duckdb

        from cohorte.messages import say

        if not isinstance(error, MemoryError | duckdb.OutOfMemoryException):
            raise
        print(say("out_of_memory"), file=sys.stderr)
        sys.exit(1)
