"""Households and dwellings from files to the mart, on towns whose figures can be worked out by hand."""

import pytest

from support import SEXES, flat_population, run_models

# Zone `town` is 01001 and 01002; `half` is 01003 and 01004, of which only the first has figures; 01005 is the rest.
COMMUNES = [f"0100{number}" for number in range(1, 6)]
ZONING = "code,zone\n01001,town\n01002,town\n01003,half\n01004,half\n02,hills\n"
HOUSEHOLDS = """zone,year,age,age_to,households
01001,2020,20,39,1000
01001,2020,40,,7000
01002,2020,20,39,3000
01002,2020,40,,7000
01003,2020,20,39,1000
01003,2020,40,,7000
nowhere,2020,,,5
"""
# The town's stock goes from 19,000 to 20,000 with 1,097 starts: 97 are lost in 97,000 years of dwellings.
STOCK = """zone,year,main,secondary,vacant
town,2015,17100,950,950
01001,2020,8000,100,700
01002,2020,10000,400,800
02,2020,9000,,
"""
STARTS = "zone,year,started\n" + "".join(f"town,{year},219.4\n" for year in range(2015, 2020))
SCENARIOS = {
    "plan": [{"component": "dwellings", "value": {2021: 300, 2022: 0}, "zones": ["town"]}],
    "fuller": [{"component": "vacancy", "value": 0.025, "by": 2022, "zones": ["town"]}],
}


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    deaths = [
        {"zone": zone, "year": 2020, "sex": sex, "age_reached": age, "deaths": deaths}
        for zone, deaths in (("01", 5), ("02", 1), ("03", 1))
        for sex in SEXES
        for age in range(101)
    ]
    tables = {
        "population": flat_population([*COMMUNES, "02", "03"], [2020], 100),
        "deaths": deaths,
        "births": "zone,year,mother_age,births\n01,2019,30,1000\n02,2019,30,200\n03,2019,30,200\n",
        "rates": "measure,zone,year,sex,age,age_to,rate\n"
        + "".join(f"household_head,03,2020,{sex},20,99,0.5\n" for sex in SEXES),
        **{"zoning": ZONING, "households": HOUSEHOLDS, "stock": STOCK, "starts": STARTS},
    }
    select = "+projected_housing +projected_population +projected_components +int_housing_assumptions"
    settings = {"horizon": 2024, "trajectories": 0, "scenarios": SCENARIOS}
    return run_models(tmp_path_factory.mktemp("housing"), tables, select, **settings)


def series(db, column, scenario="constant", zone="town"):
    return db.column(f"select {column} from projected_housing where scenario = '{scenario}' and zone = '{zone}'")


def test_counts_main_residences_and_rates_each_give_households(db):
    base = db.rows("select zone, households from projected_housing where year = 2020 and scenario = 'constant'")
    assert dict(base) == pytest.approx({"town": 18000, "hills": 9000, "03": 8000})
    assert series(db, "household_size")[0] == pytest.approx(40000 / 18000)
    by_hand = """
        select sum(persons * case when age >= 40 then 14000 / 24000 when age >= 20 then 4000 / 8000 else 0 end)
        from projected_population where scenario = 'constant' and zone = 'town' group by year order by year
    """
    assert series(db, "households") == pytest.approx(db.column(by_hand))


def test_some_communes_do_not_pass_for_their_zone_and_each_gap_is_told(db):
    unused = db.said("int_housing_assumptions")
    assert "In half, " in unused["housing_communes_lacking"]
    assert "communes 01004," in unused["housing_communes_lacking"]
    assert "of nowhere are not used" in unused["housing_codes_unused"]
    notes = dict(db.rows("select code, facts ->> 'zones' from engine.notes"))
    assert notes["households_lacking"] == '["01-rest","half"]'
    assert notes["headship_standard"] == '["hills"]'
    assert notes["dwelling_losses_unknown"] == notes["dwellings_lacking"] == '["03","hills"]'


def test_the_need_adds_second_homes_vacancy_and_losses_to_the_households(db):
    first, second, *_ = series(db, "households")
    needed = series(db, "dwellings_needed")
    assert needed[0] == pytest.approx((second - first) / 0.9 + 0.001 * 20000)
    assert needed[-1] is None
    assert series(db, "households / dwellings", "fuller") == pytest.approx([0.9, 0.925, 0.95, 0.95, 0.95])


def test_a_plan_is_met_in_its_years_without_any_moves(db):
    usual, planned = (series(db, "dwellings_needed", scenario) for scenario in ("constant", "plan"))
    assert planned[:3] == pytest.approx([usual[0], 300, 0], abs=0.01)
    net = "select arrivals - departures from projected_components where scenario = 'plan' and year = 2021 order by zone"
    *others, town = db.column(net)
    assert max(others) < 0 < town
    assert town == pytest.approx(-sum(others))
