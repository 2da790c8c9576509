# Figures that are not used
housing_communes_lacking: >-
  Pour {{ zones | listing }}, les données de logement ({{ measures | map('term') | join(', ') }} ; {{ years | span }})
  omettent certaines communes ({{ communes | listing }}), et ne sont pas utilisées les années concernées. Ajoutez les
  lignes de ces communes, avec 0 s'il y a lieu, ou le fichier des mouvements de communes si elles ont fusionné.
housing_communes_unlisted: >-
  Pour {{ zones | listing }}, les données communales de logement ne sont pas utilisées, car rien ne montre qu'elles
  couvrent toutes les communes. Ajoutez la table communes, ou donnez les chiffres de la zone elle-même.
housing_codes_unused: >-
  Les ménages ou les logements de {{ codes | listing }} ne sont pas utilisés, faute d'appartenir à une zone projetée.
households_not_credible: >-
  Un décompte des ménages est écarté pour {{ zones | listing }} : il est vide, il y manque un sexe ou les âges élevés,
  ou il compte plus de ménages que de personnes de 15 ans ou plus. Vérifiez son code de zone et ses lignes.
households_without_population: >-
  Les ménages ne sont pas utilisés pour {{ zones | listing }}, car aucune population n'est connue à une date proche de
  leur décompte. Ajoutez la population de cette année-là.

# Headship rates
headship_counted: >-
  Pour {{ zones | listing }}, les taux de personnes de référence (la part des habitants de chaque âge qui sont à la tête
  d'un ménage) proviennent de décomptes de ménages. {% if trend_years %}Ils suivent leur tendance pendant
  {{ trend_years }} an{{ 's' if trend_years > 1 }} après le dernier décompte, puis restent constants.{% else %}Ils
  restent constants après le dernier décompte : seul le vieillissement modifie donc la taille des ménages.{% endif %}
headship_scaled: >-
  Pour {{ zones | listing }}, les ménages sont comptés sans distinction d'âge. Les taux de personnes de référence sont
  ceux de la table rates, ou à défaut d'un territoire plus vaste, calés sur ce décompte.
headship_given: Pour {{ zones | listing }}, les taux de personnes de référence sont ceux de la table rates.
headship_borrowed: >-
  Il n'existe pas de décompte complet des ménages pour {{ zones | listing }}. Les taux de personnes de référence sont
  empruntés au territoire englobant, ou au pays.
headship_standard: >-
  Seul un total de ménages ou de résidences principales est connu pour {{ zones | listing }}. Il est réparti entre les
  âges selon un profil type. Pour une meilleure projection, fournissez la table households par âge.
headship_without_trend: >-
  Pour {{ zones | listing }}, les taux de personnes de référence restent constants : une tendance demande deux décomptes
  espacés d'au moins quatre ans.
households_lacking: >-
  projected_housing n'a aucune ligne pour {{ zones | listing }}, faute de ménages, de résidences principales ou de taux
  de personnes de référence.
households_before_population: >-
  Pour {{ zones | listing }}, les ménages ont été comptés avant la première population fournie, et sont rapportés à
  celle-ci. Là où la population a augmenté entre-temps, les ménages sont sous-estimés.
households_population_estimated: >-
  Pour {{ zones | listing }}, les ménages ont été comptés une année dont la population n'est pas fournie. Celle-ci est
  interpolée, ou projetée à partir de la dernière connue.
households_large: >-
  Les ménages comptent en moyenne plus de cinq personnes pour {{ zones | listing }}. Vérifiez que les chiffres couvrent
  toute la zone.

# Dwellings
dwellings_borrowed: >-
  Pour {{ zones | listing }}, la part des résidences secondaires, celle des logements vacants ou le taux de disparition
  des logements provient du territoire englobant, ou du pays.
dwellings_lacking: >-
  Les résidences secondaires ou les logements vacants ne sont pas connus pour {{ zones | listing }}. Leur nombre est
  supposé nul : les besoins en logements (dwellings_needed) ignorent donc leur progression. Donnez-les dans la table
  dwellings.
dwelling_losses_unknown: >-
  Pour {{ zones | listing }}, aucun logement n'est supposé sortir du parc (démolition, fusion, changement d'usage).
  Renseignez le paramètre dwelling_loss_rate, ou fournissez deux décomptes du parc et les logements commencés chaque
  année entre les deux. Une estimation de plus de 3 % par an est écartée.
housing_led: >-
  Pour remplir les logements programmés, les arrivées sont multipliées, pour {{ zones | listing }}, par un facteur de
  {{ lowest | number(2) }} à {{ highest | number(2) }} selon l'année, et les départs sont divisés d'autant.

# Rules that are refused. Each follows the scenario's name.
plan_without_households: >-
  une règle sur le logement demande de connaître les ménages pour {{ zones | listing }}. Donnez-les, pour la zone
  entière, dans la table households, dwellings (main) ou rates (household_head).
no_main_residences: les résidences secondaires et les logements vacants forment tout le parc. Réduisez leurs parts.
plan_for_all_zones: >-
  toutes les zones ont un programme de logements en {{ year }} : il n'en reste aucune pour fournir ou accueillir des
  habitants. Laissez certaines zones sans programme.
plan_impossible: >-
  la zone {{ zone }} ne peut pas tenir un programme de {{ planned | number }} logements en {{ year }}. Même si ses
  migrations varient d'un facteur {{ factor }}, ses ménages en demandent {{ reached | number }}. Modifiez la valeur, ou
  étalez-la sur davantage d'années.
yearly_values_unreadable: >-
  value doit être un nombre, un nombre par année comme dans {2030: 4000, 2031: 3500}, ou une liste qui donne un nombre
  pour chaque année de `years`.
share_of_stock_unreadable: value est une part du parc de logements. Donnez-la en proportion, par exemple 0.07.

needs_households: households, dwellings (main) ou rates (household_head), pour une zone entière
