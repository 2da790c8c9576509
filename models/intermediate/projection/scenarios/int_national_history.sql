-- The country's observed past, from which the intervals take their national spread. Without national
-- figures, it is the mean of the zones, in the years for which all have some.
with zones as (
    select
        zone,
        year,
        indicators.total_fertility_rate,
        (indicators.life_expectancy_female + indicators.life_expectancy_male) / 2 as life_expectancy,
        balance.apparent_net_migration / nullif(balance.population_start, 0) as net_migration_rate,
        balance.population_start as persons,
        zone in (select national.zone from {{ ref('int_national_zones') }} as national) as is_national
    from {{ ref('demographic_indicators') }} as indicators
    left join {{ ref('population_balance') }} as balance using (zone, year, source)
    where source = 'population'
)

select year, total_fertility_rate, life_expectancy, net_migration_rate
from zones
where is_national
qualify zone = min(zone) over (partition by year)
union all
select
    year,
    weighted_avg(total_fertility_rate, persons) as total_fertility_rate,
    weighted_avg(life_expectancy, persons) as life_expectancy,
    weighted_avg(net_migration_rate, persons) as net_migration_rate
from zones
where not exists (select 1 from zones as nation where nation.is_national)
group by year
qualify count(persons) = max(count(persons)) over ()
order by year
