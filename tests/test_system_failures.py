"""What the machine refuses is worded truly, and no terminal or spreadsheet loses a figure."""

import errno
import os
from pathlib import Path

import duckdb
import pytest
from python_calamine import CalamineWorkbook

from cohorte.build.failures import system_failure
from cohorte.cli import commands
from cohorte.export import export
from support import cohorte


@pytest.fixture
def out(tmp_path):
    with duckdb.connect(tmp_path / "cohorte.duckdb") as db:
        db.execute("create schema marts; create table marts.build_info as select false as is_synthetic")
        db.execute("create table marts.zones as select repeat('n', 40000) as zone_name, 12 as persons")
    return tmp_path


@pytest.mark.parametrize(
    ("code", "cure"), [(errno.ENOSPC, "Free some space"), (errno.EACCES, "permissions"), (errno.EMFILE, "open files")]
)
def test_only_a_full_disk_is_a_lack_of_space(code, cure):
    message = str(system_failure(OSError(code, os.strerror(code)), Path("out")))
    assert cure in message
    assert ("space" in message) == (code == errno.ENOSPC)


def test_a_lack_of_memory_names_the_setting(monkeypatch, capsys):
    def starved():
        duckdb.connect(config={"memory_limit": "1MB"}).execute("select list(range) from range(10000000)").fetchall()

    monkeypatch.setattr(commands, "app", starved)
    with pytest.raises(SystemExit, match="1"):
        commands.main()
    assert "memory_limit" in capsys.readouterr().err


def test_a_terminal_in_windows_1252(out):
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    result = cohorte("query", "--out", out, "select 'Rhône ' || chr(964) as name", env=environment, encoding="cp1252")
    assert result.returncode == 0
    assert "| Rhône \\u03c4" in result.stdout


def test_a_text_too_long_for_excel_is_cut_and_its_row_kept(out):
    (line,) = export(out, ["zones"], "xlsx", out / "export")
    name, persons = CalamineWorkbook.from_path(out / "export" / "zones.xlsx").get_sheet_by_index(0).to_python()[1]
    assert (name, persons) == ("n" * 32766 + "…", 12)
    assert "1 texts cut" in line
