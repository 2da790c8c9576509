# Problems
no_base_year: >-
  {{ file }}: there is no population for the base year {{ base_year }}; it has {{ years | span }}.
  Set base_year to a year that it has.
no_years_ahead: horizon is {{ horizon }}, which is not after the base year {{ base_year }}. Set a later horizon.
population_rows_lost: >-
  {{ file }}: zone {{ zone }} has no row in {{ year }} for sex {{ sex }} at age {{ ages | listing }}.
  Add the rows, with 0 if there is nobody.
one_sex_of_deaths: >-
  {{ file }}: deaths are given for one sex only in {{ year }}, for zone {{ zones | listing }}.
  Add the other sex, with 0 if nobody died.
backtest_year_unusable: >-
  backtest_years has {{ year }}, but a back-test needs the population of every zone in that year, and in a later one.
  Choose among {{ years | span }}.

# Assumptions on the population
age_groups_split: >-
  Age groups of the population were split into single ages with
  {% if profile_year %}the national profile of {{ profile_year }}{% else %}a standard stationary profile{% endif %},
  keeping each group's total.
base_from_pyramid: "{{ zones | listing }} have no population in the base year, and start from their corrected pyramid."
base_year_moved: >-
  The zones have no population in {{ wanted }}, when the national projection starts. The base year is {{ used }}.
zone_carried_back: >-
  Zone {{ zone }} has no population before {{ year }}. That year's was carried back to {{ base_year }} at its own growth
  rate.
zones_left_out: "Zones without a population in the base year are not projected: {{ zones | listing }}."
empty_ages: Ages without a row in the base population were taken as empty in {{ zones | listing }}.

# Assumptions on mortality and fertility. `event` is deaths or births.
rate_years: Base rates average the {{ event }} of {{ years | span }}.
rates_borrowed: >-
  No {{ event }} are given for {{ zones | listing }}. They take the rates of the other zones together, or else the
  national ones.
deaths_split: >-
  Deaths in groups or by completed age were split by age reached with
  {{ 'the national' if is_national else 'a standard' }} mortality schedule.
births_split: >-
  Births without the mother's single age were split with {{ 'the national' if is_national else 'a standard' }}
  fertility schedule, keeping each zone's total.
exposure_borrowed: Deaths of {{ years | listing }} were set against the nearest year's population.
old_age_mortality: >-
  From age 80, each zone's mortality is smoothed: it rises by the same proportion with each year of age, gives back the
  number of deaths observed, and its quotient is capped at 1.
child_ratio: >-
  {% if basis == 'own births' %}Zones count {{ lowest | number(2) }} to {{ highest | number(2) }} children for each
  birth. This child ratio turns projected births into the young children who are
  counted.{% elif basis == 'nearest births' %}The child ratio of {{ zones | listing }} (young children counted for each
  birth) uses the births of a neighbouring year.{% elif basis == 'all zones' %}{{ zones | listing }} take the child
  ratio of the other zones together (young children counted for each birth).{% else %}Without births, the child ratio is
  1: no child dies or moves before the end of the year of its birth.{% endif %}
child_ratio_unlikely: >-
  In {{ zones | listing }}, the young children counted are under 0.6 or over 1.4 times the births that they come from.
  Check those births.
rate_years_differ: >-
  The {{ event }} of {{ zones | listing }} lack some years that other zones have. These years are left out, not taken as
  zero.
death_rows_missing: >-
  In {{ zones | listing }}, ages at which ten deaths or more were expected have no row, and count as none.
  Check the file.
