# Problems
posterior_without_fit: >-
  posterior_immigration is set, but no flows were fitted. Add their inputs, or remove the setting.
correction_without_history: >-
  migration_correction needs the population of an earlier year. Add one, or remove the setting.

# What the engine assumed
reference: The reference scenario is {{ scenario }}.
scenario_rules: >-
  Scenario {{ scenario }}: {% for rule in rules %}
  {%- for key, value in rule.items() %}{{ key }} {{ value }}{{ ', ' if not loop.last }}{% endfor %}
  {{- '; ' if not loop.last }}{% endfor %}.
migration_correction: Each zone's immigrants and emigrants include the net migration that was missed of late.
interval_spread: >-
  The trajectories have these standard deviations:
  {% for name, value in spread.items() %}{{ name }} {{ value | figures(2) }}{{ ', ' if not loop.last }}{% endfor %}.
interval_defaults: History is too short to estimate {{ parts | join(', ') }}. France's are used.
trajectories_clipped: In a mean trajectory, {{ persons | number }} people in all were added to negative cells.
emigrants_capped: >-
  In scenario {{ scenario }}, {{ persons | number }} emigrants in all were not removed: their zone had too few people of
  that age.

# Assumptions on households, the labour force and pupils
rates_missing: >-
  {{ measure }} rates are lacking for {{ zones | listing }} (sex {{ sexes | listing }}), which have no such rows in
  projected_groups.
rates_unused: rates names {{ zones | listing }}, which are not zones of this projection.

# What an empty mart needs
needs_population: population
needs_moves: moves
needs_moves_by_commune: moves by commune
needs_mortality: deaths (or national_projection)
needs_fertility: births (or national_projection)
needs_zoning: zoning
needs_backtest_years: the setting backtest_years
needs_trajectories: the setting trajectories
