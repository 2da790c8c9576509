"""A reader who holds every mart tries to work out small counts, by linear programming, on invented people."""

import datetime as dt
from itertools import product

import numpy as np
import pytest
from scipy.optimize import linprog

from support import SEXES, run_models

THRESHOLD = 5
CENSUSES = (1968, 1975, 1982, 1990, 1999)
GROUPS = ("native", "immigrant")
AGES = range(72, 78)  # Too old for the next period, so that each period and group is a trial of its own.
OUTCOMES = ("stayed", "moved", "died", "came_back", "left_for_good")
ABSENT = OUTCOMES[3:]
SHARES = {
    "stayed": ["stayed"],
    "moved": ["moved"],
    "died": ["died"],
    "emigrated": ABSENT,
    "emigrated_durably": ["left_for_good"],
    "departure_low": ["moved", *ABSENT],
    "departure_high": OUTCOMES[1:],
}
MARTS = (
    "panel_mobility panel_mobility_by_sex panel_mobility_by_age panel_mobility_standardised panel_sensitivity "
    "panel_declared_moves permit_categories permit_durations permit_long_term_migrants immigration_stocks "
    "immigration_exclusions immigration_ratio_checks data_sources survey_responses age_pyramid_by_status "
    "life_tables apparent_net_migration"
)


def draw_panel(rng):
    """People by (period, group, sex, age, outcome). The last period is made by hand."""
    cells = {}
    for start, group in product(CENSUSES[:3], GROUPS):
        means = np.array([25, 8, 1, 3, 4]) * rng.choice([0.1, 0.5, 1, 3], 5)
        for sex, age in product(SEXES, AGES):
            cells |= {(start, group, sex, age, o): n for o, n in zip(OUTCOMES, rng.poisson(means), strict=True)}
    for age in AGES:
        emigrants = 6 if age == 74 else 3
        for group in GROUPS:
            cells[1990, group, "female", age, "stayed"] = 100 - emigrants - 10
            cells[1990, group, "female", age, "moved"] = 10
            cells[1990, group, "female", age, "left_for_good"] = emigrants
    return cells | {(1990, "native", "male", 72, "stayed"): 20, (1990, "native", "male", 72, "died"): 2}


def panel_tables(cells):
    persons, censuses = [], []
    for (start, group, sex, age, outcome), size in cells.items():
        end, *later = CENSUSES[CENSUSES.index(start) + 1 :]
        seen = {"stayed": {end: "A"}, "moved": {end: "B"}, "came_back": dict.fromkeys(later[:1], "A")}.get(outcome, {})
        for _ in range(size):
            person = {"person_id": f"p{len(persons)}"}
            persons.append(
                person
                | {"born_on": f"{start - age}-10-01", "sex": sex, "french_at_birth": group == "native"}
                | {"birth_country": "FX" if group == "native" else "PT"}
                | {"died_on": f"{start + 1}-01-01" if outcome == "died" else None}
            )
            censuses += [person | {"census_year": y, "commune": c} for y, c in ({start: "A"} | seen).items()]
    return {"panel_persons": persons, "panel_censuses": censuses}


# A stay is (year of arrival, year of the first permit, year last seen, last year of its permits), all in March.
STAYS = [
    (arrived, first, seen, until)
    for arrived in range(2004, 2008)
    for first in (arrived, arrived + 1)
    for seen in (first, first + 2, 2010)
    for until in (seen + 2, 2020)
]


def draw_stays(rng):
    return {stay: int(rng.choice([0, 1, 3, 12, 30], p=[0.3, 0.05, 0.05, 0.3, 0.3])) for stay in STAYS} | {
        (2010, 2010, 2010, 2020): 40
    }


def permit_rows(stays):
    rows = []
    for (arrived, first, seen, until), size in stays.items():
        for n in range(size):
            person = {"person_id": f"{arrived}-{first}-{seen}-{until}-{n}", "document": "permit", "motive": "family"}
            person |= {"entered_on": f"{arrived}-03-01", "birth_year": 1970, "sex": "female", "nationality": "MA"}
            person |= {"born_abroad": True, "zone": "75"}
            starts = sorted({first, seen})
            for start, end in zip(starts, [*starts[1:], until], strict=True):
                day = dt.date(start, 3, 5)
                rows.append(person | {"filed_on": day, "valid_from": day, "valid_to": dt.date(end, 3, 4)})
    return rows


def survey_rows():
    """A nation in summed cells, with a man of 97 and a widow among the married."""
    usual = {"zone": "FR", "survey_year": 2006, "sex": "male", "born_abroad": False, "nationality": "FR"}
    usual |= {"marital_status": "married", "weight": 5000.0}
    return [
        *(
            usual | {"survey_year": year, "sex": sex, "birth_year": year - 1 - age}
            for year, sex, age in product(range(2004, 2009), SEXES, range(90))
        ),
        usual | {"birth_year": 1908, "marital_status": "divorced", "weight": 4.37},
        usual | {"birth_year": 1980, "sex": "female", "marital_status": "widowed", "weight": 2.5},
    ]


WEIGHT = 4.0
ZONES, SURVEYS, OLD_AGES = ("01", "02", "03"), range(2004, 2009), range(84, 96)
STATUSES = ("married", "widowed", "single")


def draw_respondents(rng):
    """Women by (zone, survey, age, status), ever fewer with age, in units of the usual weight."""
    counts = {
        (zone, year, age, status): rng.poisson(size * share * 0.65 ** (age - OLD_AGES[0]))
        for zone, size in zip(ZONES, (150, 100, 30), strict=True)
        for year, age in product(SURVEYS, OLD_AGES)
        for status, share in zip(STATUSES, (0.5, 0.4, 0.1), strict=True)
    }
    return {cell: count and count + rng.uniform(0, 0.03) for cell, count in counts.items()}


def draw_foreigners(rng):
    """By (survey, year of arrival, previous residence, nationality). Those of the survey's own year are few."""
    cells = {
        (year, arrived, "abroad" if year - arrived < 3 else "france", "MA"): int(rng.choice([2, 9, 25]))
        for year in (2006, 2007)
        for arrived in range(year - 8, year)
    }
    return cells | {(2006, 2006, "abroad", "MA"): 2, (2007, 1980, "france", "MA"): 30, (2007, 2000, "france", None): 3}


def respondent_rows(respondents, foreigners):
    native = {"sex": "female", "born_abroad": False, "nationality": "FR", "weight": WEIGHT}
    rows = [
        native
        | {"zone": zone, "survey_year": year, "birth_year": year - 1 - age, "marital_status": status}
        | {"weight": WEIGHT * size / int(size)}
        for (zone, year, age, status), size in respondents.items()
        for _ in range(int(size))
    ]
    foreigner = native | {"zone": "FR", "born_abroad": True, "birth_year": 1950}
    for (year, arrived, before, nationality), size in foreigners.items():
        answers = {"survey_year": year, "arrival_year": arrived, "previous_residence": before}
        rows += [foreigner | answers | {"nationality": nationality}] * size
    return rows


PANEL, PERMITS = draw_panel(np.random.default_rng(1)), draw_stays(np.random.default_rng(2))
RESPONDENTS, FOREIGNERS = draw_respondents(np.random.default_rng(3)), draw_foreigners(np.random.default_rng(4))


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    tables = panel_tables(PANEL) | {
        "permits": permit_rows(PERMITS),
        "survey": survey_rows() + respondent_rows(RESPONDENTS, FOREIGNERS),
        "legal_population": [{"zone": "FX", "year": 2006, "persons": 3000}],
        "deaths": [
            {"zone": zone, "year": year, "sex": "female", "age_reached": 90, "deaths": 1}
            for zone, year in product(ZONES, SURVEYS)
        ],
    }
    select = " ".join(f"+{mart}" for mart in MARTS.split())
    return run_models(tmp_path_factory.mktemp("disclosure"), tables, select, permit_years=[2004, 2010])


class Reader:
    """Knows which cells are empty, and turns each published figure into an equation on the others."""

    def __init__(self, cells):
        self.cells = [cell for cell, size in cells.items() if size]
        self.truth = np.array([cells[cell] for cell in self.cells], dtype=float)
        self.equations, self.values = [np.zeros(len(self.cells))], [0]

    def among(self, holds):
        return np.array([bool(holds(*cell)) for cell in self.cells], dtype=float)

    def reads(self, counted, value, out_of=None):
        if value is not None:
            self.equations.append(counted if out_of is None else counted - value * out_of)
            self.values.append(value if out_of is None else 0)
            assert self.equations[-1] @ self.truth == pytest.approx(self.values[-1], abs=1e-6)

    def most(self, counted):
        found = linprog(-counted, A_eq=self.equations, b_eq=self.values, bounds=(0, 1e4))
        assert found.success
        return -found.fun

    def exposed(self):
        """The small cells that are proved small. If there is none, no group of cells is either."""
        return [
            cell
            for cell, size, alone in zip(self.cells, self.truth, np.eye(len(self.cells)), strict=True)
            if size < THRESHOLD and self.most(alone) < THRESHOLD - 1e-4
        ]


@pytest.mark.parametrize(("start", "group"), list(product(CENSUSES[:-1], GROUPS)))
def test_no_small_count_follows_from_the_panel_s_marts(db, start, group):
    reader = Reader({cell[2:]: size for cell, size in PANEL.items() if cell[:2] == (start, group)})
    for mart in ("mobility", "mobility_by_sex", "mobility_by_age", "sensitivity where variant = 'reference'"):
        rows = db.frame(f"from panel_{mart}").filter(start_year=start, origin_group=group)
        for row in rows.to_dicts():
            people = reader.among(lambda s, a, _, row=row: row.get("sex", s) == s and row.get("age_reached", a) == a)
            reader.reads(people, row.get("persons"))
            for share, outcomes in SHARES.items():
                counted = people * reader.among(lambda _s, _a, outcome, outcomes=outcomes: outcome in outcomes)
                reader.reads(counted, row.get(share), people)
    assert len(reader.equations) > 15
    assert reader.exposed() == []


def test_no_small_count_follows_from_the_marts_of_permits(db):
    reader = Reader(PERMITS)
    everyone = reader.among(lambda *_: True)
    arrived, first, seen, until = np.array(reader.cells).T
    category = np.where(seen > arrived, "long", "intermediate")
    for year, name, persons in db.rows("select permit_year, category, persons from permit_categories"):
        reader.reads(everyone * (first == year) * (category == name), persons)
    for name, persons in db.rows("select category, persons from permit_durations"):
        reader.reads(everyone * (category == name), persons)
    for dated_by, year, persons in db.rows("select dated_by, year, persons from permit_long_term_migrants"):
        reader.reads(everyone * ((first if dated_by == "permit_year" else arrived) == year), persons)
    for cohort, year, certain, uncertain in db.rows(
        "select arrival_year, year, certain, uncertain from immigration_stocks"
    ):
        reader.reads(everyone * (arrived == cohort) * (seen >= year), certain)
        reader.reads(everyone * (arrived == cohort) * (seen < year) * (until >= year), uncertain)
    for reason, persons in db.rows("select reason, persons from immigration_exclusions where input_table = 'permits'"):
        reader.reads(everyone * ((first < 2010) == (reason == "used")), persons)
    ratios = "select arrival_year, ratio from immigration_ratio_checks where source = 'permit' and duration = 1"
    for cohort, ratio in db.rows(ratios):
        people = everyone * (arrived == cohort)
        reader.reads(people * (first > arrived), ratio, people * (first == arrived))
    assert len(reader.equations) > 40
    assert reader.exposed() == []


def by_age():
    """The respondents by (zone, survey, age)."""
    return {cell: sum(RESPONDENTS[*cell, status] for status in STATUSES) for cell in product(ZONES, SURVEYS, OLD_AGES)}


def test_no_small_count_follows_from_the_pyramids_and_what_rests_on_them(db):
    """The reader knows the weight of a respondent, and even which figures and sums of figures happen to be exact."""
    reader = Reader(by_age())
    zone, survey, age = map(np.array, zip(*reader.cells, strict=True))

    def reads_if_exact(counted, weight):
        if weight is not None and abs(counted @ reader.truth - weight / WEIGHT) < 1e-7:
            reader.reads(counted, weight / WEIGHT)

    where = "zone != 'FR' and sex = 'female'"
    pyramids = f"select zone, year, method, age, persons_unscaled, surveys from age_pyramid where {where}"
    for name, year, method, years_old, weight, surveys in db.rows(f"{pyramids} and method != 'death_corrected'"):
        used = (abs(survey - year) <= 2 * (method != "single_survey")) & ((zone == name) | (name == "FX"))
        reads_if_exact(used * (age + (method != "by_age") * (year - survey) == years_old) / surveys, weight)
    at_start = f"""
        select zone, year, age_reached - 1, persons_start from apparent_net_migration
        where {where} and zone != 'FX' and source = 'single_survey'
        union all
        select zone, year, age_reached - 1, at_risk from life_tables
        where {where} and source = 'single_survey' and year = {SURVEYS[-1]}
    """
    shown = {row[:3]: row[3] for row in db.rows(at_start)}
    assert all(shown.get(cell) is not None for cell in reader.cells)
    for names, year, first, last in product([*zip(ZONES), ZONES], SURVEYS, OLD_AGES, OLD_AGES):
        weight = sum(shown[name, year, years_old] for name in names for years_old in range(first, last + 1))
        counted = np.isin(zone, names) & (survey == year) & (first <= age) & (age <= last)
        if counted.any():
            reads_if_exact(counted.astype(float), weight)
    assert len(reader.equations) > 300
    assert reader.exposed() == []


def test_life_tables_do_not_follow_the_weight_of_a_small_cell(db):
    """Those of a zone's oldest ages, of one to four women each, stand in with equal parts of their pools."""
    rows = "from life_tables where source = 'single_survey' and year = 2008 and sex = 'female' and zone != 'FX'"
    shown = {row[:2]: row[2:] for row in db.rows(f"select zone, age_reached - 1, at_risk, is_modelled {rows}")}
    sizes = {(zone, age): size for (zone, year, age), size in by_age().items() if year == 2008}
    small = [cell for cell, size in sizes.items() if 0 < size < THRESHOLD]
    assert all(shown[cell][1] for cell in small)
    assert not any(shown[cell][0] == pytest.approx(WEIGHT * sizes[cell]) for cell in small)
    assert sum(shown[cell][0] for cell in small) == pytest.approx(WEIGHT * sum(sizes[cell] for cell in small))
    assert all(shown[cell][0] == pytest.approx(WEIGHT * size) for cell, size in sizes.items() if size >= THRESHOLD)


def test_a_country_is_exact_where_its_zones_have_enough_hidden_respondents_together(db):
    nation = "select year, age, persons_unscaled from age_pyramid where zone = 'FX' and method = 'single_survey'"
    shown, sizes, exact = {row[:2]: row[2] for row in db.rows(nation)}, by_age(), 0
    for year, age in product(SURVEYS, OLD_AGES):
        counts = [sizes[zone, year, age] for zone in ZONES]
        hidden = sum(count for count in counts if count < THRESHOLD)
        if not 0 < hidden < THRESHOLD:
            assert shown[year, age] == pytest.approx(WEIGHT * sum(counts))
            exact += hidden > 0
    assert exact >= 3


def test_no_small_status_follows_from_the_shares_of_successive_years(db):
    reader, sizes = Reader(RESPONDENTS), by_age()
    zone, survey, age, status = map(np.array, zip(*reader.cells, strict=True))
    for cell, size in sizes.items():
        if size >= THRESHOLD:
            reader.reads(1.0 * (zone == cell[0]) * (survey == cell[1]) * (age == cell[2]), size)
    shares = "select zone, year, age, status, share from age_pyramid_by_status where zone in ('01', '02', '03')"
    rows = db.rows(f"{shares} and status not in ('masked', 'unknown')")
    for name, year, years_old, label, share in rows:
        people = 1.0 * (zone == name) * (abs(survey - year) <= 2) * (age == years_old)
        reader.reads(people * (status == label), share, people)
    assert len(rows) > 30
    # The reader's knowledge that the other statuses of an age are empty is no fault of the marts.
    alone = {cell for cell, size in RESPONDENTS.items() if size == sizes[cell[:3]]}
    assert set(reader.exposed()) - alone == set()


def test_no_small_count_follows_from_the_survey_s_marts_of_immigration(db):
    reader = Reader(FOREIGNERS | {(0, 0, "native", "FR"): 1000})
    survey, arrived, before, nationality = map(np.array, zip(*reader.cells, strict=True))
    in_scope = 1.0 * (nationality == "MA")
    reasons = {
        "nationality unknown": 1.0 * np.equal(nationality, None),
        "arrived in the year of the survey": in_scope * (survey == arrived),
        "arrived over eleven years before the survey": in_scope * (survey - arrived > 11),
        "used": in_scope * (survey > arrived) * (survey - arrived <= 11),
    }
    for reason, weight in db.rows("select reason, persons from immigration_exclusions where input_table = 'survey'"):
        if reason in reasons:
            reader.reads(reasons[reason], weight and weight / WEIGHT)
    responses = "select previous_residence, arrival_answer, persons, share from survey_responses"
    for residence, answer, weight, share in db.rows(responses):
        counted = in_scope * (before == residence) * ((survey - arrived <= 5) == (answer == "since_reference_date"))
        reader.reads(counted, weight and weight / WEIGHT)
        reader.reads(counted, share, in_scope)
    # immigration_cells shows these after a fit, which is too slow to run here.
    table_e = """
        select arrival_year, observed_year, persons from intermediate.int_arrival_cells
        anti join intermediate.int_arrival_masks using (stratum, source, arrival_year, duration)
        where stratum = 'all' and source = 'census' and variant = 'main'
        union all select arrival_year, year, counted_in_census from immigration_stocks
    """
    for cohort, year, weight in db.rows(table_e):
        reader.reads(in_scope * (arrived == cohort) * (survey == year), weight and weight / WEIGHT)
    assert len(reader.equations) > 20
    assert reader.exposed() == []


def test_the_size_of_a_file_gives_no_total(db):
    sized = db.column("select input_table from data_sources where coalesce(rows, rows_used) is not null")
    assert sized == ["deaths", "legal_population", "survey"]


def test_natives_hidden_deaths_do_not_show_in_the_immigrants_variant(db):
    hidden = "from {} where start_year = 1990 and origin_group = '{}' and {} is null"
    assert db.rows(hidden.format("panel_mobility", "native", "died"))
    assert db.rows(hidden.format("panel_sensitivity", "immigrant", "emigrated") + " and variant = 'native_mortality'")


def test_curves_count_the_masked_ages(db):
    """Five ages of 3 % are masked, and one of 6 % may not be: 3.5 % in all."""
    curve = (
        "select emigrated_smoothed from panel_mobility_by_age where start_year = 1990 and origin_group = 'immigrant'"
    )
    assert db.column(curve) == pytest.approx([0.035] * len(AGES), abs=0.004)


def test_a_lone_respondent_is_hidden_and_the_nation_is_not(db):
    statuses = "from age_pyramid_by_status where zone = 'FR'"
    assert db.rows(f"{statuses} and status in ('divorced', 'widowed')") == []
    assert db.rows(f"{statuses} and age >= 90 and persons > 0") == []
    assert db.rows("from intermediate.int_pyramid where zone = 'FR' and age >= 95 and persons > 0") == []
    assert db.value("select count(*) from age_pyramid where zone = 'FR' and age < 93 and persons is null") == 0
    at_25 = f"select status, persons {statuses} and year = 2006 and sex = 'female' and age = 25"
    assert db.rows(at_25) == [("masked", pytest.approx(5000.5))]
    assert db.column("select persons from immigration_exclusions where reason = 'born in the country'") == [None]
