-- The population of each part: the one given, or else the corrected pyramid of that year. A cut
-- département is shared out as at the nearest census.
with given as (
    select * from {{ ref('int_population_split') }}
),

-- A pyramid whose surveys stop below 99 has its open age split like any other group.
pyramids as (
    select
        zone,
        year,
        sex,
        age as group_from,
        if(is_open_age, 99, age) as group_to,
        {{ each('age', 'if(is_open_age, 99, age)') }} as age,
        persons
    from {{ ref('int_pyramid') }}
    anti join given using (zone, year)
    where method = 'death_corrected'
),

departements as (
    select *, false as is_pyramid from given
    union all by name
    select
        pyramids.* replace (
            pyramids.persons * {{ share_of('profile.weight', 'zone, year, sex, group_from') }} as persons
        ),
        {{ territory(given='null') }} as territory,
        (select min(survey.file) from {{ ref('stg_survey') }} as survey) as file,
        true as is_pyramid
    from pyramids
    inner join {{ ref('int_national_age_profile') }} as profile using (year, sex, age)
),

shares as (
    select * rename (departement as zone) from {{ ref('int_part_shares') }}
)

select *, true as is_counted, group_from = age as starts_group from departements anti join shares using (zone)
union all by name
select
    departements.* replace (shares.part as zone, departements.persons * shares.share as persons),
    years.given_year = departements.year and not shares.is_from_moves as is_counted,
    departements.group_from = departements.age and (shares.starts_group or not is_counted) as starts_group
from departements
inner join ({{ nearest_years('departements', 'shares') }}) as years using (zone, year)
inner join shares
    on
        departements.zone = shares.zone and years.given_year = shares.year
        and departements.sex = shares.sex and departements.age = shares.age
