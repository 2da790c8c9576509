name: cohorte
version: "0.1.0"
profile: cohorte
require-dbt-version: ">=1.11.0"

analysis-paths: [analysis]
test-paths: [tests/dbt]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false
  indirect_selection: cautious  # with a selector, a test runs only if all that it reads is built

# Defaults. settings.yml in a data folder overrides them, and --set (or dbt's --vars) overrides both.
# Models read the result from raw_settings, never through var().
vars:
  data: null  # input folder or file, or a list of them; else $COHORTE_DATA; else the synthetic demo
  decimal_mark: auto  # `point` or `comma`, for text files in which 1,234 could be read either way
  seed: 1  # seed of every random step
  min_cell_count: 5  # cells of fewer people are masked in marts counted from permits or the panel; 0 masks nothing
  threads: null  # DuckDB's threads; else one for each core
  memory_limit: null  # DuckDB's memory, such as 4GB, past which it spills to the work folder; else 80 % of the machine's

  # Age pyramid
  min_surveys: 4  # a year has a pooled pyramid if this many of its five surveys are given
  correct_for_migration: true  # method `death_corrected` also uses the table net_migration, if it is given

  # Projection
  base_year: null  # start of the projection; else that of the oldest national projection, or the latest population
  horizon: 2070  # last 1 January projected
  constant_net_migration: 0  # yearly net migration with abroad in scenario `constant`
  standard_scenarios: false  # add high and low fertility, life expectancy, migration and population
  scenarios: {}  # your own, each a list of rules: see docs/scenarios.md
  shrinkage: 0  # movers at which a cell's own count weighs as much as the country's age profile, such as 100; 0 is raw
  migration_correction: false  # add to each zone the net migration that the model missed in recent years
  migration_correction_years: 8  # how many years that looks back
  migration_correction_weight: 1  # the share of it that is added at first
  migration_correction_half_life: 10  # years in which the correction halves
  trajectories: 200  # trajectories behind projected_intervals; 0 computes none
  posterior_immigration: false  # trajectories draw the immigration that the Bayesian fit covers from its posterior
  backtest_years: []  # past base years to project from, and compare with what was observed

  # Immigration
  tau: [1, 0.8]  # shares of a cohort that ever get a permit; model `published` is fitted for each
  tau_range: [0.8, 1]  # uniform prior on tau in model `robust`
  permit_break_year: null  # in `robust`, cohorts from this year may get their permits sooner or later (2009)
  census_break_year: null  # in `robust`, surveys from this year may count more or fewer (2011)
  flow_bounds: null  # [lowest, highest] yearly flow of stratum `all` in `published`; else derived from the counts
  immigration_strata: [continent, sex, age, nationality]  # the sub-populations fitted from records
  main_nationalities: 15  # nationalities fitted one by one; the rest are `other`
  youngest_age_at_entry: 19  # age reached in the year of arrival
  permit_years: null  # [first, last] year that the permit extract covers; else those of its first permits
  one_year_question_from: 2011  # first survey to ask where people lived one year before, rather than five
  largest_person_weight: 100  # a heavier survey row sums many people, so imputation splits it
  excluded_nationalities:  # France, the rest of the EU of 2007, the other EEA states and Switzerland
    [FR, FX, AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, GB, GR, HU, IE, IT, LT, LU, LV, MT, NL, PL, PT, RO, SE, SI, SK,
     IS, LI, "NO", CH]

  # Mobility
  census_days: ["1968-03-01", "1975-02-20", "1982-03-04", "1990-03-05", "1999-03-08"]  # days of the panel's censuses
  panel_birthdays: ["10-01", "10-04"]  # month and day of birth of the sample; [] keeps everyone
  panel_born_from: 1891  # earliest year of birth in the sample
  panel_ages: [1, 77]  # census year less birth year, at the first census of a period
  native_country: FX  # the birth_country of natives
  panel_origins: {southern_europe: [ES, IT, PT], north_africa: [DZ, MA, TN]}  # groups of birth countries
  sampling_fraction: null  # the panel's share of the population; else the share of the year's days that are in panel_birthdays
  smoothing_bandwidth: 2  # standard deviation, in years of age, of the Gaussian kernel
  native_omission: 0.02  # share of natives that a census misses, for panel_sensitivity
  immigrant_omission: 0.04  # the same for immigrants
  linkage_failure: 0.01  # share of records that the panel fails to link, for panel_sensitivity
  migration_parameters: published  # Courgeau's: published (within their years), nearest (beyond too), or estimated
  zone_level: departement  # the level whose parameters apply to the zones of `moves`

models:
  cohorte:
    +materialized: table
    raw:
      +schema: raw
    staging:
      +schema: staging
      +materialized: view
    intermediate:
      +schema: intermediate
      geography:
        +tags: [projection]
      projection:
        +tags: [projection]
      immigration:
        +tags: [immigration]
      mobility:
        +tags: [mobility]
      pyramid:
        +tags: [pyramid]
    marts:
      +schema: marts
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
      immigration:
        +tags: [immigration]
      projection:
        +tags: [projection]
      mobility:
        +tags: [mobility]
      pyramid:
        +tags: [pyramid]

seeds:
  cohorte:
    +schema: reference
