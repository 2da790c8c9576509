-- Births by mother's single age reached, from 15 to 50. A total or a group is split in proportion
-- to the births that the national schedule would give the zone.
with births as (
    select zone, year, age, age_to, bool_and(has_age) as has_age, sum(births) as births, min(territory) as territory
    from {{ ref('stg_births') }}
    group by all
),

cells as (
    {{ mothers('births', ref('int_age_weights')) }}
),

split as (
    select
        cells.zone,
        cells.year,
        cells.age_reached,
        births.age_to > births.age as is_split,
        births.births * {{ share_of(
            'schedule.rate * coalesce(cells.women, 1)', 'births.zone, births.year, births.age, births.age_to'
        ) }} as births
    from births
    inner join cells
        on
            births.zone = cells.zone and births.year = cells.year
            and cells.age_reached between births.age and births.age_to
    inner join {{ ref('int_national_schedules') }} as schedule
        on schedule.measure = 'fertility_rate' and cells.year = schedule.year and cells.age_reached = schedule.age
),

years as (
    select zone, year, bool_and(has_age) as has_age, min(territory) as territory from births group by all
)

select
    zone,
    year,
    age_reached,
    years.has_age,
    years.territory,
    coalesce(sum(split.births), 0) as births,
    coalesce(bool_or(split.is_split), false) as is_split
from cells
inner join years using (zone, year)
left join split using (zone, year, age_reached)
group by all
