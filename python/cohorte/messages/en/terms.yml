# Values that stay English in the marts, as a reader is shown them. The filter `term` finds each by its words.
term_births: births
term_deaths: deaths
term_population: population

# The formats of data_sources
term_cohorte_table: Cohorte table
term_geojson_outlines: GeoJSON outlines
term_eurostat_births_by_region: Eurostat births by region
term_eurostat_deaths_by_region: Eurostat deaths by region
term_eurostat_population_by_region: Eurostat population by region
term_insee_census_persons: Insee census persons
term_insee_pop1b_by_commune: Insee POP1B, by commune
term_insee_censuses_by_five_year_age_by_commune: Insee censuses by five-year age, by commune
term_insee_legal_populations: Insee legal populations
term_insee_historical_populations: Insee historical populations
term_insee_population_estimates_by_departement: Insee population estimates by département
term_insee_official_geography: Insee official geography
term_insee_census_of_housing: Insee census of housing
term_insee_migcom_records_by_commune: Insee MIGCOM records, by commune
term_insee_flows_by_commune: Insee flows, by commune
term_insee_national_projection: Insee national projection
term_insee_national_pyramids: Insee national pyramids
term_insee_birth_records: Insee birth records
term_insee_death_records: Insee death records
term_insee_official_zonings: Insee official zonings
term_insee_melodi: Insee Melodi
term_insee_melodi_by_commune: Insee Melodi, by commune
term_omphale_input_by_commune: Omphale input, by commune
term_sitadel_dwellings_started: Sitadel dwellings started
