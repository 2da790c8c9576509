-- Births for each woman of a generation, on its mean size over the year.
with women as (
    select
        generations.*,
        years.is_split,
        case
            when years.births_match_start and years.births_match_end then (persons_start + persons_end) / 2
            when years.births_match_start then persons_start
            else persons_end
        end as women
    from {{ ref('int_generations') }} as generations
    inner join {{ ref('int_source_years') }} as years using (zone, year, source)
    where generations.sex = 'female' and (years.births_match_start or years.births_match_end)
)

select
    zone,
    year,
    women.source,
    age_reached,
    births.births,
    women.women,
    births.births / nullif(women.women, 0) as rate,
    births.is_split or women.is_split or women.is_stand_in as is_modelled
from {{ ref('int_births_split') }} as births
inner join women using (zone, year, age_reached)
order by zone, year, source, age_reached
