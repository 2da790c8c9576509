"""What the Python models call to word the rows of the SQL checks. `country` is the one row of int_country."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl
from duckdb import DuckDBPyRelation

from cohorte.errors import InputError
from cohorte.messages.catalogue import Wording, use_language, wording_for

_ASSUMPTION = ("subject", "assumption", "scope", "severity", "description", "code", "facts")


def _wording(country: DuckDBPyRelation) -> Wording:
    ((code, language),) = country.select("country, language").fetchall()
    return wording_for(code, language)


def use_language_of(row: DuckDBPyRelation) -> None:
    """For a model whose library calls `say`, since dbt may run it alone. `row` is int_country or raw_settings."""
    use_language(row.select("language").fetchall()[0][0])


def _facts(text: str | None) -> dict[str, Any]:
    # The last digits of a sum depend on the order of its rows, and the same inputs must give the same facts.
    facts: dict[str, Any] = json.loads(text or "{}", parse_float=lambda digits: float(f"{float(digits):.10g}"))
    return facts


def stop_on_problems(country: DuckDBPyRelation, *checks: DuckDBPyRelation) -> pl.DataFrame:
    """Raises with every row of the checks. A model must give a table, so this one says that they passed."""
    wording = _wording(country)
    problems = [
        problem
        for check in checks
        for problem in sorted(
            {wording.say(code, **_facts(facts)) for code, facts in check.select("code, facts").fetchall()}
        )
    ]
    if problems:
        raise InputError(*problems)
    return pl.DataFrame({"checks_passed": [len(checks)]})


def worded_assumptions(country: DuckDBPyRelation, subjects: Mapping[str, Sequence[DuckDBPyRelation]]) -> pl.DataFrame:
    wording, rows = _wording(country), []
    for subject, checks in subjects.items():
        for check in checks:
            for *labels, code, given in check.select("assumption, scope, severity, code, facts").fetchall():
                facts = _facts(given)
                rows.append((subject, *labels, wording.say(code, **facts), code, json.dumps(facts, ensure_ascii=False)))
    return pl.DataFrame(rows, dict.fromkeys(_ASSUMPTION, pl.String), orient="row")


def phrases(country: DuckDBPyRelation) -> pl.DataFrame:
    """The texts that take no facts, which SQL can therefore look up by itself."""
    wording = _wording(country)
    codes = [code for code in wording.texts if not wording.facts_of(code)]
    return pl.DataFrame({"code": codes, "phrase": [wording.say(code) for code in codes]})
