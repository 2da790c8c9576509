# The country and its reference date
country_inferred: >-
  The country is taken to be {{ name }}, from {{ file }}. If it is another, give its ISO code in the setting country.
country_unknown: >-
  Nothing tells which country this is. Give its ISO code in the setting country, so that the report names it and its
  totals are told from its zones.
zone_is_a_total: >-
  Zone {{ zone }} has as many people as all the others together, and is added to them. If it is their total, give it
  the code in the setting country.
reference_date: >-
  Populations are those of {{ day }}. A year's births and deaths are taken to be those of the twelve months from
  that day, and an age reached is the age at their end.
reference_date_ignored: >-
  The reference date is {{ day }}, but the populations or years of birth in {{ files | listing }} are counted from
  1 January. They are not shifted.

# Defaults borrowed from France
borrowed_migration_parameters: >-
  The annual rates in {{ marts | listing }} use Courgeau's parameters for repeat moves, borrowed from France.
  The projection does not. To use your own, give move_histories and set migration_parameters to estimated.
borrowed_scenario_gaps: >-
  The gaps between the standard scenarios are borrowed from France's national projection of 2021, with migration
  scaled to the population. To choose your own, use the setting scenarios.
borrowed_settings: >-
  {{ input_table }} is used with defaults borrowed from France, for the settings {{ settings | join(', ') }}.
  Check that they suit your sources.

# The projection against the country's own figures
national_total_gap: >-
  In {{ year }} the projected zones differ from the total given for {{ zone }} by {{ gap | number(signed=true) }} people
  ({{ share | percent(2, true) }}). They are not scaled to it.
net_migration_left_at_zero: >-
  Scenario constant has no net migration with abroad, but from {{ years | span }} the population, births and deaths
  imply {{ persons | number(signed=true) }} people a year, any revision by a census included.
  To carry that on, set constant_net_migration to {{ persons }}.
no_moves: >-
  No moves between zones are given, so nothing says where people come from or go, and projected_flows is empty.
  Net migration is known only through the fit to history, if there is one. Add the table moves.
needs_french_series: the country of its published series
