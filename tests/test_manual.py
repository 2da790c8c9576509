"""The README's commands, the worked analyses, and the pages that are generated or linked."""

import re
import shlex
import subprocess

import pytest

from docs.generate import pages
from support import FRANCE, ROOT, cohorte

README = (ROOT / "README.md").read_text()
ANALYSES = sorted((ROOT / "analysis").glob("*.sql"))


def readme_commands():
    """Each line of a `sh` block, with the `text` block that follows it, if it is the last."""
    for block, shown in re.findall(r"```sh\n(.*?)```(?:\s*```text\n(.*?)```)?", README, re.DOTALL):
        lines = block.replace("\\\n", "").splitlines()
        yield from ((shlex.split(line, comments=True), shown if line == lines[-1] else "") for line in lines)


def test_the_readme_s_commands(request, tmp_path):
    """The shared builds stand in for `make demo` and `cohorte build`, which they run."""
    warehouse = None
    for (program, *arguments), shown in readme_commands():
        if program == "make":
            recipe = subprocess.run(
                ["make", "--dry-run", "--no-print-directory", *arguments],
                cwd=ROOT,
                capture_output=True,
                text=True,
                check=True,
            )
            if arguments == ["demo"]:
                assert recipe.stdout.splitlines()[-1] == ".venv/bin/cohorte build"
                warehouse = request.getfixturevalue("demo")
            continue
        assert program == ".venv/bin/cohorte"
        if "france" in arguments and not FRANCE.is_dir():
            pytest.skip("Insee's files are not there, so the README is tested only up to them")
        if arguments == ["build", "--data", "france"]:
            warehouse = request.getfixturevalue("france")
            continue
        arguments = [FRANCE if argument == "france" else argument for argument in arguments]
        result = cohorte(
            *arguments,
            *(["--out", warehouse.path.parent] * (arguments[0] in ("query", "export", "report"))),
            cwd=tmp_path,
        )
        assert result.returncode == 0, result.stderr
        assert shown in result.stdout


@pytest.mark.parametrize("path", ANALYSES, ids=lambda path: path.stem)
def test_an_analysis_answers(request, path):
    db = request.getfixturevalue("odd_names" if "zoning" in path.stem else "demo")
    answer = db.frame(path.read_text())
    assert not answer.is_empty()
    assert all(column.null_count() < len(column) for column in answer)


def test_the_generated_pages_are_current():
    assert [path.name for path, page in pages().items() if path.read_text() != page] == []


def anchors(page):
    """As GitHub makes them from the titles: in lower case, without punctuation. A comment in code is no title."""
    titles = re.findall(r"^#+ (.*)", re.sub(r"```.*?```", "", page.read_text(), flags=re.DOTALL), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def links():
    """Those of the manual, and the pages that messages and descriptions send the reader to."""
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
            yield page, page.parent / target if target else page, anchor
    for source in [*(ROOT / "python").rglob("*.py"), *(ROOT / "python").rglob("*.yml"), *ROOT.glob("models/**/*.yml")]:
        for target, anchor in re.findall(r"\b(docs/\w+\.md)#?([\w-]*)", source.read_text()):
            yield source, ROOT / target, anchor


def test_links_lead_somewhere():
    broken = [
        (source.name, target.name, anchor)
        for source, target, anchor in links()
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert broken == []
