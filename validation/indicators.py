"""Compare demographic_indicators with Insee's, for France and by département.

Usage: python -m validation.indicators WAREHOUSE_FOLDER 00_central.xlsx irsocsd2013_p3d_f.xls
"""

import sys
from pathlib import Path

import polars as pl
from python_calamine import CalamineWorkbook

from cohorte.inputs.tables.values import slug
from cohorte.warehouse import open_warehouse

_NATIONAL_ROWS = {
    "life_expectancy_female": ("hyp_mortaliteF", "esperance_de_vie_a_la_naissance"),
    "life_expectancy_male": ("hyp_mortaliteH", "esperance_de_vie_a_la_naissance"),
    "total_fertility_rate": ("hyp_fecondite", "indice_conjoncturel"),
    "mean_age_at_childbirth": ("hyp_fecondite", "age_moyen"),
}
_LOCAL_COLUMNS = {"total_fertility_rate": 1, "life_expectancy_male": 4, "life_expectancy_female": 5}


def ours(out: Path) -> pl.DataFrame:
    with open_warehouse(out) as db:
        rows: pl.DataFrame = db.sql(
            "from demographic_indicators join zones using (zone) where source = 'population'"
        ).pl()
    index = ["zone", "zone_name", "is_overseas", "year"]
    return rows.unpivot(list(_NATIONAL_ROWS), index=index, variable_name="indicator").drop_nulls("value")


def national_gaps(out: Path, path: Path) -> pl.DataFrame:
    """For 1995 to 2019."""
    workbook, cells = CalamineWorkbook.from_path(path), []
    for indicator, (sheet, label) in _NATIONAL_ROWS.items():
        rows = workbook.get_sheet_by_name(sheet).to_python()
        figures = next(row for row in rows if slug(str(row[0])).startswith(label))
        cells += [(indicator, int(str(y)[:4]), x) for y, x in zip(rows[1][1:], figures[1:], strict=True) if y and x]
    insee = pl.DataFrame(cells, ["indicator", "year", "insee"], orient="row")
    compared = ours(out).filter(pl.col("year").is_between(1995, 2019), zone="FR").join(insee, on=["indicator", "year"])
    return compared.with_columns(gap=pl.col("value") - pl.col("insee"))


def local_gaps(out: Path, path: Path) -> pl.DataFrame:
    """Insee's series ends in 2012 and the deaths start in 2013, so life expectancy is compared a year apart."""
    workbook = CalamineWorkbook.from_path(path)
    cells = [
        (indicator, int(sheet) + (indicator != "total_fertility_rate"), slug(str(row[0])), row[column])
        for sheet in workbook.sheet_names
        for row in workbook.get_sheet_by_name(sheet).to_python()
        for indicator, column in _LOCAL_COLUMNS.items()
        if sheet.isdigit() and isinstance(row[column], float)
    ]
    insee = pl.DataFrame(cells, ["indicator", "year", "name", "insee"], orient="row")
    named = ours(out).with_columns(name=pl.col("zone_name").map_elements(slug, pl.String))
    compared = named.filter(~pl.col("is_overseas"), ~pl.col("zone").is_in(["FR", "FX"]))
    return compared.join(insee, on=["indicator", "year", "name"]).with_columns(gap=pl.col("value") - pl.col("insee"))


def summary(gaps: pl.DataFrame) -> pl.DataFrame:
    gap = pl.col("gap")
    figures = {"mean": gap.mean(), "median_absolute": gap.abs().median(), "largest": gap.abs().max()}
    return gaps.group_by("indicator").agg(pl.len(), **figures, correlation=pl.corr("value", "insee")).sort("indicator")


if __name__ == "__main__":
    folder, national, local = map(Path, sys.argv[1:])
    with pl.Config(float_precision=4, tbl_hide_dataframe_shape=True):
        print("France", summary(national_gaps(folder, national)), sep="\n")
        print("Metropolitan départements", summary(local_gaps(folder, local)), sep="\n")
