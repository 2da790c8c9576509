"""Implausible figures, stray permits and restored communes, in one build that the environment tries to upset."""

import datetime as dt
import os

import duckdb
import jinja2
import pytest

from support import ROOT, SEXES, flat_population, run_models


def permits(days):
    person = {"document": "permit", "motive": "family", "birth_year": 1950, "sex": "F", "nationality": "MA"}
    return [
        {"person_id": f"p{index}", "entered_on": day, "filed_on": day, "valid_from": day, "valid_to": "2030-01-01"}
        | person
        | {"born_abroad": True, "zone": "01"}
        for index, day in enumerate(days)
    ]


def daily(first, last):
    start, end = dt.date.fromisoformat(first), dt.date.fromisoformat(last)
    return [str(start + dt.timedelta(days)) for days in range((end - start).days + 1)]


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    """01 is sound. 02 has five times the births, 03 the deaths, 04 twice the men, and 05 doubles in a year."""
    zones = ["01", "02", "03", "04", "05"]
    population = [
        row | {"persons": 2000} if (row["zone"], row["sex"]) == ("04", "male") else row
        for row in flat_population(zones, [2020, 2021])
    ]
    population = [row | {"persons": 2000} if (row["zone"], row["year"]) == ("05", 2021) else row for row in population]
    deaths = [
        {"zone": zone, "year": 2020, "sex": sex, "age_reached": age, "deaths": 300 if age >= first else 1}
        for zone, first in (("01", 80), ("03", 20))
        for sex in SEXES
        for age in range(101)
    ]
    few_children = [row | {"persons": 700} if row["age"] < 5 else row for row in flat_population(["10001"], [2020])]
    tables = {
        "population": population + flat_population(["06001", "07001", "08001"], [2020]) + few_children,
        "moves": "origin,destination,year,span_years,persons\n08002,08001,2020,1,10\n",
        "communes": "commune,commune_name\n06001,A\n06002,B\n07001,C\n07002,D\n10001,E\n10002,F\n",
        "zoning": "code,zone\n06001,coast\n",
        "deaths": deaths,
        "births": "zone,year,mother_age,births\n01,2020,30,2000\n02,2020,30,10000\n06,2020,30,2000\n07,2020,30,4000\n"
        "08,2020,30,2000\n10,2020,30,2000\n",
        "permits": permits(["1975-03-01", *daily("2009-01-01", "2012-12-31"), "2013-01-04"]),
        "commune_changes": "changed_on,commune_before,commune_after\n2000-01-01,01004,01002\n"
        "2016-01-01,01002,01001\n2016-01-01,01003,01001\n2024-01-01,01001,01001\n2024-01-01,01001,01002\n"
        "2000-01-01,08003,08002\n",
    }
    select = "+int_plausibility_assumptions +int_arrival_assumptions"
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DBT_EMPTY", "true")
        patch.setenv("DBT_RESOURCE_TYPES", "seed")
        built = run_models(tmp_path_factory.mktemp("net") / "run #1", tables, select)
        assert os.environ["DBT_EMPTY"] == "true"
    return built


def test_each_implausible_figure_names_its_zone_and_its_file(db):
    said = db.said("int_plausibility_assumptions")
    assert "in 02: 10.00 children per woman in 02 in 2020. Check that births.csv" in said["implausible_fertility"]
    assert "of 02: in 2020, they are 5.00 times" in said["implausible_births"]
    assert "implausible in 03: " in said["implausible_life_expectancy"]
    assert "deaths.csv" in said["implausible_life_expectancy"]
    assert "in 04: 2.00 males for each female" in said["implausible_sex_ratio"]
    assert "in 05: +100 % in 05 in 2021. Check population.csv" in said["implausible_change"]


def test_stray_permits_are_left_out_with_a_warning(db):
    assert db.row("from intermediate.int_permit_years") == (2009, 2012)
    assert "1975, 2013 are left out" in db.said("int_arrival_assumptions")["permit_years_left_out"]


@pytest.mark.parametrize(
    ("days", "years"),
    [
        (daily("2008-01-01", "2012-12-31"), (2008, 2012)),
        (daily("2008-01-01", "2013-09-30"), (2008, 2012)),
        ([*daily("2008-01-01", "2013-06-30"), "2013-12-30", "2031-01-01"], (2008, 2012)),
        (daily("2007-06-01", "2012-12-31"), (2008, 2012)),
        ([f"{year}-09-10" for year in range(2008, 2013)] * 100, (2008, 2012)),
        (["1975-01-01", *[f"{year}-09-10" for year in range(2008, 2013)] * 5], (2008, 2012)),
        ([], (None, None)),
    ],
)
def test_only_whole_years_of_permits_count(days, years):
    sql = jinja2.Template((ROOT / "models/intermediate/immigration/int_permit_years.sql").read_text()).render(ref=str)
    with duckdb.connect() as db:
        db.execute("create table raw_settings as select cast(null as integer[]) as permit_years")
        stays = "select unnest(cast(? as date[])) as valid_from, valid_from as last_seen_on"
        db.execute(f"create table int_permit_stays as {stays}", [days])
        assert db.sql(sql).fetchall() == [years]


def test_a_restored_commune_takes_back_its_past(db):
    first = "select code, arg_min(current_commune, valid_from) from staging.stg_commune_geography group by all"
    in_01 = {code: commune for code, commune in db.rows(first) if code.startswith("01")}
    assert in_01 == {"01001": "01001", "01002": "01002", "01003": "01001", "01004": "01002"}


def test_communes_stand_for_the_whole_only_if_they_could_have_all_its_births(db):
    """07 has too many births for its people, and 10 for its children. Movers show that people live elsewhere in 08."""
    coverage = "select departement, is_partial from staging.stg_commune_coverage where input_table = 'population'"
    assert dict(db.rows(coverage)) == {"06": False, "07": True, "08": True, "10": True}
    assert "many communes of 06 are absent" in db.said("int_plausibility_assumptions")["communes_taken_as_whole"]
