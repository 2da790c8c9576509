# Why a scenario is refused. Those that start in lower case are the `message` of in_scenario.
scenario_name_taken: "Paramètre scenarios : le nom « {{ scenario }} » est déjà pris. Choisissez-en un autre."
scenario_follows_unknown: >-
  Paramètre scenarios : « {{ scenario }} » suit « {{ follows }} », qui n'est pas projeté. Choisissez parmi
  {{ names | join(', ') }}.
in_scenario: "Paramètre scenarios : dans le scénario « {{ scenario }} », {{ message }}"
rule_zone_unknown: >-
  {{ zones | listing }} {% if zones | length == 1 %}n'est pas une zone{% else %}ne sont pas des zones{% endif %} de cette
  projection. Donnez un code, entre guillemets ; avec un zonage, celui de la zone qui contient le lieu, comme 69-rest.
rule_selects_nothing: >-
  la règle {{ number }}, sur {{ component }}, ne s'applique à personne. Corrigez ses zones ou ses âges.
rule_years_outside: >-
  les années de la règle {{ number }} ne s'accordent pas avec la période de {{ first }} à {{ last }}. Corrigez `years` ou
  `by`.
rule_mortality_above_one: >-
  le quotient de mortalité de la zone {{ zone }} à l'âge {{ age }} dépasse 1 en {{ year }}. Réduisez la valeur ou limitez
  les âges.
rule_unreachable: >-
  l'objectif de la règle {{ method }} sur {{ component }} est hors d'atteinte dans la zone {{ zone }} en {{ year }}.
  Modifiez sa valeur ou ses âges.
rule_moves_above_one: >-
  la somme des quotients d'émigration de la zone {{ zone }} dépasse 1 en {{ year }} ({{ sex | term }}, âge {{ age }}) :
  il y aurait plus de départs que d'habitants. Réduisez la valeur ou limitez les âges.
