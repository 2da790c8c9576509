-- Solignac's table 2: rates on the ages of all immigrants, in five-year groups. A group that has nobody at
-- some ages, as long-settled immigrants have no young children, is standardised on the others.
with cells as (
    select *, age // 5 as age_group from {{ ref('int_panel_cells') }}
),

standard as (
    select start_year, age_group, sum(persons) / sum(sum(persons)) over (partition by start_year) as weight
    from cells
    where origin_group = 'immigrant'
    group by start_year, age_group
),

-- Each immigrant also counts in the totals over origins and over periods. Natives count only in their total.
by_age as (
    select start_year, end_year, origin_group, origin, arrival_period, age_group, {{ panel_counts() }}
    from (
        select * replace (unnest(if(origin_group = 'native', ['all'], ['all', arrival_period])) as arrival_period)
        from (select * replace (unnest(if(origin_group = 'native', ['all'], ['all', origin])) as origin) from cells)
    )
    group by all
),

rates as (
    select
        start_year,
        by_age.end_year,
        by_age.origin_group,
        by_age.origin,
        by_age.arrival_period,
        {{ panel_counts() }},
        sum(standard.weight * (by_age.movers + by_age.emigrants) / by_age.persons) / sum(standard.weight) as departure,
        sum(standard.weight * by_age.emigrants / by_age.persons) / sum(standard.weight) as emigration,
        coalesce(sum(standard.weight), 0) as standard_covered
    from by_age
    left join standard using (start_year, age_group)
    group by all
),

flagged as (
    select
        *,
        {{ has_small('persons', 'start_year, origin_group') }} as hides_persons,
        -- The totals would give away a hidden group, so its siblings are hidden too.
        case when origin = 'all' and arrival_period = 'all' then is_small else bool_or(is_small) over siblings end
            as hides_rates
    from (
        select
            *, {{ is_small('movers') }} or {{ is_small('emigrants') }} or {{ is_small('stayers + deaths') }} as is_small
        from rates
    )
    window siblings as (partition by start_year, origin_group)
)

select
    start_year,
    end_year,
    origin_group,
    origin,
    arrival_period,
    if(hides_persons, null, persons) as persons,
    if(hides_rates, null, departure) as departure_low,
    if(hides_rates, null, emigration) as emigrated,
    if(hides_rates, null, round(standard_covered, 2)) as standard_covered,
    hides_persons or hides_rates as is_masked
from flagged
order by start_year, origin_group, origin, arrival_period
