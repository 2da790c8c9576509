# Problems
no_base_year: >-
  {{ file }} : il n'y a pas de population pour l'année de départ {{ base_year }} ; le fichier couvre {{ years | span }}.
  Donnez au paramètre base_year une année qu'il contient.
no_years_ahead: >-
  horizon vaut {{ horizon }}, ce qui n'est pas postérieur à l'année de départ {{ base_year }}. Choisissez un horizon
  plus lointain.
population_rows_lost: >-
  {{ file }} : la zone {{ zone }} n'a pas de ligne en {{ year }} pour les {{ sex | term }}
  {{ 'aux âges' if ages | length > 1 else "à l'âge" }} {{ ages | listing }}. Ajoutez ces lignes, avec 0 s'il n'y a
  personne.
one_sex_of_deaths: >-
  {{ file }} : en {{ year }}, les décès ne sont donnés que pour un sexe, pour {{ zones | listing }}. Ajoutez l'autre
  sexe, avec 0 s'il n'y a eu aucun décès.
backtest_year_unusable: >-
  backtest_years contient {{ year }}, or un test rétrospectif demande la population de toutes les zones cette année-là
  et une année ultérieure. Choisissez parmi les années {{ years | span }}.

# Assumptions on the population
age_groups_split: >-
  Les groupes d'âges de la population ont été répartis en âges détaillés selon {% if profile_year %}le profil national
  de {{ profile_year }}{% else %}le profil d'une population stationnaire type{% endif %}, en conservant le total de
  chaque groupe.
base_from_pyramid: >-
  Faute de population l'année de départ, la projection part de la pyramide des âges corrigée pour {{ zones | listing }}.
base_year_moved: >-
  Les zones n'ont pas de population en {{ wanted }}, point de départ de la projection nationale. L'année de départ
  retenue est {{ used }}.
zone_carried_back: >-
  La zone {{ zone }} n'a pas de population avant {{ year }}. Celle de cette année-là a été rétropolée jusqu'en
  {{ base_year }}, au taux de croissance de la zone.
zones_left_out: "Les zones sans population l'année de départ ne sont pas projetées : {{ zones | listing }}."
empty_ages: Pour {{ zones | listing }}, les âges absents de la population de départ sont supposés avoir un effectif nul.

# Assumptions on mortality and fertility. `event` is deaths or births.
rate_years: Les taux de départ sont calculés sur les {{ event | term }} de {{ years | span }}.
rates_borrowed: >-
  Les {{ event | term }} manquent pour {{ zones | listing }}. Les taux retenus sont ceux de l'ensemble des autres zones,
  ou à défaut les taux nationaux.
deaths_split: >-
  Les décès donnés par groupe d'âges ou par âge révolu ont été répartis par âge atteint dans l'année, selon
  {{ 'la table de mortalité nationale' if is_national else 'une table type de mortalité' }}.
births_split: >-
  Les naissances sans âge détaillé de la mère ont été réparties selon
  {{ 'le calendrier national de la fécondité' if is_national else 'un calendrier type de fécondité' }}, en conservant le
  total de chaque zone.
exposure_borrowed: Les décès de {{ years | listing }} ont été rapportés à la population de l'année la plus proche.
old_age_mortality: >-
  À partir de 80 ans, la mortalité de chaque zone est lissée : elle augmente dans la même proportion à chaque année
  d'âge, redonne le nombre de décès observé, et son quotient est plafonné à 1.
child_ratio: >-
  {% if basis == 'own births' %}Les zones comptent de {{ lowest | number(2) }} à {{ highest | number(2) }} jeune enfant
  par naissance. Ce rapport enfants/naissances sert à passer des naissances projetées aux enfants
  présents.{% elif basis == 'nearest births' %}Pour {{ zones | listing }}, le rapport enfants/naissances (jeunes enfants
  comptés par naissance) utilise les naissances d'une année voisine.{% elif basis == 'all zones' %}Pour
  {{ zones | listing }}, le rapport enfants/naissances (jeunes enfants comptés par naissance) est celui de l'ensemble
  des autres zones.{% else %}Faute de naissances, le rapport enfants/naissances vaut 1 : aucun enfant ne meurt ni ne
  migre avant la fin de son année de naissance.{% endif %}
child_ratio_unlikely: >-
  Pour {{ zones | listing }}, les jeunes enfants comptés représentent moins de 0,6 fois ou plus de 1,4 fois les
  naissances correspondantes. Vérifiez ces naissances.
rate_years_differ: >-
  Pour {{ zones | listing }}, les {{ event | term }} manquent certaines années que d'autres zones possèdent. Ces années
  sont écartées, et non comptées pour zéro.
death_rows_missing: >-
  Pour {{ zones | listing }}, des âges où l'on attendrait au moins dix décès n'ont pas de ligne, et comptent pour zéro.
  Vérifiez le fichier.
