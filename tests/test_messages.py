"""The catalogue agrees with the SQL and the Python that use it. No test here runs dbt."""

import ast
import json
import re

import duckdb
import pytest
from jinja2 import UndefinedError

from cohorte.errors import InputError, input_problems
from cohorte.messages import LANGUAGES, Wording, say
from cohorte.messages.tables import stop_on_problems, worded_assumptions
from support import ROOT

ENGLISH = Wording()
ROW = re.compile(r"\{\{ (?:assumption|problem)\(\s*'(\w+)'(.*?)\) \}\},\s*(null\b|to_json\()?", re.DOTALL)


def struct_keys(sql):
    """The keys of the struct with which the text begins, and those of the structs inside it."""
    depth, own, inner = 0, set(), set()
    for token in re.finditer(r"[{}]|'(\w+)':", sql):
        depth += {"{": 1, "}": -1}.get(token[0], 0)
        if depth == 0:
            break
        if token[1]:
            (own if depth == 1 else inner).add(token[1])
    return own, inner


def uses_in_sql(sql):
    for row in ROW.finditer(sql):
        assert row[3], f"{row[1]} must be followed by its facts: to_json({{...}}), or null"
        code = [row[1], *re.findall(r"code='(\w+)'", row[2])][-1]
        facts, of_items = (set(), set()) if row[3] == "null" else struct_keys(sql[row.end() :])
        yield code, facts
        yield from ((item, of_items) for item in re.findall(r"each\('(\w+)'\)", ENGLISH.texts.get(code, "")))
    yield from ((code, set()) for code in re.findall(r"\bphrase(?:_code)?\('(\w+)'\)", sql))


def codes_in(argument):
    """A code, or either of two."""
    if isinstance(argument, ast.IfExp):
        return codes_in(argument.body) + codes_in(argument.orelse)
    return [argument.value] if isinstance(argument, ast.Constant) else []


def uses_in_python(path):
    for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(call, ast.Call) and call.args:
            name, facts = ast.unparse(call.func), {keyword.arg for keyword in call.keywords}
            for code in codes_in(call.args[0]):
                if name == "note":
                    yield name, code, facts - {"scope", "severity"}
                elif name.rpartition(".")[2] in ("say", "later"):
                    yield path.name, code, facts


@pytest.fixture(scope="module")
def uses():
    """Each place that gives a code, with the names of its facts."""
    found = [use for path in ROOT.glob("python/**/*.py") for use in uses_in_python(path)]
    for path in [*ROOT.glob("models/**/*.sql"), *ROOT.glob("macros/**/*.sql")]:
        found += [(path.name, *use) for use in uses_in_sql(path.read_text(encoding="utf-8"))]
    for path in (path for kind in ("js", "html", "yml") for path in ROOT.glob(f"python/cohorte/report/**/*.{kind}")):
        found += [(path.name, code, set()) for code in re.findall(r"\bpage_\w+", path.read_text(encoding="utf-8"))]
        # The report's facts come from its SQL, so tests/test_report.py holds these to their templates.
        worded = re.findall(r"\breport_\w+\b(?!\.)", path.read_text(encoding="utf-8"))
        found += [(path.name, code, ENGLISH.facts_of(code)) for code in worded]
    for code, text in ENGLISH.texts.items():
        found += [(code, other, set()) for other in re.findall(r"say\('(\w+)'\)", text)]
    return found


def test_every_code_has_a_text_and_every_text_a_use(uses):
    """A term is found by a value, and not by its code."""
    by_value = ("term_", "page_series_")
    used = {code for _, code, _ in uses if not code.startswith(by_value)}
    assert used == {code for code in ENGLISH.texts if not code.startswith(by_value)}


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_template_reads_just_the_facts_that_it_is_given(uses, language):
    wording = Wording(language=language)
    known = [use for use in uses if use[1] in wording.texts]
    assert [
        (place, code, facts ^ wording.facts_of(code)) for place, code, facts in known if facts != wording.facts_of(code)
    ] == []


def test_no_model_of_checks_is_left_unread():
    readers = "".join(path.read_text() for path in ROOT.glob("models/**/*.py"))
    checks = [path.stem for kind in ("assumptions", "problems") for path in ROOT.glob(f"models/**/int_*_{kind}.sql")]
    assert checks
    assert [name for name in checks if f'dbt.ref("{name}")' not in readers] == []


class AnyFact(int):
    """Passes for a number, a list or a mapping, so that a template can be worded without knowing its facts."""

    def __iter__(self):
        return iter([self])

    def __len__(self):
        return 1

    def __getitem__(self, _):
        return self


def test_french_words_are_for_france_alone(uses):
    french = re.compile("épartement|arrondissement|MIGCOM|Insee|France")

    def text(country, code):
        facts = dict.fromkeys(ENGLISH.facts_of(code), AnyFact(2))
        facts |= {"communes": [{"former": 1, "current": 2}], "needs_communes": False, "has_territory": False}
        return Wording(country).say(code, **facts | {"parts": ["fertility_walk"]})

    # Only the models' sentences know the country.
    codes = {code for place, code, _ in uses if place.endswith(".sql") or place == "note"}
    worded = [code for code in codes if french.search(ENGLISH.texts[code]) or "area" in ENGLISH.texts[code]]
    borrowed = {code for code in worded if "borrowed from France" in text("NZ", code)}
    assert {code for code in worded if french.search(text("NZ", code))} - borrowed == {"interval_defaults"}
    assert "unknown commune or département: 2 is in none" in text("FR", "place_unknown")


def test_lists_years_and_numbers():
    assert say("empty_ages", zones=list("abcdefgh")).endswith(" in a, b, c, d, e, f, g, h.")
    assert say("empty_ages", zones=list("abcdefghijk")).endswith(" in a, b, c, d, e, f, g, h and 3 more.")
    assert say("rate_years", event="deaths", years=[2019]) == "Base rates average the deaths of 2019."
    assert say("rate_years", event="deaths", years=[2019, 2020, 2021]).endswith("of 2019 to 2021.")
    assert say("newborn_moves", persons=1234567.8).startswith("1,234,568 people")
    assert say("base_year_gap", year=2021, gap=0.01234, scenario="s").startswith("In 2021 the zones are +1.23 % from")


def test_a_missing_fact_is_an_error():
    with pytest.raises(UndefinedError):
        say("reference")


def test_users_text_stays_text_from_sql_to_the_terminal():
    name = """{{ 1 + 1 }} {% if %} {0} "it's" \\ <<End>> é"""
    db = duckdb.connect()
    db.execute("create table given as select ? as name", [name])
    country = db.sql("select 'NZ' as country, 'en' as language")
    rows = db.sql(
        "select 'a' as assumption, 'all' as scope, 'note' as severity, 'reference' as code, "
        "to_json({'scenario': name}) as facts from given"
    )
    sentence = f"The reference scenario is {name}."
    row = worded_assumptions(country, {"projection": [rows]}).row(0, named=True)
    assert (row["description"], json.loads(row["facts"])) == (sentence, {"scenario": name})
    with pytest.raises(InputError) as error:
        stop_on_problems(country, rows, rows.limit(0))
    assert input_problems(f"Python model failed:\n{error.value}") == [sentence]


def test_facts_do_not_keep_the_noise_of_a_sum():
    db = duckdb.connect()
    rows = db.sql(
        "select 'a' as assumption, 'all' as scope, 'note' as severity, 'newborn_moves' as code, "
        "to_json({'persons': unnest([0.1::double + 0.2::double, 0.3])}) as facts"
    )
    assert set(worded_assumptions(db.sql("select null as country, 'en' as language"), {"s": [rows]})["facts"]) == {
        '{"persons": 0.3}'
    }
