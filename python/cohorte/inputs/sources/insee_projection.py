"""Insee's national projection workbooks: the editions of 2007, 2013, 2021 and 2026.

Each sheet is a block of ages by years. The observed years that some editions include also feed
the tables population, deaths and births.
"""

import re
from dataclasses import dataclass

import polars as pl

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document, Sheet
from cohorte.inputs.tables.extracts import Extract, Reading, place
from cohorte.inputs.tables.values import slug
from cohorte.messages import say

_SEXES = {"F": "female", "H": "male"}
_YEAR = pl.col("year").cast(pl.Int32)


@dataclass(frozen=True)
class _Workbook:
    document: Document

    def sheet(self, *names: str) -> Sheet:
        for name, load in self.document.sheets.items():
            if slug(name or "") in map(slug, names):
                return load()
        raise InputError(say("insee_sheet_missing", file=self.document.name, sheet=names[0]))

    def problem(self, sheet: Sheet, what: str) -> InputError:
        return InputError(say("insee_sheet_fault", place=place(self.document.name, sheet.name), fault=what))

    def block(self, sheet: Sheet) -> pl.DataFrame:
        """The cells of the first block of ages. Later blocks repeat the ages for other measures."""
        rows = iter(sheet.rows())
        header = next((row for _, row in rows if slug(row[0]).startswith("age") and any(row[1:])), None)
        if header is None:
            raise self.problem(sheet, say("insee_no_years"))
        years = {index: text[:4] for index, text in enumerate(header) if re.match(r"\d{4}\b", text)}
        cells = []
        for line, row in rows:
            if not row[0][:1].isdigit():
                break
            cells += [(sheet.name, line, year, row[0], row[index] or None) for index, year in years.items()]
        if not cells:
            raise self.problem(sheet, say("insee_no_figures"))
        schema = {
            "sheet": pl.String,
            "line": pl.Int64,
            "year": pl.String,
            "age": pl.String,
            "value": pl.String,
        }
        frame = pl.DataFrame(cells, schema=schema, orient="row")
        territories = {year: self.territory(sheet, int(year)) for year in years.values()}
        return frame.with_columns(territory=pl.col("year").replace_strict(territories)).with_columns(
            zone=pl.when(pl.col("territory") == "metropolitan").then(pl.lit("FX")).otherwise(pl.lit("FR"))
        )

    def by_sex(self, *prefixes: str, are_rates: bool = False) -> pl.DataFrame:
        read = self.rates if are_rates else self.block
        return pl.concat(
            read(self.sheet(*(prefix + letter for prefix in prefixes))).with_columns(sex=pl.lit(sex))
            for letter, sex in _SEXES.items()
        )

    def rates(self, sheet: Sheet) -> pl.DataFrame:
        """A block as fractions. Its title says whether it is per 10,000 or per 100,000."""
        titles = re.sub(r"\s", "", " ".join(row[0] for _, row in sheet.head[:4]))
        unit = re.search(r"pour(10+)", titles)
        if not unit:
            raise self.problem(sheet, say("insee_no_unit"))
        fraction = (pl.col("value").cast(pl.Float64, strict=False) / int(unit[1])).cast(pl.String)
        return self.block(sheet).with_columns(value=pl.coalesce(fraction, "value"))

    def territory(self, sheet: Sheet, year: int) -> str:
        """What the footnote "Champ" says that the sheet covers in a year."""
        footnote = re.search(r"champ_(france.*?)(_source|$)", slug(" ".join(sheet.first_column)))
        if not footnote:
            raise self.problem(sheet, say("insee_no_scope"))
        for clause in footnote[1].split("france")[1:]:
            years = [int(text) for text in re.findall(r"\d{4}", clause)]
            if not years or "partir" in clause or year <= years[-1]:
                if "metropolitaine" in clause:
                    return "metropolitan"
                return "without_mayotte" if "hors_mayotte" in clause else "whole"
        raise self.problem(sheet, say("insee_scope_lacks_year", year=year))

    def dates(self) -> tuple[int, int]:
        """The year that names the edition, and that of its last observed population, from which it starts."""
        sheet = self.sheet("populationF")
        source = r"projections?_de_population_(\d{4})(_\d{4})?(?:_a_partir_de_(\d{4}))?"
        dated = [found for found in re.finditer(source, slug(" ".join(sheet.first_column))) if found[2] or found[3]]
        if not dated:
            raise self.problem(sheet, say("insee_no_source"))
        edition, _, first_projected = dated[-1].groups()
        return int(edition), int(first_projected) - 1 if first_projected else int(edition)


def _given(block: pl.DataFrame) -> pl.DataFrame:
    """Without the cells that Insee leaves blank in observed years."""
    return block.filter(pl.col("value").is_not_null())


def read_national_projection(document: Document) -> Reading | None:
    names = {slug(name or "") for name in document.sheets}
    if len(names & {"populationf", "populationh", "hyp_mortalitef", "hyp_mortaliteh", "hyp_fecondite"}) < 2:
        return None
    book = _Workbook(document)
    edition, start = book.dates()
    population = book.by_sex("population")
    measures = {
        "population": population,
        "death_quotient": book.by_sex("hyp_mortalite", are_rates=True),
        "fertility_rate": book.rates(book.sheet("hyp_fecondite")).with_columns(sex=pl.lit("female")),
        "net_migration": book.by_sex("hyp_soldemig"),
    }
    projection = (
        pl.concat(block.with_columns(measure=pl.lit(measure)) for measure, block in measures.items())
        .filter(pl.col("value").is_not_null() | (start <= _YEAR))
        .with_columns(scenario=pl.lit(document.stem), start_year=pl.lit(str(start)))
    )
    observed = {
        "population": population.filter(start >= _YEAR).rename({"value": "persons"}),
        "deaths": _given(book.by_sex("deces", "nbre_deces"))
        .filter(start > _YEAR)
        .rename({"value": "deaths", "age": "age_reached"}),
        # By age reached, although the header says otherwise.
        "births": _given(book.block(book.sheet("naissance", "nbre_naiss")))
        .filter(start > _YEAR)
        .rename({"value": "births", "age": "mother_age"}),
    }
    extracts = [Extract("national_projection", projection.lazy())]
    extracts += [Extract(table, rows.lazy()) for table, rows in observed.items() if not rows.is_empty()]
    return Reading("Insee national projection", extracts, edition)
