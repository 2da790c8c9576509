-- Moves by group of age at the census. A row without age is for all ages.
select
    origin,
    destination,
    year,
    span_years,
    sex,
    age is not null as has_age,
    least(coalesce(age, 0), 99) as age,
    least(coalesce(age_to, 99), 99) as age_to,
    persons,
    file
from {{ input_table('moves') }}
