models:
  - name: int_base_year_gaps
    description: >
      How far the zones' total is from each national projection in the base year, as a fraction. One row for each
      scenario, on the territory that it covers.

  - name: int_national_history
    description: >
      The country's past fertility, life expectancy and net migration, from which the intervals take their spread. One
      row for each year. Net migration is apparent, so it includes the errors of the counts.

  - name: int_national_paths
    description: >
      National projections in the engine's terms. One row for each scenario, year, measure, sex and age. Age is that at
      the start of the year, 99 being open, but age reached for fertility. `is_derived` marks a net migration worked out
      from the populations.

  - name: int_posterior_flows
    description: >
      Yearly immigration for the trajectories to draw on. One row for each draw of model `robust`, with its mean over
      the last three arrival years. Empty unless `posterior_immigration` is set.

  - name: int_scenario_coverage
    description: >
      The parts that a national projection covers, and so the only ones calibrated on it. One row for each scenario,
      year and part.

  - name: int_scenarios
    description: >
      The national projections, one row each, with their years and rank among variants. One is followed only if its
      years include the base year. `constant` and the user's own scenarios are not here.

  - name: int_scenario_assumptions
    description: Gaps in the national projections. One row for each assumption and scope, as a code and facts.

  - name: int_scenario_problems
    description: Faults in the national projections. One row for each problem, as a code and facts.
