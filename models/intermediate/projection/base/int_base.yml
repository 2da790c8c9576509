models:
  - name: int_base_fertility
    description: >
      The fertility that each projection starts from: births in the year for each woman present at its end. One row for
      each base, part and age reached from 15 to 50. A part without births takes the rates of all zones, or the
      nation's.

  - name: int_base_mortality
    description: >
      The probability of dying within a year that each projection starts from. One row for each base, part, sex and age
      at the start of the year. It is smoothed from 80, and borrowed from all zones or the nation where a part has no
      deaths.

  - name: int_base_national_rates
    description: >
      National mortality and fertility of the year nearest to the base year, for when no zone has events of its own. One
      row for each base, measure, sex and age. Empty without a national projection.

  - name: int_base_population
    description: >
      The population that each projection starts from. One row for each base, part, sex and age, on a full grid: a cell
      that was not given is zero, with `is_given` false.

  - name: int_projected_parts
    description: The rows of int_parts that are projected. One row for each part; none if the projection lacks an input.

  - name: int_bases
    description: >
      The starting points, one row each: `main` for the projection itself, `latest`, and the past years that are
      projected, named after their year. A past one prefers inputs dated up to `known_until`. `moves_base` names the
      base whose moves it shares.

  - name: int_births_by_age
    description: >
      Sets births beside the women behind them, for the base fertility. One row for each part, year and mother's age
      reached. A cut département's births are shared among its parts, not counted in them.

  - name: int_child_ratios
    description: >
      Children counted for each birth. One row for each base, part and age born during a step. The ratio already holds
      infant deaths and migration, which must not be applied again. `basis` says what it rests on.

  - name: int_deaths_by_age
    description: >
      Sets deaths beside the size of their generation, for the base mortality. One row for each part, year, sex and age
      reached, 100 being open. Newborns have no exposure. A cut département's deaths are shared among its parts.

  - name: int_past_population
    description: >
      For `migration_correction`, the population some years before each base year. One row for each base, part, sex and
      age. A part that was not yet counted has no rows.

  - name: int_population_by_age
    description: >
      The history of each part by single age. One row for each part, year, sex and age, 99 being open. A corrected
      pyramid stands in where no population is given (`is_pyramid`). A cut département is shared out as at the nearest
      census.

  - name: int_projection_frame
    description: >
      One row with the projection's base year and horizon, and the census that gives its moves. Where `is_ready` is
      false, it says what is lacking, and nothing is projected.

  - name: int_projection_zones
    description: >
      The parts that make up the country, with their position in the engine's arrays. One row for each base and part.
      One that enters the series after the base year is carried back by the factor `carry_back`.

  - name: int_rate_years
    description: >
      Chooses the years of births and deaths behind the base rates: up to five round the base year. One row for each
      base, event, part and year. A back-test takes earlier years only, if there are any.

  - name: int_base_problems
    description: Faults in the population, deaths and years asked for. One row for each problem, as a code and facts.

  - name: int_history_assumptions
    description: One row for each way in which the projection departs from the national total, or from recent net migration.

  - name: int_population_assumptions
    description: Gaps in the base population. One row for each assumption and scope, as a code and facts.

  - name: int_rate_assumptions
    description: Gaps in mortality and fertility. One row for each assumption and scope, as a code and facts.

  - name: int_base_years
    description: >
      The years that a projection starts from. One row for each role and year: `main`, `latest`, `backtest` (published)
      or `record` (run only to size intervals).

  - name: int_usable_years
    description: >
      The years with a population of every zone that is projected, one row each.

  - name: int_counts
    description: >
      The history behind the fit, by single age. One row for each level, zone, year, sex and age. Only the totals
      between ages that have `starts_group` were observed.

  - name: int_observed_zones
    description: >
      The history of the user's zones. One row for each zone, year, sex and age group, in the years in which all its
      parts were counted.

  - name: int_infant_mortality
    description: >
      The probability of dying in the year of birth. One row for each base, part and sex. It moves those deaths from the
      child ratio to the deaths, and changes no population.
