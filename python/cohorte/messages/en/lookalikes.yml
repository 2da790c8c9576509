# Files that pass for others
eurostat_deaths_without_age: >-
  {{ file }}: not used, as it holds Eurostat's deaths without sex or age (demo_r_deaths). Download demo_r_magec3 instead.
eurostat_unclear: >-
  {{ file }}: not used, as nothing in it tells whether it counts {{ subjects | join(' or ') }}. Give it back the name of
  Eurostat's table, {{ names | join(' or ') }}, or say which it is in settings.yml, as in
  files: {"{{ file }}": {{ subjects[0] }}}.
eurostat_misnamed: "{{ file }}: its figures are those of {{ found }}, not of {{ named }} as its name says."
eurostat_unlike_births: >-
  {{ file }}: it is read as births, but its national totals are far from the known ones. Check that it is demo_r_births.
births_are_deaths: >-
  {{ file }}: it would be read as births, but its figures are the deaths of {{ other }}. Download demo_r_births instead.
file_is_a_projection: >-
  {{ file }}: not used, as it runs to {{ year }}, and so is a projection. Give the file of observed figures.
insee_parts_of_communes: >-
  {{ file }}: not used, as it seems to list delegated or associated communes, which are parts of others. Give
  donnees_communes.

# Unfinished periods
records_stray: "{{ file }}: {{ year }} has only {{ records | number }} records, which are left out as stray dates."
records_lack_months: >-
  {{ file }}: {{ year }} lacks some months, wholly or in part, so its {{ records | number }} records are left out.
records_lack_days: >-
  {{ file }}: {{ year }} lacks its first or last days, so its {{ records | number }} records are left out as an
  unfinished year.
short_year: "{{ zone }} in {{ year }} ({{ total | number }} against {{ usual | number }})"
years_short: >-
  {{ file }}: {{ total | number }} {{ table }} are left out, in years so far below their neighbours that they seem
  unfinished: {{ cases | listing }}. If they are right, give them in a table of your own.

# Codes of another date
eurostat_unknown_regions: >-
  {{ file }}: the figures of unknown regions are left out: {{ codes | listing }}, in {{ rows | number }}
  row{{ 's' if rows > 1 }}. Give them in a table of your own.
eurostat_in_no_region: >-
  {{ file }}: the figures that belong to no region are left out: {{ codes | listing }}, in {{ rows | number }}
  row{{ 's' if rows > 1 }}.
eurostat_recoded: "{{ file }}: {{ rows | number }} rows under former codes give way, in the years given under newer ones."
guadeloupe_replaced: "{{ file }}: {{ rows | number }} rows of Guadeloupe, which include Saint-Martin, give way to another file's."
guadeloupe_wider: >-
  {{ files | listing }}: Eurostat's Guadeloupe (971) includes Saint-Martin
  {%- if others %}, unlike that of {{ others | listing }}. Its rates are then somewhat off, since
  Saint-Martin has a tenth as many people. Give these figures for 971 in a table of your own{% endif %}.
rows_left_out: That leaves out {{ rows | number }} row{{ 's' if rows > 1 }}.
saint_martin_subtracted: >-
  {{ file }}: Eurostat's Guadeloupe (971) includes Saint-Martin, and the population given does not. Its births are
  therefore reduced by Saint-Martin's share, 10 to 13 % according to the year.
