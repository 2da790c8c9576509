"""The demo in workbooks small enough to read and to fill in: three zones, five-year ages and a sample of records."""

import datetime as dt
from pathlib import Path

import polars as pl
import xlsxwriter

from cohorte.demo.country import geography
from cohorte.demo.housing import territory
from cohorte.demo.tables import demo_tables
from cohorte.messages import say

_NAMES = {"S": "Sudrance", "C": "Midrance", "N": "Norrance"}  # the island's thirds, from south to north
_LAST_YEAR = 2030  # of the national projection
_ONE_IN = {"permits": 101, "panel": 199, "move_histories": 19}  # primes, since the demo gives some cases to every fifth


def _thirds() -> dict[str, str]:
    places = geography()
    return {code: list(_NAMES)[int(3 * north)] for code, north in zip(places.codes, places.centres[:, 1], strict=True)}


def _summed(rows: pl.DataFrame, *values: str, age: str | None = None, open_age: int = 95) -> pl.DataFrame:
    """By all the other columns, with the ages in groups of five."""
    if age:
        first = (pl.col(age) // 5 * 5).clip(upper_bound=open_age)
        rows = rows.with_columns(first).insert_column(rows.columns.index(age) + 1, (first + 4).alias("age_to"))
    keys = [name for name in rows.columns if name not in values]
    return rows.group_by(keys).agg(pl.sum(*values).round()).select(rows.columns).sort(keys)


def _some_people(rows: pl.DataFrame, one_in: int) -> pl.DataFrame:
    return rows.filter(pl.col("person_id").str.extract(r"(\d+)").cast(pl.Int64) % one_in == 0)


def _survey(rows: pl.DataFrame) -> pl.DataFrame:
    """As few of the foreigners as have permits, and one cell for the others of each generation."""
    foreigners = rows.filter("born_abroad").gather_every(_ONE_IN["permits"])
    cells = rows.select("zone", "survey_year", "sex", "birth_year", "weight")
    others = pl.concat([cells, foreigners.select(cells.columns).with_columns(-pl.col("weight"))])
    rows = pl.concat([foreigners, _summed(others, "weight").with_columns(born_abroad=False)], how="diagonal_relaxed")
    return rows.drop("in_household", "marital_status", "pooled_weight")


def _housing(rows: pl.DataFrame, population: pl.DataFrame, *counts: str) -> pl.DataFrame:
    """Those of the demo's one territory, scaled to the third that holds it."""
    persons = dict(population.group_by("zone").agg(pl.sum("persons")).iter_rows())
    third = sum(count for zone, count in persons.items() if _thirds()[zone] == _thirds()[territory()])
    return rows.with_columns((pl.col(*counts) * third / persons[territory()]).round())


def template_tables() -> dict[str, pl.DataFrame]:
    whole = demo_tables()
    places = pl.selectors.by_name("zone", "origin", "destination", require_all=False)
    tables = {name: rows.with_columns(places.replace(_thirds())) for name, rows in whole.items()}
    age_reached = (pl.col("year") - pl.col("birth_year")).alias("age_reached")
    deaths = tables["deaths"].select("zone", "year", "sex", age_reached, "deaths")
    moves = tables["moves"].filter(pl.col("origin") != pl.col("destination"))
    return tables | {
        "zones": pl.DataFrame({"zone": list(_NAMES), "zone_name": list(_NAMES.values())}),
        "legal_population": _summed(tables["legal_population"], "persons"),
        "population": _summed(tables["population"], "persons", age="age"),
        "deaths": _summed(deaths, "deaths", age="age_reached"),
        "births": _summed(tables["births"], "births", age="mother_age", open_age=45),
        "moves": _summed(moves, "persons", age="age"),
        "national_projection": tables["national_projection"].filter(pl.col("year") <= _LAST_YEAR),
        "households": _housing(tables["households"], whole["population"], "households"),
        "dwellings": _housing(tables["dwellings"], whole["population"], "main", "secondary", "vacant", "started"),
        "permits": _some_people(tables["permits"], _ONE_IN["permits"]),
        "survey": _survey(tables["survey"]),
        "panel_persons": _some_people(tables["panel_persons"], _ONE_IN["panel"]),
        "panel_censuses": _some_people(tables["panel_censuses"], _ONE_IN["panel"]),
        "move_histories": _some_people(tables["move_histories"], _ONE_IN["move_histories"]),
    }


def _cell(value: object) -> object:
    """Spreadsheets have no sound date before March 1900, so those are text."""
    return value.isoformat() if isinstance(value, dt.date) and value < dt.date(1900, 3, 1) else value


def write_template(path: Path, rows: pl.DataFrame) -> None:
    """Columns of text are formatted as such, so that a code typed as 01 keeps its zero."""
    with xlsxwriter.Workbook(path, {"default_date_format": "yyyy-mm-dd"}) as book:
        sheet, text = book.add_worksheet(path.stem), book.add_format({"num_format": "@"})
        for index, column in enumerate(rows):
            sheet.set_column(index, index, max(len(column.name) + 3, 14), text if column.dtype == pl.String else None)
        sheet.write_string(0, 0, say("synthetic_label"), book.add_format({"bold": True, "font_color": "#b00020"}))
        sheet.write_row(1, 0, rows.columns, book.add_format({"bold": True, "bottom": 1}))
        sheet.freeze_panes(2, 0)
        for index, row in enumerate(rows.iter_rows(), start=2):
            sheet.write_row(index, 0, map(_cell, row))
