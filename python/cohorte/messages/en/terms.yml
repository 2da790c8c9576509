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

# Sexes, measures and levels
term_female: female
term_male: male
term_death_quotient: death quotient
term_fertility_rate: fertility rate
term_net_migration: net migration
term_households: households
term_main: main residences
term_secondary: second homes
term_vacant: vacant dwellings
term_started: dwellings started
term_dwelling: dwelling
term_commune: commune
term_departement: département
term_region: region
term_estimated: estimated

# The standard deviations behind the intervals
term_fertility_walk: yearly change in fertility
term_mortality_walk: yearly change in mortality
term_migration_level: lasting level of net migration per inhabitant
term_migration_noise: yearly swing of net migration per inhabitant

# The reasons in immigration_exclusions
term_used: used
term_provisional_documents_only: provisional documents only
term_nationality_out_of_scope: nationality out of scope
term_nationality_unknown: nationality unknown
term_place_of_birth_unknown: place of birth unknown
term_born_in_the_country: born in the country
term_living_overseas: living overseas
term_no_entry_date: no entry date
term_too_young_at_entry: too young at entry
term_outside_the_years_of_the_extract: outside the years of the extract
term_short_term_migrant: short-term migrant
term_last_year_of_the_extract: last year of the extract
term_first_permit_over_ten_years_after_arrival: first permit over ten years after arrival
term_no_donor_for_the_arrival_year: no donor for the arrival year
term_arrived_in_the_year_of_the_survey: arrived in the year of the survey
term_arrived_over_eleven_years_before_the_survey: arrived over eleven years before the survey
term_duration_outside_1_to_11: duration outside 1 to 11

# The reasons in panel_exclusions
term_not_born_on_a_sample_day: not born on a sample day
term_born_too_early: born too early
term_birth_country_fr_instead_of_fx: birth_country FR instead of FX
term_born_overseas: born overseas
term_born_abroad_as_a_national: born abroad as a national
term_missing_from_panel_persons: missing from panel_persons
term_counted_after_death: counted after death
term_counted_before_birth: counted before birth
term_never_counted: never counted
term_counted_twice_in_a_census: counted twice in a census
term_outside_the_ages_at_a_census: outside the ages at a census

# The descriptions in fetch/france.yml
term_population_by_departement_sex_and_five_year_age_1975_to_2026: >-
  Population by département, sex and five-year age, 1975 to 2026
term_the_national_projection_of_june_2026_central_scenario: The national projection of June 2026, central scenario
term_deaths_by_departement_sex_and_five_year_age: Deaths by département, sex and five-year age
term_births_by_departement: Births by département
term_births_by_commune_since_2008: Births by commune, since 2008
term_deaths_by_commune_since_2008: Deaths by commune, since 2008
term_moves_between_communes_by_sex_and_age_2022_census_about_180_mb: >-
  Moves between communes by sex and age, 2022 census (about 180 MB)
term_the_official_geography_cog_of_2026: The official geography (COG) of 2026
term_changes_of_communes_1943_to_2026: Changes of communes, 1943 to 2026
term_the_communes_of_each_epci_on_1_january_2025: The communes of each EPCI on 1 January 2025
term_population_by_commune_sex_and_five_year_age_censuses_of_1968_to_2022: >-
  Population by commune, sex and five-year age, censuses of 1968 to 2022
term_total_population_by_commune_since_1968: Total population by commune, since 1968
term_main_homes_second_homes_and_vacant_dwellings_by_commune_2022_census: >-
  Main homes, second homes and vacant dwellings by commune, 2022 census
term_insee_licence_ouverte: Insee, Licence Ouverte
term_eurostat_reuse_with_attribution: Eurostat, reuse with attribution
term_the_download_scripts_of_several_public_projects: the download scripts of several public projects
term_two_public_projects_that_read_the_workbook: two public projects that read the workbook
term_the_rule_for_any_data_set_s_address_in_ropengov_eurostat_r_get_eurostat_raw2_r_applied_to_this_code: >-
  the rule for any data set's address in rOpenGov/eurostat (R/get_eurostat_raw2.R), applied to this code
term_insee_s_melodi_catalogue_of_january_2026: Insee's Melodi catalogue of January 2026
term_the_data_notes_of_a_public_project_which_give_the_file_s_size: >-
  the data notes of a public project, which give the file's size
term_the_list_of_sources_in_a_public_project_s_code: the list of sources in a public project's code
term_the_download_scripts_of_two_public_projects: the download scripts of two public projects
