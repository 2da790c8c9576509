# What Python words in the report. The page's scripts have their own texts, in report_page.yml.

# Choices that are refused
report_no_projection: >-
  Cet entrepôt ne contient pas de projection : aucune zone n'a donc de rapport. marts.build_status indique les données
  qui manquent.
report_zone_not_projected: >-
  La zone {{ zone }} n'est pas projetée. Indiquez « all », ou l'une des zones {{ zones | listing }}.
report_scenario_unknown: >-
  Le scénario « {{ scenario }} » n'existe pas. Choisissez parmi {{ scenarios | listing }}.
report_year_unknown: >-
  Le scénario {{ scenario }} ne projette pas l'année {{ year }}. Indiquez une année de {{ years | span }}.

# Round the findings
report_title: Population et migrations
report_kicker: Projection de population
report_synthetic: "Données fictives : ce pays est inventé. Ne citez pas ces chiffres."
report_choices: Ce que montre le rapport
report_contents: Sommaire
report_print: Imprimer
report_needs_scripts: Les résultats et les graphiques demandent JavaScript. Ouvrez ce fichier dans un navigateur.
report_nothing_projected: Ces données ne permettent pas de projection. L'annexe indique celles qui manquent.
report_older: >-
  Cet entrepôt vient d'une version antérieure de Cohorte. Il lui manque le passé observé, vos groupes d'âges, les
  migrations par âge, le logement, les contours et le test rétrospectif par âge. Relancez « cohorte build » sur les mêmes
  données pour les ajouter.
report_footer: >-
  Réalisé avec Cohorte {{ version }}. Les chiffres du texte sont arrondis : leur somme peut différer un peu du total.
report_method: Méthode
report_method_steps: >-
  La projection suit d'année en année les hommes et les femmes de chaque âge : elle ajoute les naissances et les arrivées,
  et retire les décès et les départs. Chaque zone part de ses propres comportements récents. Quand un scénario suit une
  projection nationale, les zones sont calées sur celle-ci. Une projection n'est pas une prévision : elle montre où mènent
  ses hypothèses, sans anticiper de crise ni de politique nouvelle.
report_method_words: >-
  Population au {{ day }} de chaque année. Un intervalle à 80 % est une fourchette qui devrait contenir le vrai chiffre
  huit fois sur dix. Un ménage réunit les occupants d'une même résidence principale. Un test rétrospectif applique la même
  méthode depuis une année passée, et compare son résultat à ce qui a ensuite été compté.

# The annex
report_annex: "Annexe : sources, hypothèses et diagnostics"
report_all_warnings: Avertissements
report_sources: Sources des données
report_format: "{{ format | term }}"
report_assumptions: Hypothèses
report_unbuilt: Tables restées vides
report_needs: "Il faut {{ needs }} pour {{ marts | listing }}."
report_diagnostics: Diagnostics des modèles
report_backtests: Écart entre les projections passées et la réalité
report_backtests_unit: >-
  Erreur médiane sur la population d'une zone, en moyenne sur les années de départ.{{ ' Hors outre-mer.' if is_france }}
report_fit: Ajustement du modèle d'immigration aux effectifs
report_fit_unit: Observé moins prédit, en écarts-types. Un bon ajustement laisse 19 effectifs sur 20 entre −2 et 2.

# The age pyramid
report_pyramids: Pyramide des âges, espérance de vie et fécondité
report_pyramid_found: >-
  {% if gap | abs < 0.0005 %}En {{ year }}, cumuler par âge les enquêtes annuelles de recensement ne déforme presque pas
  la pyramide.
  {%- else %}En {{ year }}, cumuler par âge les enquêtes annuelles de recensement
  {{ 'surestime' if gap > 0 else 'sous-estime' }} de {{ gap | abs | percent(1) }} le nombre de personnes de {{ age }}
  an{{ 's' if age > 1 }}. C'est la plus forte erreur avant 90 ans.{% endif %}
report_indicators_found: >-
  En {{ year }} ({{ territory or 'zone médiane' }}),
  {% if female and male %}l'espérance de vie à la naissance est de {{ female | number(1) }} ans pour les femmes et de
  {{ male | number(1) }} ans pour les hommes{{ ', et ' if fertility }}{% endif %}
  {%- if fertility %}la fécondité est de {{ fertility | number(2) }} enfant{{ 's' if fertility >= 1.995 }} par
  femme{% endif %}.
report_methods: La pyramide du recensement, selon la méthode
report_methods_unit: Personnes par âge, toutes zones réunies.
report_mortality: Effet du choix de la pyramide sur la mortalité
report_mortality_unit: Écart du risque de décès à celui que donne la pyramide corrigée.
report_expectancy: Espérance de vie à la naissance
report_expectancy_unit: En années, pour le pays ou, à défaut, sa zone médiane.
report_fertility: Fécondité
report_fertility_unit: Enfants par femme, pour le pays ou, à défaut, sa zone médiane.

# Immigration
report_immigration: Flux d'immigration
report_immigration_found: >-
  {% if last > first %}De {{ first }} à {{ last }}, environ {{ mean | number }} personnes par an sont venues de
  l'étranger pour s'installer. {% endif %}En {{ last }}, {{ latest | number }} sont arrivées, avec un intervalle à
  95 % de {{ lower | number }} à {{ upper | number }}.
report_flows: Arrivées annuelles, et ce que chaque source compte d'abord
report_flows_unit: >-
  Personnes par année d'arrivée, avec l'intervalle à 95 %. τ est la part supposée obtenir un jour un titre.
report_first_rates: Qui est repéré dès la première année
report_first_rates_unit: Part des arrivées d'une année, avec l'intervalle à 95 %.
report_rates: Quand les immigrés sont repérés
report_rates_unit: Part des arrivées d'une année qui obtient son premier titre, ou que l'enquête compte.

# Emigration
report_emigration: Émigration
report_emigration_found: >-
  Entre les recensements de {{ start_year }} et de {{ end_year }},
  {% if immigrants is not none %}{{ immigrants | percent(1) }} des immigrés{{ ' et ' if natives is not none }}{% endif %}
  {%- if natives is not none %}{{ natives | percent(1) }} des natifs{% endif %} ont quitté le pays, ou ont échappé au
  second recensement.
report_bounds: Qui quitte sa commune entre deux recensements
report_bounds_unit: Part selon l'âge, lissée. La bande ajoute les personnes décédées, qui ont pu déménager avant.
report_seniority: Émigration des immigrés, selon leur période d'arrivée
report_seniority_unit: Part qui émigre pendant la période, à âges comparables.

# Annual migration rates
report_annual_rates: Fréquence des déménagements
report_annual_found: >-
  De {{ first }} à {{ last }}, 1 000 personnes ont fait {{ rate | number }} migrations par an, en comptant les
  changements de {{ say('page_series_' ~ level) | lower }}.
report_published_found: >-
  En France, Courgeau et Lelièvre trouvent {{ earliest | number }} changements de commune par an pour 1 000 personnes sur
  la période qui commence en {{ first }}, et {{ latest | number }} sur celle qui finit en {{ last }}.
report_annual: Taux annuels de migration, d'après les migrants recensés
report_annual_unit: Migrations par an pour 1 000 personnes, au milieu de chaque période.
report_published: Taux annuels de migration en France depuis 1954
report_published_unit: Migrations par an pour 1 000 personnes. Chiffres réels, publiés par Courgeau et Lelièvre (2004).
