# Opening the files
path_missing: "{{ path }}: there is no such file or folder. Check the path."
subfolder_unread: "{{ folder }}: this subfolder is not read. Give it its own --data if it holds inputs."
path_unreadable: "{{ path }}: it cannot be read ({{ reason }}). Check the file."
file_too_wide: "{{ file }}: it has over {{ most }} columns. Keep only those that are needed."
workbook_damaged: "{{ file }}: the workbook is damaged or has a password. Save it again without one."
archive_too_large: >-
  {{ file }}: it unpacks to over {{ size }} GiB ({{ workbook_size }} for a workbook), {{ ratio }} times its size, or
  {{ files }} files. Give only the tables needed, as CSV or Parquet.
archive_damaged: "{{ file }}: the file is damaged or cut short. Download or save it again."
archive_encrypted: "{{ file }}: the archive is encrypted or of an unusual kind. Unpack it first."
archives_nested: "{{ file }}: archives are nested over {{ depth }} deep. Unpack it first."
encodings_mixed: "{{ file }}: it mixes UTF-8 with another encoding, or is cut short. Save it again as UTF-8."
file_without_end: "{{ file }}: its last line has no end. Check that it is not cut short."

# Putting the files together
real_with_synthetic: >-
  {{ file }}: real data cannot be mixed with the synthetic demo. Give its folder alone or, if you have replaced all its
  files with your own, delete its {{ marker }}.
country_undecided: >-
  {{ file }}: it covers several countries, and no other input tells which to read. Set country, as in --set
  country={{ example }}, to one of {{ countries | join(', ') }}.
reading_file: Reading {{ file }}
nothing_recognised: >-
  {{ paths | join(', ') }}: no input file was recognised. `cohorte demo --small DIR` writes an example of each table.
file_of_other_country: >-
  {{ file }}: this is a file of {{ other }}, but the country is {{ code }}. Leave the file out, or correct the setting
  country.
files_disagree: >-
  duplicate key: {{ other }} gives other rows for the same {{ key | join(', ') }}. Keep those rows in one file only.
file_is_a_copy: "{{ file }}: its {{ table }} are those of {{ other }}, and are not counted again."
rows_give_way: "{{ file }}: {{ rows | number }} rows of {{ table }} give way to those of {{ other }}."
zeros_restored: "{{ file }}: leading zeros were restored to {{ codes }} zone codes."
zones_without_population: "{{ file }}: {{ count }} zones without a population are not used ({{ zones }})."
too_many_zones: >-
  {{ file }}: it has {{ zones | number }} zones, and the limit is {{ most | number }}. Group them in a zoning file.
arrivals_count_as_abroad: Arrivals from them count as from abroad.
zone_unknown: >-
  unknown zone: {{ column }} {} is not in the population table. Correct the code, or add that zone's
  population.{% if may_be_total %} If it is the whole country, give its code in the setting country.{% endif %}
