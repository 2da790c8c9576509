-- Population by single age, 99 being open. A group is split with the national profile and keeps its total.
with population as (
    select * rename (age as group_from, age_to as group_to) from {{ ref('stg_population') }}
),

spread as (
    select *, {{ each('group_from', 'group_to') }} as age
    from (select distinct year, sex, group_from, group_to from population)
),

shares as (
    select spread.*, {{ share_of('profile.weight', 'year, sex, group_from, group_to') }} as share
    from spread
    inner join {{ ref('int_national_age_profile') }} as profile using (year, sex, age)
)

select
    population.zone,
    year,
    sex,
    shares.age,
    sum(population.persons * shares.share) as persons,
    min(group_from) as group_from,
    max(group_to) as group_to,
    min(population.territory) as territory,
    min(population.file) as file
from population
inner join shares using (year, sex, group_from, group_to)
group by population.zone, year, sex, shares.age
