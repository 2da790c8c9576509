models:
  - name: age_pyramid
    description: >
      Population on the reference date from the annual census surveys, by four methods; always filter on one.
      `death_corrected` is the reference.
    data_tests:
      - key: {arguments: {columns: [zone, year, method, sex, age]}}
      - sound_numbers: {arguments: {nullable: [scaling_coefficient, persons, persons_unscaled]}}
      - &shown {holds: {arguments: {condition: "is_masked = (persons is null)"}}}
    columns:
      - &zone {name: zone, data_type: varchar, description: "Zone code; see `zones`, and never add a national one to the others."}
      - &year {name: year, data_type: integer, description: "Year, on the reference date (see build_info)."}
      - {name: method, data_type: varchar, description: "`by_age`, `by_generation`, `death_corrected` or `single_survey`."}
      - &sex {name: sex, data_type: varchar, description: "`female` or `male`."}
      - &birth_year {name: birth_year, data_type: integer, description: "Year of birth; at the open age, the latest."}
      - &age {name: age, data_type: integer, description: "Completed age on the reference date; the highest is open."}
      - {name: persons, data_type: double, description: "Population, scaled to the legal one where that is given."}
      - {name: persons_unscaled, data_type: double, description: "Population before scaling."}
      - {name: scaling_coefficient, data_type: double, description: "Legal population / unscaled total; null if not scaled."}
      - {name: surveys, data_type: integer, description: "Number of annual surveys behind the figure."}
      - {name: is_open_age, data_type: boolean, description: "True if the row also holds all older people."}
      - &masked {name: is_masked, data_type: boolean, description: "True where figures are null, to hide fewer than min_cell_count respondents. Sums then lack them."}

  - name: age_pyramid_gaps
    description: How far the pyramid `by_age` is from the reference, and why. The four parts sum to the gap.
    data_tests:
      - key: {arguments: {columns: [zone, year, sex, age]}}
      - holds: {arguments: {condition: "is_masked or abs(smoothing + deaths + migration + scaling - gap) < 1e-4"}}
    columns:
      - *zone
      - *year
      - *sex
      - *age
      - {name: persons, data_type: double, description: "The reference, `death_corrected`."}
      - {name: gap, data_type: double, description: "`by_age` less the reference."}
      - {name: relative_gap, data_type: double, description: "The gap as a share of the reference."}
      - {name: smoothing, data_type: double, description: "From mixing generations: `by_age` less `by_generation`, unscaled."}
      - {name: deaths, data_type: double, description: "From ignoring the deaths between the surveys."}
      - {name: migration, data_type: double, description: "From ignoring the net migration given, if any."}
      - {name: scaling, data_type: double, description: "From scaling both pyramids to the legal population."}
      - *masked

  - name: pooled_weight_distortion
    description: How pooled weights change the weight of each generation in an annual survey.
    data_tests:
      - key: {arguments: {columns: [zone, survey_year, sex, age]}}
    columns:
      - *zone
      - {name: survey_year, data_type: integer, description: "Year of the survey."}
      - *sex
      - *birth_year
      - *age
      - {name: annual_share, data_type: double, description: "Share of the survey, with annual weights."}
      - {name: pooled_share, data_type: double, description: "Share of the survey, with pooled weights."}
      - {name: distortion, data_type: double, description: "pooled_share / annual_share; 1 is no distortion."}
      - *masked

  - name: age_pyramid_by_status
    description: >
      The pyramid of people in households, and by marital status; always filter on one dimension.
      Shares are those of the people of that age who have a status, over the pooled surveys.
    data_tests:
      - key: {arguments: {columns: [zone, year, dimension, status, sex, age]}}
      - sound_numbers: {arguments: {nullable: [persons]}}
      - *shown
    columns:
      - *zone
      - *year
      - {name: dimension, data_type: varchar, description: "`household` or `marital_status`."}
      - {name: status, data_type: varchar, description: "`in_household`, `not_in_household`, a marital label, `unknown`, or `masked` for statuses grouped to hide a rare one."}
      - *sex
      - *age
      - {name: share, data_type: double, description: "Share of that sex and age."}
      - {name: persons, data_type: double, description: "The share times the pyramid."}
      - {name: method, data_type: varchar, description: "The pyramid used: `death_corrected`, or else `by_age`."}
      - *masked

  - name: life_tables
    description: Period life tables by sex and age reached, on each source of population; always filter on one.
    data_tests:
      - key: {arguments: {columns: [zone, year, source, sex, age_reached]}}
      - sound_numbers: {arguments: {nullable: [survivors, life_expectancy]}}
      - holds: {arguments: {condition: "quotient <= 1 and coalesce(survivors, 0) <= 1"}}
    columns:
      - *zone
      - &calendar_year {name: year, data_type: integer, description: "Calendar year."}
      - &source {name: source, data_type: varchar, description: "`population`, or a method of age_pyramid."}
      - *sex
      - &age_reached {name: age_reached, data_type: integer, description: "Year less year of birth; the highest is open."}
      - &deaths {name: deaths, data_type: double, description: "Deaths in the year."}
      - {name: at_risk, data_type: double, description: "The generation on the reference date, or its births, plus half its net migration."}
      - {name: quotient, data_type: double, description: "Probability of dying in the calendar year."}
      - {name: survivors, data_type: double, description: "Share of the births alive at this exact age."}
      - {name: life_expectancy, data_type: double, description: "Years left at this exact age; null if the data lack too many ages."}
      - {name: is_borrowed, data_type: boolean, description: "True if the quotient could not be measured, and is the national or a standard one."}
      - &modelled {name: is_modelled, data_type: boolean, description: "True if single ages were split from groups or totals, or rest on a stand-in for a masked cell of age_pyramid."}

  - name: fertility_by_age
    description: Fertility rates by the mother's age reached, on each source of population; always filter on one.
    data_tests:
      - key: {arguments: {columns: [zone, year, source, age_reached]}}
      - sound_numbers: {arguments: {nullable: [rate]}}
    columns:
      - *zone
      - *calendar_year
      - *source
      - {name: age_reached, data_type: integer, description: "Age reached in the year; 15 and 50 are open."}
      - &births {name: births, data_type: double, description: "Births in the year."}
      - {name: women, data_type: double, description: "Mean size of the generation over the year."}
      - {name: rate, data_type: double, description: "births / women."}
      - *modelled

  - name: demographic_indicators
    description: Life expectancy and fertility, on each source of population, to show what that choice changes.
    data_tests:
      - key: {arguments: {columns: [zone, year, source]}}
    columns:
      - *zone
      - *calendar_year
      - *source
      - {name: life_expectancy_female, data_type: double, description: "Women's life expectancy at birth, in years."}
      - {name: life_expectancy_male, data_type: double, description: "Men's life expectancy at birth, in years."}
      - {name: total_fertility_rate, data_type: double, description: "Children for each woman: the sum of the rates by age."}
      - {name: mean_age_at_childbirth, data_type: double, description: "Weighted by the rates; null without the mothers' ages."}
      - {name: life_expectancy_at_60_female, data_type: double, description: "Women's life expectancy at 60."}
      - {name: life_expectancy_at_60_male, data_type: double, description: "Men's life expectancy at 60."}
      - *modelled

  - name: apparent_net_migration
    description: >
      What deaths leave unexplained in each generation's change over a year: true net migration, plus
      the errors of both counts. Newborns have a row only where births are given.
    data_tests:
      - key: {arguments: {columns: [zone, year, source, sex, age_reached]}}
      - sound_numbers: {arguments: {signed: [net_migration], nullable: [net_migration]}}
    columns:
      - *zone
      - *calendar_year
      - *source
      - *sex
      - *birth_year
      - *age_reached
      - {name: persons_start, data_type: double, description: "The generation on the reference date, or its births."}
      - *deaths
      - {name: persons_end, data_type: double, description: "The generation on the next reference date."}
      - {name: net_migration, data_type: double, description: "End − start + deaths; null where the territory changes."}
      - &territory {name: territory_changes, data_type: boolean, description: "True if the series do not all cover the same territory."}
      - *modelled

  - name: population_balance
    description: Each year's accounts. Start + births − deaths + net_migration + adjustment = end.
    data_tests:
      - key: {arguments: {columns: [zone, year, source]}}
      - holds:
          arguments:
            condition: "abs(population_start + births - deaths + coalesce(net_migration, 0) + adjustment - population_end) < 1e-4"
    columns:
      - *zone
      - *calendar_year
      - *source
      - {name: population_start, data_type: double, description: "Population on the reference date."}
      - *births
      - *deaths
      - {name: net_migration, data_type: double, description: "The outside estimate; else the apparent one less the scaling's drift."}
      - {name: adjustment, data_type: double, description: "The rest: a change of territory, the scaling's drift, or the gap to the estimate."}
      - {name: population_end, data_type: double, description: "Population on the next reference date."}
      - {name: apparent_net_migration, data_type: double, description: "End − start − births + deaths; null where the territory changes."}
      - *territory
