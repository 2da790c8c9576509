# Assumptions on the permits and surveys
permit_years: >-
  L'extraction des titres de séjour est tenue pour complète de {{ first }} à {{ last }}. La dernière année est exclue de
  l'estimation.
permit_years_incomplete: >-
  En {{ years | listing }}, les premiers titres de séjour n'atteignent pas la moitié de leur nombre habituel. Si
  l'extraction ne couvre pas cette période, renseignez le paramètre permit_years.
permit_years_left_out: >-
  Les premiers titres de séjour de {{ years | listing }} sont écartés, car leurs dates semblent aberrantes ou l'année
  est incomplète. immigration_exclusions les dénombre. Si l'extraction couvre entièrement cette période, renseignez le
  paramètre permit_years.
stale_entry_dates: >-
  Certains séjours reprennent la date d'entrée d'un séjour antérieur. Ils sont datés de leur première demande de titre.
permit_before_entry: >-
  Certains titres de séjour commencent l'année qui précède l'entrée. Ils sont comptés comme obtenus l'année de
  l'arrivée.
arrival_years_imputed: >-
  {{ drawn | percent(1) }} des années d'arrivée ont été imputées à partir d'un répondant semblable (hot-deck) ; pour
  {{ widened | percent(1) }}, il a fallu chercher ce répondant dans une classe plus large que le sexe, l'âge et la
  nationalité.
ready_made_counts: >-
  Lorsque arrival_counts renseigne une dimension et une source, ses effectifs remplacent ceux des données individuelles.

# Assumptions on the fit
short_durations: >-
  Les titres de séjour sont observés pendant {{ durations }} ans après l'arrivée, au lieu de 11. Tau est donc la part
  des entrants qui ont obtenu un titre dans ce délai.
strata_skipped: >-
  Strates non estimées ({{ say(reason) }}) : {{ strata | listing }}. Une dimension qui compte une telle strate n'a pas
  de flux d'ensemble.
poor_fit: >-
  Les effectifs s'écartent du modèle published {{ times | number(1) }} fois plus qu'il ne le prévoit : ses intervalles
  sont donc trop étroits. Préférez ceux du modèle robust.
pooled_flows_differ: >-
  Les flux de {{ stratum }} s'écartent de {{ gap | percent(1, signed=true) }} de ceux de l'ensemble. Les lois a priori
  uniformes gonflent les petites strates, et les strates non estimées manquent à la somme.

# Why a stratum is not fitted
stratum_without_permits: aucun effectif de titres de séjour
stratum_without_census: aucun effectif recensé l'année qui suit l'arrivée
stratum_without_shared_cohort: aucune cohorte n'est observée par les deux sources
stratum_lacks_durations: les titres de séjour ne sont pas observés à toutes les durées
stratum_too_thin: "effectifs trop faibles : moins de 20 titres par an, ou de 20 personnes par enquête"

# What an empty mart needs
needs_permits: permits
needs_migrant_survey: survey (avec born_abroad, nationality et arrival_year)
needs_permits_or_survey: permits ou {{ say('needs_migrant_survey') }}
needs_counts_or_permits: arrival_counts, ou permits
needs_counts_or_survey: arrival_counts, ou {{ say('needs_migrant_survey') }}
needs_counts_or_records: arrival_counts, ou permits et {{ say('needs_migrant_survey') }}
needs_more_counts: des effectifs suffisants dans les deux sources (voir immigration_diagnostics)
