# Problems
census_day_unknown: >-
  {{ file }}, ligne {{ line }} : aucune date de recensement n'est connue pour {{ year }}. Corrigez census_year, ou
  ajoutez cette date au paramètre census_days.

# Assumptions on the panel
panel_records: >-
  Panel : {{ reason | term }} ({{ 'quelques' if persons is none else persons | number }}
  personne{{ 's' if persons is none or persons > 1 }}). {{ say(rule) }}
no_commune_changes: >-
  Aucun fichier des mouvements de communes n'est fourni : dans le panel, une fusion ou un changement de code passe donc
  pour une migration.
no_panel_deaths: >-
  Le panel ne compte aucun décès sur les périodes qui commencent en {{ years | listing }} : toute personne décédée y
  passe donc pour émigrée.
census_skipped: >-
  Le panel n'a aucune ligne pour le recensement de {{ years | listing }} : une même période l'enjambe donc.
census_incomplete: >-
  Plus d'un cinquième des natifs disparaissent au recensement de {{ years | listing }}. Vérifiez que toutes ses lignes
  sont présentes.

# What is done with a panel's record
rule_left_out: Exclusion de l'échantillon.
rule_in_no_period: Aucune période n'en tient compte.
rule_death_prevails: Le décès l'emporte, et ce bulletin est ignoré.
rule_count_ignored: Ce bulletin est ignoré.
rule_counted_once: Un seul bulletin compte ; la personne est sédentaire si l'une des deux communes concorde.
rule_period_left_out: Exclusion de la période qui commence à ce recensement.

# Assumptions on the migration rates
migration_rates_missing: >-
  migration_rates ne donne pas de taux pour {{ periods | each('level_and_period') | listing }} : voir la colonne
  missing_because.
level_and_period: le niveau {{ level | term }} à partir de {{ year }}
zone_rates: >-
  zone_migration_rates utilise le jeu de paramètres « {{ parameters | term }} » de la table migration_parameters, au
  niveau géographique du paramètre zone_level.

# Why a rate or a parameter is missing
no_parameters: >-
  pas de paramètres pour ce niveau et cette période : donnez à migration_parameters la valeur nearest ou estimated
population_is_zero: la population est nulle
period_too_long: les paramètres ne donnent aucun migrant sur une période aussi longue
no_published_parameter: l'article ne donne pas de paramètre pour les changements de logement en 1975-1990
too_few_repeat_moves: moins de {{ fewest }} migrations multiples
histories_too_short: >-
  les biographies sont trop courtes pour distinguer ceux qui ne migreront plus de ceux qui n'ont pas encore migré de
  nouveau

# What an empty mart needs
needs_panel: panel_persons et panel_censuses
needs_two_censuses: panel_censuses, pour au moins deux recensements
needs_sampled_people: des personnes dans l'échantillon (voir panel_exclusions et le paramètre panel_birthdays)
needs_declared_communes: panel_censuses avec declared_previous_commune
needs_migrant_counts: migrant_counts
needs_move_histories: move_histories

# Where Courgeau's parameters come from; their years follow
parameters_published_for: publiés pour
parameters_borrowed_for: empruntés à la France pour
