"""The figures of one zone and scenario, read from the marts."""

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import duckdb

from cohorte.errors import InputError
from cohorte.messages import Wording
from cohorte.report.older import stand_in
from cohorte.warehouse import language_of, literal
from cohorte.warehouse.contents import default_year, find_scenario, mart_columns, scenarios
from cohorte.warehouse.zones import ALL_ZONES, zone_names

Values = Mapping[Any, float]  # by the heading of their column, which is most often a year
Measures = Mapping[str, Values]
_BOUNDS = "lower_80, upper_80, lower_95, upper_95"
_BESIDE_HOUSEHOLDS = ("second_home_growth", "vacancy_growth", "losses")
_NO_LAST_AGE = 999
_YEARS_OF_MEANS = 10  # as in the report's charts of moves


def ages_of(group: str) -> tuple[int, int]:
    """The first and last age of `6-10`, `75+` or `3`."""
    first, _, last = group.rstrip("+").partition("-")
    return int(first), _NO_LAST_AGE if group.endswith("+") else int(last or first)


def counts_every_need(housing: Measures) -> bool:
    """Whether the dwellings needed allow for more than the added households."""
    return bool(housing["dwellings"] or housing["losses"])


class Figures:
    """`here` and `own` are the SQL conditions for the zone, and for the zone in its scenario. `all` sums the zones."""

    def __init__(
        self, db: duckdb.DuckDBPyConnection, zone: str, scenario: str | None, year: int | None, language: str | None
    ) -> None:
        self.db, self.zone, self.is_all = db, zone, zone == ALL_ZONES
        self.marts, self.names, self.scenarios = mart_columns(db), zone_names(db), scenarios(db)
        stand_in(db)
        (self.info,) = self.records("from build_info")
        self.needs: dict[str, str | None] = dict(self.rows("select mart, needs from build_status"))
        self.wording = Wording(self.info.get("country"), language or language_of(db))
        say = self.wording.say
        self.name = say("every_zone") if self.is_all else self.names[zone]
        self.here = "true" if self.is_all else f"zone = {literal(zone)}"
        ((self.zone_count,),) = self.rows(f"select count(distinct zone) from projected_summary where {self.here}")
        if not self.scenarios:
            raise InputError(say("wb_no_projection", needs=self.needs.get("projected_summary")))
        if not self.zone_count:
            parts = self.rows(f"select distinct zone from projected_parts where departement = {literal(zone)}")
            raise InputError(say("wb_zone_not_projected", name=self.name, parts=sorted(code for (code,) in parts)))
        self.scenario = self.scenarios[0] if scenario is None else find_scenario(db, scenario)
        self.own = f"scenario = {literal(self.scenario.name)} and {self.here}"
        self.base_year, horizon = self.scenario.base_year, self.scenario.horizon
        self.year = default_year(self.base_year, horizon) if year is None else year
        if not self.base_year < self.year <= horizon:
            years = [self.base_year + 1, horizon]
            raise InputError(say("wb_year_not_projected", year=year, scenario=self.scenario.name, years=years))
        self.period = range(self.base_year, self.year)  # the years whose events lead from the first year to `year`
        self.first_years = range(self.base_year, min(self.base_year + _YEARS_OF_MEANS, horizon))

    def rows(self, sql: str) -> list[tuple[Any, ...]]:
        return self.db.execute(sql).fetchall()

    def records(self, sql: str) -> list[dict[str, Any]]:
        result = self.db.sql(sql)
        return [dict(zip(result.columns, row, strict=True)) for row in result.fetchall()]

    def grouped(self, sql: str) -> dict[Any, Measures]:
        """From rows of a key, a heading and measures. A figure that is unknown is left out, and never made zero."""
        found: dict[Any, dict[str, dict[Any, float]]] = defaultdict(lambda: defaultdict(dict))
        result = self.db.sql(sql)
        names = result.columns[2:]
        for key, heading, *values in result.fetchall():
            for name, value in zip(names, values, strict=True):
                if value is not None and math.isfinite(value):
                    found[key][name][heading] = value
        return dict(found)

    def measures(self, sql: str) -> Measures:
        """From rows of a heading and measures."""
        return self.grouped(f"select 0, * from ({sql})").get(0, defaultdict(dict))

    def sums(self, mart: str, *columns: str) -> Measures:
        """By year. A sum that would lack a zone is unknown."""
        sums = ", ".join(f"if(count({name}) = {self.zone_count}, sum({name}), null) as {name}" for name in columns)
        return self.measures(f"select year, {sums} from {mart} where {self.own} group by year")

    def _exactly(self, mart: str) -> str:
        """The rows of a mart that has its own for the zone `all`."""
        return f"(from {mart} where scenario = {literal(self.scenario.name)} and zone = {literal(self.zone)})"

    def total(self) -> Measures:
        """`persons`, with the bounds if the scenario has them."""
        return self.measures(f"select year, persons, {_BOUNDS} from {self._exactly('projected_totals')}")

    def age_groups(self) -> dict[str, Measures]:
        """The same for each age group, the youngest first."""
        groups = self.grouped(
            f"select age_group, year, persons, {_BOUNDS} from {self._exactly('projected_age_groups')}"
        )
        return {group: groups[group] for group in sorted(groups, key=ages_of)}

    def structure(self) -> Measures:
        return self.measures(
            "select year, sum(mean_age * persons) / sum(persons) as mean_age, "
            "sum(aged_65_plus) / sum(persons) as older, sum(aged_0_19) / sum(persons) as younger "
            f"from projected_summary where {self.own} group by year"
        )

    def observed(self, group: str = "0+") -> Values:
        """The years in which every zone was counted, in bands that the age group does not cut."""
        if "observed_population" not in self.marts:
            return {}
        first, last = ages_of(group)
        return self.measures(
            "select year, sum(persons) as persons from observed_population "
            f"where {self.here} and age_to >= {first} and age <= {last} group by year "
            f"having count(distinct zone) = {self.zone_count} and count(persons) = count(*) "
            f"and min(age) = {first} and max(age_to) <= {last}"
        )["persons"]

    def components(self) -> Measures:
        given = (
            *("population_start", "births", "deaths", "arrivals", "departures", "immigrants", "emigrants"),
            *("child_residual", "adjustment", "population_end"),
        )
        return self.measures(
            "select *, births - deaths as natural_change, arrivals - departures as with_zones, "
            "immigrants - emigrants as with_abroad, with_zones + with_abroad as net_moves, "
            "population_end - population_start as change "
            f"from (select year, {', '.join(f'sum({name}) as {name}' for name in given)} "
            f"from projected_components where {self.own} group by year)"
        )

    def housing(self) -> Measures:
        if "projected_housing" not in self.marts:
            return self.measures(
                "select year, sum(persons) as households from projected_groups "
                f"where {self.own} and measure = 'household_head' group by year "
                f"having count(distinct zone) = {self.zone_count}"
            )
        counts = self.sums(
            "projected_housing",
            *("households", "dwellings", "dwellings_needed", "household_growth", *_BESIDE_HOUSEHOLDS),
        )
        # What the inputs do not give is zero in the mart, and would pass for a finding.
        unknown = [name for name in _BESIDE_HOUSEHOLDS if not any(abs(value) > 1e-6 for value in counts[name].values())]
        if all(math.isclose(count, counts["households"][year]) for year, count in counts["dwellings"].items()):
            unknown.append("dwellings")
        return defaultdict(dict, {name: values for name, values in counts.items() if name not in unknown})

    def group_name(self, group: str) -> str:
        first, last = ages_of(group)
        return self.wording.say("wb_ages", first=first, last=None if last == _NO_LAST_AGE else last)
