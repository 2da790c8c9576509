# What a setting should hold. Each follows "Give".
a_list: a list, each item being {{ item }}
a_range: "[lowest, highest], each being {{ item }}"
an_iso_code: an ISO 3166 alpha-2 code
a_home_country: an ISO 3166 alpha-2 code, such as FR
a_share: a share above 0 and at most 1
a_boolean: true or false
a_quoted_code: a code in quotes, as "01004"
a_size: a size such as 4GB
an_error_rate: a share from 0 to 0.5
a_birthday: a month and day, as "10-04"
a_day_of_every_year: a month and day that every year has, as "06-30"
a_list_of_census_days: a list of two dates or more, as 1999-03-08, in different years
a_set_of_origins: "a name for each list of countries, as {north_africa: [DZ, MA]}, with no country twice"
an_age_group: a range of ages under {{ top }}, as "6-10", or an open one, as "75+"
a_table_name: a table's name, or ignore
a_column_for_each_header: "a column for each header, as {Secteur: zone}"
a_value_for_each_column: 'a value for each column, with codes in quotes: {zone: "01"}'
a_unit: a number above 0, such as 1000
a_description_of_files: "a description for each file's name, as {export.csv: {table: births}}"
a_half_life: a number of years, above 0
a_loss_rate: a share from -0.05 to 0.05
a_bandwidth: a number of years, from 0.5 to 20
a_set_of_scenarios: a name for each list of rules

# Scenarios, as they are written
rule_field_missing: "{{ place }}: {{ method }} needs {{ fields | join(' and ') }}."
rule_component_missing: "{{ place }} needs a component: {{ known | join(', ') }}."
rule_method_missing: "{{ place }} needs a method. For {{ component }}: {{ known | join(', ') }}."
rule_field_foreign: >-
  {{ place }}: "{{ key }}" does not apply here. Use {{ known | join(', ') }}.
setting_bad_value: "{{ place }}: {{ key }} is {{ value }}. Give {{ expected }}."
rule_value_negative: "{{ place }}: value is negative. Give zero or more."
scenario_place: scenario "{{ name }}"
scenario_built_in: "{{ place }} is built in. Use another name."
scenario_misshapen: "{{ place }} must be a list of rules, or have `rules` and perhaps `follows` and `calibrate`."
scenario_calibrate_unreadable: "{{ place }}: calibrate must be true or false."
rule_place: "{{ scenario }}, rule {{ number }}"

# settings.yml and --set
settings_not_yaml: "{{ place }}: this is not valid YAML. Write `key: value` lines in UTF-8."
setting_unknown: >-
  {{ place }}: "{{ key }}" is not a setting. {% if close %}Did you mean {{ close | first }}?{% else %}The settings are
  {{ known | join(', ') }}.{% endif %}
command_line: command line
assignment_without_value: "--set {{ assignment }}: there is no value. Write --set KEY=VALUE."
assignment_unreadable: "--set {{ assignment }}: the value cannot be read. Write a number, a word or a [list]."
settings_misshapen: "{{ file }}: these are not settings. Write one `key: value` a line."
setting_repeated: "{{ file }}: {{ keys | join(', ') }} is set twice. Keep one line."
