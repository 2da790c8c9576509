# Choosing what to write
zone_not_found: >-
  "{{ given }}": no zone has this code or name.{% if near %} The nearest: {{ near | listing }}.{% endif %}
  To list the zones: cohorte query "from zones"
zone_is_ambiguous: '"{{ given }}" could be {{ zones | listing }}. Give the code.'
scenario_not_found: >-
  --scenario {{ given }}: there is no such scenario.
  {% if scenarios %}Choose among {{ scenarios | join(', ') }}.{% else %}This warehouse has no projection.{% endif %}
years_unreadable: "--years {{ given }}: give a year, a span or a list of them, such as 2040, 2025-2040 or 2030,2040."
mart_not_found: "{{ given | join(', ') }}: there is no such mart. Choose among {{ marts | join(', ') }}."
query_hint: 'To list the marts: cohorte query "show tables"'
query_without_result: This SQL gives no table to write. End it with a select.
query_csv_and_file: --csv prints the result, and --to writes it to a file. Give only one of them.

# Choosing where
file_format_unknown: "--to {{ path }}: the file's name must end in .{{ formats[:-1] | join(', .') }} or .{{ formats[-1] }}."
target_is_file: "--to {{ path }}: this is a file. Give a folder."
target_is_folder: "{{ path }}: this is a folder, so no file can take its name. Give another name with --to."
target_is_warehouse: "{{ path }}: this file is part of the warehouse, which only a build replaces. Give another name with --to."
target_is_synthetic: "--to {{ path }}: it holds synthetic files. Give another folder, or empty it."
file_not_written: >-
  {{ path }} could not be written: {{ reason }}. Close it if a spreadsheet has it open, check the free space and the
  permissions, or give another place with --to.

# Before writing
sheet_overflows: >-
  {{ name }} has {{ rows | number }} rows, and a sheet holds {{ limit | number }}. It will take {{ sheets }} sheets and some
  minutes. Fewer rows, or Parquet, would be quicker: Ctrl-C stops, and leaves no unfinished file.
mart_skipped: >-
  Skipped {{ name }}: {{ rows | number }} rows do not fit on a sheet. Narrow it with --zone, --scenario or --years,
  or name it to split it over several sheets.
marts_unmatched: "Skipped, as no row passes the filters: {{ marts | listing }}."
too_many_columns: The result has {{ columns | number }} columns, and a sheet holds {{ limit | number }}. Write it as CSV or Parquet.

# While writing, and after
rows_progress: >-
  {{ name }}: {{ done | number }} of {{ total | number }} rows, about
  {% if seconds < 90 %}{{ seconds | number }} s{% else %}{{ (seconds / 60) | number }} min{% endif %} left
rows_being_saved: "{{ name }}: compressing and saving"
writing_stopped: Stopped. No unfinished file is left.
rows_written: "Wrote {{ path }}: {{ rows | number }} row{{ 's' if rows != 1 }}{{ ' (synthetic)' if is_synthetic }}"
export_remarks: >-
  {{ '; some figures are masked' if is_masked }}{% if ignored %}; no column for {{ ignored | join(', ') }} to filter{% endif %}
report_written: "Wrote {{ path }}: {{ name }}{{ ' (synthetic)' if is_synthetic }}"
every_zone: All zones together

# In the files
synthetic_label: "SYNTHETIC DATA: an invented country."
synthetic_sheet: SYNTHETIC DATA
notes_sheet: Notes
rows_filtered: "Only some of the mart's rows are here: {{ options | join(' ') }}"
masked_figures: >-
  Some figures of {{ marts | listing }} are masked, to hide small counts: see the column is_masked. They are empty, not zero,
  and a sum over them falls short.
