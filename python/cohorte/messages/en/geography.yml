# Words that depend on the country. An area is a zone of the data, before any zoning.
area: "{{ 'département' if is_france else 'area' }}"
areas: "{{ 'départements' if is_france else 'areas' }}"
such_as_commune_file: "{% if is_france %}, such as MIGCOM{% endif %}"

# Follows the name of an area that your zones cut
after_a_rest: (rest)

# Problems
destinations_incomplete: >-
  {{ file }}: it has only the residents of {{ areas | listing }}, so nobody is seen to move to the rest of the country.
  Give the whole file.
place_unknown: >-
  {{ file }}, line {{ line }}: unknown {{ 'commune or département' if is_france else 'place' }}:
  {{ codes | listing }} is in none of the data.
  {% if needs_communes %}A zoning of communes needs data by commune{{ say('such_as_commune_file') }}.
  {%- elif is_france %}Correct the code or, if it is from another year, add Insee's file of commune changes.
  {%- else %}Correct the code.{% endif %}
assigned_twice: >-
  {{ file }}, lines {{ lines | listing }}: {{ codes | first }} is assigned twice, to the zones {{ zones | listing }}.
  {% if codes | length > 1 %}The codes {{ codes | listing }} overlap, or have merged: give them one zone.
  {%- else %}Keep one line.{% endif %}
city_cut: >-
  {{ file }}: it divides the city {{ city }} by {{ 'arrondissement' if is_france else 'district' }}, but the data give
  it whole. Put the whole city in one zone.
zone_code_taken: "{{ file }}: the zone code {{ zones | listing }} is already that of another place. Choose another."
area_given_whole: >-
  {{ file }}, line {{ line }}: {{ codes | listing }} is a commune, but the data give its {{ say('area') }} whole.
  Add data by commune{{ say('such_as_commune_file') }}.
cut_without_population: >-
  {{ file }}: it cuts {{ areas | listing }}, where no population is given by commune.
  Add one{{ say('such_as_commune_file') }}.

# Assumptions
rest_of_the_country: >-
  So that people can move to and from your zones, the rest of the country is projected too, as {{ count | number }}
  zone{{ 's' if count > 1 }} outside the zoning: whole {{ say('areas') }}, or what your zones leave of them.
departements_cut: >-
  The zoning cuts {{ areas | listing }} into parts. Each part gets the share of the people, by sex and age, that it had
  at the nearest census by commune; a part that is fitted to its past is instead carried forward from the last census.
  It takes the mortality and fertility of its {{ say('area') }}, raised or lowered to its own level if deaths and births
  are given by commune.
shares_from_moves: >-
  No population by commune is given in {{ areas | listing }}, so the parts into which the zoning cuts it all get the
  same ages.
communes_without_data: The zoning names {{ codes | listing }}, for which the data have nobody.
communes_merged: >-
  The zoning names former communes. Each stands for the whole of today's, which may be larger:
  {{ communes | each('merged_commune') | listing }}.
merged_commune: "{{ former }} for {{ current }}"
small_zones: >-
  Under 50,000 inhabitants live in {{ zones | listing }}, too few for stable rates. The setting shrinkage steadies the
  moves of small zones.
