models:
  - name: int_base_problems
    description: Faults in the population, deaths and years asked for. One row for each problem, as a code and facts.
  - name: int_population_assumptions
    description: Gaps in the base population. One row for each assumption and scope, as a code and facts.
  - name: int_rate_assumptions
    description: Gaps in mortality and fertility. One row for each assumption and scope, as a code and facts.
