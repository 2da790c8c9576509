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
