# Problems
national_ages_missing: >-
  {{ file }} : dans le scénario {{ scenario }}, il manque à {{ measure }} un sexe ou un âge détaillé jusqu'à 99 ans en
  {{ years | listing }}. Donnez tous les âges pour les deux sexes.
national_years_missing: >-
  {{ file }} : le scénario {{ scenario }} saute des années de population entre {{ first }} et {{ last }}. Donnez toutes
  les années.
national_zones_several: >-
  {{ file }} : le scénario {{ scenario }} a plusieurs zones ({{ zones | listing }}). N'en donnez qu'une, pour le pays
  entier.
national_total_differs: >-
  {{ file }} : en {{ year }}, les zones comptent {{ zones_total | number }} habitants, contre
  {{ national_total | number }} dans cette projection. Le calage demande des zones qui couvrent tout son territoire :
  ajoutez celles qui manquent, ou retirez ce fichier.

# Assumptions
scenario_skipped: >-
  Le scénario {{ scenario }} n'est pas projeté : {% if has_territory %}il va de {{ first }} à {{ last }}, alors que
  l'année de départ est {{ base_year }}.{% elif is_france %}il couvre la France métropolitaine, alors que la seule zone
  est la France entière.{% else %}il couvre un autre territoire que les zones.{% endif %}
scenario_ends_early: Le scénario {{ scenario }} s'arrête en {{ year }}, dernière année de sa projection nationale.
national_measure_missing: >-
  Le scénario {{ scenario }} n'a pas de {{ measure | term }} en {{ years | listing }}.
  {% if measure == 'population' %}Il n'est pas calé sur cette période.{% elif measure == 'net_migration' %}Il reprend
  celui de l'année la plus proche, ou à défaut un solde nul.{% else %}Il reprend ceux de l'année la plus proche, ou à
  défaut ceux de l'année de départ.{% endif %}
net_migration_derived: >-
  Le scénario {{ scenario }} n'a pas de solde migratoire par âge sur la période {{ years | span }}. Ce solde est
  déduit : c'est la variation de chaque génération que les décès n'expliquent pas.
zones_not_calibrated: >-
  Le scénario {{ scenario }} ne couvre pas {{ zones | listing }} sur la période {{ years | span }}. Ses taux y sont
  appliqués, sans solde migratoire avec l'étranger et sans calage.
base_year_gap: >-
  En {{ year }}, la somme des zones s'écarte de {{ gap | percent(2, signed=true) }} de la population du scénario
  {{ scenario }}. L'année de départ garde ses chiffres observés : l'année suivante, calée sur le scénario, présente donc
  un saut.
departements_lacking: >-
  Le scénario {{ scenario }} couvre {{ areas | listing }}, dont la population n'est pas fournie. Le calage répartit ces
  habitants entre les autres zones.
latest: >-
  Le scénario latest part de la population de {{ base_year }}, et suit les évolutions du scénario
  {{ scenario }}.{% if rivals %} Celui-ci n'a été préféré à {{ rivals | listing }} que par ordre alphabétique : mettez
  « central » dans le nom de la variante à suivre.{% endif %}
no_latest: >-
  Le scénario latest, qui partirait de la dernière population connue ({{ year }}), n'est pas ajouté. Il demande une
  projection nationale et un horizon qui dépassent cette année, et qu'aucun autre scénario ne porte ce nom.
