"""From records, or ready-made counts, to the marts."""

import numpy as np
import polars as pl
import pytest

from cohorte.demo.arrivals import paper_flows, paper_permit_rates, simulate_counts, table_5
from cohorte.demo.immigrants import true_flows
from cohorte.demo.permits import EARLY_LEAVERS
from cohorte.immigration import strata
from support import run_models

RECENT = "arrival_year >= 2004 and model = 'published' and tau = 1"


def test_the_demo_s_flows_come_back_with_the_rules_own_bias(demo):
    rows = demo.rows(f"select arrival_year, mean from immigration_flows where stratum = 'all' and {RECENT}")
    errors = np.array([mean / true_flows()[year] - 1 for year, mean in rows])
    # The rules count the early leavers, and miss a smaller number of students who never renew.
    assert len(errors) == 8
    assert 0 < errors.mean() < EARLY_LEAVERS
    # What is left is the survey's noise, which model robust measures once the common level is taken out.
    noise = demo.column(
        "select stddev(part) / avg(part) from (select arrival_year, value / "
        "sum(value) over (partition by draw) as part "
        "from immigration_draws where model = 'robust' and stratum = 'all' and "
        "parameter = 'flow' and arrival_year >= 2004) "
        "group by arrival_year order by arrival_year"
    )
    assert (abs(errors - errors.mean()) < 3 * np.array(noise)).all()


def test_pooled_strata_add_up_and_their_gap_to_the_whole_is_reported(demo):
    flows = dict(demo.rows(f"select stratum, sum(mean) from immigration_flows where {RECENT} group by 1"))
    assert len(flows) == 1 + 5 + 2 + 4 + 16 + 4
    warned = demo.column("select scope from assumptions where assumption = 'pooled_flows_differ'")
    for dimension in ("continent", "sex", "age", "nationality"):
        pooled = flows.pop(f"{dimension}=pooled")
        assert pooled == pytest.approx(sum(flow for stratum, flow in flows.items() if stratum.startswith(dimension)))
        assert (f"{dimension}=pooled" in warned) == (abs(pooled / flows["all"] - 1) > 0.02)
    assert flows["sex=female"] + flows["sex=male"] == pytest.approx(flows["all"], rel=0.01)


def test_groups_that_answer_least_are_counted_least(demo):
    assert demo.value("select corr(share_without_year, first_census_rate) from immigration_nonresponse") < -0.8
    assert demo.value(
        "select bool_and(first_census_rate_if_just_arrived > first_census_rate) from immigration_nonresponse"
    )


def test_dating_the_silent_like_their_compatriots_raises_the_first_census_rate_and_hardly_the_flows(demo):
    """They hold no new arrivals otherwise, so the rate rises by about their share of those counted."""
    row = demo.frame("from immigration_nonresponse where stratum = 'all'").row(0, named=True)
    rise = row["first_census_rate_if_reimputed"] / row["first_census_rate"]
    assert rise == pytest.approx(1 / (1 - row["share_without_either"]), abs=0.015)
    assert row["mean_flow_if_reimputed"] == pytest.approx(row["mean_flow"], rel=0.01)
    between = "first_census_rate_if_reimputed between first_census_rate and first_census_rate_if_just_arrived"
    assert demo.value(f"select count(*) filter (where {between}) from immigration_nonresponse") == 16


def test_only_the_robust_model_accounts_for_the_survey_s_noise(demo):
    dispersion = dict(
        demo.rows("select model, max(dispersion) from immigration_diagnostics where stratum = 'all' group by 1")
    )
    assert dispersion["robust"] < 1.2 < 3 < dispersion["published"]


def test_a_masked_cell_cannot_be_found_from_the_total(demo):
    assert (
        demo.value("select count(*) from immigration_cells where source = 'permit' and observed between 1 and 4") == 0
    )
    partly_masked = demo.rows(
        "select 1 from immigration_cells group by split_part(stratum, '=', 1), source, arrival_year, duration "
        "having bool_or(is_masked) and count(observed) + count(residual) > 0"
    )
    assert partly_masked == []
    assert demo.value("select bool_or(is_masked) from immigration_cells")


def test_ready_made_counts_are_fitted_once(tmp_path, monkeypatch):
    rng, theta = np.random.default_rng(1), np.concatenate([[0.6], table_5("census_rate")[1:]])
    scales = {"all": 1, "group=large": 0.1, "group=tiny": 1e-4}
    counts = pl.concat(
        simulate_counts(rng, paper_flows() * scale, paper_permit_rates(), theta).with_columns(stratum=pl.lit(stratum))
        for stratum, scale in scales.items()
    ).drop("duration")
    # Older cohorts bring each survey's four latest to the paper's shares of the stock, 23.7 % in all.
    older = (
        counts.filter(stratum="all", source="census")
        .group_by("source", "observed_year", "stratum")
        .agg(
            pl.col("persons").filter(pl.col("arrival_year") >= pl.col("observed_year") - 4).sum() / 0.237
            - pl.sum("persons")
        )
        .with_columns(arrival_year=1980)
    )
    tables = {"arrival_counts": pl.concat([counts, older], how="diagonal_relaxed")}
    db = run_models(tmp_path, tables, "+tag:immigration", tau=[1])

    flows = db.column(f"select mean from immigration_flows where stratum = 'all' and {RECENT} order by arrival_year")
    assert flows == pytest.approx(table_5("flow"), rel=0.005)
    first_hazard = db.value("select mean from immigration_hazards where stratum = 'all' and tau = 1 and duration = 1")
    assert first_hazard == pytest.approx(1 - 0.53 / 0.6, abs=0.005)
    undercount = db.value("select undercount from immigration_stock_undercount where stratum = 'all' and tau = 1")
    assert undercount == pytest.approx(0.083, abs=0.002)
    assert db.value("select max(abs(deviation)) from immigration_ratio_checks where source = 'census'") < 0.02
    assert db.value("select skipped_because from immigration_diagnostics where stratum = 'group=tiny'").startswith(
        "too thin"
    )
    assert db.column("select distinct stratum from immigration_flows order by 1") == ["all", "group=large"]

    monkeypatch.setattr(strata, "fit_strata", lambda *_: pytest.fail("the fit was not reused"))
    tables["arrival_counts"] = tables["arrival_counts"].reverse()
    again = run_models(tmp_path, tables, "+immigration_flows", tau=[1], horizon=2050)
    assert (
        again.column(f"select mean from immigration_flows where stratum = 'all' and {RECENT} order by arrival_year")
        == flows
    )
