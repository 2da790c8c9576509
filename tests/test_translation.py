"""Every sentence is in the catalogue, and the catalogue is whole in French."""

import ast
import json
import os
import re

import pytest
import yaml

from cohorte.errors import InputError
from cohorte.fetch.addresses import built_in_list
from cohorte.inputs.load import load_inputs
from cohorte.messages import Wording, say, use_language
from cohorte.messages.catalogue import term_code, texts
from cohorte.settings import parse_assignments, resolve_settings
from cohorte.warehouse import SYNTHETIC_LABEL
from support import ROOT, cohorte, flat_population, run_models

ENGLISH, FRENCH = texts("en"), texts("fr")
TAGS = re.compile(r"\{\{.*?\}\}|\{%.*?%\}|`[^`]*`|\{\w+\}", re.DOTALL)
# Names of input tables, and words that French shares with English.
ALIKE = {"permits", "moves", "zoning", "migrant_counts", "move_histories", "population", "commune", "département"}
ALIKE |= {"insee", "licence", "ouverte", "notes", "zone", "code", "sources", "total"}
ENGLISH_WORDS = re.compile(r"(?<![\w-])(the|is|are|was|were|has|have|cannot|must|needs|does|its|your)(?![\w-])")


def prose(text):
    return TAGS.sub("", text)


def plain(text):
    return text.replace("\u00a0", " ").replace("’", "'")


def test_both_languages_have_the_same_codes():
    assert sorted(set(ENGLISH) ^ set(FRENCH)) == []


def test_both_languages_read_the_same_facts():
    def facts(language, code):
        """With the `{name}` that the report's script fills in."""
        wording = wordings[language]
        return wording.facts_of(code), set(re.findall(r"(?<!\{)\{(\w*)\}(?!\})", wording.texts[code]))

    wordings = {language: Wording(language=language) for language in ("en", "fr")}
    assert [code for code in ENGLISH if facts("en", code) != facts("fr", code)] == []


def test_no_french_text_is_left_in_english():
    def words(text):
        return set(re.findall(r"[^\W\d]{3,}", prose(text).lower()))

    copied = [code for code, text in FRENCH.items() if plain(text) == ENGLISH.get(code) and words(text) - ALIKE]
    assert copied + [code for code, text in FRENCH.items() if ENGLISH_WORDS.search(prose(text))] == []


def test_every_format_and_download_has_a_term():
    readers = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("python/cohorte/inputs/**/*.py"))
    formats = re.findall(r'(?:Reading\(\s*|_FORMAT = |_LEGAL = )"(\w+ [^"]+)"', readers)
    downloads = yaml.safe_load(built_in_list("france").read_bytes())
    described = [entry[field] for entry in downloads for field in ("holds", "licence", "source")]
    assert len(formats) > 15
    assert [name for name in formats + described if term_code(name) not in FRENCH] == []


def sentences_in(source):
    """Literals that read as a sentence, or that go to the user with several words in them.

    Docstrings, the help of commands and settings, and errors meant for programmers are in English only.
    """

    def visit(node, is_shown):
        called = ast.unparse(node.func).rpartition(".")[2] if isinstance(node, ast.Call) else None
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            return
        if called in ("Setting", "Option", "Argument", "_filter", "ValueError", "filterwarnings"):
            return
        if isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str)):
            text = "".join(getattr(p, "value", "") if isinstance(p, ast.Constant) else "{}" for p in parts(node))
            is_sql = re.search(r"\b(select|where|null|comment on)\b", text)
            reads_as_one = not is_sql and (ENGLISH_WORDS.search(text) or re.search(r"[a-z] [a-z{}]+\.( |$)", text))
            if " " in text and (reads_as_one or (is_shown and re.search(r"[A-Za-z]{2} | [a-z]{2}", text))):
                yield text
            return
        if called:
            is_shown = called in ("InputError", "BuildError", "print", "progress", "faults", "refuse", "tell")
        for child in ast.iter_child_nodes(node):
            yield from visit(child, is_shown)

    def parts(node):
        return node.values if isinstance(node, ast.JoinedStr) else [node]

    return list(visit(ast.parse(source), False))


@pytest.mark.parametrize(
    "source",
    [
        'raise InputError(f"{file}: bad row")',
        'progress("Starting dbt")',
        'why = "the row is blank"',
        'x = "Try again."',
    ],
)
def test_the_scan_finds_a_sentence(source):
    assert len(sentences_in(source)) == 1


def test_no_sentence_is_left_in_python():
    paths = [*ROOT.glob("python/**/*.py"), *ROOT.glob("models/**/*.py")]
    found = {text for path in paths for text in sentences_in(path.read_text(encoding="utf-8"))}
    assert found - {"cohorte {}", SYNTHETIC_LABEL} == set()  # the version, and a part of the tables' English comments


def test_french_numbers_dates_and_typography():
    use_language("fr")
    assert say("newborn_moves", persons=1234567.8).endswith("(1\u202f234\u202f568 au total).")
    assert "s’écarte de +1,23\u00a0% de" in say("base_year_gap", year=2021, gap=0.01234, scenario="s")
    assert [say("day_of_year", day=day) for day in ("01-01", "1999-08-08")] == ["1er\u00a0janvier", "8\u00a0août 1999"]
    assert say("zones_left_out", zones=list("abcdefghi")).endswith(
        "projetées\u00a0: a, b, c, d, e, f, g, h et 1 autre."
    )
    assert say("quoted", text="l'Île : nord") == "«\u00a0l'Île : nord\u00a0»"  # the user's text is not typeset


@pytest.mark.parametrize(
    ("text", "assignments", "message"),
    [
        ("horizon: demain\nlanguage: fr", [], "horizon vaut 'demain'. Indiquez un nombre entier de 1800 à 2200."),
        ('language: "fr"\n  horizon: [', [], "settings.yml, ligne 2 : ce n'est pas du YAML valide."),
        ("horizn: 2040", ["language=fr"], "« horizn » n'est pas un paramètre. Vouliez-vous dire horizon ?"),
        ("", ["horizon", "language=fr"], "--set horizon : il manque la valeur."),
        ("language: fr\nhorizon: soon", ["language=en"], "horizon is 'soon'."),
        ("language: de", [], "language is 'de'. Give en or fr."),
    ],
)
def test_a_fault_in_the_settings_is_told_in_their_language(tmp_path, text, assignments, message):
    (tmp_path / "settings.yml").write_text(text)
    with pytest.raises(InputError) as error:
        resolve_settings([tmp_path], parse_assignments(assignments))
    assert message in plain(error.value.problems[0])


def test_cached_notes_follow_the_language_and_figures_do_not(tmp_path):
    path = tmp_path / "population.csv"
    path.write_text("zone,year,sex,age,persons,x\nNord,2020,f,0,5,\nSud,2020,f,0,7,\nAutriche,2020,f,0,12,\n")
    notes, zones = {}, {}
    for language in ("en", "fr"):
        use_language(language)
        inputs = load_inputs([path], "auto", tmp_path / "cache", country="AT")
        notes[language], zones[language] = inputs.read("notes")["note"], set(inputs.read("population")["zone"])
    assert "population.csv: columns not used: x." in notes["en"]
    assert "population.csv : colonne non utilisée : x." in map(plain, notes["fr"])
    assert zones["en"] == zones["fr"] == {"Nord", "Sud"}


def test_a_command_speaks_french_on_an_old_windows_terminal(tmp_path):
    (tmp_path / "settings.yml").write_text("language: fr")
    (tmp_path / "population.csv").write_text("zone;annee;sexe;age;population\n" + "A;2020;F;0;beaucoup\n" * 1200)
    result = cohorte("check", "--data", tmp_path, env=os.environ | {"PYTHONIOENCODING": "cp850"}, encoding="cp850")
    assert result.returncode == 2
    assert plain(result.stderr).splitlines()[-1] == (
        "population.csv, ligne 2 : dans persons, « beaucoup » est illisible. Indiquez un nombre positif ou nul. "
        "De même aux lignes 3, 4, 5, 6, 7 et à 1 194 autres."
    )


def test_the_models_word_their_rows_in_french(tmp_path):
    tables = {"population": flat_population(["A", "B"], [2020])}
    db = run_models(tmp_path, tables, "+build_info +build_status", language="fr", country="AT", reference_date="07-01")
    assert db.row("select language, country_name, reference_day from marts.build_info") == (
        "fr",
        "Autriche",
        "1er\u00a0juillet",
    )
    status, needs = db.row("select status, needs from marts.build_status where mart = 'panel_mobility'")
    assert (status, needs) == ("empty", "panel_persons et panel_censuses")


def test_every_assumption_of_a_build_can_be_worded_in_french(demo):
    french = Wording(language="fr")
    rows = demo.rows("select code, facts, description from marts.assumptions where code != 'reading'")
    assert len(rows) > 20
    assert [code for code, facts, english in rows if french.say(code, **json.loads(facts)) == english] == []
