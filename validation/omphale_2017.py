"""Compare a projection from 2013 with Insee's Omphale 2017, by département, and both with what was observed in 2022.

Usage: python -m validation.omphale_2017 WAREHOUSE_FOLDER projections_scenario_central.xls
"""

import sys
from pathlib import Path

import polars as pl
from python_calamine import CalamineWorkbook

from cohorte.warehouse import open_warehouse


def omphale(path: Path) -> pl.DataFrame:
    rows = CalamineWorkbook.from_path(path).get_sheet_by_name("Population_DEP").to_python()
    start = next(index for index, row in enumerate(rows) if row[0] == "code_Departements")
    years = [int(str(name).removeprefix("pop_")) for name in rows[start][2:]]
    cells = [
        (row[0], year, 1000 * float(str(thousands)))
        for row in rows[start + 1 :]
        for year, thousands in zip(years, row[2:], strict=True)
    ]
    return pl.DataFrame(cells, schema=["zone", "year", "omphale"], orient="row")


def gaps(out: Path, expected: Path) -> pl.DataFrame:
    """Relative gaps in total population: ours, and that of keeping each département's 2013 share."""
    with open_warehouse(out) as db:
        ours: pl.DataFrame = db.sql(
            """
            select zone, zone_name, is_overseas, year, persons,
                first(persons) over (partition by zone order by year) as at_start
            from projected_summary inner join zones using (zone)
            where scenario = (select scenario from projected_summary where scenario ilike '%1370%' limit 1)
            """
        ).pl()
    fixed = pl.col("at_start") * (pl.col("persons").sum() / pl.col("at_start").sum()).over("year")
    return ours.join(omphale(expected), on=["zone", "year"]).with_columns(
        gap=pl.col("persons") / pl.col("omphale") - 1, gap_of_fixed_shares=fixed / pl.col("omphale") - 1
    )


def medians(compared: pl.DataFrame) -> pl.DataFrame:
    metropolitan = compared.filter(~pl.col("is_overseas"), pl.col("year").is_in([2030, 2050]))
    percent = pl.col("gap", "gap_of_fixed_shares").abs().median() * 100
    return metropolitan.group_by("year").agg(percent, zones=pl.len()).sort("year")


def errors(out: Path, compared: pl.DataFrame, year: int) -> pl.DataFrame:
    """Median absolute errors in %, over the metropolitan départements and then overseas."""
    with open_warehouse(out) as db:
        observed = db.sql("select zone, year, sum(persons) as observed from observed_population group by all").pl()
    percent = (pl.col("persons", "omphale") / pl.col("observed") - 1).abs().median() * 100
    rows = compared.filter(year=year).join(observed, on=["zone", "year"])
    return rows.group_by("is_overseas").agg(percent).sort("is_overseas").rename({"persons": "cohorte"})


if __name__ == "__main__":
    compared = gaps(Path(sys.argv[1]), Path(sys.argv[2]))
    largest = compared.filter(year=2050).sort(pl.col("gap").abs(), descending=True).head(15)
    with pl.Config(tbl_rows=-1, float_precision=2, tbl_hide_dataframe_shape=True):
        print("Median absolute gap over the metropolitan départements, %", medians(compared), sep="\n")
        print("Median absolute error in 2022, %", errors(Path(sys.argv[1]), compared, 2022), sep="\n")
        print("Overseas, %", compared.filter("is_overseas", year=2050).select("zone", pl.col("gap") * 100), sep="\n")
        print("Largest gaps in 2050, %")
        print(largest.select("zone", "zone_name", "persons", "omphale", pl.col("gap") * 100))
