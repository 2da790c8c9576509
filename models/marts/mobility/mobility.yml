models:
  - name: panel_mobility
    description: >
      What became of the people counted at a census, by the next (Solignac's table 1). The four outcomes
      sum to one. `emigrated` is any absence without a death, so it also holds census omissions.
    data_tests:
      - key: {arguments: {columns: [start_year, origin_group]}}
      - &outcomes {holds: {arguments: {condition: "is_masked or abs(stayed + moved + died + emigrated - 1) < 1e-9"}}}
    columns:
      - &start {name: start_year, data_type: integer, description: "Year of the first census."}
      - &end {name: end_year, data_type: integer, description: "Year of the next census."}
      - &group {name: origin_group, data_type: varchar, description: "`immigrant` or `native`."}
      - &persons {name: persons, data_type: double, description: "People in the sample at the first census."}
      - &stayed {name: stayed, data_type: double, description: "Share in the same municipality."}
      - &moved {name: moved, data_type: double, description: "Share in another municipality."}
      - &died {name: died, data_type: double, description: "Share absent, with a death between the two census days."}
      - &emigrated {name: emigrated, data_type: double, description: "Share absent, with no such death."}
      - &durably {name: emigrated_durably, data_type: double, description: "Share emigrated and still absent a census later; null for the last period."}
      - &low {name: departure_low, data_type: double, description: "Share who left their municipality, if none of the dead did: moved + emigrated."}
      - &high {name: departure_high, data_type: double, description: "The same, if all the dead did."}
      - &retrospective {name: retrospective_rate, data_type: double, description: "moved / (moved + stayed): what the second census alone would show."}
      - &masked {name: is_masked, data_type: boolean, description: "True where figures are null to hide a count below min_cell_count."}
      - {name: attrition, data_type: double, description: "died + emigrated."}
      - {name: persons_at_both, data_type: double, description: "People in the sample at both censuses."}
      - {name: population, data_type: double, description: "`persons` divided by the sampling fraction."}
      - {name: population_emigrated, data_type: double, description: "Emigrants divided by the sampling fraction."}

  - name: panel_mobility_by_sex
    description: panel_mobility for women and for men.
    data_tests:
      - key: {arguments: {columns: [start_year, origin_group, sex]}}
      - *outcomes
    columns: [*start, *end, *group, {name: sex, data_type: varchar, description: "`female` or `male`."},
              *persons, *stayed, *moved, *died, *emigrated, *durably, *low, *high, *retrospective, *masked]

  - name: panel_mobility_by_age
    description: panel_mobility by age, with Wilson intervals and smoothed curves (Solignac's figures 1 and 2).
    data_tests:
      - key: {arguments: {columns: [start_year, origin_group, age_reached]}}
      - *outcomes
    columns:
      - *start
      - *end
      - *group
      - {name: age_reached, data_type: integer, description: "Year of the first census less year of birth."}
      - *persons
      - *stayed
      - *moved
      - *died
      - *emigrated
      - *durably
      - *low
      - *high
      - *retrospective
      - *masked
      - {name: departure_low_lower_95, data_type: double, description: &lower "Lower end of the 95 % interval."}
      - {name: departure_low_upper_95, data_type: double, description: &upper "Upper end of the 95 % interval."}
      - {name: departure_low_smoothed, data_type: double, description: &smoothed "Smoothed over all ages; masked ones count at their pooled rate."}
      - {name: departure_high_lower_95, data_type: double, description: *lower}
      - {name: departure_high_upper_95, data_type: double, description: *upper}
      - {name: departure_high_smoothed, data_type: double, description: *smoothed}
      - {name: emigrated_lower_95, data_type: double, description: *lower}
      - {name: emigrated_upper_95, data_type: double, description: *upper}
      - {name: emigrated_smoothed, data_type: double, description: *smoothed}
      - {name: emigrated_durably_smoothed, data_type: double, description: *smoothed}

  - name: panel_mobility_standardised
    description: Departures by origin and period of arrival, on the age structure of all immigrants (Solignac's table 2).
    data_tests:
      - key: {arguments: {columns: [start_year, origin_group, origin, arrival_period]}}
    columns:
      - *start
      - *end
      - *group
      - {name: origin, data_type: varchar, description: "A group of the setting panel_origins, `other` or `all`."}
      - {name: arrival_period, data_type: varchar, description: "The period that ends at the first census seen, or `all`."}
      - *persons
      - *low
      - *emigrated
      - {name: standard_covered, data_type: double, description: "Share of the standard population at ages that this group has."}
      - *masked

  - name: panel_sensitivity
    description: The panel's rates under other assumptions on absences, mortality, census omission and linkage.
    data_tests:
      - key: {arguments: {columns: [start_year, origin_group, variant]}}
      - holds: {arguments: {condition: "is_masked or emigrated >= 0 and departure_high <= 1 + 1e-9"}}
    columns:
      - *start
      - *end
      - *group
      - name: variant
        data_type: varchar
        description: "`reference`, `durable_absences_only`, `native_mortality`, `omission`, `failed_linkage` or `omission_and_failed_linkage`."
      - *emigrated
      - *low
      - *high
      - *masked

  - name: panel_declared_moves
    description: The previous municipality declared at the second census, against the one observed at the first.
    data_tests:
      - key: {arguments: {columns: [start_year, origin_group, outcome, declared]}}
    columns:
      - *start
      - *end
      - *group
      - {name: outcome, data_type: varchar, description: "What was observed: `stayed` or `moved`."}
      - {name: declared, data_type: varchar, description: "`observed_commune`, `no_move` (a mover who names the new one), `another_commune`, `abroad` or `missing`."}
      - {name: persons, data_type: double, description: "People at both censuses."}
      - {name: share, data_type: double, description: "Share of that outcome."}
      - *masked

  - name: panel_exclusions
    description: People left out of the panel, or whose records contradict each other, and the rule applied.
    data_tests:
      - key: {arguments: {columns: [reason]}}
    columns:
      - {name: reason, data_type: varchar, description: "What was found."}
      - {name: rule, data_type: varchar, description: "What was done."}
      - {name: is_fault, data_type: boolean, description: "True for a fault in the records, false for a rule of the sample."}
      - {name: persons, data_type: double, description: "People concerned."}
      - *masked
      - {name: rule_code, data_type: varchar, description: "The code of `rule` in the catalogue of messages."}
      - {name: reason_in_words, data_type: varchar, description: "The reason in the language of the build. Filter on `reason`, which stays English."}

  - name: panel_annual_rates
    description: The annual rate of changing municipality that the panel implies, beside the census's for everyone.
    data_tests:
      - key: {arguments: {columns: [start_year, origin_group]}}
    columns:
      - *start
      - *end
      - *group
      - *retrospective
      - &annual {name: annual_rate, data_type: double, description: "Migrations for each person in a year."}
      - {name: census_annual_rate, data_type: double, description: "The same from the census, for the whole population."}
      - {name: census_source, data_type: varchar, description: "`migrant_counts`, or the `published` series."}
      - &parameters {name: parameters, data_type: varchar, description: "Which of Courgeau's parameters were used."}
      - *masked

  - name: migration_rates
    description: >
      Annual migration rates from census migrants, by Courgeau's model. A null zone, sex or age stands for all.
    data_tests:
      - key: {arguments: {columns: [level, start_on, end_on, zone, sex, age], nullable: [zone, sex, age]}}
      - holds: {arguments: {condition: "(annual_rate is null) = (missing_because is not null)"}}
    columns:
      - &level {name: level, data_type: varchar, description: "What is changed, from the dwelling to the region: the levels of migrant_counts."}
      - &start_on {name: start_on, data_type: date, description: "The date that the question asks about."}
      - &end_on {name: end_on, data_type: date, description: "Census day."}
      - {name: zone, data_type: varchar, description: "Zone code, or null for all."}
      - {name: sex, data_type: varchar, description: "`female`, `male`, or null for both."}
      - {name: age, data_type: integer, description: "Age as given, or null for all."}
      - {name: age_to, data_type: integer, description: "Last age of the group, if given."}
      - {name: is_sum, data_type: boolean, description: "True for a total that was summed from the detail given."}
      - &share {name: migrant_share, data_type: double, description: "Share who live elsewhere at the end than at the start."}
      - *annual
      - {name: one_year_share, data_type: double, description: "Migrants that a one-year question would count."}
      - {name: five_year_share, data_type: double, description: "Migrants that a five-year question would count."}
      - *parameters
      - &missing {name: missing_because, data_type: varchar, description: "Why a figure is null."}

  - name: published_migration_rates
    description: The series for 1954 to 1999 of Courgeau and Lelièvre (2004), real even in the demo. Empty for any country but theirs.
    data_tests:
      - key: {arguments: {columns: [level, start_on]}}
    columns:
      - *level
      - *start_on
      - *end_on
      - *annual
      - &c {name: c, data_type: double, description: "K (1 + l): the share who move again, corrected for returns."}
      - &k {name: k, data_type: double, description: "Yearly rate of the next move, among those who make one."}
      - *share
      - *missing

  - name: migration_question_ratios
    description: Converts between a five-year and a one-year question on previous residence.
    data_tests:
      - key: {arguments: {columns: [level, parameters]}}
    columns:
      - *level
      - *parameters
      - *c
      - *k
      - {name: five_to_one_year, data_type: double, description: "Five-year migrants for each one-year migrant."}

  - name: migration_parameters
    description: Courgeau's parameters, estimated from move_histories.
    data_tests:
      - key: {arguments: {columns: [level, parameter]}}
    columns:
      - *level
      - {name: parameter, data_type: varchar, description: "`K` (moves again), `k` (rate of that move), `l` (returns), or `c` = K (1 + l)."}
      - {name: estimate, data_type: double, description: "Maximum likelihood estimate."}
      - {name: lower_95, data_type: double, description: *lower}
      - {name: upper_95, data_type: double, description: *upper}
      - *missing

  - name: zone_migration_rates
    description: Yearly rates of departure to and arrival from other zones, at the census that the projection uses.
    data_tests:
      - key: {arguments: {columns: [zone]}}
    columns:
      - {name: zone, data_type: varchar, description: "Zone code; see `zones`."}
      - {name: year, data_type: integer, description: "Year of the census."}
      - {name: span_years, data_type: integer, description: "Years between the previous residence and the census."}
      - {name: departure_share, data_type: double, description: "Leavers, among those who lived there at the start."}
      - {name: arrival_share, data_type: double, description: "Arrivals from other zones, among residents who were in the country."}
      - {name: departure_rate, data_type: double, description: "Departures for each person in a year."}
      - {name: arrival_rate, data_type: double, description: "Arrivals for each person in a year."}
      - *parameters
