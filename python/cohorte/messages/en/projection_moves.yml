# Problems
moves_without_population: >-
  {{ file }}: no population is given in {{ base_year }} for {{ zones | listing }}, which this file names.
  Add it, or set another base_year.
leavers_without_residents: >-
  {{ file }}: people left zone {{ zone }}, but it has no row for sex {{ sex }} at age {{ ages | listing }} in the year
  of the moves. Add the rows.
uneven_age_groups: >-
  {{ file }}: the age groups must be the same in all zones and cover every age; they do not at age {{ ages | listing }}.

# Assumptions
census: >-
  Emigration quotients, the shares of a zone's people who leave for each other zone, come from the moves of
  {{ years | listing }}{{ ', pooled' if years | length > 1 }}, over {{ span_years }} year{{ 's' if span_years > 1 }},
  and are held constant.
census_population_borrowed: >-
  {{ zones | listing }} had no population in the year of the moves; the nearest year's was used.
moves_fitted: >-
  Flows without age were fitted to the age shares in move_totals of {{ year }}, keeping each flow's total.
  Within a group, children follow people of 35 and those over 17 follow the next group.
move_totals_missing: >-
  move_totals has no row for {{ zones | listing }}, whose flows take their ages from the zone at their other end.
move_totals_unused: "move_totals was not used: it applies only to moves without age and of the same span."
moves_split: >-
  Moves {{ 'from abroad' if is_from_abroad else 'between zones' }} given without single age or sex were split by
  population and the Rogers-Castro schedule, a standard profile of moves by age.
newborn_moves: >-
  {{ persons | number }} people born during the period over which moves are counted were left out of the moves.
arrivals_exceed_residents: >-
  At {{ count }} combinations of zone, sex and age, arrivals exceed residents. Nobody is taken to have stayed there.
arrivals_unobserved: >-
  The moves show no arrivals in {{ zone }}. Before any fit to history, as many people are taken to arrive as leave, by
  sex and age.
zones_without_moves: >-
  No move between zones names {{ zones | listing }}, which are projected without exchanges with other zones.
abroad: >-
  {% if has_arrivals %}Immigrants are held at the arrivals observed from abroad, or raised to the scenario's net
  migration if that is higher. Emigrants are the difference between immigrants and net migration. Both are shared
  between zones in proportion to those arrivals.{% else %}No arrivals from abroad are given, so net migration is shared
  out by population.{% endif %}
international_moves: >-
  Each zone's immigrants and emigrants are the mean of {{ years | span }} in international_moves. A scenario that sets
  the country's net migration changes the emigrants, or raises the immigrants.
international_moves_unused: >-
  international_moves is not used: its zones must hold nine tenths of the people, and it has no row for
  {{ zones | listing }}. Add them or, for a national figure alone, set constant_net_migration.
international_moves_missing: >-
  international_moves has no row for {{ zones | listing }}, where as many people are taken to leave the country as enter.
other_censuses: >-
  The moves of {{ censuses | each('census_and_span') | listing }} are not used, arrivals from abroad included. Censuses
  are pooled only if they count moves over the same number of years (their span), and date from 14 years before to 2
  years after the one nearest to the base year.
census_and_span: "{{ year }} (span {{ span_years }})"
shrinkage: >-
  The projection uses shrunk quotients: those that rest on few movers are drawn towards the country's age profile.
  emigration_quotients has the raw ones.
