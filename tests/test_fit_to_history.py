"""The fit to history, from files to marts, on invented towns whose future is known."""

from dataclasses import replace

import numpy as np
import pytest

from cohorte.errors import InputError
from cohorte.projection.appeal import Pool
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.base import Grouping
from cohorte.projection.country import free_run
from cohorte.projection.history import Count, History
from cohorte.projection.past import Past
from cohorte.settings import resolve_settings
from cohorte.settings.scenarios import Rule, Scenario
from support import SEXES, run_models
from test_scenarios import base

ZONES, YEARS = ["town", "suburb", "hills"], range(2000, 2031)
PROJECTION = "+tag:projection +assumptions"


def simulate(immigrants=0, counted=1):
    """Year by year, without the engine. Each year 30 % of the others' people of 18 go to the town, and 8 % of its
    people of 24 to 28 leave for the suburb. Immigrants of 40 settle in the hills. 1 % die."""
    people, births, deaths = {2000: np.full((3, 2, 100), 1000.0) * 0.99 ** np.arange(100)}, {}, {}
    for year in YEARS:
        deaths[year], moved = 0.01 * people[year], 0.99 * people[year]
        students, families = 0.3 * moved[1:, :, 18], 0.08 * moved[0, :, 24:29]
        moved[1:, :, 18] -= students
        moved[0, :, 18] += students.sum(axis=0)
        moved[0, :, 24:29] -= families
        moved[1, :, 24:29] += families
        moved[2, :, 40] += immigrants / 2
        end = np.roll(moved, 1, axis=-1)
        end[..., -1] += end[..., 0]
        births[year] = 0.27 * end[:, 0, 30:40]
        end[..., 0] = births[year].sum(axis=-1)[:, None] * [0.488, 0.512]
        people[year + 1] = end
    coverage = np.interp(np.arange(100), [0, 10], [counted, 1])
    return {year: each * coverage for year, each in people.items()}, births, deaths


def tables(truth, years, width=1):
    people, births, deaths = truth
    cells = [(z, zone, s, sex) for z, zone in enumerate(ZONES) for s, sex in enumerate(SEXES)]
    events = range(years[0], years[-1])
    return {
        "population": [
            {"zone": zone, "year": year, "sex": sex, "age": age, "age_to": age + width - 1}
            | {"persons": people[year][z, s, age : age + width].sum()}
            for year in years
            for z, zone, s, sex in cells
            for age in range(0, 100, width)
        ],
        "deaths": [
            {"zone": zone, "year": year, "sex": sex, "age_reached": age + 1, "deaths": deaths[year][z, s, age]}
            for year in events
            for z, zone, s, sex in cells
            for age in range(100)
        ],
        "births": [
            {"zone": zone, "year": year, "mother_age": 30 + age, "births": births[year][z, age]}
            for year in events
            for z, zone in enumerate(ZONES)
            for age in range(10)
        ],
    }


def projected(db, year):
    query = (
        f"select persons from projected_population where year = {year} order by list_position({ZONES}, zone), sex, age"
    )
    return np.array(db.column(query)).reshape(3, 2, 100)


def groups(people):
    return people.sum(axis=1).reshape(3, 20, 5).sum(axis=-1)[:, :17]


@pytest.fixture(scope="module")
def without_moves(tmp_path_factory):
    """Five-year groups up to 2020, no moves, and a census that misses 6 % of newborns."""
    truth = simulate(counted=0.94)
    settings = {"horizon": 2030, "age_groups": ["15-19", "18-19", "75+"], "backtest_years": [2010]}
    folder = tmp_path_factory.mktemp("towns")
    return truth[0], run_models(folder, tables(truth, range(2000, 2021), 5), PROJECTION, **settings)


def test_cohorts_are_followed_without_any_moves(without_moves):
    truth, db = without_moves
    errors = abs(groups(projected(db, 2030)) / groups(truth[2030]) - 1)
    without_migration = abs(groups(truth[2020])[:, 2:-2] * 0.99**10 / groups(truth[2030])[:, 4:] - 1)
    assert without_migration.max() > 0.3
    assert errors.max() < without_migration.max() / 5
    assert np.median(errors) < 0.01
    assert db.value("select count(*) from projected_flows") == 0
    assert "cohort_break" not in db.column("select assumption from assumptions")
    assert db.value("select max(least(arrivals, departures)) from projected_flows_by_age") == 0


def test_a_student_town_has_more_people_of_19_than_of_15_and_keeps_its_groups(without_moves):
    truth, db = without_moves
    start = projected(db, 2020)
    assert groups(start) == pytest.approx(groups(truth[2020]))
    assert start[0, :, 19].sum() > 1.15 * start[0, :, 15].sum()
    assert start[2, :, 19].sum() < 0.9 * start[2, :, 15].sum()


def test_children_whom_the_census_misses_are_not_lost(without_moves):
    truth, db = without_moves
    ours = projected(db, 2030).sum(axis=(0, 1))
    assert ours[10:20].sum() == pytest.approx(truth[2030][..., 10:20].sum(), rel=0.01)
    # The youngest stay as the census would count them, so that the projection goes on from the observed series.
    counted, living = truth[2030][..., :5].sum(), simulate()[0][2030][..., :5].sum()
    assert abs(ours[:5].sum() - counted) < abs(ours[:5].sum() - living)


def test_age_groups_have_intervals_and_flows_by_age_sum_to_the_accounts(without_moves):
    _, db = without_moves
    persons, lower, upper = db.row(
        "select persons, lower_80, upper_80 from projected_age_groups "
        "where zone = 'town' and year = 2030 and age_group = '18-19'"
    )
    assert persons == pytest.approx(projected(db, 2030)[0, :, 18:20].sum())
    assert lower < persons < upper
    gaps = """
        select max(abs(flows.arrivals - components.arrivals) + abs(flows.departures - components.departures))
        from (
            select zone, year, sum(arrivals) as arrivals, sum(departures) as departures
            from projected_flows_by_age group by all
        ) as flows inner join projected_components as components using (zone, year)
    """
    assert db.value(gaps) < 1e-6
    assert db.row("select age, age_to from observed_population where year = 2003 order by age desc limit 1") == (
        95,
        130,
    )


def test_the_rival_is_hamilton_and_perry_s(without_moves):
    truth, db = without_moves
    before, at_base = (truth[year].reshape(3, 2, 20, 5).sum(axis=-1) for year in (2005, 2010))
    ratios = at_base[..., 1:] / before[..., :-1]
    expected = (at_base[..., 2] * ratios[..., 2] * ratios[..., 3]).sum(axis=1)  # 10-14 in 2010 are 20-24 in 2020
    rows = db.frame(
        "select observed, cohort_change from backtest_by_age where year = 2020 and age_group = '20-24' "
        f"order by list_position({ZONES}, zone)"
    )
    assert rows["observed"].to_list() == pytest.approx(groups(truth[2020])[:, 4])
    assert (rows["cohort_change"] / rows["cohort_change"].sum()).to_list() == pytest.approx(expected / expected.sum())


def test_a_back_test_knows_nothing_of_later_years(without_moves, tmp_path):
    _, db = without_moves
    changed = tables(simulate(counted=0.94), range(2000, 2018), 5)
    for table, value, known in (
        ("population", "persons", 2010),
        ("births", "births", 2009),
        ("deaths", "deaths", 2009),
    ):
        for row in changed[table]:
            row[value] *= 1.2 if row["year"] > known and row["zone"] == "town" else 1
    other = run_models(tmp_path, changed, "+backtest_by_age", horizon=2018, backtest_years=[2010])
    query = "select projected, lower_80, upper_95, cohort_change from backtest_by_age where year <= 2017"
    np.testing.assert_allclose(other.frame(query).to_numpy(), db.frame(query).to_numpy(), rtol=1e-7)


MOVES = """origin,destination,year,span_years,sex,age,persons
town,suburb,2019,1,female,30,10
town,suburb,2020,1,female,30,30
suburb,town,2019,1,female,30,10
suburb,town,2020,1,female,30,30
abroad,hills,2020,1,female,41,400
abroad,hills,2020,1,male,41,400
"""


def test_neither_the_fit_nor_the_correction_repeats_immigration(tmp_path):
    """The moves given show none of the real ones. Arrivals from abroad are in one of the two censuses pooled."""
    truth = simulate(immigrants=800)
    given = tables(truth, range(2010, 2021)) | {"moves": MOVES}
    settings = {"horizon": 2030, "constant_net_migration": 800, "migration_correction": True, "trajectories": 0}
    db = run_models(tmp_path, given, PROJECTION, **settings)
    assert projected(db, 2030).sum(axis=(1, 2)) == pytest.approx(truth[0][2030].sum(axis=(1, 2)), rel=0.005)
    assert db.column("select movers from emigration_quotients") == [20, 20]
    arrivals = "select sum(immigrants) from intermediate.int_exchanges_with_abroad where base = 'main'"
    assert db.value(arrivals) == pytest.approx(800)
    assert db.value("select min(persons) from projected_flows where origin = 'hills' and destination = 'town'") > 300


def test_international_moves_give_the_net_figure_and_without_the_fit_breaks_are_warned_of(tmp_path):
    given = tables(simulate(immigrants=800), range(2010, 2021)) | {"moves": MOVES}
    given["international_moves"] = (
        "zone,year,immigrants,emigrants\nhills,2018,900,100\nhills,2019,1100,300\ntown,2019,50,150\nsuburb,2019,0,0\n"
    )
    db = run_models(tmp_path, given, PROJECTION, horizon=2025, fit_to_history=False, trajectories=0, backtest_years=[])
    exchanges = db.frame("select immigrants, emigrants from projected_components where year = 2020 order by zone")
    assert exchanges.to_numpy() == pytest.approx(np.array([[1000, 200], [0, 0], [50, 150]]))
    warned = dict(db.rows("select assumption, description from assumptions where severity = 'warning'"))
    assert "cohorts of hills, suburb, town" in warned["cohort_break"]
    assert "net_migration_left_at_zero" not in warned
    assert db.value("select count(*) from backtest") == 0


def test_awkward_histories(tmp_path):
    """The hills come in ten-year groups, only the town is counted every year, and only it has international moves."""
    truth = simulate()
    given, coarse = tables(truth, range(2000, 2021)), tables(truth, [2000, 2010, 2020], 10)["population"]
    kept = [
        row
        for row in given["population"]
        if row["zone"] == "town" or (row["zone"] == "suburb" and row["year"] % 10 == 0)
    ]
    given["population"] = kept + [row for row in coarse if row["zone"] == "hills"]
    given["international_moves"] = "zone,year,immigrants,emigrants\ntown,2019,100,90\n"
    db = run_models(tmp_path, given, PROJECTION, horizon=2030, trajectories=0, backtest_years=[2010])
    assert projected(db, 2020)[:2] == pytest.approx(truth[0][2020][:2])
    warned = db.column("select assumption from assumptions where severity = 'warning'")
    assert "international_moves_unused" in warned
    assert not {"fit_impossible", "fit_zones_lacking"} & set(warned)
    # Ten-year censuses give the rival ten-year steps: the suburb's 20-24 of 2020 were its 10-14 of 2010.
    before, at_base = (truth[0][year][1].reshape(2, 20, 5).sum(axis=-1) for year in (2000, 2010))
    rival = "select persons from intermediate.int_cohort_change where level = 'zone' and zone = 'suburb'"
    expected = (at_base[:, 2] * at_base[:, 4] / before[:, 2]).sum()
    assert db.value(f"{rival} and year = 2020 and first_age = 20") == pytest.approx(expected)


def test_past_net_migration_is_found_where_immigrants_outnumber_residents():
    immigrants = np.zeros((2, 2, 100))
    immigrants[0, :, 44] = 3000
    country = replace(base(), immigrants=immigrants, share_of_abroad=np.ones((2, 2, 100)) * [[[1]], [[0]]])
    people = free_run(Assumptions(country, yearly_net=6000), 2021)
    counts = {2020 + later: Count(people[later], np.ones(2, bool), np.arange(100)) for later in (0, 1)}
    past = Past(country, History(counts), [(2020, 2021)], Grouping.by(["country"] * 2))
    assert past.net_migration.sum() == pytest.approx(6000, abs=5)


def test_children_who_have_left_are_not_found_again():
    city = replace(base(), child_ratio=np.full((2, 1), 0.75), has_undercount=True)
    assert replace(city, children_regained=-0.04).found_again is None
    assert np.prod(1 + city.found_again) == pytest.approx(1 / 0.9)


def test_a_rule_on_moves_needs_moves():
    pooled = Assumptions(replace(base(), quotients=Pool.of(base().population, np.full(100, 0.02))))
    scenario = Scenario("campus", rules=[Rule("moves", "scale", 1.2)])
    with pytest.raises(InputError, match="rule 1 changes moves between zones, but none are given"):
        replace(pooled, scenario=scenario).rules.check(2030)


@pytest.mark.parametrize("group", ["10-6", "young", "100+", "90-99", 2.5])
def test_a_bad_age_group_is_refused(group):
    with pytest.raises(InputError, match="age_groups is"):
        resolve_settings([], {"age_groups": [group]})
