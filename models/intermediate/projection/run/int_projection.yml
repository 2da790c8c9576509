sources:
  - name: cohorte_engine
    schema: "{{ 'engine' if project_name == 'cohorte' else 'cohorte_engine' }}"
    description: The projection's results. A Python model returns one table, so int_projection writes these beside it.
    tables:
      - name: population
        description: The projected population.
        columns:
          - &scenario {name: scenario, description: "The scenario's name."}
          - &zone {name: zone, description: "The zone's code; `all` for the country, in intervals."}
          - &sex {name: sex, description: "`female` or `male`."}
          - &year {name: year, description: "The year."}
          - {name: age, description: "Completed age; the last is open."}
          - &persons {name: persons, description: "People."}
          - {name: persons_uncalibrated, description: "People in the free run."}
      - name: components
        description: Each zone's yearly accounts, and its fertility and life expectancy.
        columns:
          - *scenario
          - *zone
          - *year
          - {name: population_start, description: "People at the start of the year."}
          - {name: population_end, description: "People at its end."}
          - {name: adjustment, description: "What calibration adds."}
          - {name: births, description: "Births."}
          - {name: deaths, description: "Deaths, those of infants included."}
          - &arrivals {name: arrivals, description: "From other zones."}
          - &departures {name: departures, description: "To other zones."}
          - &immigrants {name: immigrants, description: "From abroad."}
          - &emigrants {name: emigrants, description: "To abroad."}
          - {name: child_residual, description: "Children counted beyond births less deaths."}
          - {name: emigrants_capped, description: "Emigrants who were not removed, for want of people."}
          - {name: total_fertility_rate, description: "Children for each woman."}
          - {name: life_expectancy_female, description: "Of women, without deaths in the year of birth."}
          - {name: life_expectancy_male, description: "Of men, likewise."}
      - name: flows
        description: Moves between zones. Empty where none are given.
        columns:
          - *scenario
          - {name: origin, description: "The zone left."}
          - {name: destination, description: "The zone entered."}
          - *year
          - *persons
      - name: flows_by_age
        description: Each zone's moves by sex and age group.
        columns:
          [*scenario, *zone, *sex, &age_group {name: age_group, description: "A range of ages, or `all`."}, *year,
           *arrivals, *departures, *immigrants, *emigrants]
      - name: parts
        description: The parts of zones, and their départements.
        columns:
          - *scenario
          - *zone
          - {name: departement, description: "The département that holds the part."}
          - *year
          - *persons
          - {name: departement_persons, description: "The département's own projection."}
      - name: zonings
        description: Free runs on grouped and on detailed zones.
        columns:
          - *scenario
          - &level {name: level, description: "`zone` or `departement`."}
          - {name: code, description: "Of the zone or département."}
          - *year
          - {name: persons_grouped, description: "Projected whole."}
          - {name: persons_detailed, description: "Projected part by part."}
      - name: housing
        description: Households and dwellings, of the zones that have headship rates.
        columns:
          - *scenario
          - *zone
          - *year
          - {name: households, description: "Households."}
          - {name: household_size, description: "People for each household."}
          - {name: dwellings, description: "The stock."}
          - {name: dwellings_needed, description: "To build during the year."}
          - {name: household_growth, description: "Change in households."}
          - {name: second_home_growth, description: "Change in second homes."}
          - {name: vacancy_growth, description: "Change in vacant dwellings."}
          - {name: losses, description: "Dwellings that leave the stock."}
      - name: scenarios
        description: The scenarios that were run.
        columns:
          - *scenario
          - {name: follows, description: "The scenario that it varies, or null."}
          - &base_year {name: base_year, description: "The year that the run starts from."}
          - {name: horizon, description: "Its last year."}
          - {name: is_reference, description: "Whether the others are compared with it."}
          - {name: is_leading, description: "Whether it is the one to read first."}
      - name: intervals
        description: Bounds round the reference and the leading scenario.
        columns:
          - *scenario
          - *zone
          - *age_group
          - *year
          - &median {name: median, description: "The middle of the interval."}
          - &lower_80 {name: lower_80, description: "Lower end of the 80 % interval."}
          - &upper_80 {name: upper_80, description: "Its upper end."}
          - &lower_95 {name: lower_95, description: "Lower end of the 95 % interval."}
          - &upper_95 {name: upper_95, description: "Its upper end."}
      - name: backtests
        description: Projections from past years, with their intervals. Level `zone` is there only with a zoning.
        columns:
          [*scenario, *level, *zone, *age_group, *base_year, *year, *persons, *median, *lower_80, *upper_80, *lower_95,
           *upper_95]
      - name: borrowed_spreads
        description: The back-tests whose intervals use a default spread.
        columns: [*base_year, {name: measured_until, description: "The last year behind the defaults."}]
      - name: notes
        description: What the engine assumed.
        columns:
          - {name: assumption, description: "Its short name."}
          - {name: scope, description: "What it applies to, or `all`."}
          - {name: severity, description: "`note` or `warning`."}
          - {name: code, description: "Of its text in the catalogue."}
          - {name: facts, description: "The text's values, as JSON."}

models:
  - name: int_projection
    description: Runs every scenario, interval and back-test. One row for each table of the source `engine`.

  - name: int_zone_rates
    description: >
      Rates of headship, activity and schooling for the projected years. One row for each zone, measure, year, sex and
      age. A zone without its own takes its communes', its département's or the nation's. They are interpolated between
      the years given, and held beyond.

  - name: int_engine_assumptions
    description: What the engine assumed. One row for each assumption and scope, as a code and facts.

  - name: int_group_assumptions
    description: Lacking or unused rows of `rates`. One row for each assumption and scope, as a code and facts.

  - name: int_age_groups
    description: >
      The setting age_groups. One row for each group, with its first and last age.
