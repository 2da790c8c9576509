# The texts of the report's scripts. {name} is a fact, and [one|many] agrees with the figure before it.

# The top of the page
page_headline_gains: "{zone} : {count} [habitant|habitants] de plus d'ici {year}"
page_headline_loses: "{zone} : {count} [habitant|habitants] de moins d'ici {year}"
page_headline_steady: "{zone} : à peu près autant d'habitants en {year} qu'en {base}"
page_scenario_latest: >-
  Si les tendances récentes se prolongent. Le scénario « {scenario} » part de {base} et suit les évolutions de la
  projection nationale.
page_scenario_constant: >-
  Si rien ne change. Le scénario « {scenario} » part de {base} et maintient la fécondité, la mortalité et les migrations
  entre zones à leur niveau récent.
page_abroad_zero: Il suppose autant de départs vers l'étranger que d'arrivées.
page_abroad_held: Il suppose un solde migratoire avec l'étranger de {net} par an, pour l'ensemble des zones.
page_short_latest: "{scenario} : tendances récentes, avec les évolutions de la projection nationale."
page_short_constant: "{scenario} : fécondité, mortalité et migrations entre zones inchangées."
page_short_national: "{scenario} : suit la projection nationale du même nom."
page_short_varies: "{scenario} : variante de {follows}, dont l'annexe donne les règles."
page_scenario_national: Selon les hypothèses du scénario « {scenario} », qui part de {base}.
page_scenario_varies: >-
  Le scénario « {scenario} » part de {base} ; c'est une variante de « {follows} », dont l'annexe donne les règles.
page_base_estimated: "La population de {base} est estimée : il n'y a pas ici de recensement pour cette année."
page_size: La population passerait de {from} en {base} à {to} en {year}.
page_pace: Cela fait {growth}, soit {pace} par an.
page_pace_and_past: Cela fait {growth}, soit {pace} par an, contre {past} par an de {first} à {last}.
page_peak: Elle culminerait à {count} vers {year}.
page_trough: Elle serait au plus bas vers {year}, à {count}.
page_ages: Le nombre des moins de 20 ans {young}, celui des 20 à 64 ans {adults} et celui des 65 ans ou plus {old}.
page_rises: augmenterait de {count}
page_falls: baisserait de {count}
page_holds: changerait à peine
page_drivers: Sur la période, {natural}, et {moves}.
page_more_births: les naissances dépasseraient les décès de {count}
page_more_deaths: les décès dépasseraient les naissances de {count}
page_births_match: les naissances égaleraient les décès
page_more_arrivals: les arrivées dépasseraient les départs de {count}
page_more_departures: les départs dépasseraient les arrivées de {count}
page_moves_match: les arrivées égaleraient les départs
page_corrections_add: >-
  Les nouveau-nés qui déménagent et les ajustements statistiques ajoutent {count} [personne|personnes].
page_corrections_remove: >-
  Les nouveau-nés qui déménagent et les ajustements statistiques retirent {count} [personne|personnes].
page_households_rise: Le nombre de ménages augmenterait de {count}, passant de {from} à {to}.
page_households_fall: Le nombre de ménages baisserait de {count}, passant de {from} à {to}.
page_households_hold: Le nombre de ménages resterait proche de {to}.
page_dwellings_needed: Il faudrait construire {total} [logement|logements], soit {yearly} par an.
page_dwellings_enough: Sur l'ensemble de la période, les logements existants suffiraient en nombre.
page_no_housing: Les ménages et les logements ne sont pas projetés ici, faute d'un décompte des ménages.
page_interval: Il y a environ huit chances sur dix que la population de {year} soit comprise entre {low} et {high}.
page_growth_likely: Une hausse est donc probable.
page_decline_likely: Une baisse est donc probable.
page_direction_open: Une hausse et une baisse restent donc toutes deux possibles.
page_interval_elsewhere: >-
  Ce scénario n'a pas de marge d'erreur : il montre où mènent ses hypothèses. Le scénario « {scenario} » en a une.
page_no_interval: "Aucune marge d'erreur n'a été calculée : ces chiffres paraissent plus sûrs qu'ils ne le sont."
page_warnings_count: Avant de citer ces chiffres, voir {count} [avertissement|avertissements].
page_not_held: "Ce rapport ne contient pas « {asked} ». Il montre à la place : {shown}."

# Contents
page_nav_population: Naissances, décès et migrations
page_nav_ages: Âges
page_nav_moves: Arrivées et départs
page_nav_housing: Logement
page_nav_scenarios: Scénarios
page_nav_zones: Comparaison des zones
page_nav_trust: Quelle confiance accorder à ces chiffres
page_nav_annex: Annexe

# Population
page_both_add: Le solde naturel et les migrations apportent tous deux des habitants
page_births_add: Plus de naissances que de décès, mais plus de départs que d'arrivées
page_moves_add: Plus de décès que de naissances, mais plus d'arrivées que de départs
page_both_remove: Plus de décès que de naissances, et plus de départs que d'arrivées
page_population_title: Population observée et projetée
page_population_unit: Habitants au {day}. L'échelle ne part pas de zéro.
page_components_title: Ce qui la fait varier de {base} à {year}
page_components_unit: Habitants gagnés ou perdus sur toute la période.
page_natural_change: Naissances moins décès
page_with_zones: Solde avec les autres zones
page_with_abroad: Solde avec l'étranger
page_child_residual: Jeunes enfants
page_adjustment: Ajustement
page_total_change: Variation totale
page_corrections_remark: >-
  Jeunes enfants : nouveau-nés qui déménagent, et enfants que le recensement omet puis retrouve. Ajustement : calage sur
  les projections plus larges.
page_observed: Observé
page_observed_split: Estimé d'après des groupes d'âges plus larges
page_projected: Projeté
page_band: Intervalle à {level} %

# Ages
page_old_share_rises: La part des 65 ans ou plus monte de {from} à {to}
page_old_share_falls: La part des 65 ans ou plus descend de {from} à {to}
page_old_share_holds: La part des 65 ans ou plus reste proche de {to}
page_pyramid_title: Pyramide des âges en {base} et en {year}
page_pyramid_unit: Habitants par groupe de cinq années d'âge.
page_age_table_title: Population par groupe d'âges
page_age_table_unit: "Les groupes peuvent se recouvrir : leur somme n'est pas le total."
page_panels_title: Chaque groupe d'âges, observé et projeté
page_panels_unit: Habitants, et évolution de {base} à {year}. Chaque groupe a sa propre échelle.
page_ages_between: "{first} à {last} ans"
page_ages_over: "{first} ans ou plus"
page_age_single: "{age} [an|ans]"
page_all_ages: Tous âges
page_men: Hommes
page_women: Femmes

# Moves
page_moves_gain_and_loss: Les migrations font surtout gagner des {gain}, et perdre des {loss}
page_moves_gain: Les migrations ne sont déficitaires à aucun âge, et apportent surtout des {gain}
page_moves_loss: Les migrations ne sont excédentaires à aucun âge, et font surtout partir des {loss}
page_moves_title: Arrivées et départs selon l'âge
page_moves_unit: Personnes par an de {first} à {last}, par groupe de cinq ans, étranger compris.
page_moves_unit_all: Personnes par an de {first} à {last}, par groupe de cinq ans, avec l'étranger.
page_moves_unit_net: >-
  Personnes par an de {first} à {last}, par groupe de cinq ans. Faute de flux fournis, seul leur solde est connu.
page_net_moves: Arrivées moins départs
page_partners_title: Provenances et destinations
page_partners_unit: Personnes par an de {first} à {last}, pour les principaux échanges.
page_moves_guessed: Faute de flux par commune, les arrivées et les départs sont approximatifs. Leur solde est plus sûr.
page_arrivals: Arrivées
page_departures: Départs
page_abroad: Étranger

# Housing
page_size_falls: La taille moyenne des ménages descend de {from} à {to} [personne|personnes]
page_size_rises: La taille moyenne des ménages monte de {from} à {to} [personne|personnes]
page_size_holds: La taille moyenne des ménages reste proche de {to} [personne|personnes]
page_households: Ménages
page_households_unit: Au {day}. L'échelle ne part pas de zéro.
page_dwellings: Logements à construire
page_dwellings_unit: Dans l'année. Sous zéro, des logements se libèrent.

# Scenarios and zones
page_scenarios_range: Selon le scénario, de {low} à {high} habitants en {year}
page_scenarios_agree: Tous les scénarios donnent environ {high} habitants en {year}
page_scenarios_title: Population selon le scénario
page_scenarios_table: Les scénarios en {year}
page_scenarios_unit: Écart par rapport au scénario en gras.
page_scenarios_bases: Ils partent d'années différentes, {years}, ce qui explique une partie des écarts.
page_nearest_only: Seules les {zones} zones les plus proches par le lieu ou la taille sont comparées.
page_gap: Écart
page_zones_growing: La population augmente dans {count} [zone|zones] sur {zones}
page_zones_rank: "Avec {growth}, ce territoire est au rang {rank} sur {zones} (ensemble des zones : {all})"
page_map_title: Évolution de la population de {base} à {year}
page_map_unit: Choisissez une zone d'un clic, ou avec les flèches et Entrée.
page_without_outline: "Sans contour : {zones}."
page_many_without_outline: "{count} zones n'ont pas de contour et ne sont pas dessinées."
page_insets: Chaque encart a sa propre échelle.
page_ranks_title: Zones classées selon leur évolution, de {base} à {year}
page_ranks_ends: Les premières et les dernières.
page_ranks_around: Les premières, les dernières, et les plus proches de cette zone.
page_zone_table: Population de chaque zone
page_mean_age: Âge moyen, {year}
page_old_share: 65 ans ou plus, {year}
page_all_zones: Ensemble des zones
page_below: Moins de {limit}
page_above: "{limit} ou plus"
page_from_to: "{low} à {high}"

# The back-test
page_backtest: >-
  Appliquée depuis {base}, la même méthode donne {projected} habitants en {year}, pour {observed} observés : l'erreur
  est de {error}.
page_backtest_others: Depuis d'autres années, elle va de {low} à {high}.
page_backtest_other: Depuis une autre année, elle est de {low}.
page_backtest_ages: >-
  Par groupe de cinq années d'âge, la moitié des erreurs sont inférieures à {error}. La plus forte, {worst}, touche les
  {ages}.
page_backtest_all_ages: >-
  Sur {zones} zones, l'erreur typique sur un groupe de cinq années d'âge est de {error}. Elle atteint {worst} chez les
  {ages}.
page_rival_worse: "Une règle simple, qui prolonge l'évolution récente de chaque génération, fait moins bien : {error}."
page_rival_equal: >-
  Une règle simple, qui prolonge l'évolution récente de chaque génération, fait à peu près aussi bien : {error}.
page_rival_better: "Une règle simple, qui prolonge l'évolution récente de chaque génération, fait ici mieux : {error}."
page_coverage: L'intervalle à 80 % contenait le chiffre observé dans {within} [groupe|groupes] sur {groups}.
page_coverage_all: Les intervalles à 80 % contenaient {share} des chiffres observés.
page_backtest_reach: Ce test porte sur {years} [an|ans] ; les erreurs grandissent au-delà.
page_hindsight: "Il est avantagé par des données postérieures à {base} : {inputs}."
page_hindsight_slight: Il utilise des chiffres publiés ou révisés après {base}, ce qui peut l'avantager.
page_backtest_synthetic: Sur des données fictives, une faible erreur ne prouve pas grand-chose.
page_hindsight_moves: migrations
page_hindsight_births: naissances
page_hindsight_deaths: décès
page_backtest_title: Erreur par âge, de {base} à {year}
page_backtest_unit: Au-dessus de zéro, la projection dépasse le chiffre observé.
page_backtest_unit_all: Médiane sur les zones, par excès ou par défaut.
page_rival: Règle simple
page_no_backtest: >-
  Cette projection n'a pas été confrontée ici au passé. Il faut pour cela activer les tests rétrospectifs, et fournir la
  population de la zone par groupe de cinq ans à des dates assez éloignées.
page_backtest_older: Cet entrepôt ne contient pas de test rétrospectif par âge. Reconstruisez-le pour en obtenir un.
page_no_warning: Aucun avertissement ne vise cette zone dans ce scénario.
page_file_warnings: L'annexe contient {count} [avertissement|avertissements] sur les fichiers fournis.

# Labels
page_synthetic: DONNÉES FICTIVES
page_masked: secret
page_masked_remark: Certains chiffres sont masqués, au titre du secret statistique.
page_figures: Chiffres
page_figures_and_sql: Chiffres et SQL
page_is: "{name} : {value}"
page_zone: Territoire
page_scenario: Scénario
page_year: Année
page_age: Âge
page_people: Habitants
page_change: Évolution
page_groups: Groupes
page_period: Période
page_years_ahead: Années écoulées
page_years_since_arrival: Années depuis l'arrivée

# Values that the marts hold, by their own names
page_series_projection: Cette méthode
page_series_linear_trend: Tendance linéaire
page_series_fixed_shares: Parts constantes
page_series_death_corrected: Corrigée des décès
page_series_by_age: Par âge
page_series_by_generation: Par génération
page_series_single_survey: Enquête unique
page_series_female: Femmes
page_series_male: Hommes
page_series_fertility: Enfants par femme
page_series_robust: Modèle robuste
page_series_published: Modèle publié
page_series_first_permit: Titres de l'année d'arrivée
page_series_first_census: Comptés à l'enquête suivante
page_series_permit: Premier titre (α)
page_series_census: Comptés par l'enquête (θ)
page_series_nationality: Nationalité
page_series_sex: Sexe
page_series_age: Âge
page_series_immigrant: Immigrés
page_series_native: Natifs
page_series_emigrated: Ont émigré
page_series_dwelling: Logement
page_series_commune: Commune
page_series_departement: Département
page_series_region: Région
