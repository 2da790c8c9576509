# Problems
posterior_without_fit: >-
  posterior_immigration est activé, mais aucun flux d'immigration n'a été estimé. Ajoutez les données nécessaires, ou
  retirez ce paramètre.
rule_without_moves: >-
  Paramètre scenarios : dans le scénario « {{ scenario }} », la règle {{ number }} modifie les migrations entre zones,
  mais aucune n'est fournie et seul leur solde est connu. Ajoutez la table moves, ou utilisez une règle sur immigration
  ou emigration.
correction_without_history: >-
  migration_correction demande la population d'une année antérieure. Ajoutez-en une, ou retirez ce paramètre.

# What the engine assumed
reference: Le scénario de référence est {{ scenario }}.
scenario_rules: >-
  Scénario {{ scenario }} : {% for rule in rules %}{% for key, value in rule.items() %}{{ key }}
  {{ value }}{{ ', ' if not loop.last }}{% endfor %}{% if not loop.last %} ; {% endif %}{% endfor %}.
migration_correction: >-
  Les entrées et les sorties internationales de chaque zone incluent le solde migratoire que le modèle n'a pas retrouvé
  ces dernières années.
interval_spread: >-
  Les trajectoires simulées du pays, d'où viennent les intervalles, ont les écarts-types suivants :
  {% for name, value in spread.items() %}{{ name | term }} {{ value | figures(2) }}{% if not loop.last %} ;
  {% endif %}{% endfor %}.
interval_defaults: >-
  Les séries sont trop courtes pour estimer certains écarts-types : {{ parts | map('term') | join(', ') }}. Ceux de la
  France sont utilisés.
interval_record: >-
  Les intervalles intègrent aussi les erreurs, par âge, qu'auraient commises des projections de ces zones lancées à
  partir des populations de {{ years | span }}.
interval_record_borrowed: >-
  Les séries sont trop courtes pour mesurer de combien se trompent les projections de ces zones. Les erreurs par âge qui
  entrent dans les intervalles sont empruntées à la France.
fit_to_history: >-
  {% if has_moves %}Les migrations entre zones ont été ajustées{% else %}Le solde migratoire a été ajusté{% endif %},
  par sexe et âge, pour reproduire l'évolution observée des générations de chaque zone sur la période
  {{ years | span }}. Les années récentes pèsent le plus.
ages_from_moves: >-
  Au sein de chaque groupe d'âges de la population de départ, la répartition par âge détaillé est celle que produiraient
  les migrations de la zone.
fit_of_parts: >-
  Les zones qui découpent {{ departements | listing }} ont été ajustées sur l'évolution de leurs propres générations,
  d'après les recensements de {{ years | span }}.
parts_not_fitted: >-
  Les zones qui découpent {{ departements | listing }} n'ont pas pu être ajustées sur l'évolution de leurs propres
  générations : leurs résultats par âge sont donc fragiles, surtout de 15 à 29 ans. Ajoutez la population par âge de
  leurs communes à deux recensements, au plus tard l'année de départ.
fit_impossible: >-
  Les migrations n'ont pas pu être ajustées sur le passé : il faudrait la population des zones par âge 3 à 15 ans avant
  {{ base_year }}. Elles sont utilisées telles quelles, et les résultats par âge peuvent être très inexacts, surtout de
  15 à 29 ans.
fit_zones_lacking: >-
  Pour {{ zones | listing }}, les séries sont trop courtes pour un ajustement sur le passé. Les migrations y sont
  utilisées telles quelles.
fit_unmet: >-
  Aucune migration ne peut reproduire l'évolution passée des générations pour {{ zones | listing }}. Cherchez dans les
  populations passées un changement de périmètre ou de méthode.
fit_off: >-
  fit_to_history vaut false : la méthode est donc celle qui a été publiée à l'origine, sans ajustement sur le passé, et
  les résultats par âge peuvent être très inexacts.{% if share > 0.01 %} Les {{ share | percent(1) }} de nouveau-nés qui
  ne sont pas comptés sont perdus définitivement.{% endif %}
children_undercounted: >-
  La population compte {{ share | percent(1) }} de jeunes enfants de moins que ne le laissent attendre les naissances et
  les décès. L'écart est tenu pour une omission : ces enfants sont retrouvés d'ici l'âge de 10 ans.
cohort_break: >-
  Dans le scénario {{ scenario }}, pour {{ zones | listing }}, certaines générations varient bien plus qu'aucune ne l'a
  fait sur place en vingt ans. Le cas le plus marqué est celui des {{ age }} à {{ age + 4 }} ans pour {{ zone }}, avec
  un écart de {{ excess | percent }} en cinq ans. Vérifiez les migrations, et ne publiez pas ces résultats par âge en
  l'état.
first_year_jump: >-
  Dans le scénario {{ scenario }}, pour {{ zones | listing }}, la croissance de la première année projetée sort
  nettement de ce qui a été observé en vingt ans. Vérifiez l'année de départ et le solde migratoire.
large_residual: >-
  Dans le scénario {{ scenario }}, deux corrections modifient la population, pour {{ zones | listing }}, jusqu'à
  {{ share | percent(1) }} par an, sans qu'aucune naissance, aucun décès ni aucune migration ne l'explique : le calage
  sur un territoire plus vaste, et le rapport entre jeunes enfants comptés et naissances.
emigrants_capped: >-
  Dans le scénario {{ scenario }}, des émigrants ({{ persons | number }} au total) n'ont pas été retranchés, car leur
  zone comptait trop peu d'habitants de cet âge.

# Assumptions on households, the labour force and pupils
rates_missing: >-
  Les taux de la mesure {{ measure }} manquent pour {{ zones | listing }} ({{ sexes | map('term') | listing }}) :
  projected_groups n'a donc pas les lignes correspondantes.
rates_unused: "La table rates mentionne des codes étrangers aux zones de cette projection : {{ zones | listing }}."

# What an empty mart needs
needs_population: population
needs_moves: moves
needs_mortality: deaths (ou national_projection)
needs_fertility: births (ou national_projection)
needs_zoning: zoning
needs_backtest_years: le paramètre backtest_years
needs_trajectories: le paramètre trajectories
needs_history: la population à trois dates, dont les deux premières sont espacées d'au moins cinq ans

# What a back-test uses in hindsight
hindsight_rates: Ces données fixent les taux de départ.
hindsight_carried_back: Une zone est rétropolée à partir d'une année ultérieure.
hindsight_moves: Ces données fixent les quotients d'émigration, avec la population de la même année.
hindsight_move_totals: Ces données donnent aux migrations leur structure par âge.
hindsight_abroad: Ces données fixent les échanges avec l'étranger.
hindsight_communes: Un recensement communal ultérieur peut servir à répartir une zone entre ses morceaux.
hindsight_workbook: >-
  Ses chiffres des années antérieures, révisés depuis, servent à détailler les groupes d'âges et donnent les tendances
  du pays.
hindsight_spreads: >-
  Des écarts-types par défaut, mesurés jusqu'à cette année-là, remplacent ceux que les séries ne permettent pas
  d'estimer.
hindsight_revisions: Ses années antérieures ont pu être révisées depuis.
hindsight_profile: Les âges détaillés du pays cette année-là servent à répartir les groupes d'âges antérieurs.
hindsight_net_migration: >-
  Le paramètre constant_net_migration s'applique, bien qu'il ait été choisi en connaissant les années suivantes.
