"""The figures of one zone and scenario, read from the marts."""

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import duckdb

from cohorte.errors import InputError
from cohorte.messages import Wording
from cohorte.warehouse import language_of, literal
from cohorte.warehouse.contents import find_scenario, mart_columns, scenarios
from cohorte.warehouse.zones import ALL_ZONES, zone_names

Values = Mapping[Any, float]  # by the heading of their column, which is most often a year
Measures = Mapping[str, Values]
BOUNDS = ("lower_80", "upper_80", "lower_95", "upper_95")
_BROAD_GROUPS = {"00-19": "aged_0_19", "20-64": "aged_20_64", "65+": "aged_65_plus"}
_NO_LAST_AGE = 999


def ages_of(group: str) -> tuple[int, int]:
    """The first and last age of `6-10`, `75+` or `3`."""
    first, _, last = group.rstrip("+").partition("-")
    return int(first), _NO_LAST_AGE if group.endswith("+") else int(last or first)


class Figures:
    """`here` and `own` are the SQL conditions for the zone, and for the zone in its scenario. `all` sums the zones."""

    def __init__(
        self, db: duckdb.DuckDBPyConnection, zone: str, scenario: str | None, year: int | None, language: str | None
    ) -> None:
        self.db, self.zone, self.is_all = db, zone, zone == ALL_ZONES
        self.marts, self.names, self.scenarios = mart_columns(db), zone_names(db), scenarios(db)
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
            raise InputError(say("wb_zone_not_projected", name=self.name))
        self.scenario = self.scenarios[0] if scenario is None else find_scenario(db, scenario)
        self.own = f"scenario = {literal(self.scenario.name)} and {self.here}"
        self.base_year, horizon = self.scenario.base_year, self.scenario.horizon
        self.year = horizon if year is None else year
        if not self.base_year < self.year <= horizon:
            years = [self.base_year + 1, horizon]
            raise InputError(say("wb_year_not_projected", year=year, scenario=self.scenario.name, years=years))
        self.period = range(self.base_year, self.year)  # the years whose events lead from the first year to `year`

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
        if "projected_totals" in self.marts:
            return self.measures(f"select year, persons, {', '.join(BOUNDS)} from {self._exactly('projected_totals')}")
        return self._from_first_release("all", "persons")

    def age_groups(self) -> dict[str, Measures]:
        """The same for each age group, the youngest first."""
        if "projected_age_groups" not in self.marts:
            return {group: self._from_first_release(group, column) for group, column in _BROAD_GROUPS.items()}
        groups = self.grouped(
            f"select age_group, year, persons, {', '.join(BOUNDS)} from {self._exactly('projected_age_groups')}"
        )
        return {group: groups[group] for group in sorted(groups, key=ages_of)}

    def _from_first_release(self, group: str, column: str) -> Measures:
        return self.measures(
            f"select year, persons, {', '.join(BOUNDS)} "
            f"from (select year, sum({column}) as persons from projected_summary where {self.own} group by year) "
            f"left join (from {self._exactly('projected_intervals')} where age_group = '{group}') using (year)"
        )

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
            "select *, births - deaths as natural_change, arrivals - departures + immigrants - emigrants as net_moves, "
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
        return self.sums(
            "projected_housing",
            *("households", "dwellings", "dwellings_needed"),
            *("household_growth", "second_home_growth", "vacancy_growth", "losses"),
        )

    def group_name(self, group: str) -> str:
        first, last = ages_of(group)
        return self.wording.say("wb_ages", first=first, last=None if last == _NO_LAST_AGE else last)
