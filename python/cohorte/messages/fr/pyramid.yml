# Problems
death_year_lost: >-
  {{ file }} : les décès de {{ year }} manquent, pour un sexe ou les deux, pour {{ zones | listing }}. La pyramide
  corrigée en a besoin, et une année manquante n'est pas une année sans décès. Ajoutez cette année, avec 0 s'il n'y a eu
  aucun décès.
one_sex_of_births: >-
  {{ file }} : en {{ years | listing }}, les naissances ne sont données que pour un sexe, pour {{ zones | listing }}. La
  colonne sex désigne le sexe de l'enfant : ajoutez l'autre, ou laissez-la vide.

# Assumptions on the pyramids
unscaled: >-
  Aucune population légale n'est donnée pour {{ zones | listing }} en {{ years | listing }} : ces pyramides ne sont donc
  pas calées.
scaling_unlikely: >-
  Pour {{ zones | listing }}, les enquêtes s'écartent de plus de 10 % de la population légale. Vérifiez qu'elles sont
  complètes, et qu'elles portent des poids annuels.
surveys_uneven: >-
  Pour {{ zones | listing }}, l'enquête de {{ years | listing }} s'écarte de plus de 20 % de la moyenne des enquêtes
  voisines. Vérifiez qu'elle est complète.
fewer_surveys: Les pyramides de {{ years | listing }} reposent sur moins de cinq enquêtes.
too_few_surveys: >-
  Aucune année n'est entourée d'assez d'enquêtes (paramètre min_surveys) : seule la méthode `single_survey` leur est
  donc appliquée.
deaths_missing: >-
  Les décès de {{ missing_years | listing }} manquent pour {{ zones | listing }}, et ne sont pas comptés pour zéro : il
  n'y a pas de pyramide `death_corrected` en {{ years | listing }}.
public_files: >-
  Les fichiers publics du recensement ne donnent que la méthode `by_age`. Leurs poids de cumul déforment les générations
  de chaque enquête : ils ne peuvent donc pas fournir la pyramide corrigée, qui demande les poids annuels.
local_correction: >-
  En deçà du niveau national, les migrations et l'aléa de sondage peuvent l'emporter sur la correction des décès :
  `death_corrected` n'est pas nécessairement plus juste que `by_age`.
migration_corrected: "`death_corrected` est aussi corrigée du solde migratoire fourni."
migration_missing: >-
  net_migration ne couvre pas {{ years | listing }} pour {{ zones | listing }} : le solde migratoire y est supposé nul.
negative_clipped: >-
  {{ count | number }} {{ 'effectifs corrigés étaient négatifs' if count > 1 else 'effectif corrigé était négatif' }},
  pour un total de {{ persons | number }} personne{{ 's' if persons >= 1.5 }}. Tout effectif négatif est ramené à 0.
surveys_of_foreigners: >-
  Les enquêtes de {{ years | listing }} ne contiennent que des personnes venues de l'étranger, et ne donnent pas de
  pyramide.
one_sex: Pour {{ zones | listing }}, les enquêtes ne portent que sur un sexe, et les pyramides aussi.
national_survey_incomplete: >-
  Il manque des zones dans l'enquête de {{ years | listing }} : elle n'est donc pas utilisée pour {{ zones | listing }}.

# Assumptions on the indicators
indicators_modelled: >-
  Pour {{ zones | listing }}, les indicateurs reposent sur des groupes d'âges répartis selon des profils nationaux ou
  des profils types.
quotients_replaced: >-
  Les quotients de mortalité des âges trop peu peuplés sont remplacés par ceux du pays ou d'une table type
  ({{ borrowed | number }} cas). Les quotients supérieurs à 1 sont ramenés à 1 ({{ capped | number }} cas).
territory_changes: >-
  Pour {{ zone }}, les séries ne portent pas sur un même champ géographique en {{ years | listing }}. Cet écart n'est
  pas une migration, et il est exclu du solde migratoire.
indicators_withheld: >-
  Pour {{ zones | listing }}, certains indicateurs ne sont pas calculés en {{ years | listing }} : trop d'âges manquent
  dans la population ou dans les décès, ou il n'y a eu aucun décès.
deaths_of_one_sex: >-
  Pour {{ zones | listing }}, les décès ne sont donnés que pour un sexe en {{ years | listing }}. S'il y en a moins de
  dix, l'autre sexe est supposé n'en compter aucun ; sinon, l'année est écartée.

# What an empty mart needs
needs_whole_survey: survey (sur l'ensemble de la population)
needs_annual_surveys: des enquêtes annuelles, et les décès survenus entre elles
needs_survey_statuses: plusieurs enquêtes avec in_household ou marital_status
needs_both_weights: survey avec weight et pooled_weight
needs_deaths: deaths, avec population ou survey pour les mêmes zones et les mêmes années
needs_births: births, avec population ou survey pour les mêmes zones et les mêmes années
needs_births_or_deaths: births ou deaths, avec population ou survey pour les mêmes zones et les mêmes années
needs_deaths_between_years: deaths, avec population ou survey pour deux années consécutives
needs_events_between_years: births et deaths, avec population ou survey pour deux années consécutives
pyramid_masked: >-
  Pour {{ zones | listing }}, les âges qui comptent trop peu de répondants sont masqués dans age_pyramid : la somme de
  ses lignes est donc inférieure au total. Les indicateurs et la projection comptent tout le monde.
