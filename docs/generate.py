"""Write the reference pages, from the dbt YAML and the settings' declarations. Usage: make docs"""

from collections.abc import Iterator
from pathlib import Path

import yaml

from cohorte.inputs.tables import TABLES
from cohorte.settings import SECTIONS

ROOT = Path(__file__).parents[1]
_SUBJECTS = {
    "shared": "Every build",
    "projection": "Projection",
    "pyramid": "Age pyramid",
    "immigration": "Immigration",
    "mobility": "Mobility",
}


def input_tables() -> Iterator[str]:
    yield "# Input tables\n"
    yield "The tables that you can give, and what their columns mean. Columns in brackets are optional."
    yield "[Inputs](inputs.md) says how to name and lay out the files."
    yield "`make docs` generates this page from `models/raw/raw.yml`."
    (source,) = yaml.safe_load((ROOT / "models/raw/raw.yml").read_text())["sources"]
    for table in (table for table in source["tables"] if table["name"] in TABLES):
        yield f"\n## {table['name']}\n\n{table['description'].strip()}\n\n| Column | Meaning |\n|---|---|"
        meanings = {column["name"]: column["description"].strip() for column in table["columns"]}
        for column in TABLES[table["name"]].columns:
            yield f"| {column.name if column.required else f'[{column.name}]'} | {meanings[column.name]} |"


def marts() -> Iterator[str]:
    yield "# Marts\n"
    yield "The tables of schema `marts`. Rates and shares are fractions, and key columns are in bold."
    yield "`make docs` generates this page from the YAML beside the models."
    for subject, title in _SUBJECTS.items():
        yield f"\n## {title}"
        for model in yaml.safe_load((ROOT / "models/marts" / subject / f"{subject}.yml").read_text())["models"]:
            key = next(test["key"]["arguments"]["columns"] for test in model["data_tests"] if "key" in test)
            yield (
                f"\n### {model['name']}\n\n{model['description'].strip()}\n\n| Column | Type | Meaning |\n|---|---|---|"
            )
            for column in model["columns"]:
                name = f"**{column['name']}**" if column["name"] in key else column["name"]
                yield f"| {name} | {column['data_type']} | {column['description']} |"


def settings() -> Iterator[str]:
    yield "# Settings\n"
    yield "A `settings.yml` in a data folder overrides the defaults, and `--set KEY=VALUE` (or dbt's `--vars`)"
    yield "overrides both. Values are YAML, and an unknown key is an error."
    yield "`make docs` generates this page from `python/cohorte/settings/declared.py`.\n"
    yield '```sh\ncohorte build --data france --set horizon=2050 --set "backtest_years=[2005, 2013]"\n```'
    yield "\nFor a report, a workbook and messages in French, add `language: fr`. The warehouse records its language,"
    yield "and the commands that read it use the same. `cohorte fetch` reads no settings, and takes `--language fr`."
    yield "`--help`, the descriptions of marts and columns, and errors from the system or from DuckDB stay in English."
    for title, section in SECTIONS.items():
        yield f"\n## {title}\n\n| Setting | Default | Meaning |\n|---|---|---|"
        for setting in section:
            default = yaml.safe_dump([setting.default], default_flow_style=True, width=999).strip()[1:-1]
            yield f"| `{setting.name}` | `{default}` | {setting.meaning} |"


def pages() -> dict[Path, str]:
    return {ROOT / "docs" / f"{page.__name__}.md": "\n".join(page()) + "\n" for page in (input_tables, marts, settings)}


if __name__ == "__main__":
    for path, page in pages().items():
        path.write_text(page)
