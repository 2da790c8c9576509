models:
  - name: int_pyramid_problems
    description: Lost years of deaths, and births of one sex. One row for each problem, as a code and facts.
  - name: int_pyramid_gate
    description: Stops the build, in plain sentences, if the pyramid's problems have any row.
  - name: int_pyramid_assumptions
    description: Gaps in the surveys. One row for each assumption and scope, as a code and facts.
  - name: int_indicator_assumptions
    description: Gaps behind the indicators. One row for each assumption and scope, as a code and facts.
  - name: int_pyramid_status
    description: One row for each mart of the subject, with the codes of what it still needs, or null.
