# Problems
posterior_without_fit: >-
  posterior_immigration is set, but no flows were fitted. Add their inputs, or remove the setting.
rule_without_moves: >-
  Setting scenarios: in scenario "{{ scenario }}", rule {{ number }} changes moves between zones, but none are given, so
  only their net effect is known. Add the table moves, or use a rule on immigration or emigration.
correction_without_history: >-
  migration_correction needs the population of an earlier year. Add one, or remove the setting.

# What the engine assumed
reference: The reference scenario is {{ scenario }}.
scenario_rules: >-
  Scenario {{ scenario }}: {% for rule in rules %}
  {%- for key, value in rule.items() %}{{ key }} {{ value }}{{ ', ' if not loop.last }}{% endfor %}
  {{- '; ' if not loop.last }}{% endfor %}.
migration_correction: >-
  Each zone's immigrants and emigrants include the net migration that the model missed in recent years.
interval_spread: >-
  The country's simulated trajectories, from which the intervals come, have these standard deviations:
  {% for name, value in spread.items() %}{{ name | term }}
  {{ value | figures(2) }}{{ '; ' if not loop.last }}{% endfor %}.
interval_defaults: >-
  History is too short to estimate some standard deviations: {{ parts | map('term') | join(', ') }}. France's are used.
interval_record: >-
  The intervals also hold the errors, by age, that projections of these zones would have made if started in
  {{ years | span }}.
interval_record_borrowed: >-
  History is too short to measure how far projections of these zones miss. The intervals' errors by age are
  borrowed from France.
fit_to_history: >-
  {% if has_moves %}The moves between zones were adjusted{% else %}Net migration was fitted{% endif %}, by sex and age,
  to match how each zone's generations grew or shrank in {{ years | span }}. The latest years weigh most.
ages_from_moves: >-
  Within each age group of the base population, single ages are those that the zone's own moves would give.
fit_of_parts: >-
  The zones that cut {{ departements | listing }} were fitted to their own cohorts, from the censuses of
  {{ years | span }}.
parts_not_fitted: >-
  The zones that cut {{ departements | listing }} could not be fitted to their own cohorts, so their figures by age are
  doubtful, above all from 15 to 29. Add their communes' population by age at two censuses up to the base year.
fit_impossible: >-
  The moves could not be fitted to history: that needs the zones' population by age in a year that is 3 to 15 years
  before {{ base_year }}. They are used as given, and figures by age may be far off, above all from 15 to 29.
fit_zones_lacking: >-
  Too few past populations are known for {{ zones | listing }} to fit the moves to history. They are used as given.
fit_unmet: >-
  No moves can reproduce how the generations of {{ zones | listing }} grew or shrank. Check their past populations for a
  change of boundary or of method.
fit_off: >-
  fit_to_history is false, so this is the method as first published, and figures by age may be far off.
  {%- if share > 0.01 %} The {{ share | percent(1) }} of newborns who are not counted are lost for good.{% endif %}
children_undercounted: >-
  The population counts {{ share | percent(1) }} fewer young children than were born and survived. That is taken as an
  undercount: they are found again by age 10.
cohort_break: >-
  In scenario {{ scenario }}, some cohorts of {{ zones | listing }} change far more than any has there in twenty years.
  The worst is those aged {{ age }} to {{ age + 4 }} in {{ zone }}, by {{ excess | percent }} in five years. Check the
  moves, and do not publish these zones' ages as they are.
first_year_jump: >-
  In scenario {{ scenario }}, the first year's growth of {{ zones | listing }} is well outside the range of the last
  twenty years. Check the base year and the net migration.
large_residual: >-
  In scenario {{ scenario }}, two corrections change the population of {{ zones | listing }} by up to
  {{ share | percent(1) }} a year, which no birth, death or move explains: calibration, which makes zones add up to a
  wider area, and the child ratio, which is the number of young children counted for each birth.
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
needs_mortality: deaths (or national_projection)
needs_fertility: births (or national_projection)
needs_zoning: zoning
needs_backtest_years: the setting backtest_years
needs_trajectories: the setting trajectories
needs_history: the population of three dates, with five years or more between the first two

# What a back-test uses in hindsight
hindsight_rates: They set the base rates.
hindsight_carried_back: A zone is carried back from a later year.
hindsight_moves: They set the emigration quotients, with that year's population.
hindsight_move_totals: They give the moves their ages.
hindsight_abroad: They set the exchanges with abroad.
hindsight_communes: A later census by commune may share a zone out between its parts.
hindsight_workbook: Its figures for earlier years, as revised by then, split age groups and give the country's trends.
hindsight_spreads: Default spreads, measured up to that year, stand in for those that history cannot give.
hindsight_revisions: Its earlier years may have been revised since.
hindsight_profile: The country's single ages of that year split earlier age groups.
hindsight_net_migration: The setting constant_net_migration applies, although it was chosen knowing later years.
