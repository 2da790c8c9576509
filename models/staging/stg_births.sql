-- Births by group of mother's age reached. Mothers under 15 count as 15, and over 50 as 50.
{{ config(materialized='table') }}

select
    zone,
    year,
    sex,
    mother_age is not null as has_age,
    least(greatest(coalesce(mother_age, 15), 15), 50) as age,
    least(greatest(coalesce(age_to, 50), 15), 50) as age_to,
    births,
    territory,
    file
from ({{ by_departement('births', ['sex', 'mother_age', 'age_to'], 'births') }})
