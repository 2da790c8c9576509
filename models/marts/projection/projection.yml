models:
  - name: projected_population
    description: >
      Population on 1 January by scenario, zone, year, sex and age. Zones partition the country, so
      they can be summed; always filter on one scenario. The first year is the observed base.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year, sex, age]}}
      - sound_numbers
    columns:
      - &scenario {name: scenario, data_type: varchar, description: "The national projection followed, or `constant`."}
      - &zone {name: zone, data_type: varchar, description: "Zone code; see `zones`."}
      - &year {name: year, data_type: integer, description: "Year, on 1 January."}
      - &sex {name: sex, data_type: varchar, description: "`female` or `male`."}
      - {name: age, data_type: integer, description: "Completed age on 1 January; 99 is 99 and over."}
      - {name: persons, data_type: double, description: "Population, calibrated on the national projection."}
      - {name: persons_uncalibrated, data_type: double, description: "Population in the free run."}

  - name: projected_components
    description: >
      Each zone's accounts for each calendar year. Start + births − deaths + arrivals − departures
      + immigrants − emigrants + child_residual + adjustment = end. The deaths and moves of children
      born during a step are in child_residual, not in the other columns.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year]}}
      - sound_numbers: {arguments: {signed: [child_residual, adjustment]}}
    columns:
      - *scenario
      - *zone
      - &calendar_year {name: year, data_type: integer, description: "Calendar year, from its 1 January to the next."}
      - {name: population_start, data_type: double, description: "Population on 1 January of the year."}
      - {name: births, data_type: double, description: "Births."}
      - {name: deaths, data_type: double, description: "Deaths of people born before the step."}
      - {name: arrivals, data_type: double, description: "Arrivals from other zones."}
      - {name: departures, data_type: double, description: "Departures to other zones."}
      - {name: immigrants, data_type: double, description: "Arrivals from abroad."}
      - {name: emigrants, data_type: double, description: "Departures abroad."}
      - {name: child_residual, data_type: double, description: "What the child ratio adds to or removes from births."}
      - {name: adjustment, data_type: double, description: "What calibration adds or removes."}
      - {name: population_end, data_type: double, description: "Population on the next 1 January."}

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
    description: Size, growth and age structure of each zone on 1 January, by scenario.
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
