-- The user's own age groups, with the bounds of the scenarios that have them.
with ages as (
    select age_group, {{ each('first_age', 'last_age') }} as age from {{ ref('int_age_groups') }}
),

zones as (
    select population.scenario, population.zone, population.year, ages.age_group, sum(population.persons) as persons
    from {{ ref('projected_population') }} as population
    inner join ages using (age)
    group by all
),

totals as (
    select * from zones
    union all
    select scenario, 'all' as zone, year, age_group, sum(persons) as persons from zones group by all
)

select scenario, zone, year, age_group, totals.persons, lower_80, upper_80, lower_95, upper_95
from totals
left join {{ engine_table('intervals') }} using (scenario, zone, year, age_group)
order by scenario, zone, year, age_group
