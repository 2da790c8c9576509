-- What back-tests are judged against: each département and each of the user's zones, in the back-tests' age groups
-- and in total. A group that cuts through one of the inputs' is not observed, and has no row.
with given as (
    select 'departement' as level, zone, year, sex, age, age_to, persons
    from {{ ref('stg_population') }}
    semi join (select departement as zone from {{ main('int_projection_zones') }}) using (zone)
    union all
    select 'zone' as level, zone, year, sex, age, age_to, persons from {{ ref('int_observed_zones') }}
),

cells as (
    select *, least(age // 5 * 5, 85) as first_age, least(age_to // 5 * 5, 85) as reaches from given
),

straddled as (
    select level, zone, year, 5 * {{ each('first_age // 5', 'reaches // 5') }} as first_age
    from cells
    where reaches > first_age
)

select
    level,
    zone,
    year,
    first_age,
    if(first_age = 85, '85+', format('{:02d}-{:02d}', first_age, first_age + 4)) as age_group,
    sum(persons) as observed
from cells
anti join straddled using (level, zone, year, first_age)
group by level, zone, year, first_age
union all
select level, zone, year, null, 'all', sum(persons) from cells group by level, zone, year
