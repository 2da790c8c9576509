-- National projections. Years before `start_year` are observed ones that a workbook also gives.
select
    scenario,
    zone,
    year,
    measure,
    coalesce(sex, 'female') as sex,
    age,
    value,
    coalesce(
        start_year,
        min(year) filter (where measure = 'population') over (partition by scenario),
        min(year) over (partition by scenario)
    ) as start_year,
    {{ territory() }} as territory,
    file
from {{ input_table('national_projection') }}
