# Problems
census_day_unknown: >-
  {{ file }}, line {{ line }}: no census day is known for {{ year }}. Correct census_year, or add its day to the setting
  census_days.

# Assumptions on the panel
panel_records: "Panel: {{ reason }} ({{ 'a few' if persons is none else persons | number }} people). {{ say(rule) }}"
no_commune_changes: No file of commune changes is given, so a merger or a new code looks like a move in the panel.
no_panel_deaths: >-
  The panel has no death in the periods from {{ years | listing }}, so anyone who died counts as an emigrant.
census_skipped: The panel has no row for the census of {{ years | listing }}, so one period spans it.
census_incomplete: >-
  Over a fifth of the natives vanish at the census of {{ years | listing }}. Check that its rows are all there.

# What is done with a panel's record
rule_left_out: Left out of the sample.
rule_in_no_period: In no period.
rule_death_prevails: The death prevails, and that count is ignored.
rule_count_ignored: That count is ignored.
rule_counted_once: Counted once; they stayed if either commune matches.
rule_period_left_out: Left out of the period that it starts.

# Assumptions on the migration rates
migration_rates_missing: >-
  migration_rates has no rate for {{ periods | each('level_and_period') | listing }}: see missing_because.
level_and_period: "{{ level }} from {{ year }}"
zone_rates: zone_migration_rates uses the parameters {{ parameters }}, for the level in the setting zone_level.

# Why a rate or a parameter is missing
no_parameters: "no parameters for this level and period: set migration_parameters to nearest, or to estimated"
population_is_zero: the population is zero
period_too_long: the parameters give no migrants over so long a period
no_published_parameter: the paper gives no parameter for dwellings in 1975-1990
too_few_repeat_moves: under {{ fewest }} repeat moves
histories_too_short: the histories are too short to tell those who never move again from those who have yet to

# What an empty mart needs
needs_panel: panel_persons and panel_censuses
needs_two_censuses: panel_censuses, for two censuses or more
needs_sampled_people: people in the sample (see panel_exclusions, and the setting panel_birthdays)
needs_declared_communes: panel_censuses with declared_previous_commune
needs_migrant_counts: migrant_counts
needs_move_histories: move_histories

# Where Courgeau's parameters come from; their years follow
parameters_published_for: published for
parameters_borrowed_for: borrowed from France for
