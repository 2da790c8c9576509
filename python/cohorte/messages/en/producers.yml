# Files of records
record_misshapen: >-
  {{ place }}: the record does not have the columns of the header. The file may be cut short: download it again.
records_none: "{{ file }}: it has a header, but no record. Download it again."
variable_unreadable: "{{ column }} cannot be read. Give {{ expected }}."

# Eurostat
eurostat_not_a_number: "{} is not a number. Download the file again."
eurostat_nothing_usable: "{{ file }}: it has no {{ table }} that can be used for {{ name }}."
eurostat_one_country: "{{ file }}: only the rows of {{ name }} are read."
eurostat_line_cut: the line is cut short. Download the file again.
eurostat_country_absent: >-
  {{ file }}: it has no row for the country {{ code }}. Leave the file out, or set country to one of
  {{ countries | join(', ') }}.
eurostat_ages_missing: where some ages are missing, the region's year is left out ({{ years }}).
eurostat_ages_unknown: people of unknown age are spread over the known ages.
eurostat_no_regions: "{{ file }}: it has no figure by NUTS 3 region for this country."
eurostat_regions_replaced: >-
  {{ file }}: {{ codes | listing }} are not used, in the years in which newer regions cover them.
eurostat_regions_empty: "{{ file }}: {{ codes | listing }} are not used, as nobody lives there."
eurostat_gap: "{{ gap | number(signed=true) }} ({{ share | percent(2, signed=true) }}) in {{ year }}"
eurostat_off_total: >-
  {{ file }}: in {{ count }} of {{ years }} years, the regions do not add up to its national total. The last gap is
  {{ gaps | join(', and the widest ') }}.

# Insee
insee_censuses_mixed: >-
  {{ file }}: ANAI + AGED runs from {{ first }} to {{ last }}, more than the surveys of one census. Give each census in
  its own file, as Insee publishes it.
insee_census_year: "{{ file }}: read as the census of {{ year }}, from the surveys of {{ first }} to {{ last }}."
insee_estimates_without_header: >-
  {{ place }}: no header of sexes and ages comes before this row. Download the file again.
insee_estimates_empty: "{{ file }}: no row for a département was found. Download the file again."
insee_list_built_in: "{{ file }}: not needed, as départements and regions are built in."
insee_moves_undated: >-
  {{ file }}: a MIGCOM file does not say which census it is from. Put the year in its name, as in RP2021_migcom.
insee_origin_blank: DCRAN is blank. Give a commune.
insee_moves_year: "{{ file }}: read as the census of {{ year }}, with moves over {{ span }} year{{ 's' if span > 1 }}."
insee_sheet_missing: >-
  {{ file }}: the sheet "{{ sheet }}" of Insee's national projection is missing. Download the workbook again.
insee_sheet_fault: "{{ place }}: {{ fault }}. Download the workbook again."
insee_no_years: no header of years was found
insee_no_figures: no figures follow the header
insee_no_unit: the title does not give the unit ("pour 10 000")
insee_no_scope: the footnote "Champ", which gives the territory, is missing
insee_scope_lacks_year: the footnote "Champ" does not cover {{ year }}
insee_no_source: the footnote "Source", which dates the projection, is missing
insee_pyramid_short: "{{ file }}: the year {{ year }} lacks some rows. Download the file again."
insee_pyramid_scope_unknown: >-
  {{ file }}: nothing says whether it covers France or metropolitan France. Add a column zone, with FR or FX.
insee_pyramid_zeros: "{{ file }}: {{ years | join(', ') }} hold only zeros, and are taken as missing."
insee_born_after_death: "{{ column }} is after the year of death, or far before. Correct the record."
insee_place_of_death: >-
  {{ file }}: it gives the place of death, not of residence, which overstates mortality where there are large hospitals.
  It is used only for the years and zones that no other file gives.
omphale_span: "{{ file }}: it gives no span, so that is taken as one year from the 2013 census, and five before."
omphale_age_of_mother: "{{ file }}: AGE is taken as the age that the mother reaches in the year."
omphale_age_at_death: >-
  {{ file }}: AGE is taken as the age reached in the year. If it is not, give a deaths table instead.
insee_pyramid_scope: "{{ file }}: read as {{ 'metropolitan France (FX)' if is_metropolitan else 'France (FR)' }}."
insee_outside_departements: >-
  {{ file }}: {{ records | number }} {{ 'births to mothers living' if table == 'births' else 'deaths' }} outside the
  départements, or in an unknown one, are left out.
