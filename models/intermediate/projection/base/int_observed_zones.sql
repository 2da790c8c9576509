-- The projected zones' own population, in the years in which all their parts were counted. Its groups are the
-- finest that the parts share.
with parts as (
    select *, count(*) over (partition by whole_zone) as parts from {{ main('int_projection_zones') }}
),

counted as (
    select parts.whole_zone, given.*
    from {{ ref('int_population_by_age') }} as given
    inner join parts using (zone)
    where given.is_counted and not given.is_pyramid
    qualify count(distinct zone) over (partition by parts.whole_zone, given.year) = parts.parts
),

ages as (
    select whole_zone as zone, year, sex, age, sum(persons) as persons, bool_and(starts_group) as starts_group
    from counted
    group by whole_zone, year, sex, age
)

select zone, year, sex, first_age as age, max(ages.age) as age_to, sum(persons) as persons
from (
    select *, max(if(starts_group, age, 0)) over (partition by zone, year, sex order by age) as first_age from ages
) as ages
group by zone, year, sex, first_age
