# Each chart is drawn from its SQL alone. A column named after a picker of its section is filtered by it.
# In a title or a unit, {day} is the reference date.
- id: projection
  title: Projection
  pickers: {zone: Zone, scenario: Scenario}
  charts:
    - id: population
      title: Population on {day}
      unit: People. Bands are the 80 and 95 % intervals round the reference; dotted lines are the other scenarios.
      mart: projected_summary
      sql: |
        with totals as (
            select scenario, coalesce(zone, 'all') as zone, year, sum(persons) as persons
            from marts.projected_summary
            group by scenario, year, rollup (zone)
        )
        select zone, scenario as series, year, persons, lower_80, upper_80, lower_95, upper_95
        from totals
        left join (from marts.projected_intervals where age_group = 'all') using (scenario, zone, year)
        order by zone, series, year
    - id: pyramid
      title: Age pyramid, in the base year and at the horizon
      unit: People by completed age, up to 98.
      mart: projected_population
      sql: |
        with ends as (
            select scenario, unnest([min(year), max(year)]) as year from marts.projected_summary group by scenario
        )
        select coalesce(zone, 'all') as zone, scenario, year, sex, age, round(sum(persons)) as persons
        from marts.projected_population
        semi join ends using (scenario, year)
        where age < 99
        group by scenario, year, sex, age, rollup (zone)
        order by zone, year, scenario, sex, age
    - id: components
      title: What changes the population each year
      unit: People a year. Residual is calibration, with the moves and the undercount of the youngest children.
      mart: projected_components
      sql: |
        select
            coalesce(zone, 'all') as zone, scenario, year,
            round(sum(births - deaths)) as natural_change,
            round(sum(arrivals - departures)) as with_zones,
            round(sum(immigrants - emigrants)) as with_abroad,
            round(sum(child_residual + adjustment)) as residual
        from marts.projected_components
        group by scenario, year, rollup (zone)
        order by zone, scenario, year
    - id: exchanges
      title: Main exchanges with other zones
      unit: People a year, on average over the projection. For the whole country, the zones that exchange most.
      mart: projected_flows
      sql: |
        with flows as (
            select scenario, origin, destination, avg(persons) as persons from marts.projected_flows group by all
        ),
        sides as (
            select scenario, origin as zone, destination as partner, persons as departures, 0 as arrivals from flows
            union all
            select scenario, destination, origin, 0, persons from flows
            union all
            select scenario, 'all', origin, persons, 0 from flows
            union all
            select scenario, 'all', destination, 0, persons from flows
        )
        select zone, scenario, partner, round(sum(arrivals)) as arrivals, round(sum(departures)) as departures
        from sides
        group by zone, scenario, partner
        qualify row_number() over (partition by zone, scenario order by sum(sides.arrivals + sides.departures) desc, partner) <= 8
        order by zone, scenario, sum(sides.arrivals + sides.departures), partner
    - id: zones
      title: All zones, from the base year to the horizon
      unit: Select a heading to sort, or a zone to show it above.
      mart: projected_summary
      sql: |
        select
            scenario, zone as code, min(year) as base_year, max(year) as horizon,
            round(arg_min(persons, year)) as at_start, round(arg_max(persons, year)) as at_end,
            arg_max(growth_since_base, year) as growth, arg_max(mean_age, year) as mean_age,
            arg_max(aged_65_plus / nullif(persons, 0), year) as share_65_plus
        from marts.projected_summary
        group by all
        order by scenario, code
    - id: backtest
      title: How far past projections were from what happened
      unit: Median absolute error of a zone's population, averaged over the base years.
      note_if_overseas: Overseas zones are left out.
      mart: backtest_summary
      sql: |
        select
            horizon, avg(median_error) as projection, avg(median_error_linear_trend) as linear_trend,
            avg(median_error_fixed_shares) as fixed_shares
        from marts.backtest_summary
        where not is_overseas
        group by all
        order by all

- id: pyramids
  title: Age pyramid
  pickers: {pyramid_year: Year}
  charts:
    - id: methods
      title: The census's age structure, by four methods
      unit: People by completed age on {day}, in all zones together.
      mart: age_pyramid
      sql: |
        with pyramids as (
            from marts.age_pyramid
            inner join marts.zones using (zone)
            qualify zone = min(if(is_national, zone, null)) over (partition by year, method)
                or not bool_or(is_national) over (partition by year, method)
        )
        select year as pyramid_year, method, age, if(count(persons) = count(*), sum(persons), null) as persons
        from pyramids
        group by year, method, age
        qualify count(distinct method) over (partition by year) > 1 or count(distinct method) over () = 1
        order by all
    - id: mortality
      title: What the choice of pyramid does to mortality by age
      unit: Gap in the death quotient from that on the corrected pyramid, by age reached.
      mart: age_pyramid_gaps
      sql: |
        with quotients as (
            select year, source, age_reached, sum(deaths) / nullif(sum(at_risk), 0) as quotient
            from marts.life_tables
            where source != 'population' and (zone, year) in (select (zone, year) from marts.age_pyramid_gaps)
            group by all
        )
        select
            year as pyramid_year, source as method, age_reached,
            quotient / nullif(max(quotient) filter (where source = 'death_corrected') over (partition by year, age_reached), 0) - 1 as gap
        from quotients
        order by all
    - id: expectancy
      title: Life expectancy at birth
      unit: Years, for the country or else its median zone.
      mart: life_tables
      sql: &indicators |
        with indicators as (
            from marts.demographic_indicators
            inner join marts.zones using (zone)
            where source in ('population', 'death_corrected')
            qualify source = max(source) over (partition by zone, year) and is_national = bool_or(is_national) over ()
        )
        select
            if(is_national, zone_name, 'Median zone') as territory, year,
            median(life_expectancy_female) as female, median(life_expectancy_male) as male,
            median(total_fertility_rate) as fertility
        from indicators
        group by all
        order by all
    - id: fertility
      title: Total fertility rate
      unit: Children for each woman, for the country or else its median zone.
      mart: fertility_by_age
      sql: *indicators

- id: immigration
  title: Immigration
  pickers: {dimension: Groups}
  charts:
    - id: flows
      title: Yearly arrivals, against what each source counts at first
      unit: People by year of arrival. The band is the 95 % interval of model robust.
      mart: immigration_flows
      sql: |
        select
            if(model = 'robust', 'Estimate (robust)', 'Estimate (τ = ' || tau || ')') as series,
            arrival_year, mean, lower_95, upper_95
        from marts.immigration_flows
        where stratum = 'all' and not is_before_observation
        union all by name
        select
            if(source = 'permit', 'Permits in the year of arrival', 'Counted by the next survey') as series,
            arrival_year, observed as mean
        from marts.immigration_cells
        where stratum = 'all' and model = 'robust' and duration = 1
        order by series, arrival_year
    - id: first_rates
      title: "Who is seen soonest: α and θ in the first year"
      unit: Share of a cohort, with the 95 % interval of model robust.
      mart: immigration_rates
      sql: |
        select
            split_part(stratum, '=', 1) as dimension, regexp_replace(stratum, '^[^=]*=', '') as stratum,
            rate, mean, lower_95, upper_95
        from marts.immigration_rates
        where model = 'robust' and duration = 1 and stratum not like '%=pooled'
        order by all
    - id: rates
      title: α and θ by years since arrival
      unit: Share of a cohort that gets its first permit (α) or is counted by the survey (θ), for everyone.
      mart: immigration_rates
      sql: |
        select rate, duration, mean, lower_95, upper_95
        from marts.immigration_rates
        where model = 'robust' and stratum = 'all'
        order by all
    - id: fit
      title: How well the model fits the counts
      unit: Observed less predicted, in standard deviations. A good fit keeps 95 % of the cells within ±2.
      mart: immigration_cells
      sql: |
        select model, source, duration, residual
        from marts.immigration_cells
        where stratum = 'all' and coalesce(tau, 0) in (0, (select max(tau) from marts.immigration_cells))
        order by all

- id: mobility
  title: Mobility
  pickers: {period: Period}
  charts:
    - id: bounds
      title: Who leaves their municipality between two censuses
      unit: Share by age at the first, smoothed. The band runs from none to all of those who died having moved first.
      mart: panel_mobility_by_age
      sql: |
        select
            start_year || '–' || end_year as period, origin_group, age_reached,
            departure_low_smoothed as low, departure_high_smoothed as high
        from marts.panel_mobility_by_age
        order by all
    - id: seniority
      title: Emigration of immigrants, by when they arrived
      unit: Share who emigrate in the period, at the same ages.
      mart: panel_mobility_standardised
      sql: |
        select start_year || '–' || end_year as period, arrival_period, emigrated
        from marts.panel_mobility_standardised
        where origin_group = 'immigrant' and origin = 'all' and arrival_period != 'all'
        order by period, right(arrival_period, 4) desc
    - id: annual
      title: Annual migration rates from the migrants counted
      unit: Migrations a year for 1,000 people, at the middle of each period.
      mart: migration_rates
      sql: |
        select level, (year(start_on) + year(end_on)) / 2 as year, 1000 * annual_rate as rate
        from marts.migration_rates
        where zone is null and sex is null and age is null
        order by all
    - id: published
      title: Annual migration rates in France since 1954
      unit: Migrations a year for 1,000 people. Real figures, published by Courgeau and Lelièvre (2004).
      mart: published_migration_rates
      is_real: true
      country: FR
      sql: |
        select level, (year(start_on) + year(end_on)) / 2 as year, 1000 * annual_rate as rate
        from marts.published_migration_rates
        order by all
