models:
  - name: projected_population
    description: >
      The projection in full detail: people by scenario, zone, year, sex and age, on the reference date
      that build_info gives. The zones cover the country without overlapping, so they can be added up. Always filter on one
      scenario. A scenario's first year is observed, not projected.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year, sex, age]}}
      - sound_numbers
    columns:
      - &scenario {name: scenario, data_type: varchar, description: "Name of the scenario; see `projected_scenarios`."}
      - &zone {name: zone, data_type: varchar, description: "Zone code; see `zones`."}
      - &year {name: year, data_type: integer, description: "Year. People are counted on the reference date that build_info gives."}
      - &sex {name: sex, data_type: varchar, description: "`female` or `male`."}
      - {name: age, data_type: integer, description: "Age at the last birthday; 99 is 99 and over."}
      - {name: persons, data_type: double, description: "Population: the figure to use. Where the scenario follows a national projection, it is calibrated: scaled so that the zones add up to the country."}
      - {name: persons_uncalibrated, data_type: double, description: "Population before that scaling."}

  - name: projected_components
    description: >
      Why each zone grows or shrinks, year by year. The accounts close exactly: population_start + births − deaths +
      arrivals − departures + immigrants − emigrants + child_residual + adjustment = population_end. The census cannot
      show the moves of children born since the date that it asks about, so these are in child_residual, not in
      arrivals or departures.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year]}}
      - sound_numbers: {arguments: {signed: [child_residual, adjustment]}}
    columns:
      - *scenario
      - *zone
      - &calendar_year {name: year, data_type: integer, description: "Year, from its reference date to the next."}
      - {name: population_start, data_type: double, description: "Population on the year's reference date."}
      - {name: births, data_type: double, description: "Births."}
      - {name: deaths, data_type: double, description: "Deaths, those of infants included."}
      - {name: arrivals, data_type: double, description: "Arrivals from other zones."}
      - {name: departures, data_type: double, description: "Departures to other zones."}
      - {name: immigrants, data_type: double, description: "Arrivals from abroad."}
      - {name: emigrants, data_type: double, description: "Departures abroad."}
      - {name: child_residual, data_type: double, description: "Young children gained or lost in other ways: babies who move with their parents, and children whom the census misses, then finds as they grow. Usually negative in a city that young families leave."}
      - {name: adjustment, data_type: double, description: "People added or removed by calibration, which scales the zones to add up to the national projection."}
      - {name: population_end, data_type: double, description: "Population on the next reference date."}

  - name: projected_flows
    description: >
      How many people move from one zone to another in each year, all ages together. Where the census asks about five
      years before, each year gets a fifth of those movers. That is fewer than really move in a year, since some move
      twice or come back.
    data_tests:
      - key: {arguments: {columns: [scenario, origin, destination, year]}}
      - sound_numbers
    columns:
      - *scenario
      - &origin {name: origin, data_type: varchar, description: "Zone left."}
      - &destination {name: destination, data_type: varchar, description: "Zone entered."}
      - *calendar_year
      - {name: persons, data_type: double, description: "People who move."}

  - name: projected_summary
    description: Size, growth and age structure of each zone on the reference date, by scenario.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year]}}
      - sound_numbers:
          arguments:
            signed: [annual_growth, growth_since_base]
            nullable: [annual_growth, growth_since_base, mean_age, dependency_ratio, old_age_dependency_ratio]
    columns:
      - *scenario
      - *zone
      - *year
      - {name: persons, data_type: double, description: "Total population."}
      - {name: annual_growth, data_type: double, description: "Growth since the year before: 0.01 is 1 %. Null in the scenario's first year."}
      - {name: growth_since_base, data_type: double, description: "Growth since the scenario's first year."}
      - {name: mean_age, data_type: double, description: "Mean age, counting half a year since each person's last birthday."}
      - {name: aged_0_19, data_type: double, description: "People under 20."}
      - {name: aged_20_64, data_type: double, description: "People of 20 to 64."}
      - {name: aged_65_plus, data_type: double, description: "People of 65 and over."}
      - {name: aged_80_plus, data_type: double, description: "People of 80 and over, also counted in aged_65_plus."}
      - {name: dependency_ratio, data_type: double, description: "People under 20 or over 64, for each of 20 to 64."}
      - {name: old_age_dependency_ratio, data_type: double, description: "People over 64, for each of 20 to 64."}

  - name: emigration_quotients
    description: >
      The share of a zone's people who moved to each other zone, by sex and age, as the census observed it. If 50 of
      1,000 moved, the quotient is 0.05. Those who died or went abroad are left out. The projection starts from these,
      then fits them to history. Pairs and ages without movers have no row. Where the moves came without sex or single
      age, that detail is modelled: see `assumptions`.
    data_tests:
      - key: {arguments: {columns: [origin, destination, sex, age]}}
      - sound_numbers
    columns:
      - *origin
      - *destination
      - {name: span_years, data_type: integer, description: "How many years back the census asks where people lived."}
      - *sex
      - {name: age, data_type: integer, description: "Age at the start of those years. The oldest, 99 − span_years, holds everyone older too."}
      - {name: movers, data_type: double, description: "People counted in the destination who lived in the origin."}
      - {name: at_risk, data_type: double, description: "People who could have moved: those who stayed in the origin, plus those who left it for any zone."}
      - {name: quotient, data_type: double, description: "movers / at_risk."}

  - name: projected_indicators
    description: The fertility and mortality that each scenario assumes, by zone and calendar year.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year]}}
    columns:
      - *scenario
      - *zone
      - *calendar_year
      - {name: total_fertility_rate, data_type: double, description: "Children for each woman."}
      - {name: life_expectancy_female, data_type: double, description: &expectancy "Life expectancy at birth, in years. It leaves out deaths in the year of birth, so it is about 0.3 above the official figure."}
      - {name: life_expectancy_male, data_type: double, description: *expectancy}

  - name: scenario_comparison
    description: >
      How far each scenario is from the reference scenario, by zone and year. For a scenario that follows `latest`,
      this includes the gap between `latest` and the reference: subtract the row of `latest` to get the effect of its
      rules.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year]}}
    columns:
      - *scenario
      - {name: reference_scenario, data_type: varchar, description: "The scenario compared with: the oldest national projection that covers the base year, or else `constant`."}
      - *zone
      - *year
      - {name: persons, data_type: double, description: "Total population."}
      - {name: difference, data_type: double, description: "People more than in the reference."}
      - {name: relative_difference, data_type: double, description: "The same, as a share of the reference."}
      - {name: mean_age_difference, data_type: double, description: "Mean age less that of the reference, in years."}
      - {name: dependency_ratio_difference, data_type: double, description: "The dependency_ratio of projected_summary, less that of the reference."}

  - name: projected_groups
    description: >
      Groups within the population: people of school age and, if you gave their shares in `rates`, heads of household,
      the labour force and pupils. Always filter on one scenario and one measure.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year, measure, sex, age_group]}}
      - sound_numbers
    columns:
      - *scenario
      - *zone
      - *year
      - {name: measure, data_type: varchar, description: "`school_age`; and, from `rates`, `household_head` (one for each household), `labour_force`, `pupil`."}
      - *sex
      - {name: age_group, data_type: varchar, description: "Ages by school level for `school_age` and `pupil`; broad groups for the others."}
      - {name: persons, data_type: double, description: "People in the group."}

  - name: projected_housing
    description: >
      Households, and the dwellings to build for them. A zone has rows if the inputs count households for it, for a
      zone that contains it or for the country. Always filter on one scenario. The columns about what happens during a year are null
      in the last year, whose end is not projected.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year]}}
      - sound_numbers:
          arguments:
            signed: [dwellings_needed, household_growth, second_home_growth, vacancy_growth, losses]
            nullable: [household_size, dwellings_needed, household_growth, second_home_growth, vacancy_growth, losses]
    columns:
      - *scenario
      - *zone
      - *year
      - {name: households, data_type: double, description: "Private households on the reference date."}
      - {name: household_size, data_type: double, description: "Population over households. People in institutions are included, so it is a little above the census's."}
      - {name: dwellings, data_type: double, description: "All the dwellings that these households imply: their main residences, with second homes and vacant dwellings in proportion."}
      - {name: dwellings_needed, data_type: double, description: "To build during the year: the sum of the next four columns. Negative if the stock is more than enough."}
      - {name: household_growth, data_type: double, description: "Change in households during the year."}
      - {name: second_home_growth, data_type: double, description: "Change in second homes."}
      - {name: vacancy_growth, data_type: double, description: "Change in vacant dwellings."}
      - {name: losses, data_type: double, description: "Dwellings that leave the stock. Negative where conversions add more than demolitions remove."}

  - name: projected_intervals
    description: >
      The range in which the real population should fall, for the reference scenario and three broad age groups. Do
      not add bounds together: use the rows for zone `all` and age group `all`. For `latest`, and for finer groups,
      see projected_totals and projected_age_groups.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year, age_group]}}
      - sound_numbers
      - holds: {arguments: {condition: "lower_95 <= lower_80 and lower_80 <= median and median <= upper_80 and upper_80 <= upper_95"}}
    columns:
      - *scenario
      - {name: zone, data_type: varchar, description: "Zone code, or `all` for the country."}
      - *year
      - {name: age_group, data_type: varchar, description: "`00-19`, `20-64`, `65+` or `all`."}
      - {name: median, data_type: double, description: "The middle of the range: the real figure is as likely to be above as below."}
      - &lower_80 {name: lower_80, data_type: double, description: "Lower end of the 80 % interval, which should hold the real figure four times in five."}
      - &upper_80 {name: upper_80, data_type: double, description: "Upper end of the 80 % interval."}
      - &lower_95 {name: lower_95, data_type: double, description: "Lower end of the 95 % interval, which should hold it 19 times in 20."}
      - &upper_95 {name: upper_95, data_type: double, description: "Upper end of the 95 % interval."}

  - name: projected_age_groups
    description: >
      The population of each age group in the setting age_groups, such as school ages, with the range in which the
      real figure should fall. Only the leading and the reference scenarios have that range: see projected_scenarios.
      Groups may overlap, and bounds must not be added together.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year, age_group]}}
      - sound_numbers: &unbounded {arguments: {nullable: [lower_80, upper_80, lower_95, upper_95]}}
    columns:
      - *scenario
      - &any_zone {name: zone, data_type: varchar, description: "Zone code, or `all` for the country."}
      - *year
      - {name: age_group, data_type: varchar, description: "Ages at the last birthday, written as in the setting, such as `6-10`."}
      - &persons {name: persons, data_type: double, description: "Population."}
      - *lower_80
      - *upper_80
      - *lower_95
      - *upper_95

  - name: projected_totals
    description: >
      Each zone's total population, with the range in which the real figure should fall. Only the leading and the
      reference scenarios have that range. Bounds must not be added together: use zone `all`.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year]}}
      - sound_numbers: *unbounded
    columns: [*scenario, *any_zone, *year, *persons, *lower_80, *upper_80, *lower_95, *upper_95]

  - name: projected_flows_by_age
    description: >
      Who comes to each zone and who leaves it, by year, sex and age group. The groups add up to the figures of
      projected_components. If you gave no moves, only the net change is known: a group then has arrivals or
      departures, not both.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, year, sex, age_group]}}
      - sound_numbers
    columns:
      - *scenario
      - *zone
      - *calendar_year
      - *sex
      - {name: age_group, data_type: varchar, description: "Ages before the move, at the start of the projection's step of one or five years, from `00-04` to `90+`."}
      - {name: arrivals, data_type: double, description: "Arrivals from other zones."}
      - {name: departures, data_type: double, description: "Departures to other zones."}
      - {name: immigrants, data_type: double, description: "Arrivals from abroad."}
      - {name: emigrants, data_type: double, description: "Departures abroad."}

  - name: projected_scenarios
    description: >
      The scenarios that were projected, and which to read first.
    data_tests:
      - key: {arguments: {columns: [scenario]}}
    columns:
      - {name: scenario, data_type: varchar, description: "A national projection's name, `latest`, `constant`, or one of your own."}
      - {name: follows, data_type: varchar, description: "For a scenario made of rules, the scenario that they change."}
      - {name: base_year, data_type: integer, description: "Its first year, which is observed."}
      - {name: horizon, data_type: integer, description: "Its last year."}
      - {name: is_reference, data_type: boolean, description: "True for the reference: the scenario that scenario_comparison sets the others against."}
      - {name: is_leading, data_type: boolean, description: "True for the leading scenario, the one to read first: `latest` if there is one, or else the reference."}

  - name: observed_population
    description: >
      The past population of the projected zones, in the age groups of the inputs. A zone made of communes has figures
      only for the years of their censuses.
    data_tests:
      - key: {arguments: {columns: [zone, year, sex, age]}}
      - sound_numbers
    columns:
      - *zone
      - *year
      - *sex
      - {name: age, data_type: integer, description: "Youngest age of the group, at the last birthday."}
      - {name: age_to, data_type: integer, description: "Its oldest age; 130 means 'and over'."}
      - *persons

  - name: projected_parts
    description: >
      The population of each part: what one of your zones has of one zone of the national files. It shows how a zone that
      lies across several of those is shared between them. There are rows only if you have zones of your own, and only for
      `latest` and the national projections.
    data_tests:
      - key: {arguments: {columns: [scenario, zone, departement, year]}}
      - sound_numbers
    columns:
      - *scenario
      - *zone
      - {name: departement, data_type: varchar, description: "The zone that the national files use."}
      - *year
      - {name: persons, data_type: double, description: "People who live in both zones."}
      - {name: departement_persons, data_type: double, description: "The projected population of the whole `departement`, to which its parts add up."}

  - name: zoning_effect
    description: >
      How much the result depends on where the borders are drawn. Each of your zones, and each zone of the national files, is
      projected twice: whole, and as the sum of its parts (a part is what a zone of each kind have in common). Neither
      run is scaled to the national projection. A gap near zero means that the borders hardly matter.
    data_tests:
      - key: {arguments: {columns: [level, code, year]}}
    columns:
      - *scenario
      - {name: level, data_type: varchar, description: "`zone` for one of your zones, or `departement` for one of the national files."}
      - {name: code, data_type: varchar, description: "Code of that zone."}
      - *year
      - {name: persons_grouped, data_type: double, description: "Its population when projected whole."}
      - {name: persons_detailed, data_type: double, description: "Its population when each part is projected separately, and the parts are added up."}
      - {name: gap, data_type: double, description: "persons_grouped / persons_detailed − 1."}

  - name: backtest
    description: >
      How wrong the method would have been: the total of each zone of the national files, projected from past years, beside what was then
      observed and beside three simple methods. backtest_hindsight says what these tests knew of the future.
    data_tests:
      - key: {arguments: {columns: [base_year, zone, year]}}
    columns:
      - &base_year {name: base_year, data_type: integer, description: "Year that the projection starts from."}
      - *zone
      - *year
      - &horizon {name: horizon, data_type: integer, description: "Years since the base year."}
      - &tested {name: scenario, data_type: varchar, description: "The national projection that existed in the base year; `trend` if you gave only later ones; `constant` if you gave none."}
      - &observed {name: observed, data_type: double, description: "Population observed."}
      - &projected {name: projected, data_type: double, description: "Population projected."}
      - *lower_80
      - *upper_80
      - *lower_95
      - *upper_95
      - &linear_trend {name: linear_trend, data_type: double, description: "A simple method: the last five years' change goes on. Scaled to the projection's total for the country."}
      - &fixed_shares {name: fixed_shares, data_type: double, description: "A simple method: the zone keeps its share of the country."}
      - &error {name: error, data_type: double, description: "projected / observed − 1: 0.02 means 2 % too many."}
      - &cohort_change {name: cohort_change, data_type: double, description: "A simple method, cohort-change ratios: each age group changes as the one before it did. Scaled to the projection's total for the country."}

  - name: backtest_by_zone
    description: >
      The same as `backtest`, for your own zones, in the years in which they were counted.
    data_tests:
      - key: {arguments: {columns: [base_year, zone, year]}}
    columns: [*base_year, *zone, *year, *horizon, *tested, *observed, *projected, *lower_80, *upper_80, *lower_95,
              *upper_95, *linear_trend, *fixed_shares, *error, *cohort_change]

  - name: backtest_by_age
    description: >
      The same as `backtest_by_zone`, by five-year age group. The three simple methods are scaled to the projection's
      total for each group.
    data_tests:
      - key: {arguments: {columns: [base_year, zone, year, age_group]}}
    columns:
      - *base_year
      - *zone
      - *year
      - {name: age_group, data_type: varchar, description: "Ages at the last birthday, from `00-04` to `85+`."}
      - *horizon
      - *tested
      - *observed
      - *projected
      - *lower_80
      - *upper_80
      - *lower_95
      - *upper_95
      - *linear_trend
      - *fixed_shares
      - *error
      - *cohort_change

  - name: backtest_age_summary
    description: >
      The typical error of the back-tests in each age group, and how often their intervals held the real figure. Each
      method is first scaled to the country's real population, so the errors are only those of sharing people between
      zones.
    data_tests:
      - key: {arguments: {columns: [base_year, horizon, is_overseas, age_group]}}
    columns:
      - *base_year
      - *horizon
      - {name: is_overseas, data_type: boolean, description: "Overseas zones are scaled and summarised apart."}
      - {name: age_group, data_type: varchar, description: "A five-year group; `00-84` for those groups taken together; `all` for zones' totals."}
      - {name: zones, data_type: integer, description: "Zones compared."}
      - {name: median_error, data_type: double, description: "The projection's median error, whatever its sign: 0.02 means that half of the figures were within 2 %."}
      - {name: median_error_cohort_change, data_type: double, description: "The same for cohort-change ratios."}
      - {name: median_error_linear_trend, data_type: double, description: "The same for the linear trend."}
      - {name: median_error_fixed_shares, data_type: double, description: "The same for fixed shares."}
      - {name: median_error_unscaled, data_type: double, description: "The projection's median error without that scaling, so including its error on the whole country."}
      - {name: coverage_80, data_type: double, description: "Share of the real figures that fell within their 80 % interval. It should be near 0.8."}
      - {name: coverage_95, data_type: double, description: "The same for the 95 % interval."}

  - name: backtest_summary
    description: >
      The typical error of the back-tests on the totals in `backtest`, and how often their intervals held the real
      figure.
    data_tests:
      - key: {arguments: {columns: [base_year, horizon, is_overseas]}}
    columns:
      - *base_year
      - *horizon
      - {name: is_overseas, data_type: boolean, description: "Overseas zones are summarised apart."}
      - {name: zones, data_type: integer, description: "Zones compared."}
      - {name: median_error, data_type: double, description: "The projection's median error, whatever its sign: 0.02 means that half of the figures were within 2 %."}
      - {name: median_error_linear_trend, data_type: double, description: "The same for the linear trend."}
      - {name: median_error_fixed_shares, data_type: double, description: "The same for fixed shares."}
      - {name: coverage_80, data_type: double, description: "Share of the zones whose real total fell within their 80 % interval. It should be near 0.8."}
      - {name: coverage_95, data_type: double, description: "The same for the 95 % interval."}

  - name: backtest_hindsight
    description: >
      The inputs that a back-test used although they are dated after its base year. Nobody had them at the time, so
      they make the test look better than a real forecast would have been.
    data_tests:
      - key: {arguments: {columns: [base_year, input_table, effect]}}
    columns:
      - *base_year
      - {name: input_table, data_type: varchar, description: "The input concerned."}
      - {name: effect, data_type: varchar, description: "What it is used for."}
      - {name: first_year, data_type: integer, description: "First year used."}
      - {name: last_year, data_type: integer, description: "Last year used."}
