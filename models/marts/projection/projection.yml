models:
  - name: projected_population
    description: >
      Population on the reference date by scenario, zone, year, sex and age. Zones partition the country, so
      they can be summed; always filter on one scenario. The first year is the observed base.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year, sex, age]}}
      - sound_numbers
    columns:
      - &scenario {name: scenario, data_type: varchar, description: "Name of the scenario; see `projected_scenarios`."}
      - &zone {name: zone, data_type: varchar, description: "Zone code; see `zones`."}
      - &year {name: year, data_type: integer, description: "Year, on the reference date (see build_info)."}
      - &sex {name: sex, data_type: varchar, description: "`female` or `male`."}
      - {name: age, data_type: integer, description: "Completed age on the reference date; 99 is 99 and over."}
      - {name: persons, data_type: double, description: "Population, calibrated on the national projection."}
      - {name: persons_uncalibrated, data_type: double, description: "Population in the free run."}

  - name: projected_components
    description: >
      Each zone's accounts for each calendar year. Start + births − deaths + arrivals − departures
      + immigrants − emigrants + child_residual + adjustment = end. The moves of children
      born during a step are in child_residual, not in the other columns.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year]}}
      - sound_numbers: {arguments: {signed: [child_residual, adjustment]}}
    columns:
      - *scenario
      - *zone
      - &calendar_year {name: year, data_type: integer, description: "Year, from its reference date to the next."}
      - {name: population_start, data_type: double, description: "Population on the year's reference date."}
      - {name: births, data_type: double, description: "Births."}
      - {name: deaths, data_type: double, description: "Deaths, those of infants included."}
      - {name: arrivals, data_type: double, description: "Arrivals from other zones."}
      - {name: departures, data_type: double, description: "Departures to other zones."}
      - {name: immigrants, data_type: double, description: "Arrivals from abroad."}
      - {name: emigrants, data_type: double, description: "Departures abroad."}
      - {name: child_residual, data_type: double, description: "Children counted beyond births less deaths: newborns who move, and those whom the census misses, then finds as they grow."}
      - {name: adjustment, data_type: double, description: "What calibration adds or removes."}
      - {name: population_end, data_type: double, description: "Population on the next reference date."}

  - name: projected_flows
    description: >
      Moves between two zones in each calendar year, all ages together. A five-year step gives each
      of its years a fifth of its migrants, which is fewer than a one-year question would count.
    data_tests:
      - key: {arguments: {columns: [scenario, origin, destination, year]}}
      - sound_numbers
    columns:
      - *scenario
      - &origin {name: origin, data_type: varchar, description: "Zone left."}
      - &destination {name: destination, data_type: varchar, description: "Zone entered."}
      - *calendar_year
      - {name: persons, data_type: double, description: "People who move."}

  - name: projected_summary
    description: Size, growth and age structure of each zone on the reference date, by scenario.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year]}}
      - sound_numbers:
          arguments:
            signed: [annual_growth, growth_since_base]
            nullable: [annual_growth, growth_since_base, mean_age, dependency_ratio, old_age_dependency_ratio]
    columns:
      - *scenario
      - *zone
      - *year
      - {name: persons, data_type: double, description: "Total population."}
      - {name: annual_growth, data_type: double, description: "Growth since the year before; null in the base year."}
      - {name: growth_since_base, data_type: double, description: "Growth since the base year."}
      - {name: mean_age, data_type: double, description: "Mean exact age: completed age + 0.5."}
      - {name: aged_0_19, data_type: double, description: "People under 20."}
      - {name: aged_20_64, data_type: double, description: "People of 20 to 64."}
      - {name: aged_65_plus, data_type: double, description: "People of 65 and over."}
      - {name: aged_80_plus, data_type: double, description: "People of 80 and over, also counted in aged_65_plus."}
      - {name: dependency_ratio, data_type: double, description: "People under 20 or over 64, for each of 20 to 64."}
      - {name: old_age_dependency_ratio, data_type: double, description: "People over 64, for each of 20 to 64."}

  - name: emigration_quotients
    description: >
      Probability of living in the destination at the end of the span, for someone in the origin at its
      start who survives and stays in the country. Pairs and ages without movers have no row. Where the
      moves came without sex or single age, that detail is modelled: see `assumptions`.
    data_tests:
      - key: {arguments: {columns: [origin, destination, sex, age]}}
      - sound_numbers
    columns:
      - *origin
      - *destination
      - {name: span_years, data_type: integer, description: "Years between the previous residence and the census."}
      - *sex
      - {name: age, data_type: integer, description: "Completed age at the start of the span; 99 − span_years is open."}
      - {name: movers, data_type: double, description: "People counted in the destination who lived in the origin."}
      - {name: at_risk, data_type: double, description: "Stayers plus departures; the same for every destination."}
      - {name: quotient, data_type: double, description: "movers / at_risk."}

  - name: projected_indicators
    description: The fertility and mortality that each scenario assumes, by zone and calendar year.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year]}}
    columns:
      - *scenario
      - *zone
      - *calendar_year
      - {name: total_fertility_rate, data_type: double, description: "Children for each woman."}
      - {name: life_expectancy_female, data_type: double, description: &expectancy "At birth, leaving out deaths in the year of birth, which add about 0.3."}
      - {name: life_expectancy_male, data_type: double, description: *expectancy}

  - name: scenario_comparison
    description: Each scenario against the reference one, by zone and year.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year]}}
    columns:
      - *scenario
      - {name: reference_scenario, data_type: varchar, description: "The oldest national projection followed, or else `constant`."}
      - *zone
      - *year
      - {name: persons, data_type: double, description: "Total population."}
      - {name: difference, data_type: double, description: "People more than in the reference."}
      - {name: relative_difference, data_type: double, description: "The same, as a share of the reference."}
      - {name: mean_age_difference, data_type: double, description: "In years."}
      - {name: dependency_ratio_difference, data_type: double, description: "See projected_summary."}

  - name: projected_groups
    description: Households, labour force, pupils and people of school age. Always filter on one scenario and measure.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year, measure, sex, age_group]}}
      - sound_numbers
    columns:
      - *scenario
      - *zone
      - *year
      - {name: measure, data_type: varchar, description: "`school_age`; and, from `rates`, `household_head` (one for each household), `labour_force`, `pupil`."}
      - *sex
      - {name: age_group, data_type: varchar, description: "Completed ages: school levels, or broad groups."}
      - {name: persons, data_type: double, description: "Rate times population."}

  - name: projected_housing
    description: >
      Households and dwellings to build, for the zones that have headship rates; always filter on one scenario.
      What happens during a year is null in the last, whose end is not projected.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year]}}
      - sound_numbers:
          arguments:
            signed: [dwellings_needed, household_growth, second_home_growth, vacancy_growth, losses]
            nullable: [household_size, dwellings_needed, household_growth, second_home_growth, vacancy_growth, losses]
    columns:
      - *scenario
      - *zone
      - *year
      - {name: households, data_type: double, description: "Private households on the reference date."}
      - {name: household_size, data_type: double, description: "Population over households. People in institutions are included, so it is a little above the census's."}
      - {name: dwellings, data_type: double, description: "The stock that they call for: main residences, second homes and vacant dwellings."}
      - {name: dwellings_needed, data_type: double, description: "To build during the year: the sum of the next four columns. Negative if the stock is more than enough."}
      - {name: household_growth, data_type: double, description: "Change in households during the year."}
      - {name: second_home_growth, data_type: double, description: "Change in second homes."}
      - {name: vacancy_growth, data_type: double, description: "Change in vacant dwellings."}
      - {name: losses, data_type: double, description: "Dwellings that leave the stock. Negative where conversions add more than demolitions remove."}

  - name: projected_intervals
    description: >
      Intervals round the reference scenario. Bounds do not add up: use the rows for zone `all` and age group
      `all`. projected_age_groups and projected_totals have them for `latest` too.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year, age_group]}}
      - sound_numbers
      - holds: {arguments: {condition: "lower_95 <= lower_80 and lower_80 <= median and median <= upper_80 and upper_80 <= upper_95"}}
    columns:
      - *scenario
      - {name: zone, data_type: varchar, description: "Zone code, or `all` for the country."}
      - *year
      - {name: age_group, data_type: varchar, description: "`00-19`, `20-64`, `65+` or `all`."}
      - {name: median, data_type: double, description: "Median population."}
      - &lower_80 {name: lower_80, data_type: double, description: "Lower end of the 80 % interval."}
      - &upper_80 {name: upper_80, data_type: double, description: "Upper end of the 80 % interval."}
      - &lower_95 {name: lower_95, data_type: double, description: "Lower end of the 95 % interval."}
      - &upper_95 {name: upper_95, data_type: double, description: "Upper end of the 95 % interval."}

  - name: projected_age_groups
    description: >
      The population of each group of the setting age_groups. The reference and the leading scenario have intervals.
      Groups may overlap, and bounds do not add up.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year, age_group]}}
      - sound_numbers: &unbounded {arguments: {nullable: [lower_80, upper_80, lower_95, upper_95]}}
    columns:
      - *scenario
      - &any_zone {name: zone, data_type: varchar, description: "Zone code, or `all` for the country."}
      - *year
      - {name: age_group, data_type: varchar, description: "Completed ages, as the setting gives them."}
      - &persons {name: persons, data_type: double, description: "Population."}
      - *lower_80
      - *upper_80
      - *lower_95
      - *upper_95

  - name: projected_totals
    description: The same as projected_age_groups, for all ages together.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year]}}
      - sound_numbers: *unbounded
    columns: [*scenario, *any_zone, *year, *persons, *lower_80, *upper_80, *lower_95, *upper_95]

  - name: projected_flows_by_age
    description: >
      Each zone's moves in each year, by sex and age group. They sum to projected_components. Where no moves are
      given, only the net change is known: a group then has arrivals or departures, not both.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year, sex, age_group]}}
      - sound_numbers
    columns:
      - *scenario
      - *zone
      - *calendar_year
      - *sex
      - {name: age_group, data_type: varchar, description: "Completed ages at the start of the step, from `00-04` to `90+`."}
      - {name: arrivals, data_type: double, description: "Arrivals from other zones."}
      - {name: departures, data_type: double, description: "Departures to other zones."}
      - {name: immigrants, data_type: double, description: "Arrivals from abroad."}
      - {name: emigrants, data_type: double, description: "Departures abroad."}

  - name: projected_scenarios
    description: One row for each scenario that is projected.
    data_tests:
      - key: {arguments: {columns: [scenario]}}
    columns:
      - {name: scenario, data_type: varchar, description: "A national projection's name, `latest`, `constant`, or one of your own."}
      - {name: follows, data_type: varchar, description: "The scenario that it varies, if it has rules."}
      - {name: base_year, data_type: integer, description: "Its first year, which is observed."}
      - {name: horizon, data_type: integer, description: "Its last year."}
      - {name: is_reference, data_type: boolean, description: "True for the one that scenario_comparison sets the others against."}
      - {name: is_leading, data_type: boolean, description: "True for the one to read first: `latest`, or else the reference."}

  - name: observed_population
    description: >
      The history of the projected zones, in the age groups given. A zone made of communes has the years of
      their censuses only.
    data_tests:
      - key: {arguments: {columns: [zone, year, sex, age]}}
      - sound_numbers
    columns:
      - *zone
      - *year
      - *sex
      - {name: age, data_type: integer, description: "First completed age of the group."}
      - {name: age_to, data_type: integer, description: "Its last age; 130 for the open group."}
      - *persons

  - name: projected_parts
    description: With a zoning, how each zone falls into the zones of the inputs, in the scenarios that follow a national projection.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, departement, year]}}
      - sound_numbers
    columns:
      - *scenario
      - *zone
      - {name: departement, data_type: varchar, description: "Zone of the inputs, which the zoning groups or cuts."}
      - *year
      - {name: persons, data_type: double, description: "Population of the zone within that zone of the inputs."}
      - {name: departement_persons, data_type: double, description: "That input zone's own projection, on which its parts are calibrated."}

  - name: zoning_effect
    description: How the free run depends on the zoning. A place is projected whole, and as the sum of its parts.
    data_tests:
      - key: {arguments: {columns: [level, code, year]}}
    columns:
      - *scenario
      - {name: level, data_type: varchar, description: "`zone` for the zoning's zones; else the row is of a zone of the inputs."}
      - {name: code, data_type: varchar, description: "Code of the zone, at that level."}
      - *year
      - {name: persons_grouped, data_type: double, description: "Population when all places of this level are projected whole."}
      - {name: persons_detailed, data_type: double, description: "Population when every part of a zone in each zone of the inputs is projected apart."}
      - {name: gap, data_type: double, description: "persons_grouped / persons_detailed − 1."}

  - name: backtest
    description: Projections of the inputs' zones from past years, against what was observed. Read backtest_hindsight too.
    data_tests:
      - key: {arguments: {columns: [base_year, zone, year]}}
    columns:
      - &base_year {name: base_year, data_type: integer, description: "Year that the projection starts from."}
      - *zone
      - *year
      - &horizon {name: horizon, data_type: integer, description: "Years since the base year."}
      - &tested {name: scenario, data_type: varchar, description: "The national projection made by then; `trend` if only later ones are given; else `constant`."}
      - &observed {name: observed, data_type: double, description: "Population observed."}
      - &projected {name: projected, data_type: double, description: "Population projected."}
      - *lower_80
      - *upper_80
      - *lower_95
      - *upper_95
      - &linear_trend {name: linear_trend, data_type: double, description: "The last five years' change continued, scaled to the projection's total."}
      - &fixed_shares {name: fixed_shares, data_type: double, description: "The base year's shares of the projection's total."}
      - &error {name: error, data_type: double, description: "projected / observed − 1."}
      - &cohort_change {name: cohort_change, data_type: double, description: "Cohort-change ratios of the last five years continued, scaled to the projection's total."}

  - name: backtest_by_zone
    description: The same as `backtest` for the zones that are projected, in the years in which they were counted.
    data_tests:
      - key: {arguments: {columns: [base_year, zone, year]}}
    columns: [*base_year, *zone, *year, *horizon, *tested, *observed, *projected, *lower_80, *upper_80, *lower_95,
              *upper_95, *linear_trend, *fixed_shares, *error, *cohort_change]

  - name: backtest_by_age
    description: The same as `backtest_by_zone`, by five-year age group. The rivals are scaled within each group.
    data_tests:
      - key: {arguments: {columns: [base_year, zone, year, age_group]}}
    columns:
      - *base_year
      - *zone
      - *year
      - {name: age_group, data_type: varchar, description: "Completed ages, from `00-04` to `85+`."}
      - *horizon
      - *tested
      - *observed
      - *projected
      - *lower_80
      - *upper_80
      - *lower_95
      - *upper_95
      - *linear_trend
      - *fixed_shares
      - *error
      - *cohort_change

  - name: backtest_age_summary
    description: >
      Errors and coverage of the back-tests by age group. Each method is first scaled to the observed country,
      so that the errors are those of sharing people between zones.
    data_tests:
      - key: {arguments: {columns: [base_year, horizon, is_overseas, age_group]}}
    columns:
      - *base_year
      - *horizon
      - {name: is_overseas, data_type: boolean, description: "Overseas zones are scaled and summarised apart."}
      - {name: age_group, data_type: varchar, description: "A five-year group; `00-84` for those groups taken together; `all` for zones' totals."}
      - {name: zones, data_type: integer, description: "Zones compared."}
      - {name: median_error, data_type: double, description: "Median absolute relative error of the projection."}
      - {name: median_error_cohort_change, data_type: double, description: "The same for cohort-change ratios."}
      - {name: median_error_linear_trend, data_type: double, description: "The same for the linear trend."}
      - {name: median_error_fixed_shares, data_type: double, description: "The same for fixed shares."}
      - {name: median_error_unscaled, data_type: double, description: "That of the projection as published, the country's own error included."}
      - {name: coverage_80, data_type: double, description: "Share of outcomes within their 80 % interval."}
      - {name: coverage_95, data_type: double, description: "Share of outcomes within their 95 % interval."}

  - name: backtest_summary
    description: Errors and coverage of the back-tests, by base year and horizon.
    data_tests:
      - key: {arguments: {columns: [base_year, horizon, is_overseas]}}
    columns:
      - *base_year
      - *horizon
      - {name: is_overseas, data_type: boolean, description: "Overseas zones are summarised apart."}
      - {name: zones, data_type: integer, description: "Zones compared."}
      - {name: median_error, data_type: double, description: "Median absolute relative error of the projection."}
      - {name: median_error_linear_trend, data_type: double, description: "The same for the linear trend."}
      - {name: median_error_fixed_shares, data_type: double, description: "The same for fixed shares."}
      - {name: coverage_80, data_type: double, description: "Share of zones within their 80 % interval."}
      - {name: coverage_95, data_type: double, description: "Share of zones within their 95 % interval."}

  - name: backtest_hindsight
    description: The inputs that flatter a back-test, because they are dated after its base year.
    data_tests:
      - key: {arguments: {columns: [base_year, input_table, effect]}}
    columns:
      - *base_year
      - {name: input_table, data_type: varchar, description: "The input concerned."}
      - {name: effect, data_type: varchar, description: "What it is used for."}
      - {name: first_year, data_type: integer, description: "First year used."}
      - {name: last_year, data_type: integer, description: "Last year used."}
