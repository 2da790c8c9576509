-- The country's observed past, from which the intervals take their national spread.
select
    zone,
    year,
    indicators.total_fertility_rate,
    (indicators.life_expectancy_female + indicators.life_expectancy_male) / 2 as life_expectancy,
    balance.apparent_net_migration / balance.population_start as net_migration_rate
from {{ ref('demographic_indicators') }} as indicators
left join {{ ref('population_balance') }} as balance using (zone, year, source)
semi join {{ ref('int_national_zones') }} using (zone)
where source = 'population'
qualify zone = min(zone) over (partition by year)
order by year
