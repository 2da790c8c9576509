-- The births behind the base rates, beside the women of that generation at the end of the year.
with births as (
    select *
    from {{ ref('int_births_split') }}
    semi join (select * from {{ ref('int_rate_years') }} where event = 'births') using (zone, year)
),

women as (
    {{ mothers('births', ref('int_population_by_age')) }}
)

select zone, year, age_reached, women.women, births.births
from births
inner join women using (zone, year, age_reached)
