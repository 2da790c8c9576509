"""Courgeau's model: the published figures, and histories simulated move by move."""

from datetime import date

import numpy as np
import pytest

from cohorte.demo.histories import DEMO_BEHAVIOUR, Behaviour, as_histories, simulate_moves
from support import run_models, toy_country
from validation.courgeau import counted_share, formula_error

SHARES = {"region": 9.6, "departement": 15.2, "commune": 32.2, "dwelling": 48.9}
RATES = {"region": 16.8, "departement": 28.7, "commune": 67.8, "dwelling": 122.0}
COUNTS = "level,start_on,end_on,sex,migrants,population\n"
COUNTS += "".join(f"{level},01/01/1990,08/03/1999,,{share},100\n" for level, share in SHARES.items())
COUNTS += "commune,1990-01-01,1999-03-08,female,10,50\ndwelling,1975-01-01,1982-03-04,,40,100\n"
COUNTS += "commune,2001-01-01,2006-01-01,female,10,50\ncommune,2001-01-01,2006-01-01,male,20,50\n"
COUNTS += "region,1982-01-01,1990-03-05,female,10,50\n"
OF_THE_1990S = "where start_on = '1990-01-01'"


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    tables = toy_country() | {"migrant_counts": COUNTS}
    select = "+migration_rates +published_migration_rates +zone_migration_rates +migration_question_ratios"
    return run_models(tmp_path_factory.mktemp("rates"), tables, select)


def test_the_share_who_changed_commune_in_the_1990s_is_near_the_panel_s_count(db):
    share = db.value(f"select migrant_share from published_migration_rates {OF_THE_1990S} and level = 'commune'")
    assert share == pytest.approx(counted_share(date(1990, 3, 5)), rel=0.05)


def test_round_trip_from_rates_to_shares(db):
    """SHARES were worked out with the same formula, so this and the next test check only the arithmetic."""
    found = db.rows(f"select level, 100 * migrant_share from published_migration_rates {OF_THE_1990S}")
    assert dict(found) == pytest.approx(SHARES, abs=0.1)


def test_round_trip_from_shares_to_rates(db):
    found = db.rows(f"select level, 1000 * annual_rate from migration_rates {OF_THE_1990S} and sex is null")
    assert dict(found) == pytest.approx(RATES, rel=0.004)  # 15.2 is itself rounded by 0.3 %


def test_a_period_without_parameters_has_no_rate(db):
    rows = db.rows(
        "select year(start_on), migrant_share, missing_because from migration_rates where "
        "annual_rate is null and sex is null order by 1"
    )
    assert [row[:2] for row in rows] == [(1975, 0.4), (2001, 0.3)]
    assert all(row[2].startswith("no parameters") for row in rows)


def test_one_sex_is_not_summed_as_everyone(db):
    assert db.rows("from migration_rates where year(start_on) = 1982 and is_sum") == []


def test_zone_rates_and_questions(db):
    """With c = 0.68 and k = 0.26, one year is worth 0.9188 and five are worth 3.5026."""
    assert db.value("select departure_rate from zone_migration_rates where zone = 'A'") == pytest.approx(
        250 / 198_200 / 0.9188, rel=1e-4
    )
    ratio = "select five_to_one_year from migration_question_ratios where level = 'departement' and k = 0.26"
    assert db.value(ratio) == pytest.approx(3.5026 / 0.9188, rel=1e-4)


def test_estimated_parameters_are_the_simulated_ones_and_can_be_used(tmp_path):
    rng, truth = np.random.default_rng(1), Behaviour(0.55, 0.18, 0.2)
    histories = as_histories(simulate_moves(rng, rng.uniform(0, 12, 30_000), truth, 12), 12)
    tables = {"move_histories": histories, "migrant_counts": COUNTS}
    db = run_models(tmp_path, tables, "+migration_rates", migration_parameters="estimated")
    found = db.frame("from migration_parameters where level = 'commune'").rows_by_key(
        "parameter", named=True, unique=True
    )
    for name, value in {"K": 0.55, "k": 0.18, "l": 0.2, "c": 0.66}.items():
        assert found[name]["lower_95"] < value < found[name]["upper_95"] < 1.15 * value
    assert db.column("select distinct parameters from migration_rates where level = 'commune'") == ["estimated"]


def test_the_demo_s_parameters(demo):
    found = dict(demo.rows("select parameter, estimate from migration_parameters where level = 'commune'"))
    assert [found[name] for name in "Kkl"] == pytest.approx(list(vars(DEMO_BEHAVIOUR).values()), rel=0.04)


def test_the_formula_is_exact_without_returns():
    assert formula_error(Behaviour(0.7, 0.26, 0)) == pytest.approx(0, abs=0.01)
    assert formula_error(Behaviour(0.65, 0.26, 0.2)) > 0.02
