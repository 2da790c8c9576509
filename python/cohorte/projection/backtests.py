"""Project from past years with what was known then: to publish the errors, and to size the intervals."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl

from cohorte.core.frames import Floats, long_frame
from cohorte.geography import french_spreads
from cohorte.projection.assumptions import Assumptions
from cohorte.projection.base import Grouping, NationalPath
from cohorte.projection.cache import Cache
from cohorte.projection.country import Country, calibrated_on_nation, free_run
from cohorte.projection.intervals import Draws, age_groups, intervals, membership
from cohorte.projection.migration import AGES
from cohorte.projection.results import Table, table
from cohorte.projection.scenarios import CONSTANT, follow
from cohorte.projection.spread import mortality_trend
from cohorte.projection.tables import ProjectionTables
from cohorte.projection.track_record import HORIZONS, Outcome, outcomes, record_rows

TREND = "trend"
_GROUPS = age_groups(range(0, 86, 5))


def _national(country: Country, horizon: int) -> tuple[str, NationalPath]:
    """The national projection made by then. Where only later ones are given, the country's trends stand in for it."""
    tables, base = country.tables, country.observed
    scenario = tables.about(country.name)["scenario"]
    if scenario or tables.scenarios.is_empty():
        return scenario or CONSTANT, tables.national_path(scenario)
    usual = base.mean_rates("mortality")
    gains = np.interp(np.arange(AGES), [75, 100], [1, 0])  # the very old gain least
    yearly = np.exp(gains * mortality_trend(tables.national_history, base.year))
    # The base rates are those of about two years before.
    measures = {"mortality": {year: usual * yearly ** (year - base.year + 2) for year in range(base.year, horizon)}}
    if country.recent_net is not None:
        measures["net_migration"] = {base.year: country.recent_net}
    return TREND, NationalPath(measures)


def _rows(
    country: Country,
    assumptions: Assumptions,
    populations: Floats,
    zones: Grouping,
    record: Sequence[Outcome],
    draws: Draws,
) -> Iterator[Table]:
    years = range(country.year, country.year + len(populations))
    axes = {"year": years, "zone": zones.names, "age_group": [*_GROUPS, "all"]}
    rows = long_frame(axes, persons=populations.sum(axis=2) @ membership(_GROUPS).T)
    if draws.trajectories:
        found = intervals(country, assumptions, populations, zones, _GROUPS, record, draws)
        rows = rows.join(found.rows, on=list(axes), how="left")
        if found.by_default or not found.base_years:
            until = pl.DataFrame({"measured_until": [french_spreads.MEASURED_UNTIL]})
            yield table("borrowed_spreads", until, base_year=country.year)
    yield "backtests", rows


@dataclass(frozen=True)
class _Run:
    """The départements, from a past year."""

    country: Country
    scenario: str
    national: NationalPath
    assumptions: Assumptions
    populations: Floats


@dataclass(frozen=True)
class Backtests:
    """The track record is a piece of its own, since it does not depend on the draws."""

    tables: ProjectionTables
    cache: Cache
    _published: dict[str, _Run] = field(default_factory=dict, init=False)  # those on the record, until they are shown

    @property
    def _bases(self) -> list[dict[str, Any]]:
        bases = map(self.tables.about, self.tables.bases.sort("base_year")["base"])
        return [about for about in bases if about["role"] in ("backtest", "record")]

    def _run(self, about: dict[str, Any]) -> _Run:
        tables, followed = self.tables, pl.col("scenario").eq_missing(about["scenario"])
        country = Country(tables, about["base"], self.cache)
        ends = [tables.history["year"].max(), *tables.scenarios.filter(followed)["last_year"]]
        horizon = min(*ends, country.year + HORIZONS) if about["role"] == "record" else min(ends)
        scenario, national = _national(country, horizon)
        assumptions = country.assumptions("departements", national)
        populations = calibrated_on_nation(free_run(assumptions, horizon), assumptions)
        return _Run(country, scenario, national, assumptions, populations)

    def record(self) -> Iterator[Table]:
        record = list[Outcome]()
        for about in (about for about in self._bases if about["is_on_record"]):
            run = self._run(about)
            record += outcomes(run.country.year, run.populations, self.tables.history_of("departement"))
            if about["role"] == "backtest":
                self._published[about["base"]] = run
        if record:
            yield "record", record_rows(record)

    def published(self, record: Sequence[Outcome], draws: Draws) -> Iterator[Table]:
        """Each one's intervals take from the record only what was known in its base year."""
        for about in (about for about in self._bases if about["role"] == "backtest"):
            run = self._published.pop(about["base"], None) or self._run(about)
            country = run.country
            levels = {"departement": (run.assumptions, run.populations, self.tables.departements)}
            if country.has_zoning:
                own = follow(country, run.scenario, run.national, country.year + len(run.populations) - 1)
                levels["zone"] = (own.assumptions, own.calibrated, self.tables.whole_zones)
            for level, projected in levels.items():
                for name, rows in _rows(country, *projected, record, draws):
                    yield table(name, rows, scenario=run.scenario, level=level, base_year=country.year)
