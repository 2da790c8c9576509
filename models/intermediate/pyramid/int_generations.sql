-- Each generation's year, by age reached: its size at both ends, and its deaths. Newborns start as births.
-- The last row is the open age of 1 January. At the end of the year, it is counted with the row before.
with years as (
    select * from {{ ref('int_source_years') }}
),

populations as (
    select * from {{ ref('int_source_populations') }}
),

grid as (
    select
        zone,
        year,
        source,
        end_zone,
        births is not null as has_births,
        sex,
        {{ each(0, 'open_age + 1') }} as age_reached
    from (select *, unnest(sexes) as sex from years)
),

births as (
    select zone, year, sex, sum(births * if(is_total, {{ share_of_births('sex') }}, 1)) as births
    from (select zone, year, births, sex is null as is_total, {{ each_sex('sex') }} as sex from {{ ref('stg_births') }})
    group by all
),

deaths as (
    select
        zone,
        year,
        years.source,
        given.sex,
        least(given.age_reached, years.open_age + 1) as age_reached,
        sum(given.deaths) as deaths,
        bool_or(given.is_split) as is_split
    from {{ ref('int_zone_deaths') }} as given
    inner join years using (zone, year)
    group by all
)

select
    grid.zone,
    grid.year,
    grid.source,
    grid.sex,
    grid.age_reached,
    coalesce(
        if(grid.age_reached = 0, births.births, at_start.persons), if(grid.age_reached > 0 or grid.has_births, 0, null)
    ) as persons_start,
    coalesce(at_end.persons, 0) as persons_end,
    coalesce(deaths.deaths, 0) as deaths,
    deaths.deaths is not null as has_death_row,
    coalesce(deaths.is_split, false) as deaths_are_split,
    coalesce(at_start.is_stand_in or at_end.is_stand_in, false) as is_stand_in
from grid
left join deaths using (zone, year, source, sex, age_reached)
left join births using (zone, year, sex)
left join populations as at_start
    on
        grid.zone = at_start.zone and grid.year = at_start.year and grid.source = at_start.source
        and grid.sex = at_start.sex and grid.age_reached = at_start.age + 1
left join populations as at_end
    on
        grid.end_zone = at_end.zone and grid.year + 1 = at_end.year and grid.source = at_end.source
        and grid.sex = at_end.sex and grid.age_reached = at_end.age
