# Bad requests
wb_no_projection: >-
  This warehouse has no projection, so there is no workbook to write.{% if needs %} The projection needs {{ needs }}.{%
  endif %} For its other marts, use cohorte export --format xlsx.
wb_zone_not_projected: >-
  {{ name }} is not one of the projected zones. {% if parts %}Give a zone that holds its people: {{ parts | listing }}.{%
  else %}Give one of them, or `all` for their sum.{% endif %}
wb_year_not_projected: "--year {{ year }}: choose a year that scenario {{ scenario }} projects ({{ years | span }})."

# What is missing
wb_left_out: "Not in the workbook: {{ what[0] | lower }}{{ what[1:] }}. {{ why }}"
wb_lacks_mart: An earlier release built this warehouse, without {{ mart }}. Build it again to add this.
wb_lacks_inputs: The build would need {{ needs }}.
wb_lacks_rows: The inputs do not give this for {{ 'every' if is_all else 'this' }} zone (see {{ mart }}).
wb_lacks_intervals: >-
  Scenario {{ scenario }} has none. Only the leading scenario and the reference have them, and only if the setting
  trajectories is above 0.
wb_intervals: Intervals
wb_observed_past: The observed past
wb_own_age_groups: Detailed age groups

# The read-me sheet. A sheet's name has at most 31 characters, and none of : \ / ? * [ ]
wb_read_me: Read me
wb_title: "{{ name }}: population projection"
wb_subject: "{{ name }}, scenario {{ scenario }}"
wb_this_workbook: This workbook
wb_what: What it is
wb_what_is: >-
  A projection: the population that would follow if births, deaths and moves went as the scenario assumes. It is not a
  forecast. It knows of no building plan or closure, unless the scenario states one.
wb_zone: Zone
wb_zone_is: >-
  {{ name }}{% if code %} (code {{ code }}){% endif %}{% if zones %} ({{ zones | number }} zone{{ 's' if zones > 1 }}){%
  endif %}
wb_scenario: Scenario
wb_scenario_is: >-
  {{ name }}{% if name == leading %}, which is the leading one{% else %}. The leading one is {{ leading }}{% endif %}. See
  "Scenarios" below.
wb_years: Years
wb_years_are: >-
  The projection runs from {{ first }} to {{ last }}. Key figures compare {{ first }} with {{ compared }}. People are
  counted on {{ day | date }}, and a year's births, deaths and moves are those of the next twelve months.
wb_built: Built
wb_built_on: "{{ day | date }} (the date of the warehouse's file), by Cohorte {{ version }}."
wb_warnings: "Warnings: read before quoting"
wb_contents: Sheets
wb_lacks: Not in this workbook
wb_definitions: Definitions
wb_sources: Sources
wb_assumptions: Assumptions
wb_note_scope: >-
  {% if scenario %}Scenario {{ scenario }}{% elif subject == 'inputs' %}Input files{% else %}Projection{% endif %}
wb_source_is: "{{ layouts | join(', ') }}. Read as: {{ tables | join(', ') }}."
wb_hindsight: "The back-test from {{ year }} may be flattered by inputs dated after that year: {{ tables | join(', ') }}."
wb_scenario_means: >-
  Starts from the population of {{ first }}. {% if follows %}It is scenario {{ follows }}, with some assumptions
  changed.{% elif name == 'latest' %}That is the last year of the sources. From there it follows the changes in the newest
  national projection.{% elif name == 'constant' %}Fertility, mortality and the rates of moving between zones stay as they
  were then. For moves with abroad, see "Assumptions".{% else %}The zones share out the national projection of this
  name.{% endif %}
wb_observed_means: >-
  Counted or estimated in the source files. The projection starts from such a figure or, if the zone was not counted that
  year, from its estimated part of a wider zone.
wb_interval_means: >-
  The outcome should fall within it four times in five, and within the 95 % interval nineteen times in twenty. Past errors
  set its width, and beyond ten years that width is extrapolated. Bounds cannot be added up, over ages or zones.
wb_age: Age
wb_age_means: Age at the last birthday. Age groups may overlap, so do not add them up.
wb_moves_means: >-
  Changes of residence across the zone's border, other than those of babies (see the next line). Where the sources ask
  about residence five years before, each year gets a fifth of those moves, which is fewer than a yearly count would find.
wb_child_residual_means: >-
  The young children that the zone gains or loses beyond births and deaths: babies who move with their parents, and
  children whom the census misses at first and finds as they grow.
wb_adjustment_means: >-
  People added or removed so that the zones add up to the national projection, or a part to the zone that holds it.
wb_households_means: >-
  The people who share a main residence. Each household takes one dwelling; second homes and vacant dwellings come on top.
wb_backtest_means: >-
  The same method, started in a past year and compared with what was then observed. Two simple methods stand beside it:
  cohort-change ratios, by which each generation changes as the one before it did, and a straight line through the last
  five years.
wb_figures: Figures
wb_figures_means: >-
  Cells hold the figures unrounded and show them rounded, so a total may seem off by one. Their last digits mean nothing:
  round them before quoting. An empty cell is unknown, not zero.

# Shared labels
wb_people: People
wb_year: Year
wb_during_year: People, during the year
wb_total: Total
wb_observed: Observed
wb_projected: Projected
wb_interval: "{{ level }} % interval"
wb_lower: "{{ level }} % interval, lower end"
wb_upper: "{{ level }} % interval, upper end"
wb_all_ages: All ages
wb_ages: >-
  {% if last is none %}{{ first }} and over{% elif last > first %}{{ first }} to {{ last }}{% else %}age {{ first }}{%
  endif %}
wb_folded: "The years {{ years | span }} are folded away: click the + above the columns to see them."

# Key figures and charts
wb_key_figures: Key figures
wb_key_figures_about: The population in {{ first }} and in {{ last }}, and what makes the difference.
wb_change: Change
wb_relative_change: Change, in %
wb_lower_in: "{{ year }}, lower end of the 80 % interval"
wb_upper_in: "{{ year }}, upper end of the 80 % interval"
wb_causes: Where the change comes from
wb_charts: Charts
wb_charts_about: The charts of the sheets that follow. You can edit them, or paste them into a document.

# Population
wb_population: Population
wb_population_about: The population of each year, observed and then projected, with its intervals and its mean age.
wb_structure: Age structure, projected
wb_mean_age: Mean age, in years
wb_share_younger: Share under 20
wb_share_older: Share of 65 and over
wb_age_groups: Age groups
wb_age_groups_about: The population of each age group, observed and then projected, with its intervals.
wb_groups_note: Groups may overlap. A group has an observed past only where the sources' own age bands add up to it.
wb_group_chart: "Population: {{ group }}"
wb_pyramid: Pyramid
wb_pyramid_about: Women and men by five-year age group, in {{ first }} and in {{ last }}.
wb_pyramid_note: The last two columns repeat the men as negative numbers, so that the chart draws them on the left.
wb_pyramid_chart: Age pyramid in {{ last }}, with {{ first }} in outline
wb_women: Women
wb_men: Men
wb_women_in: Women, {{ year }}
wb_men_in: Men, {{ year }}
wb_mirrored: "For the chart: men, {{ year }}"
wb_single_ages: Ages by sex
wb_single_ages_about: Women, then men, by single year of age, to make your own groups.
wb_sex_and_age: "{{ sex }}, {{ age }}"
wb_scenarios: Scenarios
wb_scenarios_about: "The scenarios side by side: all ages, the young and the old. They may start in different years."
wb_scenarios_cut: The chart shows the first {{ shown }}.
wb_scenarios_chart: Population in each scenario
wb_difference_from: "All ages: difference from {{ scenario }}"

# Births, deaths and moves
wb_components: Births, deaths and moves
wb_components_about: What is projected to happen in each year, and how it leads to the next year's population.
wb_components_note: The read-me sheet explains the lines "Young children" and "Adjustment".
wb_births_and_deaths: Births and deaths
wb_births: Births
wb_deaths: Deaths
wb_moves: Moves
wb_arrivals: Arrivals from other zones
wb_departures: Departures to other zones
wb_immigrants: Arrivals from abroad
wb_emigrants: Departures abroad
wb_accounts: From one year to the next
wb_population_start: Population at the start
wb_natural_change: Births less deaths
wb_net_moves: Arrivals less departures
wb_with_zones: Net moves with other zones
wb_with_abroad: Net moves with other countries
wb_child_residual: Young children (babies' moves, census omissions)
wb_adjustment: Adjustment to the wider total
wb_population_end: Population at the end
wb_change_in_year: Change in the year
wb_assumed_rates: What the scenario assumes
wb_fertility: Children for each woman
wb_life_women: Women's life expectancy at birth, in years
wb_life_men: Men's life expectancy at birth, in years
wb_births_chart: Births and deaths in each year
wb_change_chart: The population's yearly change, and its causes
wb_yearly_mean: Yearly mean, {{ years | span }}
wb_moves_by_age: Moves by age
wb_moves_by_age_about: Projected arrivals and departures, by the age of those who move.
wb_moves_by_age_note: >-
  Age is taken before the move. Where the sources give no moves, only the balance is known, and a group has arrivals or
  departures, not both.
wb_moves_by_age_chart: Moves by age, yearly mean of {{ years | span }}
wb_all_arrivals: Arrivals, from other zones and abroad
wb_all_departures: Departures, to other zones and abroad
wb_coming: Arrivals
wb_going: Departures
wb_partners: Moves by partner
wb_partners_about: Projected moves from and to the zones with which most people are exchanged.
wb_partners_note: Moves from and to other countries are not counted here.
wb_partners_chart: Moves with the main partners, yearly mean of {{ years | span }}
wb_other_zones: "{{ zones | number }} other zone{{ 's' if zones > 1 }}"

# Households and dwellings
wb_housing: Households and dwellings
wb_housing_about: Projected households, and the dwellings that they call for.
wb_housing_note: >-
  Dwellings to build sum the lines above them, and are negative if the stock is more than enough. {% if not has_stock
  %}Second homes and vacant dwellings are not counted. {% endif %}{% if not has_losses %}No dwelling is taken to be lost.
  {% endif %}The size of households counts people in institutions too.
wb_start_of_year: At the start of the year
wb_in_the_year: During the year
wb_households: Households
wb_household_size: People for each household
wb_dwellings: Dwellings, with second homes and vacant ones
wb_household_growth: Change in households
wb_second_home_growth: Change in second homes
wb_vacancy_growth: Change in vacant dwellings
wb_losses: Dwellings lost, to be replaced
wb_dwellings_needed: Dwellings to build
wb_dwellings_for_households: Dwellings to build, for added households only
wb_each_year: "{{ what }}, each year"

# Back-tests
wb_backtest: Back-test
wb_backtest_about: "How far to trust this: projections started in past years, against what was then observed."
wb_backtest_note: An error of +2 % means that the projection was 2 % too high.
wb_projected_from: Projected from {{ year }}
wb_zones_compared: Zones compared
wb_error: Error of the projection
wb_error_cohort_change: "Error of a simple method: cohort-change ratios"
wb_error_linear_trend: "Error of a simple method: a straight line"
wb_backtest_chart: "Error of projections started in the past (above zero: too high)"
wb_backtest_by_age: Back-test by age
wb_backtest_by_age_about: Each projection started in a past year, against the last population observed, by age.
wb_age_at_end: Age in the year observed
wb_test_span: "{{ last }}, projected from {{ first }}"
wb_backtest_by_age_chart: Error by age in {{ last }}, projected from {{ first }}
