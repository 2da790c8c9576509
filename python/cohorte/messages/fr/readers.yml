zoning_undated: >-
  {{ file }} : le fichier n'indique pas le millésime de ses communes. Mettez l'année dans son nom, comme dans epci_2024.
census_undated: >-
  {{ file }} : le fichier n'indique pas de quel recensement il provient. Mettez l'année du recensement dans son nom,
  comme dans {{ stem }}_2021.
census_year_taken: >-
  {{ file }} : lu comme le recensement de {{ year }}. Si ce n'est pas la bonne année, renommez le fichier.
insee_commune_unreadable: "{} n'est pas un code de commune. Donnez le code Insee à cinq caractères."
count_unreadable: "{} est illisible. Indiquez un nombre positif ou nul."
count_ambiguous: >-
  {} peut comporter des décimales ou un séparateur de milliers. Enregistrez les nombres sans séparateur de milliers.
code_unreadable: >-
  dans {{ column }}, {} ne fait pas partie des codes prévus. Corrigez ce code, ou téléchargez de nouveau le fichier.
row_repeated: cette ligne en répète une autre. Supprimez l'une des deux, ou téléchargez de nouveau le fichier.
ages_blank: >-
  certains âges sont vides, et une cellule vide n'est pas un zéro. Remplissez-les, ou téléchargez de nouveau le fichier.
ages_off_total: pour ce lieu, la somme des âges diffère du total que donne le fichier. Téléchargez-le de nouveau.
stock_off_total: >-
  la somme des résidences principales, des résidences secondaires et des logements vacants diffère de {{ column }}.
  Corrigez la ligne, ou téléchargez de nouveau le fichier.
sheet_without_codes: >-
  {{ file }}, feuille « {{ sheet }} » : il manque la ligne des codes de colonnes. Téléchargez de nouveau le classeur.
sheets_unused: "{{ file }} : seule la première feuille est lue, à l'exclusion de {{ sheets | listing }}."
communes_over_total: >-
  {{ file }} : la somme des communes de {{ place }} atteint {{ found | number }} en {{ year }}, alors que le total du
  fichier est de {{ stated | number }}. Téléchargez-le de nouveau.
communes_under_total: >-
  {{ file }} : ses communes ne représentent que {{ share | percent(1) }} de ses propres totaux pour
  {{ places | listing }}. À moins qu'il ne s'agisse d'un extrait, téléchargez-le de nouveau.
rows_added_up: >-
  {{ file }} : les lignes des anciennes communes et des arrondissements ont été additionnées pour
  {{ communes | listing }}.
years_incomplete: "{{ file }} : les années auxquelles il manque des mois sont écartées : {{ years | listing }}."
sitadel_not_total: >-
  {{ file }} : ce fichier Sitadel n'est pas utilisé, car il ne donne pas le total annuel des logements commencés.
  Exportez « Total nombre de logements » ou « Tous Logements », par commune et par année.
edition_renamed: >-
  {{ file }} : son scénario prend le nom {{ scenario }}, car une édition antérieure porte le même nom de fichier.

labels_only: "{{ file }} : fichier inutile, car il ne donne que les libellés des codes d'un fichier de données."
insee_melodi_unused: "{{ file }} : ce fichier du catalogue de l'Insee (Melodi) n'est pas utilisé. {{ why }}"
insee_other_levels: >-
  Il ne contient ni commune ni département{{ ', mais seulement ' if levels }}{{ levels | listing }}. Téléchargez-le par
  commune : les zones plus vastes s'en déduisent par addition.
melodi_other_measure: >-
  {% if measures | listing %}Il mesure {{ measures | listing }}{% else %}Il ne nomme pas ce qu'il mesure{% endif %}. Les
  mesures lues sont {{ known | join(', ') }}.
melodi_not_yearly: Il ne contient pas de chiffres annuels. Téléchargez la série annuelle.
melodi_no_total: Pour {{ dimension }}, il ne couvre que {{ codes | listing }}. Téléchargez-le avec le total, _T.
melodi_no_ages: >-
  Ses sexes ({{ sexes | listing }}) et ses âges ({{ ages | listing }}) ne répartissent pas toute la population par sexe
  et âge. Téléchargez-le avec les deux sexes et tous les âges, ou avec le total de chaque commune.
melodi_no_values: Toutes les valeurs utiles sont manquantes. Téléchargez-le de nouveau, sans filtre.
melodi_row_incomplete: >-
  la ligne n'a pas de lieu, ou pas de période. Le fichier est peut-être tronqué : téléchargez-le de nouveau.
melodi_levels_skipped: >-
  {{ file }} : les autres niveaux ({{ levels | listing }}) sont écartés, car ils recomptent les mêmes personnes :
  {{ rows | number }} ligne{{ 's' if rows > 1 }}.
melodi_rows_skipped: >-
  {{ file }} : les autres mesures, les fractions d'année et les ventilations inutilisées sont écartées :
  {{ rows | number }} ligne{{ 's' if rows > 1 }}.
melodi_missing: >-
  {{ file }} : des valeurs manquent pour {{ zones | listing }}. Elles sont écartées, et non comptées pour zéro.
melodi_ages_missing: "{{ file }} : pour {{ zones | listing }}, les années où il manque un sexe ou un âge sont écartées."
melodi_totals_only: >-
  {{ file }} : il donne des totaux de {{ subject | term }} sans sexe ni âge, et ne remplace donc pas la table
  {{ subject }}.

outlines_left_out: >-
  {{ file }} : {{ count | number }} de ses entités {{ 'ne sont pas utilisées' if count > 1 else "n'est pas utilisée" }}.
  Chacune doit avoir un polygone, et une propriété « code » qui donne le code de sa zone.
outlines_projected: >-
  {{ file }} : non utilisé, car ses coordonnées ne sont pas des longitudes et des latitudes. Réenregistrez-le en WGS 84
  (EPSG:4326).
outlines_damaged: >-
  {{ file }} : non utilisé, car ce GeoJSON est endommagé ou tronqué. Téléchargez-le ou enregistrez-le de nouveau.

not_recognised: "{{ file }} : fichier non reconnu, et non utilisé. {{ seems }}"
seems_empty: Il est vide. Téléchargez-le ou enregistrez-le de nouveau.
seems_json: C'est du JSON, format dont seuls les contours GeoJSON sont lus. Téléchargez les données en CSV.
seems_web_page: >-
  C'est une page web, peut-être une page d'erreur enregistrée à la place d'un téléchargement. Téléchargez le fichier
  lui-même.
seems_xml: C'est du XML. Téléchargez les données en CSV, ou les contours en GeoJSON.
seems_document: C'est un document ou une image. Fournissez les chiffres en CSV ou dans un classeur.
seems_map: C'est un shapefile ou une base de données. Enregistrez les contours en GeoJSON, et les tables en CSV.
seems_archive: C'est une archive qui n'est ni un zip ni un gz. Décompressez-la d'abord.
seems_binary: Ce n'est ni du texte ni un classeur. Enregistrez-le en CSV, xlsx ou Parquet.
seems_text: >-
  Il semble s'agir de texte libre. Si c'est un tableau, séparez ses colonnes par des virgules, des points-virgules ou
  des tabulations.
seems_permits: >-
  Il semble compter des permis de construire. Fournissez les logements commencés de Sitadel, par commune et par année.
insee_seems_iris: >-
  Il semble être à l'échelle des IRIS, les quartiers du recensement de l'Insee. Téléchargez le même tableau par commune.
insee_seems_summary: >-
  Il semble s'agir de chiffres clés du recensement de l'Insee. Pour les âges, fournissez POP1B ou
  pop-sexe-age-quinquennal ; pour le logement, base-cc-logement.
insee_seems_other_level: >-
  Il semble contenir des populations légales, mais pas celles de communes entières. Fournissez donnees_communes.
seems_results: Il semble contenir les résultats d'une autre projection, qui ne sont pas une donnée d'entrée.
seems_sdmx: >-
  Il semble être au format SDMX-CSV. Téléchargez les tableaux d'Eurostat en TSV, ou mettez-le sous la forme d'une des
  tables de docs/input_tables.md.
seems_years_across: >-
  Il semble avoir une colonne par année. Donnez plutôt une ligne par année, avec les colonnes d'une des tables de
  docs/input_tables.md.
seems_table: >-
  Son en-tête ressemble surtout à celui de la table {{ table }}. Si c'en est une, nommez le fichier
  {{ table }}{{ ' et ajoutez-lui ' if missing }}{{ missing | listing }}.
seems_other_table: >-
  C'est un tableau, mais ses colonnes ne sont celles d'aucune table d'entrée. Nommez-les comme dans
  docs/input_tables.md.
