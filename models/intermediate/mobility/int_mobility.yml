models:
  - name: int_estimated_parameters
    description: >
      Courgeau's K, k, l and c by maximum likelihood, with 95 % intervals. One row for each level and parameter. Where
      the histories cannot tell them, the estimates are null and the row says why.

  - name: int_migration_parameters
    description: >
      Courgeau's c and k, as the setting `migration_parameters` chooses them. One row for each level and, for published
      ones, period. Read it with the macro parameters_for, which picks the period.

  - name: int_move_spells
    description: >
      The waits from which Courgeau's parameters are estimated. One row for each level, length of wait, and whether it
      ended in a move or with the observation. Codes are compared as given, so a return to a commune that has since
      merged is missed.

  - name: int_panel_cells
    description: >
      The counts of outcomes that the panel's marts sum. One row for each period, group, sex, age, origin and period of
      arrival. Not masked. `durable_emigrants` is null in the last period.

  - name: int_panel_censuses
    description: >
      Numbers the panel's censuses and dates them. One row for each census that has rows. `census_on` is null if the
      setting `census_days` lacks that year.

  - name: int_panel_periods
    description: >
      What became of each person present at a census by the next: stayed, moved, died or emigrated. One row for each
      person of the sample and period. Emigration is absence without a death, so it includes whoever the census missed.
      Confidential.
    data_tests:
      - holds: {arguments: {condition: "outcome in ('stayed', 'moved', 'died', 'emigrated')"}}

  - name: int_panel_persons
    description: >
      Tells natives from immigrants. One row for each person of the panel; `left_out` says why one is outside the
      sample. Confidential.

  - name: int_panel_presences
    description: >
      Where each census counted each person, on a fixed geography so that a merger is no move. One row for each person
      and census. Someone counted twice keeps two communes, and `fault` marks a presence that cannot be. Confidential.

  - name: int_migration_rate_assumptions
    description: The choice of Courgeau's parameters. One row for each assumption and scope, as a code and facts.

  - name: int_mobility_status
    description: One row for each mart of the subject, with the codes of what it still needs, or null.

  - name: int_panel_assumptions
    description: Faults and gaps in the panel. One row for each assumption and scope, as a code and facts.

  - name: int_panel_gate
    description: Stops the build, in plain sentences, if the panel's problems have any row.

  - name: int_panel_problems
    description: Censuses without a known day. One row for each problem, as a code and facts.
