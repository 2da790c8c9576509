"""Each rule that turns permits and survey answers into tables A and E, at its boundary."""

import polars as pl
import pytest

from cohorte.errors import InputError
from support import read, run_models, write_tables


def permit(valid_from, valid_to, filed_on=None, **other):
    return {
        "document": "permit",
        "valid_from": valid_from,
        "valid_to": valid_to,
        "filed_on": filed_on or valid_from,
    } | other


def receipt(filed_on):
    return {"document": "provisional", "valid_from": None, "valid_to": None, "filed_on": filed_on, "motive": None}


YEAR = permit("2005-03-01", "2006-03-01")
RENEWAL = permit("2006-03-02", "2007-03-01", "2006-02-01")
LONG, UNSURE, SET_ASIDE, SHORT = ("long", True), ("intermediate", True), ("intermediate", False), ("short", False)

# Name: what differs from a family migrant who entered on 1 March 2005; the documents; each stay's class.
CASES = {
    "seen a year after entry": ({}, [YEAR, receipt("2006-03-01")], [LONG]),
    "seen a day short of a year": ({}, [YEAR, receipt("2006-02-28")], [UNSURE]),
    "permit ends a day short of a year": ({}, [permit("2005-03-01", "2006-02-28")], [SHORT]),
    "365 days are short of a leap year": ({"entered_on": "2007-03-01"}, [permit("2007-03-01", "2008-02-29")], [SHORT]),
    "entered on 29 February": ({"entered_on": "2004-02-29"}, [permit("2004-02-29", "2005-02-28")], [UNSURE]),
    "short permit long after entry": ({}, [permit("2007-01-01", "2007-04-01")], [LONG]),
    "seasonal, however long": ({"motive": "seasonal"}, [YEAR, receipt("2006-09-01")], [("long", False)]),
    "temporary, not renewed": ({"motive": "temporary"}, [YEAR], [SET_ASIDE]),
    "temporary, renewed past a year": ({"motive": "temporary"}, [YEAR, RENEWAL], [UNSURE]),
    "temporary, renewed within a year": (
        {"motive": "temporary"},
        [permit("2005-03-01", "2005-06-01"), permit("2005-06-02", "2005-12-01")],
        [SHORT],
    ),
    "student, 365 days": ({"motive": "student"}, [YEAR], [SET_ASIDE]),
    "student, a duplicate is no renewal": ({"motive": "student"}, [YEAR, YEAR], [SET_ASIDE]),
    "student, renewed": ({"motive": "student"}, [YEAR, RENEWAL], [UNSURE]),
    "visitor, 366 days": (
        {"motive": "visitor", "entered_on": "2007-03-01"},
        [permit("2007-03-01", "2008-03-01")],
        [SET_ASIDE],
    ),
    "visitor, 367 days": ({"motive": "visitor"}, [permit("2005-03-01", "2006-03-03")], [UNSURE]),
    "a gap of exactly a year": ({}, [YEAR, permit("2007-03-01", "2008-03-01")], [LONG]),
    "a gap of a year and a day": (
        {},
        [YEAR, permit("2007-03-02", "2007-09-01", entered_on="2007-02-01")],
        [UNSURE, SHORT],
    ),
    "a receipt opens the new stay": (
        {},
        [YEAR, receipt("2008-01-10"), permit("2008-03-01", "2009-03-01", entered_on="2008-01-01")],
        [UNSURE, UNSURE],
    ),
    "a return with the old entry date": ({}, [YEAR, permit("2009-03-01", "2009-09-01")], [UNSURE, SHORT]),
}
# Name: the same, and the reason for which the stay is not in table A.
LEFT_OUT = {
    "19 at entry": ({"birth_year": 1986}, [YEAR], None),
    "18 at entry": ({"birth_year": 1987}, [YEAR], "too young at entry"),
    "Croatian": ({"nationality": "HR"}, [YEAR], None),
    "British": ({"nationality": "GB"}, [YEAR], "nationality out of scope"),
    "Norwegian": ({"nationality": "NO"}, [YEAR], "nationality out of scope"),
    "Namibian": ({"nationality": "NA"}, [YEAR], None),
    "born here": ({"born_abroad": False}, [YEAR], "born in the country"),
    "overseas": ({"zone": "973"}, [YEAR], "living overseas"),
    "no permit": ({}, [receipt("2005-04-01")], "provisional documents only"),
    "no entry date": ({"entered_on": None}, [YEAR], "no entry date"),
    "eleventh year": ({"entered_on": "1995-01-01", "birth_year": 1960}, [YEAR], None),
    "twelfth year": (
        {"entered_on": "1994-12-31", "birth_year": 1960},
        [YEAR],
        "first permit over ten years after arrival",
    ),
    "last year but one": ({}, [permit("2011-12-31", "2012-12-31")], None),
    "last year": ({}, [permit("2012-01-01", "2013-01-01")], "last year of the extract"),
}
PERSON = {"motive": "family", "entered_on": "2005-03-01", "birth_year": 1980, "sex": "F", "nationality": "DZ"}
PERSON |= {"born_abroad": True, "zone": "75"}
PERMITS = [
    {"person_id": name} | PERSON | traits | document
    for name, (traits, documents, _) in (CASES | LEFT_OUT).items()
    for document in documents
]


def answer(survey_year, previous_residence, arrival_year, weight=1000, **other):
    person = {"zone": "75", "sex": "F", "birth_year": 1970, "nationality": "DZ", "born_abroad": True}
    given = {"survey_year": survey_year, "previous_residence": previous_residence, "arrival_year": arrival_year}
    return person | given | {"weight": weight} | other


SURVEY = [
    # 2008, from abroad: 2003 is just consistent; 2002 is not, and is split like the missing year.
    *(answer(2008, "abroad", year, weight) for year, weight in [(2003, 300), (2007, 900), (2002, 400), (None, 800)]),
    # 2009, from France: even 2008 is kept. Other sexes, ages and nationalities are not donors.
    *(answer(2009, "france", year) for year in (2008, 1995, None)),
    answer(2009, "france", 2001, sex="M"),
    answer(2009, "france", 2002, birth_year=1971),
    answer(2009, "france", 2003, nationality="MA"),
    # 2011 asks about one year before.
    *(answer(2011, "abroad", year) for year in (2010, 2009)),
    # 2012: the nearest class with a donor is the continent's; from abroad there is no donor at all.
    answer(2012, "france", None),
    answer(2012, "france", 2004, nationality="MA", birth_year=1972),
    answer(2012, "france", 2005, nationality="CN"),
    answer(2012, "abroad", None, 123),
    # 2010: of the Algerians who answered, a quarter came from abroad, one of them with no year. No Moroccan did.
    *(answer(2010, "abroad", year, 500) for year in (2009, None)),
    answer(2010, "france", 2000, 3000),
    answer(2010, "france", 2001, nationality="MA"),
    *(answer(2010, None, None, 400, nationality=nationality) for nationality in ("DZ", "MA")),
    answer(2010, "france", None, 200, previous_residence_imputed=True),
    # 2006: persons, not cells.
    *(answer(2006, "abroad", year, weight) for year, weight in [(2004, 3000), (2005, 1000)]),
    *[answer(2006, "abroad", None, 1)] * 2000,
]
RULES = "+int_arrival_cells +immigration_exclusions +permit_categories +permit_durations +immigration_stocks"


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return run_models(tmp_path_factory.mktemp("rules"), {"permits": PERMITS, "survey": SURVEY}, RULES, language="fr")


@pytest.mark.parametrize("name", CASES)
def test_classification(db, name):
    sql = f"select category, is_long_term from intermediate.int_permit_classes where person_id = '{name}'"
    assert db.rows(f"{sql} order by permit_year") == CASES[name][2]


@pytest.mark.parametrize("name", LEFT_OUT)
def test_scope(db, name):
    assert (
        db.value(f"select left_out from intermediate.int_permit_classes where person_id = '{name}'")
        == LEFT_OUT[name][2]
    )


def test_an_empty_cell_is_zero_in_an_observed_year_and_missing_outside(db):
    years = "select distinct observed_year from intermediate.int_arrival_cells where source = '{}' order by 1"
    assert db.column(years.format("permit")) == list(range(2004, 2012))
    assert db.column(years.format("census")) == [2006, 2008, 2009, 2010, 2011, 2012]
    assert db.rows(
        "select arrival_year, persons from intermediate.int_arrival_cells "
        "where variant = 'main' and stratum = 'all' and source = 'permit' and duration = 11 and observed_year <= 2005 "
        "order by 1"
    ) == [(1994, 0), (1995, 1)]


def test_stocks_on_15_january(db):
    # Of the 15 long-term migrants who arrived in 2005, 8 are seen after 15 January 2006 and 7 only hold a permit.
    assert db.rows(
        "select label, sum(persons) from intermediate.int_permit_terms "
        "where subject = 'stocks' and arrival_year = 2005 and year = 2006 group by 1 order by 1"
    ) == [("certain", 8), ("uncertain", 7)]


def test_small_cells_are_masked_with_their_shares(db):
    assert db.column("select persons from permit_categories where persons < 5") == []
    assert db.value("select bool_and(is_masked and persons is null) from permit_categories where permit_year = 2011")
    assert db.value("select count(share) from permit_durations where category = 'long'") == 0


def arrivals(db, survey_year):
    return dict(
        db.rows(
            "select arrival_year, sum(weight) from intermediate.int_survey_arrivals where nationality = 'DZ' "
            f"and sex = 'female' and birth_year = 1970 and survey_year = {survey_year} group by 1"
        )
    )


@pytest.mark.parametrize(
    ("survey_year", "expected"),
    [
        (2008, {2003: 600, 2007: 1800}),
        (2009, {2008: 1500, 1995: 1500}),
        (2011, {2010: 2000}),
        (2012, {2004: 1000, None: 123}),
    ],
)
def test_imputation(db, survey_year, expected):
    assert arrivals(db, survey_year) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("variant", "expected"),
    [
        ("main", {2000: 3600, 2001: 1400, 2009: 1000}),
        ("reimputed", {2000: 3450, 2001: 1400, 2009: 1150}),
        ("just_arrived", {2000: 3000, 2001: 1000, 2009: 2000}),
    ],
)
def test_those_who_answered_neither_question(db, variant, expected):
    found = db.rows(
        "select arrival_year, persons from intermediate.int_arrival_counts "
        f"where variant = '{variant}' and stratum = 'all' and source = 'census' and observed_year = 2010"
    )
    assert dict(found) == pytest.approx(expected)


def test_persons_draw_one_donor_by_weight(db):
    drawn = db.frame("select * from intermediate.int_survey_arrivals where survey_year = 2006 and class_width = 1")
    assert drawn["weight"].to_list() == [1] * 2000
    assert (drawn["arrival_year"] == 2004).mean() == pytest.approx(0.75, abs=0.03)  # three standard errors


def test_draws_follow_the_seed_and_not_the_order_of_rows(db, tmp_path):
    reversed_rows = run_models(tmp_path / "a", {"survey": SURVEY[::-1]}, "+int_survey_arrivals")
    other_seed = run_models(tmp_path / "b", {"survey": SURVEY}, "+int_survey_arrivals", seed=2)
    assert arrivals(reversed_rows, 2006) == arrivals(db, 2006) != arrivals(other_seed, 2006)


def test_every_reason_is_also_given_in_the_language_of_the_build(db):
    reasons = dict(db.rows("select reason, reason_in_words from immigration_exclusions"))
    assert reasons["short-term migrant"] == "migrant de court terme"
    assert [reason for reason, words in reasons.items() if reason == words] == []


def test_records_left_out_are_counted(db):
    assert db.value("select persons from immigration_exclusions where reason like 'no donor%'") == 123


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"valid_to": "2005-02-28"}, "ends before it starts"),
        ({"motive": "SECRET"}, "in motive, the value cannot be read. Give family, economic"),
        ({"nationality": "SECRET"}, "in nationality, the value cannot be read. Give an ISO 3166"),
        ({"filed_on": "01/03/05"}, "Give a date with its century"),
    ],
)
def test_a_bad_permit_is_placed_but_not_quoted(tmp_path, change, message):
    with pytest.raises(InputError, match=f"permits.csv, line 3: .*{message}") as raised:
        read(tmp_path, write_tables(tmp_path / "data", {"permits": [PERMITS[0], PERMITS[0] | change]}))
    assert "SECRET" not in str(raised.value)


def test_french_dates_put_the_day_first(tmp_path):
    rows = [PERMITS[0] | {"filed_on": "08/03/2005"}]
    permits = read(tmp_path, write_tables(tmp_path / "data", {"permits": rows, "permits_2": rows})).read("permits")
    assert permits["filed_on"].cast(pl.String).to_list() == ["2005-03-08"]
