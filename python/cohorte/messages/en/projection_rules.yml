# Why a scenario is refused. Those that start in lower case are the `message` of in_scenario.
scenario_name_taken: 'Setting scenarios: the name "{{ scenario }}" is taken. Choose another.'
scenario_follows_unknown: >-
  Setting scenarios: "{{ scenario }}" follows "{{ follows }}", which is not projected. Choose among
  {{ names | join(', ') }}.
in_scenario: 'Setting scenarios: in scenario "{{ scenario }}", {{ message }}'
rule_zone_unknown: >-
  {{ zones | listing }} {{ 'is not a zone' if zones | length == 1 else 'are not zones' }} of this projection. Use a code,
  in quotes; with a zoning, that of the zone which holds it, such as 69-rest.
rule_selects_nothing: rule {{ number }} selects no {{ component }}. Correct its zones or ages.
rule_years_outside: the years of rule {{ number }} do not fit {{ first }} to {{ last }}. Correct `years` or `by`.
rule_mortality_above_one: >-
  the death quotient of zone {{ zone }} at age {{ age }} is above 1 in {{ year }}. Lower the value, or limit the ages.
rule_unreachable: >-
  the {{ component }} {{ method }} cannot be reached in zone {{ zone }} in {{ year }}. Change its value or ages.
rule_moves_above_one: >-
  the quotients out of zone {{ zone }} sum to above 1 in {{ year }} ({{ sex | term }}, age {{ age }}): more would leave
  than live there. Lower the value, or limit the ages.
