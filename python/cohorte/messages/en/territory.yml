# The setting
official_zone: "{{ kind }}:{{ zone }}{% if name %} ({{ name }}){% endif %}"
territories_without_zoning: >-
  Setting territories: no input says which communes make up {{ wanted | listing }}. Add an official zoning, such as
  the EPCI workbook or table-appartenance, or a table official_zones.
territory_unknown: >-
  Setting territories: no official zone has the code "{{ wanted }}".
  {% if matches %}The nearest are {{ matches | listing }}.
  {%- else %}Correct it, or add the official zoning that holds it.{% endif %}
territory_ambiguous: >-
  Setting territories: "{{ wanted }}" is the code of several zones. Write one of
  {{ matches | listing }}, without the name.
territories_of_one_code: >-
  Setting territories: two of them have the code {{ wanted }}. Project them in separate builds.
territories_overlap: >-
  Setting territories: {{ zones | listing }} overlap, in {{ codes | listing }}. Project them in separate builds.

# Problems
territory_incomplete: >-
  {{ file }}: in {{ year }}, it gives the population of only some communes of {{ zone }}, and lacks
  {{ codes | listing }}. Add them, with zeros where there is nobody.
  {%- if is_france %} If they have merged or changed code, add Insee's file of commune changes.{% endif %}
area_figure_missing: >-
  {{ file }}: in {{ years | listing }}, it has only some of the communes of {{ say('area') }} {{ areas | listing }},
  whose own population is not given. Add it, for the same year or one within five: the rest is then the difference.
moves_partial: >-
  {{ file }}: the moves of {{ year }} seem to cover only part of the people. In {{ areas | listing }}, they show a
  yearly gain or loss that the cohorts do not: in {{ zone }}, the gap is {{ share | percent(1) }} of the population.
  Give the moves of all residents{{ say('such_as_commune_file') }}, or remove the file.
moves_too_few: >-
  {{ file }}: the moves of {{ year }} seem to cover only part of the people. In {{ areas | listing }}, they count
  under half the arrivals of another census.
  Give the moves of all residents{{ say('such_as_commune_file') }}, or remove the file.

# Assumptions
rest_by_difference: >-
  Only some communes of {{ areas | listing }} are given. The rest is the {{ say('area') }}'s own figure, less your zones.
rest_negative: >-
  In {{ years | listing }}, your zones have more people of some ages than the whole of {{ areas | listing }}. They were
  cut down to it at those ages, by up to {{ persons }} people in all. Check that both come from one source.
communes_scaled: >-
  The communes of {{ areas | listing }} were taken to be complete, and scaled to their {{ say('area') }}'s own
  population, from which they differ by up to {{ share | percent(1) }}.
census_between_years: >-
  {{ areas | listing }} have no population of their own in {{ years | listing }}, when communes are counted. It was
  interpolated, or taken from the nearest year.
moves_shared_out: >-
  No moves by commune are given. Those of {{ areas | listing }} were shared between the parts into which the zoning cuts
  it, in proportion to their people of the ages at which people move. The parts are taken to exchange people as readily
  as the {{ say('area') }} does with others. With two censuses by age, each part's net gain is then fitted to its past;
  its arrivals and departures stay a guess.
moves_unbalanced: >-
  In {{ year }}, arrivals and departures are far apart in {{ areas | listing }}, and no earlier population can confirm
  it. Check that the moves cover all residents.
steady_shares: >-
  Only the census of {{ year }} gives the ages of the zones that cut {{ departements | listing }}. Their moves were
  adjusted so that each keeps its own shape of ages under {{ age }}, while its total follows the moves. A second census by commune, five or six
  years apart, would show their own trend.
moves_set_aside: >-
  The moves are by {{ say('area') }}, and the zoning has too many parts to share them out, so they are not used.
  Give moves by commune, or project fewer territories at a time.
