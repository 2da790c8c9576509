-- Rates times the population. School ages need no rate.
with counts as (
    select population.scenario, zone, year, rates.measure, sex, age, population.persons * rates.rate as persons
    from {{ ref('projected_population') }} as population
    inner join {{ ref('int_zone_rates') }} as rates using (zone, year, sex, age)
    union all
    select scenario, zone, year, 'school_age' as measure, sex, age, persons
    from {{ ref('projected_population') }}
    where age between 3 and 24
)

select
    scenario,
    zone,
    year,
    measure,
    sex,
    case
        when measure in ('pupil', 'school_age')
            then case
                when age < 3 then '00-02'
                when age < 6 then '03-05'
                when age < 11 then '06-10'
                when age < 15 then '11-14'
                when age < 18 then '15-17'
                when age < 25 then '18-24'
                else '25+'
            end
        when age < 25 then '00-24'
        when age < 50 then '25-49'
        when age < 65 then '50-64'
        when age < 80 then '65-79'
        else '80+'
    end as age_group,
    sum(persons) as persons
from counts
group by all
order by all
