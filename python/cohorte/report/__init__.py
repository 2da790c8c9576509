"""report.html: one file that works offline, drawn from the published marts with Plotly.

charts.yml gives each chart's title and SQL, charts.js draws it, and page.js runs the page.
"""

import base64
import gzip
import json
from importlib.resources import files
from typing import Any

import duckdb
import polars as pl
import yaml
from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from cohorte import __version__

_SIGNIFICANT_FIGURES = 5  # of figures below 10,000; larger ones are rounded to whole numbers


def _asset(name: str) -> str:
    return files(__name__).joinpath(name).read_text(encoding="utf-8")


def chart_sections() -> list[dict[str, Any]]:
    return list(yaml.safe_load(_asset("charts.yml")))


def _columns(rows: pl.DataFrame) -> dict[str, list[Any]]:
    floats = pl.selectors.float()
    rounded = pl.when(floats.is_finite()).then(
        pl.when(floats.abs() < 1e4).then(floats.round_sig_figs(_SIGNIFICANT_FIGURES)).otherwise(floats.round())
    )
    return rows.with_columns(rounded).to_dict(as_series=False)


def _script(text: str) -> Markup:
    return Markup(text.replace("</script", "<\\/script"))


def _is_shown(chart: dict[str, Any], info: dict[str, Any]) -> bool:
    """A chart of one country's own figures is for that country, and for the demo."""
    return "country" not in chart or info["is_synthetic"] or info.get("country", chart["country"]) == chart["country"]


def render_report(db: duckdb.DuckDBPyConnection) -> str:
    def records(sql: str) -> list[dict[str, Any]]:
        return list(db.sql(sql).pl().to_dicts())

    needs = dict(db.sql("select mart, needs from marts.build_status").fetchall())
    # A warehouse of an earlier release has neither a country nor a reference date.
    info = {"country_name": None, "reference_day": "1 January"} | records("from marts.build_info")[0]
    has_overseas = bool(records("from marts.zones where is_overseas limit 1"))
    sections, data = chart_sections(), dict[str, Any]()
    for section in sections:
        section["charts"] = [chart for chart in section["charts"] if _is_shown(chart, info)]
        for chart in section["charts"]:
            if has_overseas and "note_if_overseas" in chart:
                chart["unit"] += f" {chart['note_if_overseas']}"
            for text in ("title", "unit"):
                chart[text] = chart[text].replace("{day}", str(info["reference_day"]))
            chart["needs"] = needs[chart["mart"]]
            rows = db.sql(chart["sql"]).pl()
            if not rows.is_empty():
                data[chart["id"]] = _columns(rows)
            chart["is_drawn"] = not rows.is_empty()
        drawn = [data[chart["id"]] for chart in section["charts"] if chart["is_drawn"]]
        section["pickers"] = [
            name for name in section["pickers"].items() if any(name[0] in columns for columns in drawn)
        ]
    payload = {
        "charts": data,
        "names": dict(db.sql("select zone, zone_name from marts.zones").fetchall()),
        "reference": db.sql("select min(reference_scenario) from marts.scenario_comparison").fetchall()[0][0],
    }
    packed = gzip.compress(json.dumps(payload, separators=(",", ":"), default=str).encode(), 6, mtime=0)
    template = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True).from_string(
        _asset("page.html")
    )
    return template.render(
        version=__version__,
        is_synthetic=info["is_synthetic"],
        country=info["country_name"],
        subjects=records(
            "select subject, count(*) filter (where status = 'built') as built, "
            "count(*) as marts from marts.build_status "
            "group by subject order by list_position(['projection', 'pyramid', 'immigration', 'mobility'], subject)"
        ),
        sources=records("from marts.data_sources"),
        assumptions=records("from marts.assumptions order by severity desc, subject, assumption, scope"),
        sections=sections,
        data=base64.b64encode(packed).decode(),
        style=Markup(_asset("page.css")),
        scripts=[
            _script(files("plotly").joinpath("package_data", "plotly.min.js").read_text(encoding="utf-8")),
            _script(_asset("charts.js") + _asset("page.js")),
        ],
    )
