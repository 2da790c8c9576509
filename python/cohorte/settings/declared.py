"""Every setting: its name, kind, default and meaning, by section. docs/settings.md is generated from here.

A setting declared here can be given in settings.yml, with --set or with dbt's --vars, and is a column of raw_settings.
"""

from dataclasses import dataclass
from typing import Any

from cohorte.core.constants import OPEN_AGE
from cohorte.messages import LANGUAGES, later
from cohorte.settings import kinds
from cohorte.settings.files import FILES
from cohorte.settings.scenarios import SCENARIOS


@dataclass(frozen=True)
class Setting:
    name: str
    kind: kinds.Kind
    default: Any  # as a user would write it
    meaning: str


# fmt: off
_FRANCE_AND_FREE_MOVEMENT = [
    "FR", "FX", "AT", "BE", "BG", "CY", "CZ", "DE", "DK", "EE", "ES", "FI", "GB", "GR", "HU", "IE",
    "IT", "LT", "LU", "LV", "MT", "NL", "PL", "PT", "RO", "SE", "SI", "SK", "IS", "LI", "NO", "CH",
]
# fmt: on

SECTIONS: dict[str, tuple[Setting, ...]] = {
    "General": (
        Setting(
            "language",
            kinds.choice(*LANGUAGES),
            "en",
            "`en` or `fr`: the language of the report, the workbook and the messages, with their numbers and dates. "
            "The names of marts and columns, and the codes in them, stay in English",
        ),
        Setting(
            "country",
            kinds.optional(kinds.HOME_COUNTRY),
            None,
            "The country's ISO code, such as AT. It picks the rows of a file that covers several countries. "
            "Unset, it is FR where the files or the codes are French",
        ),
        Setting(
            "reference_date",
            kinds.DAY_OF_EVERY_YEAR,
            "01-01",
            "Month and day on which populations are counted, such as 06-30",
        ),
        Setting(
            "decimal_mark",
            kinds.choice("auto", "point", "comma"),
            "auto",
            "`point` or `comma`, for text files in which 1,234 could be read either way",
        ),
        Setting("files", FILES, {}, "What an input file is, where it does not say so itself: see docs/inputs.md"),
        Setting("seed", kinds.whole(0, 2**31 - 1), 1, "Seed of every random step"),
        Setting(
            "min_cell_count",
            kinds.whole(0, 10_000),
            5,
            "Cells of fewer people or respondents are masked (permits, surveys and the panel); 0 masks nothing",
        ),
        Setting("threads", kinds.optional(kinds.whole(1, 1024)), None, "DuckDB's threads; else one for each core"),
        Setting(
            "memory_limit",
            kinds.optional(kinds.SIZE),
            None,
            "DuckDB's memory, such as 4GB, past which it spills to the work folder; else 80 % of the machine's",
        ),
    ),
    "Age pyramid": (
        Setting(
            "min_surveys",
            kinds.whole(1, 5),
            4,
            "A year has a pooled pyramid if this many of its five surveys are given",
        ),
        Setting(
            "correct_for_migration",
            kinds.BOOLEAN,
            True,
            "Method `death_corrected` also uses the table net_migration, if it is given",
        ),
    ),
    "Projection": (
        Setting(
            "base_year",
            kinds.optional(kinds.YEAR),
            None,
            "Start of the projection; else that of the oldest national projection, or the latest population",
        ),
        Setting("horizon", kinds.YEAR, 2070, "Last year projected"),
        Setting(
            "fit_to_history",
            kinds.BOOLEAN,
            True,
            "Adjust each zone's moves, by sex and age, to what its cohorts did. `false` is Omphale as published",
        ),
        Setting(
            "territories",
            kinds.list_of(kinds.ZONE_CODE, may_be_empty=True),
            [],
            "Codes of official zones to project, such as an EPCI's: see docs/territory.md",
        ),
        Setting(
            "age_groups",
            kinds.list_of(kinds.AGE_GROUP),
            ["0-2", "3-5", "6-10", "11-14", "15-17", "18-24", "20-64", "65+", "75+", "85+"],
            "The ages of projected_age_groups, each with its interval. They may overlap",
        ),
        Setting(
            "constant_net_migration",
            kinds.NUMBER,
            0,
            "Yearly net migration with abroad in scenario `constant`. Unless you set it, international_moves gives it",
        ),
        Setting(
            "standard_scenarios",
            kinds.BOOLEAN,
            False,
            "Add high and low fertility, life expectancy, migration and population",
        ),
        Setting("scenarios", SCENARIOS, {}, "Your own, each a list of rules: see docs/scenarios.md"),
        Setting(
            "shrinkage",
            kinds.POSITIVE,
            0,
            "Movers at which a cell's own count weighs as much as the country's age profile, such as 100; 0 is raw",
        ),
        Setting(
            "migration_correction",
            kinds.BOOLEAN,
            False,
            "Add to each zone the net migration that the model missed in recent years",
        ),
        Setting("migration_correction_years", kinds.whole(2, 20), 8, "How many years that looks back"),
        Setting("migration_correction_weight", kinds.SHARE, 1, "The share of it that is added at first"),
        Setting(
            "migration_correction_half_life",
            kinds.number(later("a_half_life"), lambda value: value > 0),
            10,
            "Years in which the correction halves",
        ),
        Setting(
            "trajectories",
            kinds.whole(0, 20_000),
            200,
            "Trajectories of the country behind the intervals; 0 computes no interval",
        ),
        Setting(
            "posterior_immigration",
            kinds.BOOLEAN,
            False,
            "Add the Bayesian fit's doubt about recent immigration to the intervals",
        ),
        Setting(
            "backtest_years",
            kinds.optional(kinds.list_of(kinds.YEAR, may_be_empty=True)),
            None,
            "Past years to project from, and compare with what was observed. Unset, about 5, 10, 15 and 20 years "
            "before the last population; [] publishes no back-test",
        ),
    ),
    "Housing": (
        Setting(
            "headship",
            kinds.choice("hold", "trend"),
            "hold",
            "After the last count of households, `hold` keeps the headship rates, and `trend` continues their change",
        ),
        Setting("headship_trend_years", kinds.whole(1, 100), 20, "For how many years that trend goes on"),
        Setting(
            "dwelling_loss_rate",
            kinds.optional(kinds.number(later("a_loss_rate"), lambda value: abs(value) <= 0.05)),
            None,
            "Share of the dwellings lost each year, such as 0.001; else estimated from the stock and the starts, or 0",
        ),
    ),
    "Immigration": (
        Setting(
            "tau",
            kinds.list_of(kinds.SHARE),
            [1, 0.8],
            "Shares of a cohort that ever get a permit; model `published` is fitted for each",
        ),
        Setting("tau_range", kinds.range_of(kinds.SHARE), [0.8, 1], "Uniform prior on tau in model `robust`"),
        Setting(
            "permit_break_year",
            kinds.optional(kinds.YEAR),
            None,
            "In `robust`, cohorts from this year may get their permits sooner or later (2009)",
        ),
        Setting(
            "census_break_year",
            kinds.optional(kinds.YEAR),
            None,
            "In `robust`, surveys from this year may count more or fewer (2011)",
        ),
        Setting(
            "flow_bounds",
            kinds.optional(kinds.range_of(kinds.POSITIVE)),
            None,
            "[lowest, highest] yearly flow of stratum `all` in `published`; else derived from the counts",
        ),
        Setting(
            "immigration_strata",
            kinds.list_of(kinds.choice("continent", "sex", "age", "nationality"), may_be_empty=True),
            ["continent", "sex", "age", "nationality"],
            "The sub-populations fitted from records",
        ),
        Setting("main_nationalities", kinds.whole(1, 100), 15, "Nationalities fitted one by one; the rest are `other`"),
        Setting("youngest_age_at_entry", kinds.whole(0, 100), 19, "Age reached in the year of arrival"),
        Setting(
            "permit_years",
            kinds.optional(kinds.range_of(kinds.YEAR)),
            None,
            "[first, last] year that the permit extract covers; else the whole years of its first permits",
        ),
        Setting(
            "one_year_question_from",
            kinds.YEAR,
            2011,
            "First survey to ask where people lived one year before, rather than five",
        ),
        Setting(
            "largest_person_weight",
            kinds.POSITIVE,
            100,
            "A heavier survey row sums many people, so imputation splits it and masking spares it",
        ),
        Setting(
            "excluded_nationalities",
            kinds.list_of(kinds.COUNTRY, may_be_empty=True),
            _FRANCE_AND_FREE_MOVEMENT,
            "France, the rest of the EU of 2007, the other EEA states and Switzerland",
        ),
    ),
    "Mobility": (
        Setting(
            "census_days",
            kinds.CENSUS_DAYS,
            ["1968-03-01", "1975-02-20", "1982-03-04", "1990-03-05", "1999-03-08"],
            "Days of the panel's censuses",
        ),
        Setting(
            "panel_birthdays",
            kinds.list_of(kinds.BIRTHDAY, may_be_empty=True),
            ["10-01", "10-04"],
            "Month and day of birth of the sample; [] keeps everyone",
        ),
        Setting("panel_born_from", kinds.YEAR, 1891, "Earliest year of birth in the sample"),
        Setting(
            "panel_ages",
            kinds.range_of(kinds.whole(0, OPEN_AGE)),
            [1, 77],
            "Census year less birth year, at the first census of a period",
        ),
        Setting("native_country", kinds.COUNTRY, "FX", "The birth_country of natives"),
        Setting(
            "panel_origins",
            kinds.ORIGINS,
            {"southern_europe": ["ES", "IT", "PT"], "north_africa": ["DZ", "MA", "TN"]},
            "Groups of birth countries",
        ),
        Setting(
            "sampling_fraction",
            kinds.optional(kinds.SHARE),
            None,
            "The panel's share of the population; else the share of the year's days that are in panel_birthdays",
        ),
        Setting(
            "smoothing_bandwidth",
            kinds.number(later("a_bandwidth"), lambda value: 0.5 <= value <= 20),
            2,
            "Standard deviation, in years of age, of the Gaussian kernel",
        ),
        Setting(
            "native_omission", kinds.ERROR_RATE, 0.02, "Share of natives that a census misses, for panel_sensitivity"
        ),
        Setting("immigrant_omission", kinds.ERROR_RATE, 0.04, "The same for immigrants"),
        Setting(
            "linkage_failure",
            kinds.ERROR_RATE,
            0.01,
            "Share of records that the panel fails to link, for panel_sensitivity",
        ),
        Setting(
            "migration_parameters",
            kinds.choice("published", "nearest", "estimated"),
            "published",
            "Courgeau's: published (within their years), nearest (beyond too), or estimated",
        ),
        Setting(
            "zone_level",
            kinds.choice("commune", "departement", "region"),
            "departement",
            "The level whose parameters apply to the zones of `moves`",
        ),
    ),
}

SETTINGS = {setting.name: setting for section in SECTIONS.values() for setting in section}
