-- Population by département, in the age groups given. Ages from 99 are one open age.
{{ config(materialized='table') }}

select
    zone,
    year,
    sex,
    least(age, {{ top_age() }}) as age,
    least(age_to, {{ top_age() }}) as age_to,
    sum(persons) as persons,
    min(territory) as territory,
    min(file) as file
from ({{ by_departement('population', ['sex', 'age', 'age_to'], 'persons') }})
group by zone, year, sex, least(age, {{ top_age() }}), least(age_to, {{ top_age() }})
