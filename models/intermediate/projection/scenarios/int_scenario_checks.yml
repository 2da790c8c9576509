models:
  - name: int_scenario_problems
    description: Faults in the national projections. One row for each problem, as a code and facts.
  - name: int_scenario_assumptions
    description: Gaps in the national projections. One row for each assumption and scope, as a code and facts.
