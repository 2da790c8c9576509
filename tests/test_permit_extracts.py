"""Extracts with a stray date or a lone leaver, from the permits to the fitted flows and the stocks."""

import polars as pl
import pytest

from support import run_models

FLOW = 1000
FIRST_PERMITS = (550, 200, 90, 50, 30, 20, 20, 10, 10, 10, 10)  # of a cohort, in each year from its arrival
COUNTED = (600, 560, 520, 480, 440, 400, 360, 330, 300, 270, 240)
PERSON = {"document": "permit", "birth_year": 1950, "sex": "F", "nationality": "SN", "born_abroad": True, "zone": "75"}


def permit(person_id, entered_on, valid_from, valid_to, filed_on=None, motive="family"):
    dates = {"entered_on": entered_on, "filed_on": filed_on or valid_from, "valid_from": valid_from}
    return PERSON | dates | {"person_id": person_id, "valid_to": valid_to, "motive": motive}


def steady_extract():
    """First permits of 2004 to 2012. A fifth are students', which count only once renewed, early in the next year."""
    rows = []
    for year in range(2004, 2013):
        for delay, persons in enumerate(FIRST_PERMITS):
            for number in range(persons):
                who = f"{year} {delay} {number}", f"{year - delay}-05-02"
                if delay or number >= FLOW // 5:
                    rows.append(permit(*who, f"{year}-05-20", f"{year + 10}-05-19"))
                    continue
                rows.append(permit(*who, f"{year}-05-20", f"{year + 1}-05-19", motive="student"))
                if year < 2012:
                    rows.append(permit(*who, f"{year + 1}-05-20", f"{year + 2}-05-19", motive="student"))
    return rows


@pytest.mark.parametrize(
    ("stray", "year"),
    [
        (permit("late", "2013-01-03", "2013-01-07", "2023-01-06"), 2013),
        (permit("early", "1977-06-01", "1977-06-01", "9999-12-31", filed_on="2007-02-01"), 1977),
    ],
    ids=["one permit in January", "one permit of decades before"],
)
def test_a_stray_permit_changes_no_flow(tmp_path, stray, year):
    census = [
        {"source": "census", "arrival_year": survey - duration, "observed_year": survey, "persons": persons}
        for survey in range(2005, 2014)
        for duration, persons in enumerate(COUNTED, start=1)
        if survey - duration < 2012
    ]
    tables = {"permits": [*steady_extract(), stray], "arrival_counts": census}
    db = run_models(tmp_path, tables, "+immigration_flows +int_arrival_assumptions", tau=[1], immigration_strata=[])

    flows = dict(db.rows("select arrival_year, mean from immigration_flows where tau = 1"))
    assert flows == pytest.approx(dict.fromkeys(range(1994, 2012), FLOW), rel=0.02)
    fitted = "select min(observed_year), max(observed_year) from intermediate.int_arrival_cells where source = 'permit'"
    assert db.row(fitted) == (2004, 2011)
    said = db.said("int_arrival_assumptions")
    assert "from 2004 to 2012. The last year is left out" in said["permit_years"]
    assert f"First permits of {year} are left out" in said["permit_years_left_out"]


def test_a_lone_leaver_shows_in_no_difference_of_stocks(tmp_path):
    """Thirty people are seen again in 2009, and one last in 2006. Shown whole, their stock would fall from 31 to 30."""
    rows = [permit(f"late {number}", "2009-06-01", "2009-06-01", "2019-05-31") for number in range(12)]
    for number, renewed in enumerate([2006, *[2009] * 30]):
        rows.append(permit(str(number), "2005-06-01", "2005-06-01", f"{renewed}-05-31"))
        rows.append(permit(str(number), "2005-06-01", f"{renewed}-06-01", f"{renewed + 1}-05-31"))
    db = run_models(tmp_path, {"permits": rows}, "+immigration_stocks +permit_categories +permit_long_term_migrants")

    stocks = db.frame("select certain, uncertain from immigration_stocks where arrival_year = 2005")
    assert len(stocks) == 4
    others = db.column("select persons from permit_categories union all select persons from permit_long_term_migrants")
    shown = {
        *stocks["certain"],
        *stocks["uncertain"],
        *stocks.select(pl.col("certain") + pl.col("uncertain"))[:, 0],
        *others,
    }
    assert shown & {30, 31} in ({30}, {31})
    assert 1 not in shown
