models:
  - name: int_arrival_assumptions
    description: Gaps in the permits and surveys. One row for each assumption and scope, as a code and facts.
  - name: int_fit_assumptions
    description: Skipped strata and poor fits. One row for each assumption and scope, as a code and facts.
  - name: int_immigration_status
    description: One row for each mart of the subject, with the codes of what it still needs, or null.
