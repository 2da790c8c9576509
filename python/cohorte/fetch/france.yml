# The files that `cohorte fetch france` downloads. docs/downloads.md describes the fields.
# A name carries the edition wherever the address does, since a file that is already there is never replaced.
- name: estim-pop-dep-sexe-aq-1975-2026.xlsx
  holds: Population by département, sex and five-year age, 1975 to 2026
  url: https://www.insee.fr/fr/statistiques/fichier/8721456/estim-pop-dep-sexe-aq-1975-2026.xlsx
  page: https://www.insee.fr/fr/statistiques/8721456
  licence: Insee, Licence Ouverte
  source: the download scripts of several public projects
  date: 2026-12-23
  tried: false

# Insee names both the 2021 and the 2026 edition 00_central.xlsx.
- name: 00_central_2026.xlsx
  holds: The national projection of June 2026, central scenario
  url: https://www.insee.fr/fr/statistiques/fichier/8990852/00_central.xlsx
  page: https://www.insee.fr/fr/statistiques/8990852
  licence: Insee, Licence Ouverte
  source: two public projects that read the workbook
  date: 2026-12-23
  tried: false

- name: estat_demo_r_magec3.tsv.gz
  holds: Deaths by département, sex and five-year age
  url: https://ec.europa.eu/eurostat/api/dissemination/sdmx/2.1/data/demo_r_magec3?format=TSV&compressed=true
  page: https://ec.europa.eu/eurostat/databrowser/explore/all/all_themes
  licence: Eurostat, reuse with attribution
  source: the rule for any data set's address in rOpenGov/eurostat (R/get_eurostat_raw2.R), applied to this code
  date: 2026-12-23
  tried: false

- name: estat_demo_r_births.tsv.gz
  holds: Births by département
  url: https://ec.europa.eu/eurostat/api/dissemination/sdmx/2.1/data/demo_r_births?format=TSV&compressed=true
  page: https://ec.europa.eu/eurostat/databrowser/view/demo_r_births/default/table
  licence: Eurostat, reuse with attribution
  source: the rule for any data set's address in rOpenGov/eurostat (R/get_eurostat_raw2.R), applied to this code
  date: 2026-12-23
  tried: false

- name: DS_ETAT_CIVIL_NAIS_COMMUNES.zip
  holds: Births by commune, since 2008
  url: https://api.insee.fr/melodi/file/DS_ETAT_CIVIL_NAIS_COMMUNES/DS_ETAT_CIVIL_NAIS_COMMUNES_CSV_FR
  page: https://www.insee.fr/fr/statistiques/zones/8632820
  licence: Insee, Licence Ouverte
  source: Insee's Melodi catalogue of January 2026
  date: 2026-12-23
  tried: false

- name: DS_ETAT_CIVIL_DECES_COMMUNES.zip
  holds: Deaths by commune, since 2008
  url: https://api.insee.fr/melodi/file/DS_ETAT_CIVIL_DECES_COMMUNES/DS_ETAT_CIVIL_DECES_COMMUNES_CSV_FR
  page: https://www.insee.fr/fr/statistiques/zones/8632820
  licence: Insee, Licence Ouverte
  source: Insee's Melodi catalogue of January 2026
  date: 2026-12-23
  tried: false

# The records do not say which census they are from: the reader takes the year from the name.
- name: RP2022_migcom.parquet
  holds: Moves between communes by sex and age, 2022 census (about 180 MB)
  url: https://www.insee.fr/fr/statistiques/fichier/8589767/RP2022_migcom.parquet
  page: https://www.insee.fr/fr/statistiques/8589767
  licence: Insee, Licence Ouverte
  source: the data notes of a public project, which give the file's size
  date: 2026-12-23
  tried: false

- name: v_commune_2026.csv
  holds: The official geography (COG) of 2026
  url: https://www.insee.fr/fr/statistiques/fichier/8740222/v_commune_2026.csv
  page: https://www.insee.fr/fr/information/8740222
  licence: Insee, Licence Ouverte
  source: the download scripts of several public projects
  date: 2026-12-23
  tried: false

- name: v_mvt_commune_2026.csv
  holds: Changes of communes, 1943 to 2026
  url: https://www.insee.fr/fr/statistiques/fichier/8740222/v_mvt_commune_2026.csv
  page: https://www.insee.fr/fr/information/8740222
  licence: Insee, Licence Ouverte
  source: the download scripts of several public projects
  date: 2026-12-23
  tried: false

# The sources of the 2026 edition disagree on the spelling of its address.
- name: epci_au_01-01-2025.zip
  holds: The communes of each EPCI on 1 January 2025
  url: https://www.insee.fr/fr/statistiques/fichier/2510634/epci_au_01-01-2025.zip
  page: https://www.insee.fr/fr/information/2510634
  licence: Insee, Licence Ouverte
  source: the list of sources in a public project's code
  date: 2026-12-23
  tried: false

- name: pop-sexe-age-quinquennal6822.zip
  holds: Population by commune, sex and five-year age, censuses of 1968 to 2022
  url: https://www.insee.fr/fr/statistiques/fichier/1893204/pop-sexe-age-quinquennal6822.zip
  page: https://www.insee.fr/fr/statistiques/1893204
  licence: Insee, Licence Ouverte
  source: the download scripts of two public projects
  date: 2026-12-23
  tried: false

- name: DS_POPULATIONS_HISTORIQUES.zip
  holds: Total population by commune, since 1968
  url: https://api.insee.fr/melodi/file/DS_POPULATIONS_HISTORIQUES/DS_POPULATIONS_HISTORIQUES_CSV_FR
  page: https://www.insee.fr/fr/statistiques/2522602
  licence: Insee, Licence Ouverte
  source: Insee's Melodi catalogue of January 2026
  date: 2026-12-23
  tried: false

- name: base-cc-logement-2022_csv.zip
  holds: Main homes, second homes and vacant dwellings by commune, 2022 census
  url: https://www.insee.fr/fr/statistiques/fichier/8581474/base-cc-logement-2022_csv.zip
  page: https://www.insee.fr/fr/statistiques/8581474
  licence: Insee, Licence Ouverte
  source: the download scripts of several public projects
  date: 2026-12-23
  tried: false
