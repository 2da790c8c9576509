-- Past projections against what was later observed. The two rivals are scaled to the projection's total,
-- apart for overseas zones, so that all three differ only in how they share it out.
with observed as (
    select zone, year, sum(persons) as persons from {{ ref('stg_population') }} group by all
),

past as (
    select
        projected.base_year,
        zone,
        at_base.persons as at_base,
        (at_base.persons - arg_min(before.persons, before.year)) / (projected.base_year - min(before.year)) as slope
    from (select distinct base_year, zone from {{ engine_table('backtests') }}) as projected
    inner join observed as at_base using (zone)
    left join observed as before on projected.zone = before.zone and projected.base_year - before.year between 1 and 5
    where at_base.year = projected.base_year
    group by projected.base_year, zone, at_base.persons
),

rivals as (
    select
        projected.*,
        observed.persons as observed,
        past.at_base,
        case when past.slope is not null then greatest(past.at_base + past.slope * (year - base_year), 0) end as trend
    from {{ engine_table('backtests') }} as projected
    inner join observed using (zone, year)
    inner join past using (base_year, zone)
    where year > base_year
)

select
    base_year,
    zone,
    year,
    year - base_year as horizon,
    scenario,
    observed,
    persons as projected,
    lower_80,
    upper_80,
    lower_95,
    upper_95,
    trend
    * sum(persons) filter (where trend is not null) over country
    / nullif(sum(trend) over country, 0) as linear_trend,
    at_base * sum(persons) over country / nullif(sum(at_base) over country, 0) as fixed_shares,
    persons / nullif(observed, 0) - 1 as error
from rivals
window country as (partition by base_year, year, {{ is_overseas('zone') }})
order by base_year, zone, year
