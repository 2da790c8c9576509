"""Find the reader for a document. Official files are known by their content, whatever their name."""

from collections.abc import Callable

from cohorte.inputs.documents import Document
from cohorte.inputs.extracts import Reading
from cohorte.inputs.official.eurostat import read_eurostat
from cohorte.inputs.official.insee_census import read_census_persons
from cohorte.inputs.official.insee_estimates import read_population_estimates
from cohorte.inputs.official.insee_geography import read_geography
from cohorte.inputs.official.insee_moves import read_commune_flows, read_migcom
from cohorte.inputs.official.insee_projection import read_national_projection
from cohorte.inputs.official.insee_pyramids import read_pyramids
from cohorte.inputs.official.insee_registers import read_births, read_deaths
from cohorte.inputs.official.omphale import read_omphale
from cohorte.inputs.own_tables import read_own_tables

# Each returns None for a document that is not its kind.
OFFICIAL_READERS: tuple[Callable[[Document], Reading | None], ...] = (
    read_national_projection,
    read_population_estimates,
    read_eurostat,
    read_pyramids,
    read_births,
    read_deaths,
    read_census_persons,
    read_geography,
    read_migcom,
    read_commune_flows,
    read_omphale,
)


def recognise(document: Document) -> Reading | None:
    if document.sheets:
        for reader in OFFICIAL_READERS:
            if reading := reader(document):
                if document.first_sheet().ends_mid_line:
                    reading.warnings.append(
                        f"{document.name}: its last line has no end. Check that it is not cut short."
                    )
                return reading
    return read_own_tables(document)
