"""The sections on the other methods, as methods.yml lays them out."""

from collections.abc import Callable
from importlib.resources import files
from typing import Any

import duckdb
import yaml

from cohorte.messages import Wording
from cohorte.report.packing import in_few_figures


def layout() -> list[dict[str, Any]]:
    return list(yaml.safe_load(files(__package__).joinpath("methods.yml").read_text(encoding="utf-8")))


def _chart(db: duckdb.DuckDBPyConnection, chart: dict[str, Any], say: Callable[[str], str]) -> dict[str, Any] | None:
    sql = f"with indicators_by_year as (\n{chart['rows']})\n{chart['sql']}" if "rows" in chart else chart["sql"]
    rows = db.sql(f"from ({sql}) order by all").pl()
    if rows["y"].null_count() == rows.height:
        return None
    worded = {"title": say(chart["title"]), "unit": say(chart["unit"])}
    return chart | worded | {"sql": sql, "rows": in_few_figures(rows).to_dict(as_series=False)}


def sections(db: duckdb.DuckDBPyConnection, wording: Wording, info: dict[str, Any]) -> list[dict[str, Any]]:
    """Those that have something to show, with their findings worded."""

    def shown(items: list[dict[str, Any]]) -> list[dict[str, Any]]:
        """One country's own figures are for that country, and for the demo. Format 1 names no country."""
        return [
            item
            for item in items
            if "country" not in item or info["is_synthetic"] or info.get("country", item["country"]) == item["country"]
        ]

    found = []
    for section in layout():
        findings = [
            wording.say(finding["says"], **facts)
            for finding in shown(section["findings"])
            for facts in db.sql(finding["sql"]).limit(1).pl().to_dicts()
        ]
        charts = [drawn for chart in shown(section["charts"]) if (drawn := _chart(db, chart, wording.say))]
        if findings or charts:
            found.append(section | {"title": wording.say(section["title"]), "findings": findings, "charts": charts})
    return found
