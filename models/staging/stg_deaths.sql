-- Deaths in age groups, by completed age or by age reached. A generation becomes an age reached,
-- and the oldest is open if it has the same age in every year of its file.
{{ config(materialized='table') }}

with generations as (
    select *, year - birth_year as generation_age, max(generation_age) over (partition by file, year) as oldest_age
    from ({{ by_departement('deaths', ['sex', 'birth_year', 'age_reached', 'completed_age', 'age_to'], 'deaths') }})
),

deaths as (
    select
        *,
        generation_age >= 45 and generation_age = max(oldest_age) over (partition by file)
        and generation_age = min(oldest_age) over (partition by file) as is_oldest
    from generations
)

select
    zone,
    year,
    sex,
    completed_age is not null as is_completed_age,
    coalesce(completed_age, age_reached, generation_age) as age,
    case when is_oldest then 130 else coalesce(age_to, generation_age) end as age_to,
    deaths,
    territory,
    file
from deaths
