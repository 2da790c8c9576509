# Problems
national_ages_missing: >-
  {{ file }}: in scenario {{ scenario }}, {{ measure }} lacks a sex or a single age up to 99 in {{ years | listing }}.
  Give every age for both sexes.
national_years_missing: >-
  {{ file }}: scenario {{ scenario }} skips some years of population between {{ first }} and {{ last }}.
  Give every year.
national_zones_several: >-
  {{ file }}: scenario {{ scenario }} has several zones ({{ zones | listing }}). Give one, for the whole country.
national_total_differs: >-
  {{ file }}: in {{ year }} the zones hold {{ zones_total | number }} people, but this projection has
  {{ national_total | number }}. Calibration needs zones that cover its whole territory: add the rest, or leave this
  file out.

# Assumptions
scenario_skipped: >-
  Scenario {{ scenario }} is not projected:
  {% if has_territory %}it runs from {{ first }} to {{ last }}, and the base year is {{ base_year }}.
  {%- elif is_france %}it covers metropolitan France, and the only zone is the whole of France.
  {%- else %}it covers another territory than the zones do.{% endif %}
scenario_ends_early: Scenario {{ scenario }} ends in {{ year }}, its national projection's last year.
national_measure_missing: >-
  Scenario {{ scenario }} has no {{ measure | replace('_', ' ') }} for {{ years | listing }}.
  {% if measure == 'population' %}It is not calibrated in those years.
  {%- elif measure == 'net_migration' %}It takes the nearest year's, or else none.
  {%- else %}It takes the nearest year's, or else the base rates.{% endif %}
net_migration_derived: >-
  Scenario {{ scenario }} has no net migration by age for {{ years | span }}. It is taken as the change in each
  generation that deaths do not explain.
zones_not_calibrated: >-
  Scenario {{ scenario }} does not cover {{ zones | listing }} in {{ years | span }}. They follow its rates, with no net
  migration abroad and no calibration.
base_year_gap: >-
  In {{ year }} the zones are {{ gap | percent(2, signed=true) }} from the national population of scenario
  {{ scenario }}. The base year keeps its observed figures, so the next one, which is scaled to the scenario, shows a
  jump.
departements_lacking: >-
  Scenario {{ scenario }} covers {{ areas | listing }}, for which no population is given. Calibration spreads those
  people over the other zones.
latest: >-
  Scenario latest starts from the population of {{ base_year }}, and follows the changes in {{ scenario }}.
  {%- if rivals %} That is only the first by name among it and {{ rivals | listing }}: put "central" in the name of the
  variant to follow.{% endif %}
no_latest: >-
  No scenario latest is added. It would start from the last population, that of {{ year }}. It needs a national
  projection and a horizon that go beyond that year, and no other scenario of that name.
