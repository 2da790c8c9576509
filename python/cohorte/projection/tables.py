"""From the frames that SQL prepares to the arrays that the engine takes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeVar, cast

import numpy as np
import polars as pl

from cohorte.core.frames import Floats, dense, positions
from cohorte.projection.appeal import with_room
from cohorte.projection.base import Base, Grouping, NationalPath
from cohorte.projection.history import History, people_array
from cohorte.projection.migration import AGES, SEXES, Quotients
from cohorte.settings import SETTINGS

MAIN = "main"  # the base of the projection itself; the others are that of `latest`, and back-tests

_OF_PEOPLE = (
    *("fit_to_history", "constant_net_migration"),
    *("migration_correction", "migration_correction_weight", "migration_correction_half_life"),
)
_OF_HOUSING = ("headship", "headship_trend_years", "dwelling_loss_rate")
_HOUSING_TABLES = ("housing_counts", "housing_population", "headship_rates")

_Value = TypeVar("_Value")


def _of(frame: pl.DataFrame, base: str) -> pl.DataFrame:
    return frame.filter(base=base) if "base" in frame.columns else frame


@dataclass(frozen=True)
class ProjectionTables:
    """One frame for each model that int_projection.py reads. Their zones are the zoning's parts.

    Without the frames that have a default, nothing is fitted to history. A frame without a column `base` serves all.
    """

    settings: pl.DataFrame
    frame: pl.DataFrame
    bases: pl.DataFrame
    zones: pl.DataFrame
    population: pl.DataFrame
    history: pl.DataFrame  # only its last year is read
    past_population: pl.DataFrame
    mortality: pl.DataFrame
    fertility: pl.DataFrame
    child_ratios: pl.DataFrame
    quotients: pl.DataFrame
    unobserved_arrivals: pl.DataFrame
    abroad: pl.DataFrame
    scenarios: pl.DataFrame
    national: pl.DataFrame
    coverage: pl.DataFrame
    national_history: pl.DataFrame
    immigration_draws: pl.DataFrame
    counts: pl.DataFrame = field(default_factory=pl.DataFrame)
    births: pl.DataFrame = field(default_factory=pl.DataFrame)
    international_moves: pl.DataFrame = field(default_factory=pl.DataFrame)
    infant_mortality: pl.DataFrame = field(default_factory=pl.DataFrame)
    at_risk: pl.DataFrame = field(default_factory=pl.DataFrame)
    schedules: pl.DataFrame = field(default_factory=pl.DataFrame)
    age_groups: pl.DataFrame = field(default_factory=pl.DataFrame)
    housing_counts: pl.DataFrame = field(default_factory=pl.DataFrame)
    housing_population: pl.DataFrame = field(default_factory=pl.DataFrame)
    headship_rates: pl.DataFrame = field(default_factory=pl.DataFrame)
    is_narrowed: bool = False  # then a setting that is absent was withheld, and has no default
    _known: dict[tuple[object, ...], Any] = field(default_factory=dict, init=False, repr=False, compare=False)

    def _once(self, key: tuple[object, ...], make: Callable[[], _Value]) -> _Value:
        """Many bases share their moves, their history and their national projection."""
        if key not in self._known:
            self._known[key] = make()
        return cast(_Value, self._known[key])

    def setting(self, name: str) -> Any:
        is_given = name in self.settings.columns or self.is_narrowed
        return self.settings[name].item() if is_given else SETTINGS[name].default

    def _with_settings(self, names: Sequence[str]) -> pl.DataFrame:
        return pl.DataFrame({name: [self.setting(name)] for name in names})

    @cached_property
    def of_people(self) -> "ProjectionTables":
        """All that a projection of people may read, and so all that its place in the cache depends on.

        Horizons, rules, age groups and draws are not in it: they are given to the pieces that they concern.
        """
        given = [] if self.constant_net_migration is None else ["constant_net_migration"]
        withheld: dict[str, Any] = dict.fromkeys(("age_groups", "immigration_draws", *_HOUSING_TABLES), pl.DataFrame())
        return replace(
            self,
            settings=self._with_settings(_OF_PEOPLE).with_columns(given_settings=pl.lit(given, pl.List(pl.String))),
            frame=self.frame.select("span_years"),
            scenarios=self.scenarios.drop("horizon"),
            is_narrowed=True,
            **withheld,
        )

    @cached_property
    def of_housing(self) -> "ProjectionTables":
        """The same for households and dwellings."""
        frames = {name: getattr(self, name) for name in _HOUSING_TABLES}
        return replace(self.of_people, settings=self._with_settings(_OF_HOUSING), **frames)

    @property
    def constant_net_migration(self) -> float | None:
        """None if the user has left it to what international_moves shows."""
        given = self.settings.row(0, named=True).get("given_settings") or []
        value: float = self.setting("constant_net_migration")
        return value if value or "constant_net_migration" in given else None

    @property
    def headship_trend_years(self) -> int:
        """Zero if the rates are held."""
        return int(self.setting("headship_trend_years")) if self.setting("headship") == "trend" else 0

    def about(self, name: str) -> dict[str, Any]:
        """A base's row."""
        usual = {"role": MAIN if name == MAIN else "backtest", "is_on_record": False, "moves_base": MAIN}
        return usual | self.bases.filter(base=name).row(0, named=True)

    @cached_property
    def parts(self) -> list[str]:
        return self._column("zone")

    def _column(self, name: str) -> list[str]:
        return self.zones.filter(base=MAIN).sort("position")[name].to_list()

    @cached_property
    def departements(self) -> Grouping:
        return Grouping.by(self._column("departement"))

    @cached_property
    def whole_zones(self) -> Grouping:
        return Grouping.by(self._column("whole_zone"))

    @property
    def span(self) -> int:
        return int(self.frame["span_years"].item())

    @property
    def has_moves(self) -> bool:
        return not self.quotients.is_empty()

    @cached_property
    def mobility_schedule(self) -> Floats:
        """By age at the start of a step: the standard share of people who move during it."""
        yearly = self.schedules.sort("age")["mobility"].to_numpy()
        ages = np.minimum(np.arange(AGES)[:, None] + np.arange(1, self.span + 1), AGES)
        return np.asarray(yearly[ages].sum(axis=1))

    def _up_to_the_open_age(self, rows: pl.DataFrame) -> pl.DataFrame:
        """The census's open age stands for all those from 99 - span at the start of the step."""
        oldest = rows.filter(pl.col("age") == AGES - 1 - self.span)
        return pl.concat([rows, *(oldest.with_columns(pl.col("age") + years) for years in range(1, self.span + 1))])

    def _quotients(self, moves_base: str) -> Quotients:
        def make() -> Quotients:
            rows = self._up_to_the_open_age(_of(self.quotients, moves_base))
            origin, destination, sex, age, quotient = (
                rows[name].to_numpy() for name in ("origin", "destination", "sex", "age", "quotient")
            )
            unobserved = positions(_of(self.unobserved_arrivals, moves_base)["zone"], self.parts)
            return Quotients.of(len(self.parts), origin, destination, sex, age, quotient, unobserved)

        return self._once(("quotients", moves_base), make)

    def bendable(self, name: str, grouping: Grouping | None) -> Quotients:
        """A base's quotients, ready to be fitted: between the parts, or between these groups of them."""
        moves_base = self.about(name)["moves_base"]
        grouping = None if grouping is None or grouping.is_trivial else grouping

        def make() -> Quotients:
            rows = self.at_risk.filter(pl.col("zone").is_in(self.parts), base=moves_base)
            rows = self._up_to_the_open_age(rows.with_columns(pl.col("age") - self.span))
            at_risk = people_array(rows, "at_risk", self.parts)
            if grouping is None:
                return with_room(self._quotients(moves_base), at_risk, self.mobility_schedule)
            return self.bendable(name, None).grouped(grouping.group, grouping.shares(at_risk))

        return self._once(("bendable", moves_base, grouping and tuple(grouping.names)), make)

    def base(self, name: str) -> Base:
        about, parts, abroad = self.about(name), self.parts, _of(self.abroad, name)
        has_emigrants = "emigrants" in abroad.columns and not abroad["emigrants"].has_nulls()
        infants = _of(self.infant_mortality, name)
        return Base(
            year=about["base_year"],
            span=self.span,
            zones=parts,
            population=people_array(self.population.filter(base=name), "persons", parts),
            mortality=people_array(self.mortality.filter(base=name), "quotient", parts),
            fertility=dense(self.fertility.filter(base=name), "rate", zone=parts, age=range(AGES)),
            child_ratio=dense(self.child_ratios.filter(base=name), "ratio", zone=parts, age=range(self.span)),
            quotients=self._quotients(about["moves_base"]),
            immigrants=people_array(abroad, "immigrants", parts),
            share_of_abroad=people_array(abroad, "share", parts),
            correction_half_life=self.setting("migration_correction_half_life"),
            infant_mortality=None if infants.is_empty() else dense(infants, "quotient", zone=parts, sex=SEXES),
            emigrants=people_array(abroad, "emigrants", parts) if has_emigrants else None,
            children_regained=self.history_of("departement").until(about["base_year"]).children_regained(),
            has_undercount=self.setting("fit_to_history"),
        )

    def past(self, name: str) -> tuple[int, Floats] | None:
        """A year some time before a base's, and the départements' population then."""
        rows = self.past_population.filter(base=name)
        people = self.departements.total(people_array(rows, "persons", self.parts))
        return None if rows.is_empty() else (rows["year"][0], people)

    def history_of(self, level: str) -> History:
        """Of each `departement`, or of each `part`: then only those of cut départements are known."""
        grouping = self.departements if level == "departement" else Grouping(self.parts, np.arange(len(self.parts)))
        frames = (
            self.counts.filter(level=level) if len(self.counts) else self.counts,
            self.births,
            self.international_moves,
        )
        return self._once(("history", level), lambda: History.from_frames(*frames, self.parts, grouping))

    def last_census(self, name: str) -> int:
        """The last year whose figures by commune a base may use. Only a back-test must not look ahead."""
        about, years = self.about(name), self.history_of("part").counts
        if about["role"] != MAIN or not years:
            return int(about["base_year"])
        return int(max(about["base_year"], min(years, key=lambda year: abs(year - about["base_year"] - 0.25))))

    def national_path(self, scenario: str | None) -> NationalPath:
        def make() -> NationalPath:
            measures = {}
            for (measure,), rows in self.national.filter(pl.col("scenario").eq_missing(scenario)).group_by("measure"):
                years = rows["year"].unique().sort().to_list()
                values = dense(rows, "value", year=years, sex=SEXES, age=range(AGES))
                measures[measure] = dict(zip(years, values, strict=True))
            covered = {
                year: np.sort(positions(rows["zone"], self.parts))
                for (year,), rows in self.coverage.filter(pl.col("scenario").eq_missing(scenario)).group_by("year")
            }
            variants = self.scenarios.filter(pl.col("scenario").eq_missing(scenario).any().over("start_year"))
            rank = "central_rank" if "central_rank" in variants.columns else "variant_rank"
            central = variants.sort(rank, "scenario")["scenario"].first()
            return NationalPath(
                measures, covered, None if central in (None, scenario) else self.national_path(str(central))
            )

        return self._once(("national", scenario), make)
