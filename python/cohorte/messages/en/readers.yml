zoning_undated: >-
  {{ file }}: it does not say which year's communes it lists. Put the year in its name, as in epci_2024.
census_undated: >-
  {{ file }}: it does not say which census it is from. Put the year of the count in its name, as in {{ stem }}_2021.
census_year_taken: "{{ file }}: read as the count of {{ year }}. If that is not the year of the census, rename the file."
insee_commune_unreadable: "{} is not a commune's code. Give Insee's code of five characters."
count_unreadable: "{} cannot be read. Give a number, zero or more."
count_ambiguous: "{} could have decimals or a mark for thousands. Save the numbers without such a mark."
code_unreadable: "in {{ column }}, {} is not one of its codes. Correct it, or download the file again."
row_repeated: this row repeats an earlier one. Remove one of them, or download the file again.
ages_blank: some ages are blank, and a blank is not a zero. Fill them, or download the file again.
ages_off_total: the ages of this place do not add up to the total that the file gives. Download it again.
stock_off_total: main, second and vacant homes do not add up to {{ column }}. Correct the row, or download the file again.
sheet_without_codes: '{{ file }}, sheet "{{ sheet }}": its row of column codes is missing. Download the workbook again.'
sheets_unused: "{{ file }}: only its first sheet is read, not {{ sheets | listing }}."
communes_over_total: >-
  {{ file }}: the communes of {{ place }} add up to {{ found | number }} in {{ year }}, but the file's own total is
  {{ stated | number }}. Download it again.
communes_under_total: >-
  {{ file }}: its communes make only {{ share | percent(1) }} of its own totals for {{ places | listing }}.
  Unless it is meant as an extract, download it again.
rows_added_up: "{{ file }}: the rows of former communes and districts were added up for {{ communes | listing }}."
years_incomplete: "{{ file }}: {{ years | listing }} is left out, for lack of some months."
sitadel_not_total: >-
  {{ file }}: this Sitadel file is not used, as it has no yearly total of dwellings started. Export
  "Total nombre de logements" or "Tous Logements", by commune and year.
edition_renamed: "{{ file }}: its scenario is named {{ scenario }}, since an earlier edition has the same file name."

labels_only: "{{ file }}: not needed, as it only labels the codes of a data file."
insee_melodi_unused: "{{ file }}: this file of Insee's catalogue (Melodi) is not used. {{ why }}"
insee_other_levels: >-
  It has no commune or département{{ ', only ' if levels }}{{ levels | listing }}. Download it by commune:
  larger zones are added up from these.
melodi_other_measure: >-
  It measures {{ measures | listing or 'nothing that it names' }}. Those that are read are {{ known | join(', ') }}.
melodi_not_yearly: It has no yearly figures. Download the yearly series.
melodi_no_total: It covers only {{ codes | listing }} of {{ dimension }}. Download it with the total, _T.
melodi_no_ages: >-
  Its sexes ({{ sexes | listing }}) and ages ({{ ages | listing }}) do not split everybody by sex and age.
  Download it with both sexes and every age, or with the total of each commune.
melodi_no_values: All the values needed are missing. Download it again, with no filter.
melodi_row_incomplete: the row has no place or no period. The file may be cut short, so download it again.
melodi_levels_skipped: >-
  {{ file }}: {{ rows | number }} rows of other levels ({{ levels | listing }}) are left out, as they count the same people again.
melodi_rows_skipped: >-
  {{ file }}: {{ rows | number }} rows are left out, as they hold another measure, part of a year, or a breakdown that is not used.
melodi_missing: "{{ file }}: some values are missing for {{ zones | listing }}. They are left out, not taken as zero."
melodi_ages_missing: "{{ file }}: {{ zones | listing }} are left out in the years when a sex or an age is missing."
melodi_totals_only: >-
  {{ file }}: it gives {{ subject }} without sex or age, so it does not replace the table {{ subject }}.

outlines_left_out: >-
  {{ file }}: {{ count | number }} of its features are not used. Each needs a polygon, and a property "code"
  with the code of its zone.
outlines_projected: "{{ file }}: not used, as it is not in longitude and latitude. Save it again in WGS 84 (EPSG:4326)."
outlines_damaged: "{{ file }}: not used, as this GeoJSON is damaged or cut short. Download or save it again."

not_recognised: "{{ file }}: not recognised, and not used. {{ seems }}"
seems_empty: It is empty. Download or save it again.
seems_json: It is JSON, of which only GeoJSON outlines are read. Download the data as CSV.
seems_web_page: It is a web page, perhaps an error page saved in place of a download. Download the file itself.
seems_xml: It is XML. Download the data as CSV, or outlines as GeoJSON.
seems_document: It is a document or a picture. Give the figures as CSV or as a workbook.
seems_map: It is a shapefile or a database. Save outlines as GeoJSON, and tables as CSV.
seems_archive: It is an archive other than zip or gz. Unpack it first.
seems_binary: It is neither text nor a workbook. Save it as CSV, xlsx or Parquet.
seems_text: It seems to be plain text. If it is a table, separate its columns with commas, semicolons or tabs.
seems_permits: It seems to count building permits. Give Sitadel's dwellings started, by commune and year.
insee_seems_iris: It seems to be by IRIS, the districts of Insee's census. Download the same table by commune.
insee_seems_summary: >-
  It seems to be a summary of Insee's census. For ages, give POP1B or pop-sexe-age-quinquennal; for housing,
  base-cc-logement.
insee_seems_other_level: It seems to hold legal populations, but not of whole communes. Give donnees_communes.
seems_results: It seems to hold the results of another projection, which are not an input.
seems_sdmx: It seems to be SDMX-CSV. Download Eurostat's tables as TSV, or recast it as one of docs/input_tables.md.
seems_years_across: >-
  It seems to have a column for each year. Give a row for each year instead, with the columns of one of
  docs/input_tables.md.
seems_table: >-
  Its header is nearest to that of the table {{ table }}. If it is one, name the file {{ table }}
  {{- ' and give it ' if missing }}{{ missing | listing }}.
seems_other_table: It is a table, but with the columns of no input. Name them as in docs/input_tables.md.
