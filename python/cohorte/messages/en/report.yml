# What Python words in the report. The page's scripts have their own texts, in report_page.yml.

# Choices that are refused
report_no_projection: >-
  This warehouse holds no projection, so no zone has a report. marts.build_status names the inputs that it needs.
report_zone_not_projected: >-
  Zone {{ zone }} is not projected. Give "all", or one of {{ zones | listing }}.
report_scenario_unknown: >-
  There is no scenario "{{ scenario }}". Give one of {{ scenarios | listing }}.
report_year_unknown: >-
  Scenario {{ scenario }} does not project {{ year }}. Give a year from {{ years | span }}.

# Round the findings
report_title: Population and migration
report_kicker: Population projection
report_synthetic: "Synthetic data: an invented country. Do not quote these figures."
report_choices: What the report shows
report_contents: Contents
report_print: Print
report_needs_scripts: The findings and charts need JavaScript. Open this file in a web browser.
report_nothing_projected: These inputs give no projection. The annex says which ones it needs.
report_older: >-
  An earlier release of Cohorte built this warehouse. It lacks the observed past, your own age groups, moves by age,
  housing, outlines and the back-test by age. Run "cohorte build" again on the same inputs to add them.
report_footer: Made with Cohorte {{ version }}. Figures in sentences are rounded, so their sums may differ a little.
report_method: Method
report_method_steps: >-
  The projection follows men and women of each age from year to year, adding births and arrivals and taking away deaths
  and departures. Each zone starts from its own recent rates. Where a scenario follows a national projection, the zones
  are brought into line with it. A projection is not a forecast: it shows where its assumptions lead, and foresees no
  crisis or new policy.
report_method_words: >-
  Population on {{ day }} of each year. An 80 % interval is a range that should hold the true figure eight times in ten.
  A household is the people who share a main residence. A back-test starts the same method from a past year, and compares
  its result with what was then counted.

# The annex
report_annex: "Annex: sources, assumptions and diagnostics"
report_all_warnings: Warnings
report_sources: Sources
report_format: "{{ format | term }}"
report_assumptions: Assumptions
report_unbuilt: Tables left empty
report_needs: "Needs {{ needs }}: {{ marts | listing }}."
report_diagnostics: Diagnostics
report_backtests: How far past projections were from what happened
report_backtests_unit: >-
  Median error on a zone's population, averaged over the starting years.{{ ' Overseas zones are left out.' if is_france }}
report_fit: How well the model of immigration fits the counts
report_fit_unit: Observed less predicted, in standard deviations. A good fit keeps 19 counts in 20 between −2 and 2.

# The age pyramid
report_pyramids: Age pyramid, life expectancy and fertility
report_pyramid_found: >-
  {% if gap | abs < 0.0005 %}In {{ year }}, pooling the census's yearly surveys by age hardly distorts the pyramid.
  {%- else %}In {{ year }}, pooling the census's yearly surveys by age {{ 'overstates' if gap > 0 else 'understates' }}
  the people aged {{ age }} by {{ gap | abs | percent(1) }}. That is its largest error under 90.{% endif %}
report_indicators_found: >-
  In {{ year }}, {{ 'for ' ~ territory if territory else 'in the median zone' }},
  {% if female and male %}life expectancy at birth is {{ female | number(1) }} years for women and {{ male | number(1) }}
  for men{{ ', and ' if fertility }}{% endif %}
  {%- if fertility %}fertility is {{ fertility | number(2) }} children per woman{% endif %}.
report_methods: The census's pyramid, by each method
report_methods_unit: People by age, in all zones together.
report_mortality: What the choice of pyramid does to mortality
report_mortality_unit: Gap in the risk of dying, from that found with the corrected pyramid.
report_expectancy: Life expectancy at birth
report_expectancy_unit: Years, for the country or else its median zone.
report_fertility: Fertility
report_fertility_unit: Children per woman, for the country or else its median zone.

# Immigration
report_immigration: Immigration
report_immigration_found: >-
  {% if last > first %}From {{ first }} to {{ last }}, about {{ mean | number }} people a year came from abroad to
  stay. {% endif %}In {{ last }}, {{ latest | number }} arrived, with a 95 % interval of {{ lower | number }} to
  {{ upper | number }}.
report_flows: Yearly arrivals, and what each source counts at first
report_flows_unit: >-
  People by year of arrival, with the 95 % interval. τ is the share assumed ever to get a permit.
report_first_rates: Who is seen in the first year
report_first_rates_unit: Share of a year's arrivals, with the 95 % interval.
report_rates: When immigrants are seen
report_rates_unit: Share of a year's arrivals who get their first permit, or whom the survey counts.

# Emigration
report_emigration: Emigration
report_emigration_found: >-
  Between the censuses of {{ start_year }} and {{ end_year }},
  {% if immigrants is not none %}{{ immigrants | percent(1) }} of immigrants{{ ' and ' if natives is not none }}{% endif %}
  {%- if natives is not none %}{{ natives | percent(1) }} of natives{% endif %} left the country, or were missed by the
  second count.
report_bounds: Who leaves their municipality between two censuses
report_bounds_unit: Share by age, smoothed. The band adds those who died, and may have moved first.
report_seniority: Emigration of immigrants, by when they arrived
report_seniority_unit: Share who emigrate in the period, at the same ages.

# Annual migration rates
report_annual_rates: How often people move
report_annual_found: >-
  From {{ first }} to {{ last }}, 1,000 people made {{ rate | number }} moves a year, counting changes of
  {{ say('page_series_' ~ level) | lower }}.
report_published_found: >-
  In France, Courgeau and Lelièvre found {{ earliest | number }} changes of commune a year for 1,000 people in the period
  that starts in {{ first }}, and {{ latest | number }} in that which ends in {{ last }}.
report_annual: Annual migration rates, from the migrants counted
report_annual_unit: Moves a year for 1,000 people, at the middle of each period.
report_published: Annual migration rates in France since 1954
report_published_unit: Moves a year for 1,000 people. Real figures, published by Courgeau and Lelièvre (2004).
