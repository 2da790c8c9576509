"""What an install brings, on which Pythons, and the templates that a new user starts from."""

import ast
import os
import re
import subprocess
import sys
import tomllib
from importlib.metadata import packages_distributions

import pytest
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name
from python_calamine import CalamineWorkbook

from cohorte.build import check
from cohorte.demo import write_templates
from support import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
NEEDED = [Requirement(text) for text in PROJECT["dependencies"]]
REFERENCE = ROOT / "python/cohorte/immigration/models.py"  # in PyMC, for the tests


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_the_product_imports_only_what_a_plain_install_brings():
    paths = {*ROOT.glob("python/**/*.py"), *ROOT.glob("models/**/*.py")} - {REFERENCE}
    imported = {name for path in paths for name in imports_of(path)}
    needed = {canonicalize_name(each.name) for each in NEEDED} | {"dbt-common", "markupsafe"}  # of dbt, and of Jinja
    brought = {top for top, names in packages_distributions().items() if needed & set(map(canonicalize_name, names))}
    assert {name.split(".")[0] for name in imported} - brought - sys.stdlib_module_names == {"cohorte"}
    assert [name for name in imported if name.startswith("cohorte.immigration.models")] == []


def test_the_lock_meets_every_requirement():
    locked = dict(re.findall(r"^([\w-]+)==(\S+)", (ROOT / "requirements.lock").read_text(), re.MULTILINE))
    for each in [*NEEDED, *map(Requirement, PROJECT["optional-dependencies"]["dev"])]:
        assert locked[canonicalize_name(each.name)] in each.specifier, "Run `make lock`"


@pytest.mark.parametrize("minor", range(10, 15))
def test_make_takes_the_pythons_that_the_project_allows(tmp_path, minor):
    """A stand-in claims the version, and stops the script with status 7 when asked for an environment."""
    python = tmp_path / "python"
    claim = f"import sys; sys.version_info = (3, {minor})"
    python.write_text(f'#!/bin/sh\n[ "$1" = -c ] || exit 7\nexec "{sys.executable}" -c "{claim}; $2"\n')
    python.chmod(0o755)
    env = os.environ | {"PYTHON": str(python)}
    result = subprocess.run(["sh", ROOT / "scripts/install.sh"], cwd=tmp_path, env=env, capture_output=True, text=True)
    is_allowed = f"3.{minor}" in SpecifierSet(PROJECT["requires-python"])
    assert (result.returncode, "needs Python" in result.stderr) == ((7, False) if is_allowed else (1, True))


def test_the_templates_are_small_labelled_and_fill_every_subject(tmp_path):
    for name in write_templates(tmp_path):
        rows = CalamineWorkbook.from_path(tmp_path / name).get_sheet_by_index(0).to_python()
        assert "SYNTHETIC" in rows[0][0]
        assert 2 < len(rows) < 20_000
    findings = check([tmp_path], {}, print)
    assert list(findings.problems) == []
    assert findings.sources["is_synthetic"].all()
    assert set(findings.status.filter(findings.status["needs"].is_null())["subject"]) == set(findings.status["subject"])
