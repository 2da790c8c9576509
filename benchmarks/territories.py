"""As many territories as France has EPCI, on generated communes within its real départements."""

from collections.abc import Iterator
from pathlib import Path

import duckdb

from benchmarks.builds import DATA_SETS
from benchmarks.measure import Figure, run
from benchmarks.report import reports, write_outlines
from cohorte.inputs.load import load_inputs

TERRITORIES, COMMUNES_EACH = 1255, 345  # the latter in each département


def write_communes(france: Path, folder: Path) -> list[str]:
    """Two censuses, in which each commune has its own size, age tilt and growth. Some territories straddle."""
    population = load_inputs([france], "auto", folder.with_name("read")).path("population")
    folder.mkdir()
    with duckdb.connect() as db:
        db.execute(f"""
            create table wholes as
            select zone, year, sex, age, age_to, persons from '{population}'
            where year in (2016, 2022) and regexp_full_match(zone, '[0-9][0-9AB]|97[1-6]');

            create table communes as
            select
                zone as departement,
                zone || lpad(cast(if(len(zone) = 2, 400 + n, n) as varchar), 5 - cast(len(zone) as integer), '0')
                    as commune,
                (row_number() over (order by zone, n) - 1) * {TERRITORIES} // count(*) over () as territory
            from (select distinct zone from wholes), range(1, {COMMUNES_EACH + 1}) as numbers (n)
            where len(zone) = 2 or n < 30;

            copy (
                select commune, 'EPCI' as kind, 200000000 + territory as zone,
                    'Synthetic territory ' || territory as zone_name, 2022 as year
                from communes
            ) to '{folder}/official_zones.csv';

            copy (
                select zone, year, sex, age, age_to,
                    persons * weight / sum(weight) over (partition by departement, year, sex, age) as persons
                from (
                    select wholes.* replace (commune as zone), departement,
                        exp(
                            hash(commune) % 100 / 30 + hash(territory) % 100 / 50
                            + (hash(territory, 1) % 100 / 100 - 0.5) * exp(-pow((age - 20) / 10, 2))
                            + (hash(territory, 2) % 100 / 100 - 0.5) * 0.02 * (year - 2016)
                        ) as weight
                    from wholes inner join communes on wholes.zone = communes.departement
                )
            ) to '{folder}/population.parquet'
        """)
    return [str(200_000_000 + number) for number in range(TERRITORIES)]


def all_epci(folder: Path) -> Iterator[Figure]:
    if "France" in DATA_SETS:
        france, communes = Path(DATA_SETS["France"][-1]), folder / "communes"
        codes = write_communes(france, communes)
        write_outlines(
            {code: f"Synthetic territory {n}" for n, code in enumerate(codes)}, communes / "outlines.geojson"
        )
        (communes / "settings.yml").write_text(f"territories: {codes}\nmemory_limit: 1500MB\n")
        cost = run("-m", "cohorte", "build", "--data", france, "--data", communes, "--out", folder / "out")
        yield Figure("1,255 territories on generated communes, a whole build", cost, "300 s; 4 GB")
        yield from reports(folder / "out", codes[0])
