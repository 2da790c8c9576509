"""The census population of each commune by sex and age: POP1B, and `pop-sexe-age-quinquennal`."""

import re

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document
from cohorte.inputs.sheets import words
from cohorte.inputs.sources import commune_rows as communes
from cohorte.inputs.sources.records import Records, find_records
from cohorte.inputs.tables import values as v
from cohorte.inputs.tables.extracts import Extract, Reading, extract_from_figures, faults, second_choice
from cohorte.messages import say

_POP1B_OPEN_AGE, _LAST_GROUP = 100, 20
_Cell = tuple[str, int, int, int]  # the sex, first age, last age and year of a column


def _from_columns(records: Records, code: pl.Expr, cells: dict[str, _Cell]) -> Extract:
    """A commune whose cells are all blank did not exist at that census."""
    file, names = records.document.name, list(cells)
    rows = communes.with_communes(records.texts(), code, file).filter(pl.any_horizontal(pl.col(names).is_not_null()))
    if problems := faults(rows.filter(pl.any_horizontal(pl.col(names).is_null())), file, say("ages_blank")):
        raise InputError(*problems)
    long = rows.unpivot(names, index=["sheet", "line", "zone"], value_name="persons")
    schema = ["variable", "sex", "age", "age_to", "year"]
    meanings = pl.LazyFrame([(name, *cell) for name, cell in cells.items()], schema=schema, orient="row")
    named = long.join(meanings, on="variable", maintain_order="left").drop("variable")
    return extract_from_figures("population", communes.without_doubled_cities(named))


def _pop1b_in_rows(records: Records, year: int) -> Extract:
    rows = records.texts()
    if "NIVGEO" in records.columns:
        rows = communes.with_codes(rows.drop_nulls("CODGEO"), ["NIVGEO"], records.document.name)
        rows = rows.filter(pl.col("NIVGEO").is_in(["COM", "ARM"]))
    rows = rows.select("sheet", "line", "CODGEO", year=pl.lit(year), sex="SEXE", age="AGED100", persons="NB")
    rows = communes.with_communes(rows, pl.col("CODGEO"), records.document.name).drop("CODGEO")
    # An extract with nobody aged 100 must not have its oldest age taken for the open one.
    is_open = pl.col("age").cast(pl.Int32, strict=False) == _POP1B_OPEN_AGE
    rows = rows.with_columns(age_to=pl.when(is_open).then(pl.lit(str(v.OPEN_AGE))).otherwise("age"))
    return extract_from_figures("population", communes.without_doubled_cities(rows))


def read_pop1b(document: Document) -> Reading | None:
    """The CSV file has a row for each sex and age, and the workbook a column."""
    if records := find_records(document, "CODGEO", "SEXE", "AGED100", "NB"):
        if any(words.role(name) == "year" or name in ("AN", "MILLESIME") for name in records.columns):
            return None  # a user's table, under Insee's headers
        year, note = communes.census_year(records)
        extract = _pop1b_in_rows(records, year)
    elif records := find_records(document, "CODGEO", "SEXE1_AGED100000", sheets=["COM"]):
        year, note = communes.census_year(records)
        cells = {
            name: (found[1], age := int(found[2]), v.OPEN_AGE if age == _POP1B_OPEN_AGE else age, year)
            for name in records.columns
            if (found := re.fullmatch(r"SEXE([12])_AGED100(\d{3})", name))
        }
        extract = _from_columns(records, pl.col("CODGEO"), cells)
    else:
        return None
    return Reading("Insee POP1B, by commune", [extract], year, [note])


def _groups(records: Records) -> dict[str, _Cell]:
    """From names such as ageq_rec01s1rpop2022: the first group of five years, men, 2022."""
    cells = {}
    for name in records.columns:
        if found := re.fullmatch(r"AGEQ_REC(\d\d)S([12])RPOP(\d{4})", name):
            group = int(found[1])
            last_age = v.OPEN_AGE if group == _LAST_GROUP else 5 * group - 1
            cells[name] = (found[2], 5 * group - 5, last_age, int(found[3]))
    return cells


def read_five_year_ages(document: Document) -> Reading | None:
    sheets = [name for name in document.sheets if name and re.fullmatch(r"COM_\d{4}", name)]
    extracts, years = list[Extract](), set[int]()
    for chosen in [[name] for name in sheets] or [[]]:
        records = find_records(document, "DR", "CR", sheets=chosen)
        if records is None or not (cells := _groups(records)):
            if extracts:
                raise InputError(say("sheet_without_codes", file=document.name, sheet=chosen[0]))
            return None
        extracts.append(_from_columns(records, communes.commune_of(pl.col("DR"), pl.col("CR")), cells))
        years |= {year for *_, year in cells.values()}
    # POP1B and MIGCOM come first for their own census.
    return Reading("Insee censuses by five-year age, by commune", extracts, second_choice(max(years)))
