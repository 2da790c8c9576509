# Words that depend on the country. An area is a zone of the data, before any zoning.
area: "{{ 'département' if is_france else 'secteur' }}"
areas: "{{ 'départements' if is_france else 'secteurs' }}"
such_as_commune_file: "{% if is_france %}, par exemple MIGCOM{% endif %}"

# Follows the name of an area that your zones cut
after_a_rest: (reste)

# Problems
destinations_incomplete: >-
  {{ file }} : le fichier ne contient que les habitants de {{ areas | listing }}, si bien qu'aucun départ vers le reste
  du pays n'est observé. Fournissez le fichier entier.
place_unknown: >-
  {{ file }}, ligne {{ line }} : {{ 'commune ou département inconnu' if is_france else 'lieu inconnu' }} : aucune donnée
  ne mentionne {{ codes | listing }}. {% if needs_communes %}Un zonage de communes demande des données par
  commune{{ say('such_as_commune_file') }}.{% elif is_france %}Corrigez le code ou, s'il date d'une autre année, ajoutez
  le fichier des mouvements de communes de l'Insee.{% else %}Corrigez le code.{% endif %}
assigned_twice: >-
  {{ file }}, lignes {{ lines | listing }} : le code {{ codes | first }} est affecté deux fois, aux zones
  {{ zones | listing }}. {% if codes | length > 1 %}Les codes {{ codes | listing }} se recouvrent, ou ont fusionné :
  affectez-les à une même zone.{% else %}Ne gardez qu'une ligne.{% endif %}
city_cut: >-
  {{ file }} : le zonage découpe la ville {{ city }} par {{ 'arrondissement' if is_france else 'quartier' }}, alors que
  les données la décrivent en bloc. Placez toute la ville dans une même zone.
zone_code_taken: >-
  {{ file }} : un code de zone est déjà celui d'un autre lieu ({{ zones | listing }}). Choisissez-en un autre.
area_given_whole: >-
  {{ file }}, ligne {{ line }} : le zonage désigne une commune ({{ codes | listing }}), alors que les données décrivent
  son {{ say('area') }} en bloc. Ajoutez des données par commune{{ say('such_as_commune_file') }}.
cut_without_population: >-
  {{ file }} : le zonage découpe {{ areas | listing }}, où aucune population n'est donnée par commune. Ajoutez-en
  une{{ say('such_as_commune_file') }}.

# Assumptions
rest_of_the_country: >-
  Pour calculer les échanges avec vos zones, le reste du pays est lui aussi projeté, en {{ count | number }}
  zone{{ 's' if count > 1 }} : des {{ say('areas') }}, ou ce qu'il en reste hors de vos zones.
departements_cut: >-
  Le zonage découpe {{ areas | listing }} en morceaux. Chaque morceau reçoit, par sexe et âge, la part de la population
  qu'il avait au recensement communal le plus proche ; s'il est ajusté sur le passé, sa population est prolongée depuis
  le dernier recensement. Il prend la mortalité et la fécondité de son {{ say('area') }}, ramenées à son propre niveau
  si les décès et les naissances sont connus par commune.
shares_from_moves: >-
  Aucune population par commune n'est donnée pour {{ areas | listing }} : tous les morceaux qu'y découpe le zonage
  reçoivent donc la même structure par âge.
communes_without_data: Le zonage mentionne {{ codes | listing }}, où les données ne comptent aucun habitant.
communes_merged: >-
  Le zonage mentionne d'anciennes communes. Chacune vaut pour toute la commune actuelle, qui peut être plus grande :
  {{ communes | each('merged_commune') | listing }}.
merged_commune: "{{ former }} pour {{ current }}"
small_zones: >-
  La population est inférieure à 50 000 habitants pour {{ zones | listing }} : c'est trop peu pour que les taux soient
  stables. Le paramètre shrinkage stabilise les migrations des petites zones.
