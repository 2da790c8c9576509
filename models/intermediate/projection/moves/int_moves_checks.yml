models:
  - name: int_moves_problems
    description: Moves that do not match the population. One row for each problem, as a code and facts.
  - name: int_moves_assumptions
    description: Gaps in the moves. One row for each assumption and scope, as a code and facts.
