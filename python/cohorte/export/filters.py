"""Narrow a mart to some zones, scenarios and years."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import duckdb

from cohorte.errors import InputError
from cohorte.messages import say
from cohorte.warehouse import literal
from cohorte.warehouse.contents import find_scenario
from cohorte.warehouse.zones import find_zone

_YEAR_COLUMNS = ("year", "arrival_year", "permit_year", "survey_year", "start_year")


def parse_years(given: str) -> list[tuple[int, int]]:
    """`2025-2030,2040` gives the first and last year of each span."""
    spans = []
    for part in given.split(","):
        found = re.fullmatch(r"\s*([0-9]{4})\s*(?:[-–:]\s*([0-9]{4})\s*)?", part)
        if not found or found[1] > (found[2] or found[1]):
            raise InputError(say("years_unreadable", given=given))
        spans.append((int(found[1]), int(found[2] or found[1])))
    return spans


@dataclass(frozen=True)
class Selection:
    sql: str
    applied: Sequence[str]  # each option that narrows the mart, with its values
    ignored: Sequence[str]  # each option for which it has no column


@dataclass(frozen=True)
class Filters:
    zones: Sequence[str] = ()
    scenarios: Sequence[str] = ()
    years: Sequence[tuple[int, int]] = ()

    @classmethod
    def read(
        cls, db: duckdb.DuckDBPyConnection, zones: Sequence[str], scenarios: Sequence[str], years: Sequence[str]
    ) -> "Filters":
        """From what the user typed."""
        return cls(
            [find_zone(db, zone) for zone in zones],
            [find_scenario(db, name).name for name in scenarios],
            [span for given in years for span in parse_years(given)],
        )

    def _by_zone(self, mart: str, columns: Sequence[str]) -> str | None:
        among = f"in ({', '.join(map(literal, self.zones))})"
        if "zone" in columns:
            return f"zone {among}"
        if "destination" in columns:  # an origin alone is a country of birth
            return f"origin {among} or destination {among}"
        return f"code {among}" if mart == "zoning_effect" else None

    def _by_scenario(self, mart: str, columns: Sequence[str]) -> str | None:
        # A back-test's scenario is the national projection of its day, which is none of today's.
        is_projected = "scenario" in columns and not mart.startswith("backtest")
        return f"scenario in ({', '.join(map(literal, self.scenarios))})" if is_projected else None

    def _by_year(self, columns: Sequence[str]) -> str | None:
        year = next((name for name in _YEAR_COLUMNS if name in columns), None)
        spans = [f"{year} between {first} and {last}" for first, last in self.years]
        return " or ".join([f"{year} is null", *spans]) if year else None

    def select(self, mart: str, columns: Sequence[str]) -> Selection:
        years = [f"{first}-{last}" if last > first else str(first) for first, last in self.years]
        options = {
            "--zone": (self.zones, self._by_zone(mart, columns)),
            "--scenario": (self.scenarios, self._by_scenario(mart, columns)),
            "--years": (years, self._by_year(columns)),
        }
        conditions, applied, ignored = ["true"], [], []
        for option, (values, condition) in options.items():
            if values and condition:
                conditions.append(f"({condition})")
                applied.append(f"{option} {', '.join(values)}")
            elif values:
                ignored.append(option)
        return Selection(f'from marts."{mart}" where {" and ".join(conditions)}', applied, ignored)
