"""A territory from one setting and its own communes, on invented towns whose future is known."""

import numpy as np
import polars as pl
import pytest

from cohorte.errors import InputError
from cohorte.inputs.load import load_inputs
from cohorte.settings import resolve_settings
from support import flat_population, run_models, write_tables
from test_fit_to_history import groups, simulate, tables

METRO = "200000001"
OFFICIAL = f"""commune,kind,zone,zone_name,year
01001,EPCI,{METRO},Grand Bourg,2022
01002,EPCI,200000002,Les Monts,2022
01003,EPCI,200000002,Les Monts,2022
01002,EPCI,{METRO},Grand Bourg,2018
01001,BV2012,01001,Bourg,2022
01002,BV2012,01001,Bourg,2022
"""


def zoning(tmp_path, *territories, **more):
    folder = write_tables(tmp_path / "data", {"official_zones": OFFICIAL} | more)
    inputs = load_inputs([folder], "auto", tmp_path / "cache", country="FR", territories=territories)
    return inputs.read("zoning").select("code", "zone", "zone_name").sort("code").rows()


def test_a_territory_takes_its_communes_and_name_from_the_latest_edition(tmp_path):
    assert zoning(tmp_path, METRO) == [("01001", METRO, "Grand Bourg")]
    assert zoning(tmp_path, "bv2012:01001") == [("01001", "01001", "Bourg"), ("01002", "01001", "Bourg")]
    assert zoning(tmp_path, "01003") == [("01003", "01003", None)]


def test_later_changes_of_communes_are_followed(tmp_path):
    """01003 is absorbed by a commune of the other zone, and 01009 splits off 01002."""
    changes = (
        "changed_on,commune_before,commune_after\n2023-01-01,01003,01001\n2023-01-01,01001,01001\n"
        "2024-01-01,01002,01002\n2024-01-01,01002,01009\n"
    )
    found = zoning(tmp_path, METRO, "200000002", commune_changes=changes)
    assert [row[:2] for row in found] == [("01001", METRO), ("01002", "200000002"), ("01009", "200000002")]


@pytest.mark.parametrize(
    ("territories", "message"),
    [
        (["200000011"], rf"The nearest are EPCI:{METRO} \(Grand Bourg\)"),
        (["monts"], r"The nearest are EPCI:200000002 \(Les Monts\)"),
        (["01001"], r"several zones. Write one of BV2012:01001 \(Bourg\)(,| and) COM:01001"),
        ([METRO, "BV2012:01001"], "overlap, in 01001"),
    ],
)
def test_a_doubtful_code_is_refused_with_its_matches(tmp_path, territories, message):
    with pytest.raises(InputError, match=message):
        zoning(tmp_path, *territories)


def test_a_code_that_yaml_may_have_changed_is_refused():
    assert resolve_settings([], {"territories": 243500139})["territories"] == ["243500139"]
    with pytest.raises(InputError, match="a code in quotes"):
        resolve_settings([], {"territories": [0o1004]})


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    """The town is one commune of 01, and is counted in 2005, 2010 and 2016. The département has no figure in 2005.
    Moves are by département. The town's births go on a year after the département's."""
    truth = simulate()
    given = {name: pl.DataFrame(rows) for name, rows in tables(truth, range(2000, 2021), 5).items()}
    own = {name: rows.filter(zone="town").with_columns(zone=pl.lit("01001")) for name, rows in given.items()}
    for name, rows in given.items():
        value, codes = rows.columns[-1], {"town": "01", "suburb": "01", "hills": "02"}
        given[name] = rows.with_columns(pl.col("zone").replace(codes)).group_by(pl.exclude(value)).sum()
    year = pl.col("year")
    given["population"] = pl.concat(
        [given["population"].filter(year != 2005), own["population"].filter(year.is_in([2005, 2010, 2016]))]
    )
    given["births"] = pl.concat([given["births"].filter(year < 2019), own["births"]])
    given["official_zones"] = OFFICIAL
    given["moves"] = "origin,destination,year,span_years,persons\n02,01,2009,1,900\n01,02,2009,1,400\n"
    given["move_totals"] = "zone,year,span_years,age,age_to,departures,arrivals\n" + "".join(
        f"{zone},2009,1,{ages}\n" for zone in (METRO, "200000002") for ages in ("0,19,1,9", "20,39,8,1", "40,,1,1")
    )
    settings = {"territories": [METRO], "country": "FR", "horizon": 2030, "trajectories": 0, "backtest_years": [2010]}
    select = "+projected_population +backtest_by_age +int_zoning_assumptions +int_moves_assumptions"
    return truth, run_models(tmp_path_factory.mktemp("town"), given, select, **settings)


def test_the_rest_is_the_departement_less_the_territory(town):
    (people, births, _), db = town
    counted = (
        "select sum(persons) from intermediate.int_population_by_age where year = 2016 group by zone order by zone"
    )
    assert db.column(counted) == pytest.approx(people[2016].sum(axis=(1, 2))[[1, 0, 2]])
    born = "select sum(births) from intermediate.int_births_by_age where year = 2016 group by zone order by zone"
    assert db.column(born) == pytest.approx(births[2016].sum(axis=1)[[1, 0, 2]], rel=0.03)
    assert db.value("select max(year) from staging.stg_births") == 2018
    assert {"rest_by_difference", "census_between_years"} <= db.said("int_zoning_assumptions").keys()


def test_moves_by_departement_are_shared_out_and_keep_their_totals(town):
    _, db = town
    moves = "select sum(persons) from intermediate.int_zone_moves where "
    assert db.value(moves + "origin = '02'") == pytest.approx(900)
    assert db.value(moves + "destination = '02'") == pytest.approx(400)
    assert db.value(moves + "'02' not in (origin, destination)") > 0
    assert db.column("select distinct zone from intermediate.int_census_move_totals") == [f"01/{METRO}"]
    assert "moves_shared_out" in db.said("int_moves_assumptions")


def test_the_territory_is_carried_from_its_last_census_and_keeps_its_students(town):
    (people, _, _), db = town
    for year in (2020, 2026):
        query = f"select persons from projected_population where year = {year} and zone = '{METRO}' order by sex, age"
        errors = abs(groups(np.resize(db.column(query), (3, 2, 100))) / groups(people[year]) - 1)[0]
        assert errors[3:5].max() < 0.04
        assert np.median(errors) < 0.02


def test_the_territory_is_back_tested_on_its_later_census(town):
    (people, _, _), db = town
    rows = db.frame(f"from backtest_by_age where zone = '{METRO}' and age_group != '85+' order by age_group")
    assert rows["observed"].to_list() == pytest.approx(groups(people[2016])[0])
    assert (rows["projected"] / rows["observed"] - 1).abs().median() < 0.02


def test_a_census_before_the_departements_figures_is_whole_if_it_has_all_the_communes(tmp_path):
    """Insee's estimates start in 1975. The Essonne's communes had 73 % as many people in 1968. The Ain lacks one."""
    population = flat_population(["91", "01"], [1975], 200) + flat_population(["91001", "91002", "01001"], [1968], 73)
    population += flat_population(["91001", "91002", "01001", "01002"], [1975], 100)
    given = {"population": population, "zoning": "code,zone\n91001,town\n"}
    db = run_models(tmp_path, given, "+int_geography_gate +int_zoning_assumptions", country="FR")
    assert db.rows("select departement, year from staging.stg_commune_coverage where is_partial") == [("01", 1968)]
    assert "communes_scaled" not in db.said("int_zoning_assumptions")


def test_moves_of_only_some_residents_are_refused_even_beside_a_sound_census(tmp_path):
    """Six zones stand still. In 2020, three count a fifth of their arrivals; in 2018, all do."""
    shares = {2018: [0.2] * 6, 2019: [1] * 6, 2020: [1, 1, 1, 0.2, 0.2, 0.2]}
    moves = [
        {"origin": origin, "destination": destination, "year": year, "span_years": 1, "persons": 1200 * share}
        for year, counted in shares.items()
        for destination, share in zip("ABCDEF", counted, strict=True)
        for origin in "ABCDEF".replace(destination, "")
    ]
    given = {"population": flat_population("ABCDEF", [2015, 2020]), "moves": moves}
    with pytest.raises(InputError) as error:
        run_models(tmp_path, given, "+int_projection_gate")
    assert "moves of 2020 seem to cover only part of the people. In A, B, C, D, E" in str(error.value)
    assert "moves of 2018 seem to cover only part" in str(error.value)
    assert "2019" not in str(error.value)
