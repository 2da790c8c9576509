-- Births by mother's single age reached, beside the women of that generation at the end of the year.
-- A total or a group is split in proportion to the births that the national schedule would give the zone.
with births as (
    select zone, year, age, age_to, sum(births) as births, min(territory) as territory
    from {{ ref('stg_births') }}
    group by all
),

women as (
    select * from {{ ref('int_population_by_age') }} where sex = 'female'
),

grid as (
    select
        wanted.zone,
        wanted.year,
        wanted.territory,
        {{ nearest('given.year', '(wanted.year + 0.5)') }} as population_year,
        {{ each(15, 50) }} as age_reached
    from (select zone, year, min(territory) as territory from births group by all) as wanted
    left join (select distinct zone, year from women) as given using (zone)
    group by wanted.zone, wanted.year, wanted.territory
),

-- Where only the start of the year is known, the same generation is a year younger.
cells as (
    select grid.*, women.persons as women
    from grid
    left join women
        on
            grid.zone = women.zone and grid.population_year = women.year
            and women.age = grid.age_reached - cast(grid.population_year = grid.year as integer)
),

split as (
    select
        cells.zone,
        cells.year,
        cells.age_reached,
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
)

select
    cells.*,
    coalesce(sum(split.births), 0) as births
from cells
left join split using (zone, year, age_reached)
group by all
