# What the page holds of each zone. `all` stands for the zones together.
# A query is left out if the warehouse lacks its mart. Those `by_year` keep only the years that the page offers.
totals:
  mart: projected_totals
  by_year: true
  sql: |
    with ages as (
        select
            scenario, coalesce(zone, 'all') as zone, year,
            sum(aged_0_19) as aged_0_19, sum(aged_20_64) as aged_20_64, sum(aged_65_plus) as aged_65_plus
        from projected_summary
        group by scenario, year, rollup (zone)
    )
    select zone, scenario, year, persons, lower_80, upper_80, lower_95, upper_95, aged_0_19, aged_20_64, aged_65_plus
    from projected_totals
    inner join ages using (scenario, zone, year)

observed:
  mart: observed_population
  sql: |
    with zones_and_all as (
        select coalesce(zone, 'all') as zone, year, sum(persons) as persons, count(distinct zone) as zones
        from observed_population
        group by year, rollup (zone)
    )
    select zone, year, persons
    from zones_and_all
    where zone != 'all' or zones = (select count(distinct zone) from projected_summary)

groups:
  mart: projected_age_groups
  by_year: true
  sql: |
    select zone, scenario, age_group, year, persons, lower_80, upper_80
    from projected_age_groups

# An observed age group that straddles one of the report's is shared out as its single ages are in the base year.
observed_groups:
  mart: observed_population
  sql: |
    with age_groups as (
        select distinct
            age_group,
            regexp_extract(age_group, '^\d+')::int as first_age,
            if(ends_with(age_group, '+'), 130, regexp_extract(age_group, '\d+$')::int) as last_age
        from projected_age_groups
    ),
    base as (
        select zone, sex, age as single_age, persons
        from projected_population
        where scenario = (select scenario from projected_scenarios where is_leading)
            and year = (select base_year from projected_scenarios where is_leading)
    ),
    shares as (
        select
            zone, sex, age, age_to, age_group,
            age < first_age or age_to > last_age as is_split,
            if(is_split, coalesce(sum(if(single_age between first_age and last_age, persons, 0)) / nullif(sum(persons), 0), 0), 1) as share
        from (select distinct zone, sex, age, age_to from observed_population)
        inner join age_groups on age <= last_age and age_to >= first_age
        inner join base using (zone, sex)
        where single_age between least(age, 99) and age_to
        group by zone, sex, age, age_to, age_group, first_age, last_age
    ),
    zones_and_all as (
        select
            coalesce(zone, 'all') as zone, age_group, year, sum(persons * share) as persons,
            bool_or(is_split) as is_split, count(distinct zone) as zones
        from observed_population
        inner join shares using (zone, sex, age, age_to)
        where year >= (select min(base_year) from projected_scenarios) - 25
        group by age_group, year, rollup (zone)
    )
    select zone, age_group, year, persons, is_split
    from zones_and_all
    where zone != 'all' or zones = (select count(distinct zone) from projected_summary)

pyramid:
  mart: projected_population
  by_year: true
  sql: |
    with five_years as (
        select coalesce(zone, 'all') as zone, scenario, year, sex, age // 5 as five, sum(persons) as persons
        from projected_population
        group by scenario, year, sex, five, rollup (zone)
    )
    select
        zone, scenario, year,
        list(round(persons)::bigint order by five) filter (where sex = 'male') as men,
        list(round(persons)::bigint order by five) filter (where sex = 'female') as women
    from five_years
    group by zone, scenario, year

# From the base year to `year`.
components:
  mart: projected_components
  by_year: true
  sql: |
    with yearly as (
        select
            coalesce(zone, 'all') as zone, scenario, year + 1 as year, sum(births - deaths) as natural_change,
            sum(arrivals - departures) as with_zones, sum(immigrants - emigrants) as with_abroad,
            sum(child_residual) as child_residual, sum(adjustment) as adjustment
        from projected_components
        group by scenario, projected_components.year, rollup (zone)
    )
    select
        zone, scenario, year,
        sum(natural_change) over so_far as natural_change, sum(with_zones) over so_far as with_zones,
        sum(with_abroad) over so_far as with_abroad, sum(child_residual) over so_far as child_residual,
        sum(adjustment) over so_far as adjustment
    from yearly
    window so_far as (partition by zone, scenario order by year)

# Moves are yearly means over the first ten years. Those between zones cancel out in `all`.
moves_by_age:
  mart: projected_flows_by_age
  sql: |
    select
        coalesce(zone, 'all') as zone, scenario, age_group,
        sum(immigrants + arrivals) / count(distinct year) - grouping(zone) * sum(arrivals) / count(distinct year) as arrivals,
        sum(emigrants + departures) / count(distinct year) - grouping(zone) * sum(departures) / count(distinct year) as departures
    from projected_flows_by_age
    inner join projected_scenarios using (scenario)
    where year < base_year + 10
    group by scenario, age_group, rollup (zone)

# A null partner is abroad.
partners:
  mart: projected_flows
  sql: |
    with flows as (
        select scenario, origin, destination, sum(persons) / least(10, horizon - base_year) as persons
        from projected_flows
        inner join projected_scenarios using (scenario)
        where year < base_year + 10
        group by scenario, origin, destination, horizon, base_year
    ),
    sides as (
        select scenario, destination as zone, origin as partner, persons as arrived, 0 as departed from flows
        union all
        select scenario, origin, destination, 0, persons from flows
        union all
        select scenario, zone, null, avg(immigrants), avg(emigrants)
        from projected_components
        inner join projected_scenarios using (scenario)
        where year < base_year + 10 and exists (from projected_flows)
        group by scenario, zone
    )
    select zone, scenario, partner, sum(arrived) as arrivals, sum(departed) as departures
    from sides
    group by zone, scenario, partner
    qualify row_number() over (partition by zone, scenario order by round(arrivals + departures, 3) desc, partner) <= 7

# `to_build` runs from the base year to `year`.
housing:
  mart: projected_housing
  by_year: true
  decimals: {household_size: 3}
  sql: |
    with zones_and_all as (
        select
            coalesce(zone, 'all') as zone, scenario, year, sum(households) as households,
            sum(households * household_size) / nullif(sum(households), 0) as household_size,
            sum(dwellings_needed) as dwellings_needed, count(*) as zones
        from projected_housing
        group by scenario, year, rollup (zone)
    )
    select
        zone, scenario, year, households, household_size, dwellings_needed,
        sum(dwellings_needed) over (
            partition by zone, scenario order by year rows between unbounded preceding and 1 preceding
        ) as to_build
    from zones_and_all
    where zone != 'all' or zones = (select count(distinct zone) from projected_summary)

# Of a zone's back-tests, that which looks closest to ten years ahead; of those, the latest.
backtest:
  mart: backtest_by_age
  decimals: {error: 5, rival_error: 5, share_within: 4}
  sql: |
    with chosen as (
        select *, projected / nullif(observed, 0) - 1 as missed, cohort_change / nullif(observed, 0) - 1 as rival_missed
        from backtest_by_age
        qualify rank() over (partition by zone order by abs(horizon - 10), base_year desc, year desc) = 1
    )
    select
        zone, base_year, year, age_group, observed, projected, missed as error, rival_missed as rival_error,
        (observed between lower_80 and upper_80)::int::double as share_within, 1 as zones
    from chosen
    union all
    select
        'all', base_year, year, age_group, sum(observed), sum(projected), median(abs(missed)), median(abs(rival_missed)),
        avg((observed between lower_80 and upper_80)::int), count(*)
    from chosen
    group by base_year, year, age_group
    qualify rank() over (order by count(*) desc, base_year desc, year desc) = 1

# The error on the total, from each base year, as close to ten years ahead as it goes.
backtest_totals:
  mart: backtest_by_zone
  decimals: {error: 5}
  sql: |
    select zone, base_year, year, error
    from backtest_by_zone
    qualify rank() over (partition by zone, base_year order by abs(horizon - 10), year desc) = 1
