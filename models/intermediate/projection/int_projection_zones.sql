-- The zones that partition the country in the base year, and the year of population that each starts from.
-- An overseas zone that enters the series later (Mayotte, in 2014) is carried back at its first year's growth.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

totals as (
    select population.zone, population.year, sum(population.persons) as persons
    from {{ ref('int_population_by_age') }} as population
    inner join frame on list_contains(frame.zones, population.zone)
    group by all
),

series as (
    select
        *,
        year = min(year) over (partition by zone) as is_first,
        pow(lead(persons) over by_year / nullif(persons, 0), 1.0 / (lead(year) over by_year - year)) as growth
    from totals
    window by_year as (partition by zone order by year)
)

select
    series.zone,
    series.year as population_year,
    pow(coalesce(nullif(series.growth, 0), 1), frame.base_year - series.year) as carry_back
from series
cross join frame
where
    series.year = frame.base_year
    or (
        series.is_first and series.year > frame.base_year and {{ is_overseas('series.zone') }}
        and frame.base_year in (select totals.year from totals)
    )
