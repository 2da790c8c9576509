# Bad requests
wb_no_projection: >-
  Cet entrepôt n'a pas de projection : il n'y a pas de classeur à écrire.{% if needs %} Pour la projection, il faut : {{
  needs }}.{% endif %} Pour ses autres tables, utilisez cohorte export --format xlsx.
wb_zone_not_projected: >-
  {{ name }} ne fait pas partie des zones projetées. {% if parts %}Donnez une zone qui contient ses habitants : {{ parts |
  listing }}.{% else %}Donnez l'une d'elles, ou `all` pour leur somme.{% endif %}
wb_year_not_projected: >-
  --year {{ year }} : choisissez une année que projette le scénario {{ scenario }} ({{ years | span }}).

# What is missing
wb_left_out: "Absent du classeur : {{ what[0] | lower }}{{ what[1:] }}. {{ why }}"
wb_lacks_mart: Cet entrepôt vient d'une version antérieure, sans {{ mart }}. Reconstruisez-le pour l'obtenir.
wb_lacks_inputs: "Il faudrait fournir : {{ needs }}."
wb_lacks_rows: Les données manquent pour {{ 'certaines zones' if is_all else 'cette zone' }} (voir {{ mart }}).
wb_lacks_intervals: >-
  Le scénario {{ scenario }} n'en a pas. Seuls le scénario principal et celui de référence en ont, si le paramètre
  trajectories est supérieur à 0.
wb_intervals: Intervalles
wb_observed_past: Passé observé
wb_own_age_groups: Groupes d'âges détaillés

# The read-me sheet. A sheet's name has at most 31 characters, and none of : \ / ? * [ ]
wb_read_me: À lire
wb_title: "{{ name }} : projection de population"
wb_subject: "{{ name }}, scénario {{ scenario }}"
wb_this_workbook: Ce classeur
wb_what: Objet
wb_what_is: >-
  Une projection : la population qu'on obtiendrait si les naissances, les décès et les migrations suivaient les hypothèses
  du scénario. Ce n'est pas une prévision. Elle ignore tout projet de construction ou toute fermeture que le scénario ne
  décrit pas.
wb_zone: Zone
wb_zone_is: >-
  {{ name }}{% if code %} (code {{ code }}){% endif %}{% if zones %} ({{ zones | number }} zone{{ 's' if zones > 1 }}){%
  endif %}
wb_scenario: Scénario
wb_scenario_is: >-
  {{ name }}{% if name == leading %}, qui est le scénario principal{% else %}. Le scénario principal est {{ leading }}{%
  endif %}. Voir « Scénarios » plus bas.
wb_years: Années
wb_years_are: >-
  La projection va de {{ first }} à {{ last }}. Les chiffres clés comparent {{ first }} et {{ compared }}. La population
  est comptée au {{ day | date }} ; les naissances, décès et migrations d'une année sont ceux des douze mois qui suivent.
wb_built: Calcul
wb_built_on: Le {{ day | date }} (date du fichier de l'entrepôt), avec Cohorte {{ version }}.
wb_warnings: Avertissements à lire avant de citer
wb_contents: Feuilles
wb_lacks: Absent de ce classeur
wb_definitions: Définitions
wb_sources: Sources
wb_assumptions: Hypothèses
wb_note_scope: >-
  {% if scenario %}Scénario {{ scenario }}{% elif subject == 'inputs' %}Fichiers fournis{% else %}Projection{% endif %}
wb_source_is: "{{ layouts | join(', ') }}. Lu comme : {{ tables | join(', ') }}."
wb_hindsight: >-
  Le test partant de {{ year }} peut être avantagé par des données postérieures à cette année : {{ tables | join(', ') }}.
wb_scenario_means: >-
  Part de la population de {{ first }}. {% if follows %}C'est le scénario {{ follows }}, dont certaines hypothèses sont
  modifiées.{% elif name == 'latest' %}C'est la dernière année des sources. Il suit ensuite les évolutions de la
  projection nationale la plus récente.{% elif name == 'constant' %}La fécondité, la mortalité et les taux de migration
  entre zones restent à leur niveau de départ. Pour l'étranger, voir « Hypothèses ».{% else %}Les zones se partagent la
  projection nationale de ce nom.{% endif %}
wb_observed_means: >-
  Compté ou estimé dans les fichiers sources. La projection part d'un tel chiffre ou, si la zone n'a pas été comptée cette
  année-là, de sa part estimée dans une zone plus large.
wb_interval_means: >-
  La réalité devrait s'y trouver quatre fois sur cinq, et dix-neuf fois sur vingt dans l'intervalle à 95 %. Sa largeur
  vient des erreurs passées ; au-delà de dix ans, elle est extrapolée. Les bornes ne s'additionnent ni entre âges ni entre
  zones.
wb_age: Âge
wb_age_means: >-
  Âge révolu, c'est-à-dire au dernier anniversaire. Les groupes d'âges peuvent se recouvrir : ne les additionnez pas.
wb_moves_means: >-
  Changements de résidence qui franchissent la limite de la zone, sauf ceux des bébés (voir la ligne suivante). Si les
  sources portent sur la résidence cinq ans plus tôt, chaque année reçoit un cinquième de ces migrations, soit moins que
  n'en trouverait un décompte annuel.
wb_child_residual_means: >-
  Les jeunes enfants que la zone gagne ou perd en plus des naissances et des décès : bébés qui déménagent avec leurs
  parents, enfants que le recensement omet d'abord puis retrouve quand ils grandissent.
wb_adjustment_means: >-
  Personnes ajoutées ou retirées pour que la somme des zones égale la projection nationale, ou celle des parties la zone
  qui les contient.
wb_households_means: >-
  Les personnes qui partagent une résidence principale. Chaque ménage occupe un logement ; s'y ajoutent les résidences
  secondaires et les logements vacants.
wb_backtest_means: >-
  La même méthode, lancée depuis une année passée et comparée à ce qui a été observé ensuite. Deux méthodes simples lui
  sont opposées : les rapports de cohortes, où chaque génération évolue comme la précédente, et la tendance linéaire des
  cinq dernières années.
wb_figures: Chiffres
wb_figures_means: >-
  Les cellules contiennent les valeurs exactes et les affichent arrondies : un total peut sembler faux d'une unité. Les
  derniers chiffres n'ont pas de sens : arrondissez avant de citer. Une cellule vide est inconnue, et non nulle.

# Shared labels
wb_people: Habitants
wb_year: Année
wb_during_year: Personnes, au cours de l'année
wb_total: Total
wb_observed: Observé
wb_projected: Projeté
wb_interval: Intervalle à {{ level }} %
wb_lower: Intervalle à {{ level }} %, borne basse
wb_upper: Intervalle à {{ level }} %, borne haute
wb_all_ages: Tous âges
wb_ages: >-
  {% if last is none %}{{ first }} ans ou plus{% elif last > first %}{{ first }} à {{ last }} ans{% else %}{{ first }}
  an{{ 's' if first > 1 }}{% endif %}
wb_folded: "Les années {{ years | span }} sont repliées : cliquez sur le + au-dessus des colonnes pour les voir."

# Key figures and charts
wb_key_figures: Chiffres clés
wb_key_figures_about: La population en {{ first }} et en {{ last }}, et ce qui explique l'écart.
wb_change: Évolution
wb_relative_change: Évolution, en %
wb_lower_in: "{{ year }}, borne basse à 80 %"
wb_upper_in: "{{ year }}, borne haute à 80 %"
wb_causes: Origine de l'évolution
wb_charts: Graphiques
wb_charts_about: Les graphiques des feuilles suivantes. Vous pouvez les modifier, ou les coller dans un document.

# Population
wb_population: Population
wb_population_about: La population de chaque année, observée puis projetée, avec ses intervalles et son âge moyen.
wb_structure: Structure par âge, projetée
wb_mean_age: Âge moyen, en années
wb_share_younger: Part des moins de 20 ans
wb_share_older: Part des 65 ans ou plus
wb_age_groups: Groupes d'âges
wb_age_groups_about: La population de chaque groupe d'âges, observée puis projetée, avec ses intervalles.
wb_groups_note: >-
  Les groupes peuvent se recouvrir. Un groupe n'a de passé observé que si les tranches d'âge des sources permettent de le
  former.
wb_group_chart: "Population : {{ group }}"
wb_pyramid: Pyramide
wb_pyramid_about: Les femmes et les hommes par tranche de cinq ans, en {{ first }} et en {{ last }}.
wb_pyramid_note: Les deux dernières colonnes reprennent les hommes en négatif, pour que le graphique les place à gauche.
wb_pyramid_chart: Pyramide des âges en {{ last }}, et contour de {{ first }}
wb_women: Femmes
wb_men: Hommes
wb_women_in: Femmes, {{ year }}
wb_men_in: Hommes, {{ year }}
wb_mirrored: "Pour le graphique : hommes, {{ year }}"
wb_single_ages: Sexe et âge
wb_single_ages_about: Les femmes, puis les hommes, par année d'âge, pour former vos propres groupes.
wb_sex_and_age: "{{ sex }}, {{ age }}"
wb_scenarios: Scénarios
wb_scenarios_about: >-
  Les scénarios côte à côte : tous âges, jeunes et seniors. Ils ne partent pas forcément de la même année.
wb_scenarios_cut: Le graphique montre les {{ shown }} premiers.
wb_scenarios_chart: Population selon le scénario
wb_difference_from: "Tous âges : écart à {{ scenario }}"

# Births, deaths and moves
wb_components: Naissances, décès, migrations
wb_components_about: Les événements projetés chaque année, et le passage à la population de l'année suivante.
wb_components_note: La feuille « À lire » explique les lignes « Jeunes enfants » et « Ajustement ».
wb_births_and_deaths: Naissances et décès
wb_births: Naissances
wb_deaths: Décès
wb_moves: Migrations
wb_arrivals: Arrivées des autres zones
wb_departures: Départs vers les autres zones
wb_immigrants: Arrivées de l'étranger
wb_emigrants: Départs vers l'étranger
wb_accounts: D'une année à la suivante
wb_population_start: Population en début d'année
wb_natural_change: Naissances moins décès
wb_net_moves: Arrivées moins départs
wb_with_zones: Solde migratoire avec les autres zones
wb_with_abroad: Solde migratoire avec l'étranger
wb_child_residual: Jeunes enfants (bébés qui déménagent, omissions)
wb_adjustment: Ajustement (calage sur le total)
wb_population_end: Population en fin d'année
wb_change_in_year: Variation de l'année
wb_assumed_rates: Hypothèses du scénario
wb_fertility: Enfants par femme
wb_life_women: Espérance de vie à la naissance des femmes
wb_life_men: Espérance de vie à la naissance des hommes
wb_births_chart: Naissances et décès par an
wb_change_chart: Variation annuelle de la population, et ses causes
wb_yearly_mean: Moyenne annuelle, {{ years | span }}
wb_moves_by_age: Migrations par âge
wb_moves_by_age_about: Les arrivées et les départs projetés, selon l'âge des migrants.
wb_moves_by_age_note: >-
  L'âge est pris avant la migration. Si les sources ne donnent pas de migrations, seul le solde est connu : un groupe a
  des arrivées ou des départs, mais pas les deux.
wb_moves_by_age_chart: Migrations par âge, moyenne annuelle de {{ years | span }}
wb_all_arrivals: Arrivées, des autres zones et de l'étranger
wb_all_departures: Départs, vers les autres zones et l'étranger
wb_coming: Arrivées
wb_going: Départs
wb_partners: Migrations par zone
wb_partners_about: Les migrations projetées avec les zones qui échangent le plus d'habitants avec celle-ci.
wb_partners_note: Les migrations avec l'étranger ne sont pas comptées ici.
wb_partners_chart: Principaux échanges, moyenne annuelle de {{ years | span }}
wb_other_zones: "{{ zones | number }} {{ 'autres zones' if zones > 1 else 'autre zone' }}"

# Households and dwellings
wb_housing: Ménages et logements
wb_housing_about: Les ménages projetés, et les logements qu'ils demandent.
wb_housing_note: >-
  Les logements à construire sont la somme des lignes précédentes ; ils sont négatifs si le parc est plus que suffisant.
  {% if not has_stock %}Les résidences secondaires et les logements vacants ne sont pas comptés. {% endif %}{% if not
  has_losses %}Aucun logement n'est supposé disparaître. {% endif %}La taille des ménages compte aussi les personnes en
  collectivité.
wb_start_of_year: En début d'année
wb_in_the_year: Au cours de l'année
wb_households: Ménages
wb_household_size: Habitants par ménage
wb_dwellings: Logements, y compris secondaires et vacants
wb_household_growth: Variation du nombre de ménages
wb_second_home_growth: Variation des résidences secondaires
wb_vacancy_growth: Variation des logements vacants
wb_losses: Logements disparus, à remplacer
wb_dwellings_needed: Logements à construire
wb_dwellings_for_households: Logements à construire pour les seuls ménages en plus
wb_each_year: "{{ what }}, par an"

# Back-tests
wb_backtest: Test rétrospectif
wb_backtest_about: "Quelle confiance accorder : des projections lancées dans le passé, face à ce qui a été observé ensuite."
wb_backtest_note: Une erreur de +2 % signifie que la projection était trop haute de 2 %.
wb_projected_from: Projection depuis {{ year }}
wb_zones_compared: Zones comparées
wb_error: Erreur de la projection
wb_error_cohort_change: "Erreur d'une méthode simple : rapports de cohortes"
wb_error_linear_trend: "Erreur d'une méthode simple : tendance linéaire"
wb_backtest_chart: "Erreur des projections passées (positive : trop haute)"
wb_backtest_by_age: Test rétrospectif par âge
wb_backtest_by_age_about: Chaque projection lancée dans le passé, face à la dernière population observée, par âge.
wb_age_at_end: Âge l'année observée
wb_test_span: "{{ last }}, projeté depuis {{ first }}"
wb_backtest_by_age_chart: Erreur par âge en {{ last }}, projection depuis {{ first }}
