files_unknown_key: 'files, {{ file }}: "{{ key }}" does not apply here. Use {{ known | join(", ") }}.'
files_bad_value: "files, {{ file }}: {{ key }} cannot be read. Give {{ expected }}."
files_unknown_table: 'files, {{ file }}: "{{ table }}" is not a table. Give ignore, or one of {{ known | join(", ") }}.'
files_unknown_column: >-
  {{ place }}: the setting files names the column "{{ column }}", which {{ table }} does not have.
  Give one of {{ known | join(", ") }}.
files_unmatched: "The setting files describes {{ file }}, but no input has that name. Check its spelling."
file_ignored: "{{ file }}: not used, as the setting files asks."
file_is_other: >-
  {{ file }}: the setting files says that it holds {{ table }}, but its format ({{ format }}) gives {{ found | listing }}.
  Correct the setting, or leave the file out.
constant_beside_column: >-
  {{ place }}: the setting files gives a constant for {{ column }}, but the file has that column. Remove one of them.
column_cure: >-
  Add it, or say in settings.yml which it is, as in files: {"{{ file }}": {columns: {HEADER: {{ column }}{{ '}}}' }}
  {{- '.' if not may_be_constant }}{% if may_be_constant %}. If it is the same on every line, write
  constants: { {{- column }}: VALUE} instead.{% endif %}
constant_from_name: "{{ place }}: {{ column }} is taken as {{ value }}, from the title, or the name of the sheet or the file."
table_inferred: >-
  {{ place }}: read as {{ table }}, going by the words of its name, title or header. Confirm it in settings.yml with
  files: {"{{ file }}": {{ table }}}, or write ignore there.
zone_inferred: '{{ place }}: column {{ column }} is taken as the zone. If it is one, head it "zone".'
heading_unclear: >-
  {{ place }}: the heading "{{ heading }}" cannot be read like those beside it. Correct it or, if its figures are not
  needed, write in settings.yml files: {"{{ file }}": {columns: {"{{ heading }}": ignore}}}.
headings_foreign: "{{ place }}: its headings give {{ columns | listing }}, which {{ table }} does not have. Add them up."
ages_across_unclear: >-
  {{ place }}: the ages across the columns could be ages reached in the year or completed ages. If they are
  {{ columns | join(" or ") }}, say so in settings.yml, as in files: {"{{ file }}": {columns: {age: {{ columns[0] }}{{ '}}}' }}.
matrix_direction: >-
  {{ place }}: moves needs the columns origin, destination and persons. If this is a matrix, head its first column
  "origin" or "destination", whichever its lines are.
matrix_blank: a blank cell of the matrix is taken as no move.
unit_unclear: >-
  {{ place }}: its figures seem to be in thousands or millions. Say what 1 stands for in settings.yml, as in
  files: {"{{ file }}": {unit: 1000}}.
labels_filled_down: "{{ place }}: a blank {{ columns | join(' or ') }} is taken to be the one above it."
count_missing: >-
  {{ column }} is blank or marked as missing, and cannot be done without. Give the figure or, if such cells mean
  nobody, write in settings.yml files: {"{{ file }}": {blank: zero}}.
years_left_out: >-
  a figure is missing, so these are left out, not taken as zero: {{ units | listing }}. If such cells mean nobody,
  write in settings.yml files: {"{{ file }}": {blank: zero}}.
file_damaged: >-
  {{ file }}: it cannot be read as a table. It may be damaged or cut short, or have a quote (") that is never closed.
  Download or save it again.

names_coded: "{{ file }}: zones given by name take their codes: {{ pairs | listing }}."
names_not_coded: >-
  {{ file }}: no code is known for {{ names | listing }}, unlike the other names. Check the spelling, or give the code.
totals_skipped: "{{ file }}: skipped as totals of other zones: {{ zones | listing }}."
total_by_sum: >-
  {{ file }}: {{ zone }} equals the sum of {{ parts | listing }}, so it is skipped as their total. If it is a zone of its
  own, list the true totals in settings.yml, as in files: {"{{ file }}": {totals: []}}.
total_or_zone: >-
  {{ file }}: {{ zone }} equals the sum of {{ parts | listing }}, but is kept as a zone. If it is their total, they are
  counted twice: write in settings.yml files: {"{{ file }}": {totals: ["{{ zone }}"]}}. If not, write totals: [].
totals_unknown: "{{ file }}: the setting files lists {{ zones | listing }} among its totals, but it has no such zone."
subtotal_skipped: skipped as the sum of other rows.
districts_skipped: "{{ file }}: {{ rows | number }} rows of arrondissements are skipped, as their whole city is given too."
other_subject: >-
  {{ place }}: not read as {{ table }}, since "{{ text }}" suggests other figures. If they are counts of {{ table }},
  write in settings.yml files: {"{{ file }}": {{ table }}}. If not, write ignore there.
part_of_year: >-
  {{ place }}: the column "{{ header }}" suggests that each line is only part of a year. Add up whole years or, if the
  lines already are, write in settings.yml files: {"{{ file }}": {columns: {"{{ header }}": ignore}}}.
