"""Write the two reference pages, from the dbt YAML. Usage: make docs"""

import re
from collections.abc import Iterator
from pathlib import Path

import yaml

ROOT = Path(__file__).parents[1]
_SUBJECTS = {
    "shared": "Every build",
    "projection": "Projection",
    "pyramid": "Age pyramid",
    "immigration": "Immigration",
    "mobility": "Mobility",
}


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
    yield "Defaults come from `dbt_project.yml`, from which `make docs` generates this page. A `settings.yml` in a data"
    yield (
        "folder overrides them, and `--set KEY=VALUE` overrides both. Values "
        "are YAML, and an unknown key is an error.\n"
    )
    yield '```sh\ncohorte build --data france --set horizon=2050 --set "backtest_years=[2005, 2013]"\n```'
    text = (ROOT / "dbt_project.yml").read_text()
    defaults, header = yaml.safe_load(text)["vars"], "\n| Setting | Default | Meaning |\n|---|---|---|"
    yield f"\n## General\n{header}"
    for line in text.partition("\nvars:\n")[2].partition("\nmodels:\n")[0].splitlines():
        if line.startswith("  # "):
            yield f"\n## {line[4:]}\n{header}"
        elif (found := re.fullmatch(r"  (\w+):.*?  # (.*)", line)) and found[1] != "data":
            default = yaml.safe_dump([defaults[found[1]]], default_flow_style=True, width=999).strip()[1:-1]
            yield f"| `{found[1]}` | `{default}` | {found[2][0].upper()}{found[2][1:]} |"


def pages() -> dict[Path, str]:
    return {ROOT / "docs" / f"{page.__name__}.md": "\n".join(page()) + "\n" for page in (marts, settings)}


if __name__ == "__main__":
    for path, page in pages().items():
        path.write_text(page)
