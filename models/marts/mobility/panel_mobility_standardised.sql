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
    select
        start_year, end_year, origin_group, origin, arrival_period, age_group,
        sum(persons) as persons, sum(movers) as movers, sum(emigrants) as emigrants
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
        sum(by_age.persons) as persons,
        sum(by_age.movers) as movers,
        sum(by_age.emigrants) as emigrants,
        sum(standard.weight * (by_age.movers + by_age.emigrants) / by_age.persons) / sum(standard.weight) as departure,
        sum(standard.weight * by_age.emigrants / by_age.persons) / sum(standard.weight) as emigration,
        coalesce(sum(standard.weight), 0) as standard_covered
    from by_age
    left join standard using (start_year, age_group)
    group by all
),

-- The immigrants' rates are their crude ones. The natives' weigh each age group, and would give a hidden one away.
hidden as (
    select
        start_year,
        origin_group,
        bool_or(shown is null and level = 'all' and measure = 'persons') as hides_total,
        bool_or(shown is null and (level = 'all' or origin_group = 'native')) as hides_outcomes
    from {{ ref('int_panel_shown') }}
    where level in ('all', 'age_group') and measure in ('persons', 'movers', 'emigrants')
    group by all
),

-- The totals would give away a small subgroup, so its siblings are hidden too.
flagged as (
    select
        rates.*,
        rates.origin != 'all' or rates.arrival_period != 'all' as is_subgroup,
        hidden.hides_total or (is_subgroup and {{ has_small('rates.persons', 'start_year, origin_group') }})
            as hides_persons,
        hidden.hides_outcomes or (is_subgroup and (
            {{ has_small('rates.movers', 'start_year, origin_group') }}
            or {{ has_small('rates.emigrants', 'start_year, origin_group') }}
            or {{ has_small('rates.persons - rates.movers - rates.emigrants', 'start_year, origin_group') }}
        )) as hides_rates
    from rates
    inner join hidden using (start_year, origin_group)
)

select
    start_year,
    end_year,
    origin_group,
    origin,
    arrival_period,
    if(hides_persons, null, cast(persons as double)) as persons,
    if(hides_rates, null, departure) as departure_low,
    if(hides_rates, null, emigration) as emigrated,
    if(hides_rates, null, round(standard_covered, 2)) as standard_covered,
    hides_persons or hides_rates as is_masked
from flagged
order by start_year, origin_group, origin, arrival_period
