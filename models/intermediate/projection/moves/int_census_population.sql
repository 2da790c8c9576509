-- Each zone's population in the year of the moves (or its nearest), with the standard propensity
-- to have moved during the span. Their product gives an age profile to moves that have none.
with frame as (
    select * from {{ ref('int_projection_frame') }} where moves_year is not null
),

population as (
    select * from {{ ref('int_population_by_age') }}
),

years as (
    select zone, {{ nearest('given.year', 'frame.moves_year') }} as year
    from (select distinct zone, year from population) as given
    inner join frame on list_contains(frame.zones, given.zone)
    group by all
),

mobility as (
    select ages.age, avg(standard.mobility) as mobility
    from (select {{ each(0, 99) }} as age) as ages
    cross join frame
    inner join {{ ref('int_standard_schedules') }} as standard
        on standard.age between ages.age - frame.span_years + 1 and ages.age
    where ages.age >= frame.span_years
    group by all
),

zones as (
    select zone, year, sex, age, population.persons, mobility.mobility
    from (select *, {{ each_sex() }} as sex from years)
    cross join mobility
    left join population using (zone, year, sex, age)
)

-- The small floor lets people leave at an age at which nobody is left.
select zone, year, sex, age, persons, (coalesce(persons, 0) + 1e-9) * mobility as propensity
from zones
union all
select 'abroad' as zone, null as year, sex, age, null as persons, sum((coalesce(persons, 0) + 1e-9) * mobility)
from zones
group by sex, age
