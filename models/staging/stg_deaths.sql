-- Deaths in age groups, by completed age or by age reached. A generation becomes an age reached,
-- and the oldest is open if it has the same age in every year of its file. In a file of one year,
-- it must also be 95 or more, or have over twice the deaths of the next generation.
{{ config(materialized='table') }}

with generations as (
    select *, year - birth_year as generation_age, max(generation_age) over (partition by file, year) as oldest_age
    from ({{ by_departement('deaths', ['sex', 'birth_year', 'age_reached', 'completed_age', 'age_to'], 'deaths') }})
),

deaths as (
    select
        *,
        generation_age >= {{ youngest_open_age() }}
        and generation_age = max(oldest_age) over in_file
        and generation_age = min(oldest_age) over in_file
        and (
            min(year) over in_file < max(year) over in_file or generation_age >= 95
            or sum(deaths) filter (where generation_age = oldest_age) over in_file
            > 2 * sum(deaths) filter (where generation_age = oldest_age - 1) over in_file
        ) as is_oldest
    from generations
    window in_file as (partition by file)
)

select
    zone,
    year,
    sex,
    completed_age is not null as is_completed_age,
    coalesce(completed_age, age_reached, generation_age) as age,
    case when is_oldest then {{ open_age() }} else coalesce(age_to, generation_age) end as age_to,
    deaths,
    territory,
    file
from deaths
