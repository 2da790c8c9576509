models:
  - name: int_panel_problems
    description: Censuses without a known day. One row for each problem, as a code and facts.
  - name: int_panel_gate
    description: Stops the build, in plain sentences, if the panel's problems have any row.
  - name: int_panel_assumptions
    description: Faults and gaps in the panel. One row for each assumption and scope, as a code and facts.
  - name: int_migration_rate_assumptions
    description: The choice of Courgeau's parameters. One row for each assumption and scope, as a code and facts.
  - name: int_mobility_status
    description: One row for each mart of the subject, with the codes of what it still needs, or null.
