-- Deaths in age groups, by completed age or by age reached. A generation becomes an age reached,
-- and the oldest generation of a file is open, like the highest age.
with deaths as (
    select
        *,
        year - birth_year as generation_age,
        birth_year = min(birth_year) over (partition by file, year) and year - birth_year >= 45 as is_oldest
    from {{ input_table('deaths') }}
)

select
    zone,
    year,
    sex,
    completed_age is not null as is_completed_age,
    coalesce(completed_age, age_reached, generation_age) as age,
    case when is_oldest then 130 else coalesce(age_to, generation_age) end as age_to,
    deaths,
    {{ territory() }} as territory,
    file
from deaths
