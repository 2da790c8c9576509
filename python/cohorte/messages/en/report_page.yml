# The texts of the report's scripts. {name} is a fact, and [one|many] agrees with the figure before it.

# The top of the page
page_headline_gains: "{zone} gains {count} [person|people] by {year}"
page_headline_loses: "{zone} loses {count} [person|people] by {year}"
page_headline_steady: "{zone} has about as many people in {year} as in {base}"
page_scenario_latest: >-
  If recent trends continue. Scenario “{scenario}” starts from {base} and follows the changes in the national
  projection.
page_scenario_constant: >-
  If nothing changes. Scenario “{scenario}” starts from {base} and holds fertility, mortality and moves between zones
  at their recent levels.
page_abroad_zero: It assumes that as many people leave for abroad as arrive.
page_abroad_held: It assumes a net migration from abroad of {net} a year, for all zones together.
page_short_latest: "{scenario}: recent trends, with the changes in the national projection."
page_short_constant: "{scenario}: fertility, mortality and moves between zones do not change."
page_short_national: "{scenario}: follows the national projection of that name."
page_short_varies: "{scenario}: a variant of {follows}, whose rules are in the annex."
page_scenario_national: Under the assumptions of scenario “{scenario}”, which starts from {base}.
page_scenario_varies: Scenario “{scenario}” starts from {base} and varies “{follows}”. The annex gives its rules.
page_base_estimated: "The population of {base} is an estimate: there is no count here for that year."
page_size: The population goes from {from} in {base} to {to} in {year}.
page_pace: That is {growth}, or {pace} a year.
page_pace_and_past: That is {growth}, or {pace} a year, against {past} a year from {first} to {last}.
page_peak: It peaks at {count} around {year}.
page_trough: It is lowest around {year}, at {count}.
page_ages: >-
  The number of people under 20 {young}, that of people aged 20 to 64 {adults}, and that of people aged 65 and over
  {old}.
page_rises: rises by {count}
page_falls: falls by {count}
page_holds: hardly changes
page_drivers: Over the period, {natural}, and {moves}.
page_more_births: births exceed deaths by {count}
page_more_deaths: deaths exceed births by {count}
page_births_match: births match deaths
page_more_arrivals: arrivals exceed departures by {count}
page_more_departures: departures exceed arrivals by {count}
page_moves_match: arrivals match departures
page_corrections_add: Newborns who move and statistical adjustments add {count}.
page_corrections_remove: Newborns who move and statistical adjustments take away {count}.
page_households_rise: The number of households rises by {count}, from {from} to {to}.
page_households_fall: The number of households falls by {count}, from {from} to {to}.
page_households_hold: The number of households stays near {to}.
page_dwellings_needed: That calls for {total} new [dwelling|dwellings], or {yearly} a year.
page_dwellings_enough: Over the whole period, there are enough dwellings already.
page_no_housing: Households and dwellings are not projected here, for want of a count of households.
page_interval: There are about eight chances in ten that the population of {year} lies between {low} and {high}.
page_growth_likely: Growth is therefore likely.
page_decline_likely: A decline is therefore likely.
page_direction_open: It could therefore rise or fall.
page_interval_elsewhere: >-
  This scenario has no margin of error: it shows where its assumptions lead. Scenario “{scenario}” has one.
page_no_interval: No margin of error was computed, so these figures look surer than they are.
page_warnings_count: See {count} [warning|warnings] before quoting these figures.
page_not_held: This report does not hold “{asked}”. It shows {shown} instead.

# Contents
page_nav_population: Births, deaths and moves
page_nav_ages: Ages
page_nav_moves: Arrivals and departures
page_nav_housing: Housing
page_nav_scenarios: Scenarios
page_nav_zones: Zones compared
page_nav_trust: How far to trust this
page_nav_annex: Annex

# Population
page_both_add: Births and moves both add people
page_births_add: Births exceed deaths, but more people leave than arrive
page_moves_add: Deaths exceed births, but more people arrive than leave
page_both_remove: Deaths exceed births, and more people leave than arrive
page_population_title: Population, past and projected
page_population_unit: People on {day}. The scale does not start from zero.
page_components_title: What changes it from {base} to {year}
page_components_unit: People gained or lost over the whole period.
page_natural_change: Births less deaths
page_with_zones: Net moves, other zones
page_with_abroad: Net moves, abroad
page_child_residual: Young children
page_adjustment: Adjustment
page_total_change: Total change
page_corrections_remark: >-
  Young children: newborns who move, and those whom the census misses and later finds. Adjustment: what brings the zone
  into line with wider projections.
page_observed: Observed
page_observed_split: Estimated from wider age groups
page_projected: Projected
page_band: "{level} % interval"

# Ages
page_old_share_rises: People aged 65 and over rise from {from} to {to} of the population
page_old_share_falls: People aged 65 and over fall from {from} to {to} of the population
page_old_share_holds: People aged 65 and over stay near {to} of the population
page_pyramid_title: Age pyramid in {base} and {year}
page_pyramid_unit: People by five-year age group.
page_age_table_title: Population by age group
page_age_table_unit: Groups may overlap, so they do not add up to the total.
page_panels_title: Each age group, past and projected
page_panels_unit: People, with the change from {base} to {year}. Each group has its own scale.
page_ages_between: "{first} to {last}"
page_ages_over: "{first} and over"
page_age_single: Age {age}
page_all_ages: All ages
page_men: Men
page_women: Women

# Moves
page_moves_gain_and_loss: Moves add most at ages {gain}, and take most at {loss}
page_moves_gain: No age group loses by moves, and ages {gain} gain most
page_moves_loss: No age group gains by moves, and ages {loss} lose most
page_moves_title: Arrivals and departures by age
page_moves_unit: People a year from {first} to {last}, by five-year group, abroad included.
page_moves_unit_all: People a year from {first} to {last}, by five-year group, from and to abroad.
page_moves_unit_net: >-
  People a year from {first} to {last}, by five-year group. No moves were given, so only their balance is known.
page_net_moves: Arrivals less departures
page_partners_title: Where they come from and go to
page_partners_unit: People a year from {first} to {last}, for the main partners.
page_moves_guessed: No moves by municipality were given, so arrivals and departures are rough. Their balance is surer.
page_arrivals: Arrivals
page_departures: Departures
page_abroad: Abroad

# Housing
page_size_falls: Households shrink from {from} to {to} people on average
page_size_rises: Households grow from {from} to {to} people on average
page_size_holds: Households keep about {to} people on average
page_households: Households
page_households_unit: On {day}. The scale does not start from zero.
page_dwellings: Dwellings to build
page_dwellings_unit: In the year. Below zero, dwellings are freed.

# Scenarios and zones
page_scenarios_range: The scenarios range from {low} to {high} people in {year}
page_scenarios_agree: All scenarios give about {high} people in {year}
page_scenarios_title: Population in each scenario
page_scenarios_table: The scenarios in {year}
page_scenarios_unit: The gap is from the scenario in bold.
page_scenarios_bases: They start from different years, {years}, which explains part of the gaps.
page_nearest_only: Only the {zones} zones closest in place or in size are compared.
page_gap: Gap
page_zones_growing: The population grows in {count} of the {zones} zones
page_zones_rank: "Its change of {growth} ranks {rank} out of {zones} zones (whole area: {all})"
page_map_title: Change in population from {base} to {year}
page_map_unit: Choose a zone by a click, or with the arrow keys and Enter.
page_without_outline: No outline is given for {zones}.
page_many_without_outline: "{count} zones have no outline, and are not drawn."
page_insets: Each inset has its own scale.
page_ranks_title: Zones ranked by change, {base} to {year}
page_ranks_ends: The first and the last.
page_ranks_around: The first, the last, and those next to this zone.
page_zone_table: Population of every zone
page_mean_age: Mean age, {year}
page_old_share: 65 and over, {year}
page_all_zones: The whole area
page_below: Under {limit}
page_above: "{limit} or more"
page_from_to: "{low} to {high}"

# The back-test
page_backtest: >-
  Started from {base}, the same method gives {projected} people in {year}, where {observed} were observed: an error of
  {error}.
page_backtest_others: From other years, it errs by {low} to {high}.
page_backtest_other: From one other year, it errs by {low}.
page_backtest_ages: >-
  By five-year age group, half of the errors are under {error}. The largest is {worst}, at ages {ages}.
page_backtest_all_ages: >-
  Over {zones} zones, the typical error on a five-year age group is {error}. It reaches {worst} at ages {ages}.
page_rival_worse: "A simple rule, which repeats what each generation did of late, does worse: {error}."
page_rival_equal: "A simple rule, which repeats what each generation did of late, does about as well: {error}."
page_rival_better: "A simple rule, which repeats what each generation did of late, does better here: {error}."
page_coverage: The 80 % interval held the count in {within} of {groups} groups.
page_coverage_all: The 80 % intervals held {share} of the counts.
page_backtest_reach: This test looks {years} [year|years] ahead; expect larger errors further on.
page_hindsight: It is flattered by {inputs} recorded after {base}.
page_hindsight_slight: It uses some figures published or revised after {base}, which may flatter it.
page_backtest_synthetic: On invented data, a small error proves little.
page_hindsight_moves: moves
page_hindsight_births: births
page_hindsight_deaths: deaths
page_backtest_title: Error by age, from {base} to {year}
page_backtest_unit: Above zero, more people were projected than observed.
page_backtest_unit_all: Median over the zones, whether too high or too low.
page_rival: Simple rule
page_no_backtest: >-
  This projection has not been tested against the past here. That needs back-tests to be on, and the zone's population
  in five-year age groups at dates far enough apart.
page_backtest_older: This warehouse holds no back-test by age. Build it again to get one.
page_no_warning: No warning names this zone in this scenario.
page_file_warnings: The annex has {count} [warning|warnings] on the input files.

# Labels
page_synthetic: SYNTHETIC DATA
page_masked: masked
page_masked_remark: Some figures are masked, to keep small groups confidential.
page_figures: Figures
page_figures_and_sql: Figures and SQL
page_is: "{name}: {value}"
page_zone: Zone
page_scenario: Scenario
page_year: Year
page_age: Age
page_people: People
page_change: Change
page_groups: Groups
page_period: Period
page_years_ahead: Years ahead
page_years_since_arrival: Years since arrival

# Values that the marts hold, by their own names
page_series_projection: This method
page_series_linear_trend: Linear trend
page_series_fixed_shares: Fixed shares
page_series_death_corrected: Corrected for deaths
page_series_by_age: By age
page_series_by_generation: By generation
page_series_single_survey: Single survey
page_series_female: Women
page_series_male: Men
page_series_fertility: Children per woman
page_series_robust: Robust model
page_series_published: Published model
page_series_first_permit: Permits in the year of arrival
page_series_first_census: Counted by the next survey
page_series_permit: First permit (α)
page_series_census: Counted by the survey (θ)
page_series_nationality: Nationality
page_series_sex: Sex
page_series_age: Age
page_series_immigrant: Immigrants
page_series_native: Natives
page_series_emigrated: Emigrated
page_series_dwelling: Dwelling
page_series_commune: Municipality
page_series_departement: Department
page_series_region: Region
