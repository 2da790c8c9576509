"""The pyramid's models, on closed populations whose truth is known, and on France's."""

import numpy as np
import polars as pl
import pytest

from cohorte.core.frames import long_frame
from cohorte.errors import InputError
from support import FRANCE, SEXES, needs_real_data, read, run_models

YEARS = range(2004, 2009)
AGES = 112


def closed_population(zone, seed, migration=0):
    """Random generations, deaths and net migration. Returns (populations, deaths, migrants) as frames."""
    rng = np.random.default_rng(seed)
    people, deaths, migrants = [rng.uniform(10, 10 ** rng.uniform(1, 6), (2, AGES))], [], []
    people[0][:, -6:] = 0
    for _ in YEARS[1:]:
        start = np.hstack([rng.uniform(10, 1e5, (2, 1)), people[-1][:, :-1]])
        deaths.append(start * rng.uniform(0, 0.6, start.shape))
        migrants.append(start * rng.uniform(-migration, migration, start.shape))
        people.append(start - deaths[-1] + migrants[-1])

    def frame(arrays, shift):
        cells = long_frame({"year": YEARS[: len(arrays)], "sex": SEXES, "age": range(AGES)}, persons=np.stack(arrays))
        cells = cells.with_columns(zone=pl.lit(zone), birth_year=pl.col("year") - shift - pl.col("age"))
        return cells.filter(pl.col("persons") != 0)

    return frame(people, 1), frame(deaths, 0), frame(migrants, 0)


def as_survey(people):
    return people.select("zone", "sex", "birth_year", survey_year="year", weight="persons")


def as_deaths(deaths):
    return deaths.select("zone", "year", "sex", "birth_year", deaths="persons")


def truth(people, open_age=99):
    cells = people.filter(year=2006).group_by("zone", "sex", pl.col("age").clip(0, open_age)).agg(pl.sum("persons"))
    return cells.sort("zone", "sex", "age")["persons"].to_list()


def corrected(db, where="true", table="age_pyramid"):
    return db.column(
        f"select persons from {table} where method = 'death_corrected' and year = 2006 and {where} "
        "order by zone, sex, age"
    )


@pytest.fixture(scope="module")
def countries():
    """Zone Zn lacks survey 2003 + n % 6, so one in six has all five. Zone M has migration."""
    return [closed_population(f"Z{number:02}", number) for number in range(24)] + [closed_population("M", 99, 0.2)]


@pytest.fixture(scope="module")
def db(tmp_path_factory, countries):
    people, deaths, migrants = (pl.concat(frames) for frames in zip(*countries, strict=True))
    missing = 2003 + pl.col("zone").str.slice(1).cast(pl.Int32, strict=False).fill_null(0) % 6
    hand = [
        {"zone": "H", "survey_year": year, "sex": "male", "birth_year": born, "weight": weight} | status
        for year in YEARS
        for born, weight, status in [
            (year, 999, {}),
            (1975, 100, {"in_household": True, "marital_status": "=single", "pooled_weight": 30}),
            (1976, 50, {"in_household": False, "pooled_weight": 10}),
        ]
    ]
    tables = {
        "survey": pl.concat(
            [as_survey(people.filter(pl.col("year") != missing)), pl.DataFrame(hand)], how="diagonal_relaxed"
        ),
        "deaths": as_deaths(deaths),
        "net_migration": migrants.drop("age"),
        "legal_population": "zone,year,persons\nH,2006,300\n",
    }
    return run_models(tmp_path_factory.mktemp("pyramid"), tables, "+tag:pyramid", min_cell_count=0)


def test_the_corrected_pyramid_is_the_truth_with_five_surveys_or_any_four(db, countries):
    people = pl.concat(country[0] for country in countries[:-1])
    assert corrected(db, "zone like 'Z%'") == pytest.approx(truth(people), rel=1e-9)


def test_the_correction_for_migration(db, countries):
    assert corrected(db, "zone = 'M'") == pytest.approx(truth(countries[-1][0]), rel=1e-9)
    assert db.value("select max(abs(migration)) from age_pyramid_gaps where zone = 'M'") > 0


def test_the_surveys_behind_each_figure_are_counted(db):
    counts = "select list(surveys order by age)[:3] from age_pyramid where year = 2006 and sex = 'male'"
    assert db.column(f"{counts} and method = 'death_corrected' and zone = 'Z00'") == [[3, 4, 5]]
    assert db.column(f"{counts} and method = 'death_corrected' and zone = 'Z04'") == [[2, 3, 4]]
    assert db.rows("from age_pyramid where method = 'single_survey' and zone = 'Z03' and year = 2006") == []


def test_a_case_worked_by_hand(db):
    """Generations of 100 and 50, scaled from 150 to 300. Age 30 meets each in one survey of five."""
    at_30 = "from age_pyramid where zone = 'H' and year = 2006 and sex = 'male' and age = 30"
    assert dict(db.rows(f"select method, persons {at_30}")) == {
        "by_age": 60,
        "by_generation": 200,
        "single_survey": 200,
    }
    assert db.column(f"select distinct scaling_coefficient {at_30}") == [2]
    assert db.rows(
        "select status, share, persons from age_pyramid_by_status "
        "where zone = 'H' and year = 2006 and age = 30 and dimension = 'household' order by 1"
    ) == [
        ("in_household", pytest.approx(2 / 3), pytest.approx(40)),
        ("not_in_household", pytest.approx(1 / 3), pytest.approx(20)),
    ]
    assert db.column(
        "select distortion from pooled_weight_distortion where survey_year = 2006 order by birth_year"
    ) == pytest.approx([0.75 / (2 / 3), 0.25 / (1 / 3)])


def test_what_is_lacking_is_said(db):
    warnings = db.said("int_pyramid_assumptions")
    assert "not scaled" in warnings["unscaled"]
    assert "2004, 2005, 2006, 2007 are missing for H" in warnings["deaths_missing"]


def test_apparent_migration_is_the_true_one(db, countries):
    rows = "from apparent_net_migration where source = 'death_corrected' and year = 2006"
    assert db.value(f"select max(abs(net_migration)) {rows} and zone = 'Z00'") < 1e-6
    true = countries[-1][2].filter(pl.col("age").is_between(1, 98), year=2006).sort("sex", "age")["persons"]
    found = db.column(f"select net_migration {rows} and zone = 'M' and age_reached < 99 order by sex, age_reached")
    assert found == pytest.approx(true.to_list())


def test_surveys_that_stop_at_an_open_age(tmp_path):
    people, deaths, _ = closed_population("FX", 1)
    coded = people.with_columns(birth_year=pl.col("year") - 1 - pl.col("age").clip(0, 90))
    db = run_models(tmp_path, {"survey": as_survey(coded), "deaths": as_deaths(deaths)}, "+age_pyramid")
    assert corrected(db) == pytest.approx(truth(people, 90), rel=1e-9)


def test_a_nation_is_summed_from_its_zones_and_starts_the_projection(tmp_path):
    people, deaths, _ = map(pl.concat, zip(closed_population("A", 1), closed_population("B", 2), strict=True))
    at_100 = deaths.group_by("zone", "year", "sex", age_reached=pl.col("age").clip(0, 100)).agg(
        deaths=pl.sum("persons")
    )
    total = people.filter(year=2006)["persons"].sum()
    tables = {
        "survey": as_survey(people),
        "deaths": at_100,
        "legal_population": [{"zone": "FX", "year": 2006, "persons": total}],
        "births": "zone,year,births\nA,2005,50000\nB,2005,50000\n",
        "moves": "origin,destination,year,span_years,persons\nA,B,2006,1,10\nB,A,2006,1,10\n",
    }
    # The survey's rows are sums, some as light as one respondent.
    db = run_models(tmp_path, tables, "+projected_population", base_year=2006, horizon=2007, min_cell_count=0)
    nation = corrected(db, "zone = 'FX'", "intermediate.int_pyramid")
    assert nation == pytest.approx(truth(people.with_columns(zone=pl.lit("FX"))))
    base = db.column("select persons from projected_population where year = 2006 order by zone, sex, age")
    assert base == pytest.approx(truth(people))


def test_one_sex_in_yearly_files_and_a_zone_that_misses_a_national_survey(tmp_path):
    """Twenty generations of 1,000 women in 2004, each losing 20 a year, and ten older ones that lose none."""
    cells = [
        {"zone": zone, "sex": "female", "birth_year": born, "year": year}
        for zone in "AB"
        for born in range(1920, 1950)
        for year in YEARS
    ]
    rows = pl.DataFrame(cells).with_columns(deaths=20 * (pl.col("birth_year") >= 1930))
    survey = rows.with_columns(persons=1000 - pl.col("deaths") * (pl.col("year") - 2004))
    tables = {f"deaths_{year}": rows.filter(pl.col("deaths") > 0, year=year) for year in YEARS}
    tables["survey"] = as_survey(survey.filter((pl.col("zone") == "A") | (pl.col("year") != 2007)))
    db = run_models(tmp_path, tables | {"legal_population": "zone,year,persons\nFR,2006,58400\n"}, "+age_pyramid")
    assert corrected(db, "zone = 'A' and persons > 0") == pytest.approx([960] * 20 + [1000] * 10)
    assert corrected(db, "zone = 'FR' and persons > 0 and surveys = 4") == pytest.approx([1920] * 20 + [2000] * 10)


def test_a_missing_year_of_deaths_is_not_zero(tmp_path):
    people, deaths, _ = closed_population("A", 1)
    tables = {"survey": as_survey(people), "deaths": as_deaths(deaths.filter(pl.col("year") != 2005))}
    with pytest.raises(InputError, match=r"deaths.csv: the deaths of 2005 are missing.*zone A"):
        run_models(tmp_path, tables, "+age_pyramid")


@needs_real_data
def test_the_errors_of_the_three_methods_on_france(tmp_path):
    inputs = read(tmp_path, FRANCE / "00_central.xlsx")
    people = inputs.read("population").filter(pl.col("year").is_between(1997, 2001))
    people = people.with_columns(birth_year=pl.col("year") - 1 - pl.col("age"))
    db = run_models(tmp_path, {"survey": as_survey(people)}, "+age_pyramid", FRANCE / "00_central.xlsx")
    errors = db.rows(
        "select method, 100 * max(abs(pyramid.persons / truth.persons - 1)) from age_pyramid as pyramid "
        "join raw.population as truth using (zone, year, sex, age) "
        "where year = 1999 and sex = 'male' and age between 3 and 94 group by 1 order by 1"
    )
    assert [round(error, digits) for (_, error), digits in zip(errors, (0, 1, 1, 9), strict=True)] == [27, 6.2, 0.6, 0]
