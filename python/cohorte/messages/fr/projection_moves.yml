# Problems
moves_without_population: >-
  {{ file }} : aucune population n'est donnée en {{ base_year }} pour {{ zones | listing }}, que ce fichier mentionne.
  Ajoutez-la, ou changez le paramètre base_year.
leavers_without_residents: >-
  {{ file }} : des personnes ont quitté la zone {{ zone }}, qui n'a pourtant pas de ligne pour les {{ sex | term }}
  {{ 'aux âges' if ages | length > 1 else "à l'âge" }} {{ ages | listing }} l'année de ces migrations. Ajoutez ces
  lignes.
uneven_age_groups: >-
  {{ file }} : les groupes d'âges doivent être les mêmes dans toutes les zones et couvrir tous les âges ; ce n'est pas
  le cas {{ 'aux âges' if ages | length > 1 else "à l'âge" }} {{ ages | listing }}.

# Assumptions
census: >-
  Les quotients d'émigration (la part des habitants d'une zone qui partent vers chacune des autres) proviennent des
  migrations {{ 'cumulées ' if years | length > 1 }}de {{ years | listing }}, mesurées sur {{ span_years }}
  an{{ 's' if span_years > 1 }}. Ils sont maintenus constants.
census_population_borrowed: >-
  Pour {{ zones | listing }}, la population de l'année des migrations n'est pas connue ; celle de l'année la plus proche
  la remplace.
moves_fitted: >-
  Les flux sans âge ont été répartis selon la structure par âge de move_totals en {{ year }}, en conservant le total de
  chaque flux. Au sein d'un groupe d'âges, les enfants suivent les personnes de 35 ans, et les plus de 17 ans suivent le
  groupe suivant.
move_totals_missing: >-
  move_totals n'a pas de ligne pour {{ zones | listing }} : les flux concernés prennent la structure par âge de la zone
  située à leur autre extrémité.
move_totals_unused: >-
  move_totals n'a pas été utilisée : cette table ne s'applique qu'aux migrations sans âge et mesurées sur la même durée.
moves_split: >-
  Les migrations {{ "en provenance de l'étranger" if is_from_abroad else 'entre zones' }} données sans âge détaillé ou
  sans sexe ont été réparties selon la population et un profil type de migration par âge (Rogers-Castro).
newborn_moves: >-
  Les enfants nés pendant la période sur laquelle les migrations sont mesurées en ont été retirés
  ({{ persons | number }} au total).
arrivals_exceed_residents: >-
  Dans {{ count | number }} croisement{{ 's' if count > 1 }} de zone, de sexe et d'âge, les arrivants sont plus nombreux
  que les habitants. Personne n'y est supposé être resté sur place.
arrivals_unobserved: >-
  Les migrations ne montrent aucune arrivée pour {{ zone }}. Avant tout ajustement sur le passé, les arrivées y sont
  supposées égales aux départs, par sexe et âge.
zones_without_moves: >-
  Aucune migration entre zones ne mentionne {{ zones | listing }} : la projection n'y comporte aucun échange avec les
  autres zones.
abroad: >-
  {% if has_arrivals %}Les entrées depuis l'étranger restent au niveau observé, ou sont relevées jusqu'au solde
  migratoire du scénario s'il est supérieur. Les sorties sont la différence entre les entrées et ce solde. Les unes et
  les autres sont réparties entre les zones au prorata des entrées observées.{% else %}Aucune entrée depuis l'étranger
  n'est fournie : le solde migratoire est donc réparti au prorata de la population.{% endif %}
international_moves: >-
  Les entrées et les sorties internationales de chaque zone sont la moyenne de {{ years | span }} dans
  international_moves. Un scénario qui fixe le solde migratoire du pays modifie les sorties, ou relève les entrées.
international_moves_unused: >-
  international_moves n'est pas utilisée : ses zones doivent réunir les neuf dixièmes de la population, or elle n'a pas
  de ligne pour {{ zones | listing }}. Complétez-la ou, pour un simple chiffre national, renseignez le paramètre
  constant_net_migration.
international_moves_missing: >-
  international_moves n'a pas de ligne pour {{ zones | listing }}, où les sorties du pays sont supposées égales aux
  entrées.
other_censuses: >-
  Les migrations de {{ censuses | each('census_and_span') | listing }} ne sont pas utilisées, y compris les arrivées de
  l'étranger. Seuls sont cumulés les recensements qui mesurent les migrations sur une même durée, de 14 ans avant à 2
  ans après celui qui est le plus proche de l'année de départ.
census_and_span: "{{ year }} (sur {{ span_years }} an{{ 's' if span_years > 1 }})"
shrinkage: >-
  La projection utilise des quotients stabilisés : ceux qui reposent sur peu de migrants sont rapprochés du profil par
  âge du pays. emigration_quotients donne les quotients bruts.
