"""The tutorial, followed as a planner would: the download is from this test's own server, and the build is real."""

import re
import shlex
import zipfile

import pytest
import yaml

from french_mirror import DOWNLOADED, RENNES, write_mirror
from support import ROOT, Database, cohorte
from test_fetch import allowed, reply, run, serve  # noqa: F401 (fixtures)
from test_translation import ENGLISH_WORDS


def blocks(page):
    return re.findall(r"```(\w+)\n(.*?)```", (ROOT / "docs" / page).read_text(), re.DOTALL)


def commands(block):
    return [shlex.split(command) for command in re.split(r"^cohorte ", block, flags=re.MULTILINE)[1:]]


def test_the_french_page_differs_only_by_its_language():
    french = [(kind, re.sub("language: fr\n| --language fr", "", text)) for kind, text in blocks("tutoriel.md")]
    assert french == blocks("tutorial.md")


@pytest.mark.skipif(not DOWNLOADED.is_dir(), reason="The files by commune are not there; set COHORTE_TEST_DATA")
def test_the_tutorial_leads_from_the_download_to_the_report(serve, run, tmp_path):  # noqa: F811
    """In French, since the other builds are in English. The plan is in the settings from the start, to build once."""
    server, desk = serve(), tmp_path / "desk"
    server.files = {
        file.name: [reply(file.read_bytes())] for file in write_mirror(tmp_path / "mirror", tmp_path).iterdir()
    }
    (_, download), *steps = blocks("tutoriel.md")
    ((command, country, folder, *options),) = commands(download)
    assert (command, country) == ("fetch", "france")
    fetched = run(desk / folder, *options, "--mirror", server.url)
    assert fetched.status == 0, fetched.err
    settings = "".join(text for kind, text in steps if kind == "yaml")
    (desk / folder / "settings.yml").write_text(settings)

    said, printed = [fetched.out, fetched.err], None
    for kind, text in steps:
        if kind == "sh":
            for arguments in commands(text):
                result = cohorte(*arguments, cwd=desk)
                assert result.returncode == 0, result.stderr
                printed = result.stdout
                said += [result.stdout, result.stderr]
        elif kind == "text":
            assert printed == text

    db = Database(desk / "warehouse" / "cohorte.duckdb")
    (rule,) = yaml.safe_load(settings)["scenarios"]["plan_3000"]["rules"]
    built = f"select dwellings_needed from projected_housing where zone = '{RENNES}' and scenario = 'plan_3000'"
    first, last = rule["years"]
    assert db.column(f"{built} and year between {first} and {last}") == pytest.approx([3000] * 13, abs=0.5)
    warned = f"select assumption, scope from assumptions where severity = 'warning' and facts like '%{RENNES}%'"
    assert set(db.rows(warned)) == {
        ("headship_standard", "all"),
        ("dwelling_losses_unknown", "all"),
        ("first_year_jump", "00_central_2026"),
    }

    said += db.column("select description from assumptions")
    assert [text for text in said if ENGLISH_WORDS.search(text)] == []
    assert db.value("select zone_name from zones where zone = '35-rest'") == "Ille-et-Vilaine (reste)"
    assert "Rennes Métropole" in (desk / "rennes.html").read_text()
    with zipfile.ZipFile(desk / "rennes.xlsx") as workbook:
        assert any(name.startswith("xl/charts/") for name in workbook.namelist())
