"""Run the small inputs that once went wrong, and say whether each gives its right answer.

Usage: python -m validation.cases CASES_FOLDER GEOGRAPHY_FOLDER [CASE...]

A case about reading goes through `cohorte check`, and its rows are then compared. The others are built whole.
The expected figures come from the cases' own files and description.
"""

import datetime as dt
import subprocess
import sys
import tempfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

import polars as pl
from python_calamine import CalamineWorkbook

from cohorte.inputs.load import load_inputs
from cohorte.settings import resolve_settings
from cohorte.settings.files import descriptions_from_json
from cohorte.warehouse import open_warehouse

_Totals = Mapping[tuple[Any, ...], float]
_CELL = ("zone", "year", "sex", "age", "age_to")
_GROUPS = ((0, 19), (20, 64), (65, 130))


class WrongAnswer(Exception):
    pass


def expect(found: object, right: object) -> None:
    if found != right:
        raise WrongAnswer(f"{found}, instead of {right}")


def expect_near(found: Sequence[float], right: float, share: float) -> None:
    if not found or any(abs(value / right - 1) > share for value in found):
        raise WrongAnswer(f"{found}, instead of {right} to within {share:.1%}")


@dataclass(frozen=True)
class Case:
    folder: Path
    geography: Path
    scratch: Path

    def command(self, *arguments: object, status: int = 0) -> str:
        command = [sys.executable, "-m", "cohorte", *map(str, arguments)]
        result = subprocess.run(command, capture_output=True, text=True, cwd=self.scratch)
        if result.returncode != status:
            raise WrongAnswer(f"exit {result.returncode}: {result.stderr}")
        return " ".join((result.stdout + result.stderr).split())

    def check(self, *says: str, status: int = 0) -> None:
        said = self.command("check", "--data", self.folder, status=status)
        expect([words for words in says if words not in said], [])

    def build(self, *more: object) -> None:
        self.command("build", "--data", self.folder, *more)

    def rows(self, sql: str) -> list[tuple[Any, ...]]:
        with open_warehouse(self.scratch / "warehouse") as db:
            return db.sql(sql).fetchall()

    def column(self, sql: str) -> list[Any]:
        return [value for (value,) in self.rows(sql)]

    def read(self, table: str, files: Mapping[str, Any] | None = None) -> pl.DataFrame:
        described = descriptions_from_json(resolve_settings([], {"files": files or {}})["files"])
        return load_inputs([self.folder], "auto", self.scratch / "cache", described=described).read(table)


def _totals(rows: pl.DataFrame, key: Sequence[str], count: str) -> _Totals:
    return {row[:-1]: row[-1] for row in rows.group_by(key).agg(pl.sum(count)).rows()}


def gives(table: str, key: Sequence[str], right: _Totals, case: Case) -> None:
    case.check()
    expect(_totals(case.read(table), key, "births" if table == "births" else "persons"), right)


def _cells(zones: str, years: Sequence[int], persons: Callable[[int, str, int], float]) -> _Totals:
    cells = product(zones.split(), years, ("female", "male"), _GROUPS)
    return {(zone, year, sex, *ages): persons(year, sex, _GROUPS.index(ages)) for zone, year, sex, ages in cells}


def population(zones: str, years: Sequence[int], persons: Callable[[int, str, int], float]) -> Callable[[Case], None]:
    return partial(gives, "population", _CELL, _cells(zones, years, persons))


def births(right: _Totals) -> Callable[[Case], None]:
    return partial(gives, "births", ("zone", "year"), right)


plain = population("33 40", [2021], lambda *_: 1000)


def zone_names_mixed(case: Case) -> None:
    plain(case)
    births({("33", 2021): 16_000, ("40", 2021): 3000})(case)


def french_zoning(case: Case) -> None:
    """Both files are read. The zone is one commune, whose population is truly missing."""
    case.check("33063 is in none of the data", "needs data by commune", status=2)
    expect(_totals(case.read("population"), _CELL, "persons"), _cells("33 40", [2021], lambda *_: 1000))
    expect(case.read("zoning").select("code", "zone").rows(), [("33063", "Bordeaux Métropole")])


def od_matrix(case: Case) -> None:
    case.check('"year" is missing', '"span_years" is missing', status=2)
    moves = case.read("moves", {"moves.csv": {"constants": {"year": 2020, "span_years": 1}}})
    right = {("33", "40"): 2500, ("33", "47"): 1900, ("40", "33"): 2400, ("40", "47"): 300}
    right |= {("47", "33"): 2000, ("47", "40"): 350}
    expect(_totals(moves.filter(pl.col("persons") > 0), ("origin", "destination"), "persons"), right)


def dates(case: Case) -> None:
    case.check()
    permits = case.read("permits")
    first = [dt.date(2002, 6, 21), dt.date(2003, 11, 18), dt.date(2004, 1, 1), dt.date(2013, 12, 31)]
    expect((len(permits), list(permits.select("entered_on", "filed_on", "valid_from", "valid_to").row(0))), (7, first))


def country_subtotal(case: Case) -> None:
    case.build()
    expect_near(case.column("select sum(persons) from marts.projected_summary where year = 2021"), 2_062_500, 1e-9)


def eurostat_deaths(case: Case) -> None:
    case.check("Eurostat's deaths without sex or age", status=2)


def deaths_to_4_december(case: Case) -> None:
    case.check("2022 lacks some months", "338 records are left out")
    expect(len(case.read("deaths")), 0)


def mayotte_985(case: Case) -> None:
    case.check()
    expect(case.read("moves").filter(pl.col("origin").str.starts_with("976"))["persons"].sum(), 65)


def restored_communes(case: Case) -> None:
    case.build("--data", case.geography)
    sizes = (
        "select round(persons) from marts.projected_summary where year = 2022 and zone in ('essarts', 'oie_florence')"
    )
    expect(case.column(f"{sizes} order by zone"), [6500, 2600])


def long_name(case: Case) -> None:
    case.build()
    case.command("export", "zones", "--format", "xlsx", "--to", "sheets")
    rows = CalamineWorkbook.from_path(case.scratch / "sheets" / "zones.xlsx").get_sheet_by_index(0).to_python()
    expect([row[2] for row in rows if row[0] == "high"], ["R1"])


def steady_country(case: Case) -> None:
    for fit in ("true", "false"):
        case.build("--set", f"fit_to_history={fit}")
        expect_near(
            case.column("select persons from marts.projected_summary where zone = 'B' and year = 2040"), 193_186, 0.005
        )


def _flows(case: Case) -> dict[int, float]:
    case.build()
    flows = "select arrival_year, mean from marts.immigration_flows where model = 'published' and stratum = 'all'"
    found = dict(case.rows(f"{flows} and not is_before_observation"))
    expect_near(list(found.values()), 1000, 0.05)
    return found


def permits_into_january(case: Case) -> None:
    """The permits of 2012 are left out. Its flow rests on the survey of 2013."""
    _flows(case)
    expect(case.column("select max(observed_year) from marts.immigration_cells where source = 'permit'"), [2011])
    expect(case.column("select count(*) > 0 from marts.assumptions where description like '%2012%'"), [True])


def stray_old_permit(case: Case) -> None:
    expect(min(_flows(case)) > 1990, True)
    warnings = "select count(*) > 0 from marts.assumptions where severity = 'warning' and description like '%1975%'"
    expect(case.column(warnings), [True])


def smoothing_after_masking(case: Case) -> None:
    case.build()
    curve = "select avg(emigrated_smoothed) from marts.panel_mobility_by_age where start_year = 1975"
    expect_near(case.column(f"{curve} and origin_group = 'immigrant'"), 0.036, 0.05)


def masked_stock(case: Case) -> None:
    """A stock only falls, so two that are shown bound those between them."""
    case.build()
    stocks = "select certain from marts.immigration_stocks where arrival_year = 2004 order by year"
    series = case.column(stocks)
    shown = [stock for stock in series if stock is not None]
    expect((None in series, [a - b for a, b in product(shown, shown) if 0 < a - b < 5]), (True, []))


def masks_across_marts(case: Case) -> None:
    case.build()
    deaths = """
        select round(whole.died * whole.persons - sexes.died * sexes.persons) as deaths
        from marts.panel_mobility as whole
        inner join marts.panel_mobility_by_sex as sexes using (start_year, origin_group)
    """
    expect(case.column(f"from ({deaths}) where deaths between 1 and 4"), [])
    variant = """
        select variants.emigrated from marts.panel_sensitivity as variants
        inner join marts.panel_mobility as natives using (start_year)
        where variant = 'native_mortality' and natives.origin_group = 'native' and natives.died is null
    """
    expect(set(case.column(variant)), {None})


def lone_respondent(case: Case) -> None:
    case.build()
    statuses = "select count(*) from marts.age_pyramid_by_status where status in ('divorced', 'not_in_household')"
    expect(case.column(statuses), [0])
    expect(case.column("select count(*) from marts.age_pyramid where age > 92 and persons > 0"), [0])
    expect(case.column("select count(*) from marts.age_pyramid where age < 88 and persons is null"), [0])


_PLAIN = "coded_ages headers_1 headers_2 headers_3 headers_4 region_subtotal year_as_date zone_code_name zone_names"
_NUTS_2013 = {"01": (7100, 6900), "59": (34_000, 33_000), "69": (26_581, 26_121), "75": (28_700, 28_400)}
_OWN_CHECKS = (
    *(zone_names_mixed, french_zoning, od_matrix, country_subtotal, eurostat_deaths, deaths_to_4_december, mayotte_985),
    *(restored_communes, long_name, steady_country, permits_into_january, stray_old_permit, smoothing_after_masking),
    *(masked_stock, masks_across_marts, lone_respondent),
)
CHECKS: dict[str, Callable[[Case], None]] = {
    **dict.fromkeys(_PLAIN.split(), plain),
    **dict.fromkeys(("merged_cells", "year_in_name"), population("33", [2021], lambda *_: 100)),
    **dict.fromkeys(("month_names", "serial_dates"), dates),
    "provisional_year": population("33 40", [2023], lambda *_: 1000),
    "sheet_per_year": population("33", [2020, 2021], lambda *_: 100),
    "sex_columns": population("33", [2021], lambda _year, sex, _age: 110 if sex == "female" else 100),
    "wide_ages": population("33", [2021], lambda _year, _sex, age: age + 1),
    "wide_years": population("33", [2019, 2020, 2021], lambda year, *_: 100 + 10 * (year - 2019)),
    "births_wide": births({("33", 2019): 16_000, ("33", 2020): 16_100, ("33", 2021): 16_500}),
    "births_2024": births({("01", 2024): 20, ("69", 2024): 20}),
    "eurostat_flag": births({("01", 2020): 6500, ("69", 2020): 24_241, ("69", 2021): 24_009}),
    "eurostat_nuts_2013": births({(zone, 2015 + at): n[at] for zone, n in _NUTS_2013.items() for at in (0, 1)}),
    **{check.__name__: check for check in _OWN_CHECKS},
}


def main(cases: Path, geography: Path, names: Sequence[str]) -> int:
    wrong = 0
    for folder in sorted(path for path in cases.glob("*/*") if path.is_dir() and path.name in (names or [path.name])):
        with tempfile.TemporaryDirectory() as scratch:
            try:
                CHECKS[folder.name](Case(folder, geography, Path(scratch)))
                print(f"{folder.name}: right", flush=True)
            except WrongAnswer as error:
                print(f"{folder.name}: WRONG: {error}", flush=True)
                wrong += 1
    return wrong


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve(), sys.argv[3:]) > 0)
