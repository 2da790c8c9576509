models:
  - name: int_panel_periods
    description: One row for each person and period. Confidential, and never published.
    data_tests:
      - holds: {arguments: {condition: "outcome in ('stayed', 'moved', 'died', 'emigrated')"}}
  - name: int_estimated_parameters
    description: Courgeau's parameters for each level, by maximum likelihood.
