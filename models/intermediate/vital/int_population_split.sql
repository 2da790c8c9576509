-- Population by single age, 99 being open. A group is split with the national profile and keeps its total.
with spread as (
    select
        zone,
        year,
        sex,
        age as group_from,
        age_to as group_to,
        {{ each('age', 'age_to') }} as age,
        persons,
        territory,
        file
    from {{ ref('stg_population') }}
),

split as (
    select
        spread.* exclude (persons),
        spread.persons * {{ share_of('profile.weight', 'zone, year, sex, group_from, group_to') }} as persons
    from spread
    inner join {{ ref('int_national_age_profile') }} as profile using (year, sex, age)
)

select
    zone,
    year,
    sex,
    age,
    sum(persons) as persons,
    min(group_from) as group_from,
    max(group_to) as group_to,
    min(territory) as territory,
    min(file) as file
from split
group by zone, year, sex, age
