with totals as (
    select scenario, coalesce(zone, 'all') as zone, year, 'all' as age_group, sum(persons) as persons
    from {{ ref('projected_summary') }} as summary
    group by scenario, year, rollup (summary.zone)
)

select scenario, zone, year, totals.persons, lower_80, upper_80, lower_95, upper_95
from totals
left join {{ engine_table('intervals') }} using (scenario, zone, year, age_group)
order by scenario, zone, year
