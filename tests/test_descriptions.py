"""Every model and input column is described, in the one YAML file of its folder."""

import pytest
import yaml

from cohorte.inputs.tables import TABLES
from support import ROOT

MODELS = [path for path in (ROOT / "models").rglob("*") if path.suffix in (".sql", ".py")]
FOLDERS = sorted({path.parent for path in MODELS})
(INPUTS,) = yaml.safe_load((ROOT / "models/raw/raw.yml").read_text())["sources"]


def described(entries):
    return {entry["name"] for entry in entries if entry.get("description", "").strip()}


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: str(folder.relative_to(ROOT / "models")))
def test_one_file_describes_every_model_of_a_folder(folder):
    files = list(folder.glob("*.yml"))
    assert len(files) == 1
    models = yaml.safe_load(files[0].read_text())["models"]
    assert described(models) == {path.stem for path in MODELS if path.parent == folder}


def test_every_input_table_and_column_is_described():
    columns = {table["name"]: described(table.get("columns", [])) for table in INPUTS["tables"]}
    assert described(INPUTS["tables"]) == set(columns)
    assert [name for name in columns if not columns[name]] == []
    assert {name: columns.get(name) for name in TABLES} == {
        name: {*table.schema, "file"} for name, table in TABLES.items()
    }
