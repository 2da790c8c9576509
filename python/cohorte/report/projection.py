"""The projection's figures, for the page: what all zones share, and a packed block for each."""

import json
from dataclasses import asdict, dataclass
from importlib.resources import files
from typing import Any

import duckdb
import polars as pl
import yaml

from cohorte.errors import InputError
from cohorte.messages import Wording
from cohorte.report.notes import Notes
from cohorte.report.outlines import Outlines
from cohorte.report.packing import columns_by_zone, in_whole_numbers, pack
from cohorte.warehouse import literal
from cohorte.warehouse.contents import default_year

_MOST_CELLS = 20_000  # zones by scenarios by years; each takes about 300 bytes
_YEAR_STEPS = (1, 5, 10, 25, 50)
_MOST_COMPARED = 150  # zones beside the one that is handed over

_OVERVIEW = """
    select
        coalesce(zone, 'all') as zone, scenario, year, sum(persons) as persons,
        sum(aged_65_plus) / nullif(sum(persons), 0) as share_65_plus,
        sum(mean_age * persons) / nullif(sum(persons), 0) as mean_age
    from projected_summary
    group by scenario, year, rollup (zone)
"""
_SCENARIOS = """
    with abroad as (
        select scenario, round(sum(immigrants - emigrants) / count(distinct year)) as net_abroad
        from projected_components
        group by scenario
    )
    from projected_scenarios
    left join abroad using (scenario)
    order by is_leading desc, is_reference desc, scenario
"""
_HINDSIGHT = """
    select base_year, list(distinct input_table order by input_table) from backtest_hindsight group by all order by all
"""


@dataclass(frozen=True)
class Choice:
    """What the page opens on. With a zone, it holds that zone only."""

    zone: str | None = None
    scenario: str | None = None
    year: int | None = None


class Projection:
    def __init__(self, db: duckdb.DuckDBPyConnection, marts: set[str], wording: Wording, choice: Choice) -> None:
        self._db, self._marts, self._wording, self._choice = db, marts, wording, choice
        self.scenarios = self._rows(_SCENARIOS)
        self._names = dict(
            db.sql(
                "select zone, zone_name from zones semi join projected_summary using (zone) order by zone"
            ).fetchall()
        )
        self._refuse_unknown()
        self._shown = [choice.zone] if choice.zone else ["all", *self._names]
        queries = yaml.safe_load(files(__package__).joinpath("zones.yml").read_text(encoding="utf-8"))
        self._queries = {name: query for name, query in queries.items() if query["mart"] in marts}
        self.lacks_marts = len(self._queries) < len(queries)

    def _rows(self, sql: str) -> list[dict[str, Any]]:
        return list(self._db.sql(sql).pl().to_dicts())

    def _scenario(self) -> dict[str, Any]:
        return next(row for row in self.scenarios if self._choice.scenario in (None, row["scenario"]))

    def _refuse_unknown(self) -> None:
        say, choice = self._wording.say, self._choice
        if choice == Choice():
            return
        if not self.scenarios:
            raise InputError(say("report_no_projection"))
        if choice.zone not in (None, "all", *self._names):
            raise InputError(say("report_zone_not_projected", zone=choice.zone, zones=list(self._names)))
        if choice.scenario not in (None, *(names := [row["scenario"] for row in self.scenarios])):
            raise InputError(say("report_scenario_unknown", scenario=choice.scenario, scenarios=names))
        scenario = self._scenario()
        first, last = scenario["base_year"] + 1, scenario["horizon"]
        if choice.year is not None and not first <= choice.year <= last:
            raise InputError(
                say("report_year_unknown", year=choice.year, scenario=scenario["scenario"], years=[first, last])
            )

    def _years(self) -> list[int]:
        """Every year if the file has room for it; else round ones, and each scenario's ends."""
        ends = {row[end] for row in self.scenarios for end in ("base_year", "horizon")}
        kept = ends | {self._opening_year()}
        zones = len(self._names) if self._choice.zone in (None, "all") else 1
        for step in _YEAR_STEPS:
            years = sorted(kept | {year for year in range(min(ends), max(ends)) if year % step == 0})
            if len(years) * len(self.scenarios) * zones <= _MOST_CELLS:
                break
        return years

    def _select(self, sql: str, zones: list[str] | None, by_year: bool) -> pl.DataFrame:
        conditions = [f"year in ({', '.join(map(str, self._years()))})" if by_year else "true"]
        if zones is not None:
            conditions.append(f"zone in ({', '.join(map(literal, zones))})")
        rows: pl.DataFrame = self._db.sql(f"from ({sql}) where {' and '.join(conditions)} order by all").pl()
        return rows

    def _default_zone(self, settings: dict[str, Any]) -> str:
        territories = [code.rpartition(":")[2] for code in settings.get("territories") or []]
        own = [code for code in territories if code in self._names] or list(self._names)
        return self._choice.zone or (own[0] if len(own) == 1 else "all")

    def _compared(self, outlines: Outlines) -> list[str]:
        """The zones that one is set beside: all of them, or else the nearest in place or in size."""
        zone = self._choice.zone
        if zone is None or zone == "all" or len(self._names) <= _MOST_COMPARED:
            return list(self._names)
        if zone in outlines:
            return [other for other in outlines.nearest(zone) if other in self._names][:_MOST_COMPARED]
        sizes = dict(
            self._db.sql(
                "select zone, arg_min(persons, (year, scenario)) from projected_summary group by zone"
            ).fetchall()
        )
        return sorted(sizes, key=lambda other: (other != zone, abs(sizes[other] - sizes[zone]), other))[:_MOST_COMPARED]

    def _opening_year(self) -> int:
        scenario = self._scenario()
        return self._choice.year or default_year(scenario["base_year"], scenario["horizon"])

    def shared(self, settings: dict[str, Any]) -> dict[str, Any]:
        has_outlines = "zone_outlines" in self._marts
        outlines = Outlines(
            dict(self._db.sql("select zone, geometry from zone_outlines order by zone").fetchall())
            if has_outlines
            else {}
        )
        compared = self._compared(outlines)
        overview = self._select(_OVERVIEW, ["all", *compared], by_year=True)
        return {
            "scenarios": self.scenarios,
            "years": self._years(),
            "names": list(self._names.items()),
            "zones": self._shown,
            "opening": {
                "zone": self._default_zone(settings),
                "scenario": self._scenario()["scenario"],
                "year": self._opening_year(),
            },
            "overview": in_whole_numbers(overview, {"share_65_plus": 4, "mean_age": 2}).to_dict(as_series=False),
            "map": outlines.drawing(compared),
            "hindsight": self._db.sql(_HINDSIGHT).fetchall(),
            "has_moves": bool(self._db.sql("from projected_flows limit 1").fetchall()),
            "sql": {name: query["sql"] for name, query in self._queries.items() if not self._choice.zone},
        }

    def blocks(self, notes: Notes) -> list[str]:
        """One for each zone shown, in their order."""
        only = [self._choice.zone] if self._choice.zone else None
        parts = {
            name: columns_by_zone(
                in_whole_numbers(
                    self._select(query["sql"], only, query.get("by_year", False)), query.get("decimals", {})
                )
            )
            for name, query in self._queries.items()
        }

        def block(zone: str) -> str:
            tables = ",".join(f'"{name}":{rows[zone]}' for name, rows in parts.items() if zone in rows)
            said = notes.naming(zone, lambda note: note.severity == "warning" or note.code == "moves_shared_out")
            return pack(f'{{"tables":{{{tables}}},"notes":{json.dumps([asdict(note) for note in said])}}}')

        return [block(zone) for zone in self._shown]
