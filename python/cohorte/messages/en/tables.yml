# Headers
column_may_be: If "{{ header }}" is that column, rename it.
column_missing: '{{ place }}: the column "{{ column }}" is missing; {{ table }} needs {{ required }}. {{ cure }}'
columns_exactly_one: "{{ place }}: {{ table }} needs exactly one of the columns {{ columns | join(', ') }}."
columns_at_least_one: "{{ place }}: {{ table }} needs at least one of the columns {{ columns | join(', ') }}."
column_doubled: '{{ place }}: two columns stand for "{{ column }}". Remove or rename one.'
header_missing: "{{ place }}: no header was found. Start with a line naming {{ required }}."
sheet_is_total: "{{ place }}: skipped as a total."
sheet_not_recognised: "{{ place }}: not recognised, and not used."
table_not_found: >-
  {{ file }}: no {{ table }} table was found in it. Save it as CSV, xlsx or Parquet with a header line, or move it out
  of the data folder.
columns_unused: "{{ place }}: columns not used: {{ columns | join(', ') }}."
line_too_long: there are more cells than headers. Put quotes round any value that holds {{ separator }}.
line_cut_short: the file is cut short in the middle of this line. Download or save it again.
line_without_end: the last line has no line end. Check that the file is not cut short.
line_is_remark: skipped as a note or a repeated header.
header_refused: '{{ place }}: "{{ header }}" {{ why }}'
header_age_at_death: >-
  could mean age reached in the year or completed age. Rename the column to age_reached or completed_age.
header_age_of_mother: is unclear. If it is the age the mother reaches in the year, name it mother_age.
header_age_groups: makes age groups, which a national projection cannot have. Give single ages.
row_born_after_death: birth_year is after the year of death, or over {{ oldest }} years before. Correct the row.
row_age_to_with_birth_year: age_to goes with an age, not with birth_year. Remove the column.
row_move_abroad: the destination is abroad, which a census cannot observe. Remove these rows.
row_value_negative: value is negative. Only net_migration may be.
row_national_rate_above_one: the rate is above 1. Give it as a fraction, not per 1,000 or per 100,000.
row_sex_blank: sex is blank. Give it for every measure but fertility_rate.
row_fertility_of_men: fertility_rate is given for men. Give it for women, or leave sex blank.
row_scenario_built_in: the scenario "constant" is built in. Use another name.
row_document_backwards: "the document ends before it starts: valid_to is before valid_from. Correct the dates."
row_permit_incomplete: a permit needs a motive, valid_from and valid_to. Give 9999-12-31 as the end of a permanent one.
row_entered_before_birth: entered_on is before birth_year. Correct the row.
row_observed_before_arrival: observed_year is before arrival_year. Correct the row.
row_died_before_birth: died_on is before born_on. Correct the dates.
row_period_backwards: end_on is not after start_on. Correct the dates.
row_too_many_migrants: there are more migrants than people. Correct the row.
row_move_unobserved: the move is after observed_until. Correct the dates.
row_born_after_survey: birth_year is after survey_year, or over {{ oldest }} years before. Correct the row.
row_weight_blank: weight is blank. Give the annual weight.
row_pooled_with_weight: >-
  census_year marks the rows of a pooled file, which have a pooled_weight and no weight. Remove census_year from annual
  surveys.
row_legal_population_zero: the legal population is zero. Remove the row if it is unknown.
row_born_after_year: birth_year is after the year. Correct the row.
row_rate_above_one: the rate is above 1. Give it as a fraction, not a percentage.

# Cells and rows. `{}` stands for the text of the cell, unless the table is confidential.
cell_withheld: the value
row_is_total: skipped as a total.
row_is_detail: skipped, as it only singles out people whom another row counts.
cell_mark_unclear: >-
  in {{ column }}, the {{ mark }} of {} could mark decimals or thousands. Set decimal_mark to point or comma, or save
  the numbers without a mark for thousands.
cell_blank: "{{ column }} is blank. Give {{ expected }}."
cell_unreadable: in {{ column }}, {} cannot be read. Give {{ expected }}.
cell_negative: in {{ column }}, {} is negative. Give a count of zero or more.
table_empty: "{{ file }}: its {{ table }} table has no rows. Fill it, or remove the file."
row_ages_backwards: age_to is below the age that starts the group, or that age is blank. Correct the row.
ages_seem_grouped: "{{ file }}: its ages look like the starts of groups. Add age_to, each group's last age."
measure_ages_seem_grouped: "{{ file }}: the ages of {{ measure }} look like the starts of groups. Give single ages."
total_without_parts: >-
  this is a total over {{ column }}, with no row for its parts. Give the parts{% if may_be_blank %}, or leave
  {{ column }} blank{% endif %}.
row_duplicate: >-
  duplicate key: line {{ line }} covers the same {{ key | join(', ') }}{{ ' and age' if has_ages }}. Remove one row, or
  add them up.

# Where a fault is
place_in_file: '{{ file }}{% if sheet %}, sheet "{{ sheet }}"{% endif %}{% if line %}, line {{ line }}{% endif %}'
at_place: "{{ place }}: {{ message }}"
quoted: '"{{ text }}"'
likewise: >-
  Likewise on line{{ 's' if lines | length > 1 }} {{ lines | join(', ') }}{% if more %} and {{ more | number }}
  more{% endif %}.

# What a cell or a setting should hold. Each follows "Give".
a_whole_number: a whole number from {{ low }} to {{ high }}
an_identifier: an identifier
a_date: a date with its century, as 1999-03-08 or 08/03/1999
a_country_code: an ISO 3166 alpha-2 country code, such as DZ
a_stratum: all, or dimension=value (the value `pooled` is reserved)
a_zone_code: a zone code
a_commune_code_of_five: a commune's code of five characters
a_commune_code: a commune's code
a_year: a year of four digits
an_age_up_to: an age in whole years, from 0 to {{ oldest }}
a_single_age: "a single age, or the open one: groups are not read here"
an_age: an age in whole years
a_count: a number, zero or more
a_number: a number
a_day: a day
a_month: a month
insee_a_departement_code: a département's code
insee_a_district_code: an arrondissement's code, or ZZZZZ
a_code: a code
a_text: text
one_of: "{{ choices[:-1] | join(', ') }} or {{ choices[-1] }}"
