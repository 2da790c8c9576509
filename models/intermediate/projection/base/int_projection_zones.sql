-- The parts that make up the country in each base year, and the year of population that each starts from.
-- An overseas zone that enters the series later (Mayotte, in 2014) is carried back at its first year's growth.
with totals as (
    select population.zone, population.year, sum(population.persons) as persons
    from {{ ref('int_population_by_age') }} as population
    semi join (select unnest(zones) as zone from {{ ref('int_projection_frame') }}) using (zone)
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
    bases.base,
    series.zone,
    parts.departement,
    parts.zone as whole_zone,
    cast(row_number() over (partition by bases.base order by series.zone) - 1 as integer) as position,
    series.year as population_year,
    pow(coalesce(nullif(series.growth, 0), 1), bases.base_year - series.year) as carry_back
from series
cross join {{ ref('int_bases') }} as bases
inner join {{ ref('int_parts') }} as parts on series.zone = parts.part
where
    series.year = bases.base_year
    or (
        series.is_first and series.year > bases.base_year and {{ is_overseas('series.zone') }}
        and bases.base_year in (select totals.year from totals)
    )
