"""Insee's and Eurostat's files as downloaded. Expected figures are the files' own total rows."""

import shutil

import polars as pl
import pytest

from cohorte.errors import InputError
from support import FRANCE, WORKBOOK_2007, WORKBOOK_2013, needs_real_data, read, write_tables

EUROSTAT_DEATHS = (
    "freq,sex,unit,age,geo\\TIME_PERIOD\t2019 \t2020 \n"
    "A,F,NR,TOTAL,FRK21\t110 \t: \nA,F,NR,UNK,FRK21\t10 \t0 \nA,F,NR,Y_LT5,FRK21\t20 p\t5 \n"
    "A,F,NR,Y_GE5,FRK21\t80 e\t: \nA,T,NR,Y_LT5,FRK21\t50 \t9 \nA,F,NR,Y_LT5,DE111\t3 \t3 \n"
)


def test_eurostat_flags_gaps_and_unknown_ages(tmp_path):
    inputs = read(tmp_path, write_tables(tmp_path / "data", {"demo_r_magec3": EUROSTAT_DEATHS}), country="FR")
    rows = inputs.read("deaths").select("zone", "year", "completed_age", "age_to", pl.col("deaths").round(6))
    assert sorted(rows.rows()) == [("01", 2019, 0, 4, 22), ("01", 2019, 5, 130, 88)]
    assert inputs.read("notes")["note"].str.contains("some ages are missing").any()


def test_a_eurostat_file_cut_short(tmp_path):
    with pytest.raises(InputError, match="line 7: the line is cut short"):
        read(tmp_path, write_tables(tmp_path / "data", {"demo_r_magec3": EUROSTAT_DEATHS[:-4]}))


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    """France under meaningless names, with the older workbooks and one zone's own births."""
    folder = tmp_path_factory.mktemp("official")
    data = write_tables(folder / "data", {"births": "zone,year,births\n01,2020,1\n"})
    for index, path in enumerate(sorted(FRANCE.iterdir())):
        shutil.copy(path, data / f"file{index}")
    return read(folder, data, WORKBOOK_2007, WORKBOOK_2013)


@needs_real_data
def test_population_estimates(inputs):
    women = inputs.read("population").filter(~pl.col("zone").str.starts_with("F"), sex="female")
    totals = dict(women.group_by("year").agg(pl.col("persons").sum()).rows())
    assert (totals[2021], totals[1995], totals[1980]) == (34_930_005, 30_456_125, 27_487_598)
    assert women.filter(year=1995, zone="971").sort("age").select("age", "age_to").row(-1) == (90, 130)


@needs_real_data
def test_eurostat_gives_way_to_the_user_s_own_table(inputs):
    births = inputs.read("births").filter(year=2020)
    assert births.filter(zone="01")["births"].to_list() == [1]
    assert births.filter(zone="976")["births"].to_list() == [9184]
    assert inputs.read("deaths").filter(zone="976", year=2021, sex="female")["deaths"].sum() == 529


@needs_real_data
def test_the_latest_workbook_gives_the_observed_years(inputs):
    national = inputs.read("population").filter(zone="FR", year=2013, sex="female")
    assert national["persons"].sum() == 33_809_331
    assert national["territory"].unique().to_list() == ["without_mayotte"]


@needs_real_data
@pytest.mark.parametrize(
    ("scenario", "start", "territory", "fertility", "net_migration", "life_expectancy"),
    [
        ("file0", 2021, "whole", 1.8, 70_000, 87.5),
        (WORKBOOK_2013.stem, 2013, "whole", 1.95, 70_000, 90.1),
        (WORKBOOK_2007.stem, 2007, "metropolitan", 1.95, 100_000, 86.0),
    ],
)
def test_workbooks_give_back_their_stated_assumptions(
    inputs, scenario, start, territory, fertility, net_migration, life_expectancy
):
    rows = inputs.read("national_projection").filter(scenario=scenario)
    last = rows.filter(year=min(rows["year"].max(), 2070))
    assert last.select("start_year", "territory").unique().rows() == [(start, territory)]
    assert last.filter(measure="fertility_rate")["value"].sum() == pytest.approx(fertility, abs=0.005)
    assert last.filter(measure="net_migration")["value"].sum() == pytest.approx(net_migration, abs=1)
    survivors = (1 - last.filter(measure="death_quotient", sex="male").sort("age")["value"]).cum_prod()
    assert survivors.sum() == pytest.approx(life_expectancy, abs=0.1)
