# The four other methods. Each opens on its findings: a query gives the facts of the text `says`, or no row.
# A chart's query gives series, x and y, and may give low, high, is_masked and `pick`, which its section's picker filters.
- id: pyramids
  title: report_pyramids
  picker: page_year
  findings:
    - says: report_pyramid_found
      sql: |
        with gaps as (
            from age_pyramid_gaps
            inner join zones using (zone)
            qualify zone = min(if(is_national, zone, null)) over (partition by year)
                or not bool_or(is_national) over (partition by year)
        )
        select year, age, sum(gap) / sum(persons) as gap
        from gaps
        where age < 90
        group by year, age
        having count(gap) = count(*) and sum(persons) > 0
        order by year desc, abs(sum(gap) / sum(persons)) desc, age
        limit 1
    - says: report_indicators_found
      sql: &indicators |
        with indicators as (
            from demographic_indicators
            inner join zones using (zone)
            where source in ('population', 'death_corrected')
            qualify source = max(source) over (partition by zone, year) and is_national = bool_or(is_national) over ()
        )
        select
            year, bool_or(is_national) as is_national, if(count(*) = 1 or bool_or(is_national), arg_min(zone_name, zone), null) as territory,
            if(bool_or(is_national), arg_min(life_expectancy_female, zone), median(life_expectancy_female)) as female,
            if(bool_or(is_national), arg_min(life_expectancy_male, zone), median(life_expectancy_male)) as male,
            if(bool_or(is_national), arg_min(total_fertility_rate, zone), median(total_fertility_rate)) as fertility
        from indicators
        group by year
        having coalesce(female + male, fertility) is not null
        qualify territory is not distinct from last_value(territory) over (order by year rows between unbounded preceding and unbounded following)
        order by female + male + fertility is null, year desc
  charts:
    - id: methods
      title: report_methods
      unit: report_methods_unit
      x: page_age
      sql: |
        with pyramids as (
            from age_pyramid
            inner join zones using (zone)
            qualify zone = min(if(is_national, zone, null)) over (partition by year, method)
                or not bool_or(is_national) over (partition by year, method)
        )
        select
            year::varchar as pick, method as series, age as x, if(count(persons) = count(*), sum(persons), null) as y,
            count(persons) < count(*) as is_masked
        from pyramids
        group by year, method, age
        qualify count(distinct method) over (partition by year) > 1 or count(distinct method) over () = 1
    - id: mortality
      title: report_mortality
      unit: report_mortality_unit
      x: page_age
      format: share
      sql: |
        with quotients as (
            select year, source, age_reached, sum(deaths) / nullif(sum(at_risk), 0) as quotient, count(at_risk) < count(*) as is_masked
            from life_tables
            where source != 'population' and (zone, year) in (select (zone, year) from age_pyramid_gaps)
            group by all
        )
        select
            year::varchar as pick, source as series, age_reached as x,
            if(is_masked, null, quotient) / nullif(
                max(quotient) filter (where source = 'death_corrected' and not is_masked) over (partition by year, age_reached), 0
            ) - 1 as y,
            is_masked
        from quotients
    - id: expectancy
      title: report_expectancy
      unit: report_expectancy_unit
      format: tenths
      rows: *indicators
      sql: |
        select unnest(['female', 'male']) as series, year as x, unnest([female, male]) as y from indicators_by_year
    - id: fertility
      title: report_fertility
      unit: report_fertility_unit
      format: hundredths
      rows: *indicators
      sql: |
        select 'fertility' as series, year as x, fertility as y from indicators_by_year

- id: immigration
  title: report_immigration
  picker: page_groups
  findings:
    - says: report_immigration_found
      sql: |
        with flows as (
            from immigration_flows
            where stratum = 'all' and not is_before_observation and mean is not null
            qualify rank() over (order by model = 'robust' desc, tau desc) = 1
        )
        select first, last, printf('%.3g', columns(* exclude (first, last)))::double as '\0'
        from (
            select
                min(arrival_year) as first, max(arrival_year) as last, avg(mean) as mean, arg_max(mean, arrival_year) as latest,
                arg_max(lower_95, arrival_year) as lower, arg_max(upper_95, arrival_year) as upper
            from flows
            having count(*) > 0
        )
  charts:
    - id: flows
      title: report_flows
      unit: report_flows_unit
      from_zero: true
      sql: |
        select
            if(model = 'robust', 'robust', 'τ = ' || tau) as series, arrival_year as x, mean as y,
            if(model = 'robust', lower_95, null) as low, if(model = 'robust', upper_95, null) as high, mean is null as is_masked
        from immigration_flows
        where stratum = 'all' and not is_before_observation
        union all
        select 'first_' || source, arrival_year, observed, null, null, observed is null
        from immigration_cells
        where stratum = 'all' and duration = 1
        qualify rank() over (order by model = 'robust' desc, tau desc) = 1
    - id: rates
      title: report_rates
      unit: report_rates_unit
      x: page_years_since_arrival
      format: share
      sql: |
        select rate as series, duration as x, mean as y, lower_95 as low, upper_95 as high
        from immigration_rates
        where stratum = 'all'
        qualify rank() over (order by model = 'robust' desc, tau desc) = 1
    - id: first_rates
      title: report_first_rates
      unit: report_first_rates_unit
      kind: bars
      format: share
      sql: |
        select
            split_part(stratum, '=', 1) as pick, rate as series, regexp_replace(stratum, '^[^=]*=', '') as x,
            mean as y, lower_95 as low, upper_95 as high
        from immigration_rates
        where duration = 1 and stratum != 'all' and stratum not like '%=pooled'
        qualify rank() over (partition by split_part(stratum, '=', 1) order by model = 'robust' desc, tau desc) = 1

- id: mobility
  title: report_emigration
  picker: page_period
  findings:
    - says: report_emigration_found
      sql: |
        select
            start_year, end_year,
            max(emigrated) filter (where origin_group = 'immigrant') as immigrants,
            max(emigrated) filter (where origin_group = 'native') as natives
        from panel_mobility
        group by start_year, end_year
        having coalesce(immigrants, natives) is not null
        order by immigrants is null, start_year desc
  charts:
    - id: bounds
      title: report_bounds
      unit: report_bounds_unit
      x: page_age
      format: share
      from_zero: true
      sql: |
        select
            start_year || '–' || end_year as pick, origin_group as series, age_reached as x,
            departure_low_smoothed as y, departure_low_smoothed as low, departure_high_smoothed as high, is_masked
        from panel_mobility_by_age
    - id: seniority
      title: report_seniority
      unit: report_seniority_unit
      kind: bars
      format: share
      sql: |
        select start_year || '–' || end_year as pick, 'emigrated' as series, arrival_period as x, emigrated as y, is_masked
        from panel_mobility_standardised
        where origin_group = 'immigrant' and origin = 'all' and arrival_period != 'all'

- id: rates
  title: report_annual_rates
  findings:
    - says: report_annual_found
      sql: |
        select level, year(start_on) as first, year(end_on) as last, 1000 * annual_rate as rate
        from migration_rates
        where zone is null and sex is null and age is null and annual_rate is not null
        order by end_on desc, annual_rate desc
    - says: report_published_found
      country: FR
      sql: |
        select
            arg_min(1000 * annual_rate, end_on) as earliest, arg_max(1000 * annual_rate, end_on) as latest,
            year(min(start_on)) as first, year(max(end_on)) as last
        from published_migration_rates
        where level = 'commune' and annual_rate is not null
        having count(*) > 0
  charts:
    - id: annual
      title: report_annual
      unit: report_annual_unit
      format: tenths
      from_zero: true
      sql: |
        select level as series, (year(start_on) + year(end_on)) // 2 as x, 1000 * annual_rate as y
        from migration_rates
        where zone is null and sex is null and age is null
    - id: published
      title: report_published
      unit: report_published_unit
      format: tenths
      from_zero: true
      is_real: true
      country: FR
      sql: |
        select level as series, (year(start_on) + year(end_on)) // 2 as x, 1000 * annual_rate as y
        from published_migration_rates

# In the annex.
- id: diagnostics
  title: report_diagnostics
  findings: []
  charts:
    - id: backtests
      title: report_backtests
      unit: report_backtests_unit
      x: page_years_ahead
      format: share
      from_zero: true
      sql: |
        select
            unnest(['projection', 'linear_trend', 'fixed_shares']) as series, horizon as x,
            unnest([avg(median_error), avg(median_error_linear_trend), avg(median_error_fixed_shares)]) as y
        from backtest_summary
        where not is_overseas
        group by horizon
    - id: fit
      title: report_fit
      unit: report_fit_unit
      kind: dots
      x: page_years_since_arrival
      format: tenths
      sql: |
        select model as series, duration as x, residual as y, is_masked
        from immigration_cells
        where stratum = 'all' and coalesce(tau, 0) in (0, (select max(tau) from immigration_cells))
