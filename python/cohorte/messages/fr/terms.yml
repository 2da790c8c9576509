# Values that stay English in the marts, as a reader is shown them. The filter `term` finds each by its words.
term_births: naissances
term_deaths: décès
term_population: population

# The formats of data_sources
term_cohorte_table: Table au format de Cohorte
term_geojson_outlines: Contours GeoJSON
term_eurostat_births_by_region: Eurostat, naissances par région
term_eurostat_deaths_by_region: Eurostat, décès par région
term_eurostat_population_by_region: Eurostat, population par région
term_insee_census_persons: Insee, fichier détail des individus du recensement
term_insee_pop1b_by_commune: Insee, tableau POP1B par commune
term_insee_censuses_by_five_year_age_by_commune: Insee, recensements par commune et âge quinquennal
term_insee_legal_populations: Insee, populations légales
term_insee_historical_populations: Insee, historique des populations communales
term_insee_population_estimates_by_departement: Insee, estimations de population par département
term_insee_official_geography: Insee, code officiel géographique
term_insee_census_of_housing: Insee, logements au recensement
term_insee_migcom_records_by_commune: Insee, fichier détail MIGCOM, par commune
term_insee_flows_by_commune: Insee, flux de mobilité résidentielle par commune
term_insee_national_projection: Insee, projection nationale de population
term_insee_national_pyramids: Insee, pyramides des âges nationales
term_insee_birth_records: Insee, fichier détail des naissances
term_insee_death_records: Insee, fichier détail des décès
term_insee_official_zonings: Insee, zonages officiels
term_insee_melodi: Insee, catalogue Melodi
term_insee_melodi_by_commune: Insee, catalogue Melodi, par commune
term_omphale_input_by_commune: Données d'entrée d'Omphale, par commune
term_sitadel_dwellings_started: Sitadel, logements commencés

# Sexes, measures and levels
term_female: femmes
term_male: hommes
term_death_quotient: quotients de mortalité
term_fertility_rate: taux de fécondité
term_net_migration: solde migratoire
term_households: ménages
term_main: résidences principales
term_secondary: résidences secondaires
term_vacant: logements vacants
term_started: logements commencés
term_dwelling: logement
term_commune: commune
term_departement: département
term_region: région
term_estimated: estimés

# The standard deviations behind the intervals
term_fertility_walk: variation annuelle de la fécondité
term_mortality_walk: variation annuelle de la mortalité
term_migration_level: niveau durable du solde migratoire par habitant
term_migration_noise: fluctuation annuelle du solde migratoire par habitant

# The reasons in immigration_exclusions
term_used: retenus
term_provisional_documents_only: documents provisoires seulement
term_nationality_out_of_scope: nationalité hors champ
term_nationality_unknown: nationalité inconnue
term_place_of_birth_unknown: lieu de naissance inconnu
term_born_in_the_country: naissance dans le pays
term_living_overseas: résidence outre-mer
term_no_entry_date: date d'entrée manquante
term_too_young_at_entry: âge à l'entrée hors champ
term_outside_the_years_of_the_extract: hors des années de l'extraction
term_short_term_migrant: migrant de court terme
term_last_year_of_the_extract: dernière année de l'extraction
term_first_permit_over_ten_years_after_arrival: premier titre de séjour plus de dix ans après l'arrivée
term_no_donor_for_the_arrival_year: aucun donneur pour imputer l'année d'arrivée
term_arrived_in_the_year_of_the_survey: arrivée l'année de l'enquête
term_arrived_over_eleven_years_before_the_survey: arrivée plus de onze ans avant l'enquête
term_duration_outside_1_to_11: durée hors de l'intervalle de 1 à 11

# The reasons in panel_exclusions
term_not_born_on_a_sample_day: naissance hors des jours de l'échantillon
term_born_too_early: naissance trop ancienne
term_birth_country_fr_instead_of_fx: birth_country vaut FR au lieu de FX
term_born_overseas: naissance outre-mer
term_born_abroad_as_a_national: nationaux nés à l'étranger
term_missing_from_panel_persons: absence de la table panel_persons
term_counted_after_death: bulletin de recensement postérieur au décès
term_counted_before_birth: bulletin de recensement antérieur à la naissance
term_never_counted: aucun bulletin de recensement
term_counted_twice_in_a_census: deux bulletins au même recensement
term_outside_the_ages_at_a_census: âge hors champ à un recensement

# The descriptions in fetch/france.yml
term_population_by_departement_sex_and_five_year_age_1975_to_2026: >-
  Population par département, sexe et âge quinquennal, de 1975 à 2026
term_the_national_projection_of_june_2026_central_scenario: Projection nationale de juin 2026, scénario central
term_deaths_by_departement_sex_and_five_year_age: Décès par département, sexe et âge quinquennal
term_births_by_departement: Naissances par département
term_births_by_commune_since_2008: Naissances par commune, depuis 2008
term_deaths_by_commune_since_2008: Décès par commune, depuis 2008
term_moves_between_communes_by_sex_and_age_2022_census_about_180_mb: >-
  Migrations entre communes par sexe et âge, recensement de 2022 (environ 180 Mo)
term_the_official_geography_cog_of_2026: Code officiel géographique (COG) de 2026
term_changes_of_communes_1943_to_2026: Mouvements de communes, de 1943 à 2026
term_the_communes_of_each_epci_on_1_january_2025: Communes de chaque EPCI au 1er janvier 2025
term_population_by_commune_sex_and_five_year_age_censuses_of_1968_to_2022: >-
  Population par commune, sexe et âge quinquennal, recensements de 1968 à 2022
term_total_population_by_commune_since_1968: Population totale par commune, depuis 1968
term_main_homes_second_homes_and_vacant_dwellings_by_commune_2022_census: >-
  Résidences principales, résidences secondaires et logements vacants par commune, recensement de 2022
term_insee_licence_ouverte: Insee, Licence Ouverte
term_eurostat_reuse_with_attribution: Eurostat, réutilisation avec mention de la source
term_the_download_scripts_of_several_public_projects: les scripts de téléchargement de plusieurs projets publics
term_two_public_projects_that_read_the_workbook: deux projets publics qui lisent ce classeur
term_the_rule_for_any_data_set_s_address_in_ropengov_eurostat_r_get_eurostat_raw2_r_applied_to_this_code: >-
  la règle qui forme l'adresse de tout tableau dans rOpenGov/eurostat (R/get_eurostat_raw2.R), appliquée à ce code
term_insee_s_melodi_catalogue_of_january_2026: le catalogue Melodi de l'Insee de janvier 2026
term_the_data_notes_of_a_public_project_which_give_the_file_s_size: >-
  les notes d'un projet public sur ses données, qui donnent la taille du fichier
term_the_list_of_sources_in_a_public_project_s_code: la liste des sources dans le code d'un projet public
term_the_download_scripts_of_two_public_projects: les scripts de téléchargement de deux projets publics
