"""Find the reader for a document. Official files are known by their content, whatever their name."""

from collections.abc import Callable
from dataclasses import replace

from cohorte.errors import InputError
from cohorte.inputs.files.documents import Document
from cohorte.inputs.sources.eurostat import read_eurostat
from cohorte.inputs.sources.insee_census import read_census_persons
from cohorte.inputs.sources.insee_commune_ages import read_five_year_ages, read_pop1b
from cohorte.inputs.sources.insee_commune_totals import read_historical_series, read_legal_populations
from cohorte.inputs.sources.insee_estimates import read_population_estimates
from cohorte.inputs.sources.insee_geography import read_geography
from cohorte.inputs.sources.insee_housing import read_housing_stock
from cohorte.inputs.sources.insee_moves import read_commune_flows, read_migcom
from cohorte.inputs.sources.insee_projection import read_national_projection
from cohorte.inputs.sources.insee_pyramids import read_pyramids
from cohorte.inputs.sources.insee_registers import read_births, read_deaths
from cohorte.inputs.sources.insee_zonings import read_zonings
from cohorte.inputs.sources.melodi import read_melodi
from cohorte.inputs.sources.omphale import read_omphale
from cohorte.inputs.sources.outlines import read_outlines
from cohorte.inputs.sources.own_tables import has_zoning, read_own_tables
from cohorte.inputs.sources.sitadel import read_sitadel
from cohorte.inputs.tables.extracts import Reading
from cohorte.messages import say

# Each returns None for a document that is not its kind. They are listed by the country whose files they read.
OFFICIAL_READERS: dict[str | None, tuple[Callable[[Document], Reading | None], ...]] = {
    None: (read_eurostat,),
    "FR": (
        read_national_projection,
        read_population_estimates,
        read_pyramids,
        read_births,
        read_deaths,
        read_census_persons,
        read_geography,
        read_migcom,
        read_commune_flows,
        read_omphale,
        read_melodi,
        read_pop1b,
        read_five_year_ages,
        read_housing_stock,
        read_sitadel,
        read_historical_series,
        read_legal_populations,
        read_zonings,  # last, since people add its columns to other files
    ),
}


def _official(document: Document) -> Reading | None:
    # People make a zoning by adding a column to an official list of communes.
    may_be_official = document.sheets and not has_zoning(document)
    for country, readers in OFFICIAL_READERS.items() if may_be_official else ():
        for reader in readers:
            if reading := reader(document):
                # Melodi never ends its last line, and is checked against its own totals instead.
                if document.first_sheet().ends_mid_line and reader is not read_melodi:
                    reading.warnings.append(say("file_without_end", file=document.name))
                return replace(reading, country=country)
    return None


def recognise(document: Document) -> Reading | None:
    """A file whose columns the settings describe is the user's own, whatever it looks like."""
    said = document.described
    reading = None if said.columns or said.constants else _official(document)
    if reading is None:
        return read_outlines(document) or read_own_tables(document)
    found = sorted({extract.table for extract in reading.extracts})
    if said.table and found and said.table not in found:
        raise InputError(say("file_is_other", file=document.name, table=said.table, format=reading.format, found=found))
    return reading
