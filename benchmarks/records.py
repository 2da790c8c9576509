"""Large files of records, generated here. Their figures are synthetic."""

from collections.abc import Callable, Iterator
from pathlib import Path

import duckdb

from benchmarks.measure import Cost, Figure, run, run_models

_MEMORY = "2GB"  # for DuckDB, so that the whole process stays under 4 GB


def _uniform(salt: int, of: str = "n") -> str:
    return f"(hash({of}, {salt}) % 1000000 / 1e6)"


def _write(query: str, path: Path, options: str = "") -> Path:
    path.parent.mkdir(exist_ok=True)
    duckdb.execute(f"set enable_progress_bar = false; copy ({query}) to '{path}' {options}")
    return path


def _migcom(rows: int, path: Path) -> Path:
    """34,000 communes of very unequal sizes, in their order. 7 % come from another, mostly a near one."""

    def code(number: str) -> str:
        return f"lpad(cast((21 + {number} % 34000 // 460) * 1000 + {number} % 460 + 1 as varchar), 5, '0')"

    others = ", ".join(f"cast((n * {2 * salt + 3}) % {9 + 4 * salt} as varchar) as V{salt}" for salt in range(26))
    query = f"""
        select {code("home")} as COMMUNE, 'ZZZZZ' as ARM,
            case when draw < 0.93 then {code("home")} when draw < 0.935 then '99999'
                else {code(f"(home + 1 + cast(pow({_uniform(2)}, 6) * 33000 as int))")} end as DCRAN,
            lpad(cast(5 * cast(floor(pow({_uniform(3)}, 1.3) * 20) as int) as varchar), 3, '0') as AGEREVQ,
            cast(1 + hash(n) % 2 as varchar) as SEXE, if(draw < 0.93, '1', '3') as IRAN,
            1 + 4 * {_uniform(4)} as IPONDI, {others}
        from (
            select n, cast(floor(pow(n / {rows}, 4) * 34000) as bigint) * 7919 % 34000 as home, {_uniform(1)} as draw
            from range({rows}) as records (n)
        )
    """
    return _write(query, path, "(delimiter ';')" if path.suffix == ".csv" else "")


def migcom_csv(folder: Path) -> Iterator[Figure]:
    path = _migcom(20_000_000, folder / "data" / "RP2021_migcom.csv")
    query = f"select COMMUNE, DCRAN, SEXE, AGEREVQ, sum(IPONDI) from read_csv('{path}') group by all"
    script = f'import duckdb; duckdb.execute("create table flows as {query}")'
    before = run("-c", script)
    whole, again = (run_models(path.parent, "+int_zone_moves") for _ in range(2))
    bare = Cost((before.seconds + run("-c", script).seconds) / 2, before.gigabytes)
    fixed = run_models(_migcom(1000, folder / "tiny" / path.name).parent, "+int_zone_moves")
    yield Figure("MIGCOM, 20 million rows of CSV, to zone flows", whole, "", "A bare scan and group-by", bare)
    net = Cost(whole.seconds - fixed.seconds)
    yield Figure("The same, less dbt's start on a tiny file", net, "1.5 times", "A bare scan and group-by", bare)
    yield Figure("The same again, nothing changed", again, "No second parse", "The first time", whole)


def _tenfold(
    name: str, size: int, folder: Path, write: Callable[[int, Path], object], select: str, memory: str
) -> Figure:
    costs = []
    for rows in (size // 10, size):
        write(rows, folder / str(rows))
        costs.append(run_models(folder / str(rows), select, memory_limit=memory))
    target = "12 times; 4 GB" if memory == _MEMORY else "12 times"
    return Figure(f"{name}, DuckDB capped at {memory}", costs[1], target, "A tenth of it", costs[0])


def migcom_parquet(folder: Path) -> Iterator[Figure]:
    def write(rows: int, data: Path) -> None:
        _migcom(rows, data / "RP2021_migcom.parquet")

    yield _tenfold("MIGCOM, 200 million rows of Parquet", 200_000_000, folder, write, "+int_zone_moves", "4GB")


def permits(folder: Path) -> Iterator[Figure]:
    """Three yearly documents for each person."""

    def write(rows: int, data: Path) -> None:
        query = f"""
            select 'P' || person as person_id, 'permit' as document,
                ['family', 'student', 'economic'][1 + person % 3] as motive,
                date '2003-06-01' + cast({_uniform(1, "person")} * 3000 as int) as entered_on,
                entered_on + cast(200 + 366 * (n % 3) as int) as filed_on,
                filed_on + 20 as valid_from, valid_from + 365 as valid_to,
                1950 + person % 33 as birth_year, 1 + person % 2 as sex,
                ['DZ', 'MA', 'CN', 'US', 'SN'][1 + person % 5] as nationality,
                true as born_abroad, cast(21 + person % 70 as varchar) as zone
            from (select n, n // 3 as person from range({rows}) as documents (n))
        """
        _write(query, data / "permits.csv")

    select = "+permit_categories +permit_durations +permit_long_term_migrants +immigration_stocks +int_fitted_cells"
    yield _tenfold("10 million permit documents, to table A", 10_000_000, folder, write, select, _MEMORY)


def panel(folder: Path) -> Iterator[Figure]:
    def write(size: int, data: Path) -> None:
        people = f"(select n, 1891 + cast(n % 108 as int) as born from range({size}) as people (n))"
        persons = f"""
            select 'P' || n as person_id, make_date(born, 10, 1) as born_on, 1 + hash(n) % 2 as sex,
                if(n % 11 = 0, 'PT', 'FX') as birth_country, n % 11 != 0 as french_at_birth,
                case when born < 1920 then make_date(born + 80, 6, 1) end as died_on
            from {people}
        """
        censuses = f"""
            select 'P' || n as person_id, census_year, 10001 + hash(n, (census_year + n % 25) // 25) % 30000 as commune
            from {people}, unnest([1968, 1975, 1982, 1990, 1999]) as years (census_year)
            where census_year - born between 1 and 80 and hash(n, census_year) % 20 > 0
        """
        _write(persons, data / "panel_persons.csv")
        _write(censuses, data / "panel_censuses.csv")

    select = "+panel_mobility +panel_mobility_by_age +panel_mobility_standardised +panel_sensitivity +panel_exclusions"
    yield _tenfold("A panel of 4 million people, to its marts", 4_000_000, folder, write, select, _MEMORY)
