# The country and its reference date
country_inferred: >-
  Le pays retenu, d'après {{ file }}, est le suivant : {{ name }}. S'il s'agit d'un autre, donnez son code ISO dans le
  paramètre country.
country_unknown: >-
  Rien n'indique de quel pays il s'agit. Donnez son code ISO dans le paramètre country, pour que le rapport le nomme et
  que ses totaux soient distingués de ses zones.
zone_is_a_total: >-
  La zone {{ zone }} compte autant d'habitants que toutes les autres réunies, et s'ajoute à elles. Si c'est leur total,
  donnez-lui le code du paramètre country.
reference_date: >-
  Les populations sont celles du {{ day }}. Les naissances et les décès d'une année sont ceux des douze mois qui suivent
  ce jour, et l'âge atteint est l'âge à la fin de ces douze mois.
reference_date_ignored: >-
  La date de référence est le {{ day }}, mais les populations ou les années de naissance de {{ files | listing }} sont
  comptées à partir du 1er janvier. Elles ne sont pas décalées.

# Defaults borrowed from France
borrowed_migration_parameters: >-
  Les taux annuels de {{ marts | listing }} utilisent les paramètres de Courgeau sur les migrations multiples, empruntés
  à la France. La projection ne s'en sert pas. Pour utiliser les vôtres, fournissez la table move_histories et donnez au
  paramètre migration_parameters la valeur estimated.
borrowed_scenario_gaps: >-
  Les écarts entre les scénarios standard sont empruntés à la projection nationale de 2021 pour la France, le solde
  migratoire étant proportionné à la population. Pour choisir les vôtres, utilisez le paramètre scenarios.
borrowed_settings: >-
  La table {{ input_table }} est utilisée avec des valeurs par défaut empruntées à la France, pour
  {{ 'les paramètres' if settings | length > 1 else 'le paramètre' }} {{ settings | join(', ') }}. Vérifiez qu'elles
  conviennent à vos sources.

# The projection against the country's own figures
national_total_gap: >-
  En {{ year }}, la somme des zones projetées s'écarte du total donné pour {{ zone }} de {{ gap | number(signed=true) }}
  habitants ({{ share | percent(2, true) }}). Les zones ne sont pas calées sur ce total.
net_migration_left_at_zero: >-
  Dans le scénario constant, le solde migratoire avec l'étranger est nul. Or la population, les naissances et les décès
  de {{ years | span }} donnent un solde apparent de {{ persons | number(signed=true) }} personnes par an, révisions du
  recensement comprises. Pour le prolonger, donnez au paramètre constant_net_migration la valeur {{ persons }}.
no_moves: >-
  Aucune migration entre zones n'est fournie : rien n'indique d'où viennent les habitants ni où ils partent, et
  projected_flows est vide. Le solde migratoire n'est connu que par l'ajustement sur le passé, s'il a lieu. Ajoutez la
  table moves.
needs_french_series: le pays de ses séries publiées
