-- Births beside the women of that generation at the end of the year. A cut département's births are
-- shared by its parts' women and levels.
with births as (
    select parts.part as zone, parts.departement, births.year, births.age_reached, births.births as whole
    from {{ ref('int_births_split') }} as births
    inner join {{ ref('int_parts') }} as parts on births.zone = parts.departement
),

women as (
    {{ mothers('births', ref('int_population_by_age')) }}
),

cells as (
    select *, whole * {{ share_of('coalesce(women.women, 0)', 'departement, year, age_reached') }} as expected
    from births
    inner join women using (zone, year, age_reached)
),

levels as (
    {{ part_levels('births', 'cells') }}
)

select
    zone,
    year,
    age_reached,
    women,
    whole * {{ share_of('expected * coalesce(levels.level, 1)', 'departement, year, age_reached') }} as births
from cells
left join levels using (zone, year)
