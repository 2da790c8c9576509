-- Each département's population in the years of a census by commune. In a year that it lacks, each age is
-- interpolated, or else taken from the nearest year.
with population as (
    select * from {{ ref('int_population_split') }}
),

years as (
    select
        given.zone,
        censuses.year,
        max(given.year) filter (where given.year <= censuses.year) as year_before,
        min(given.year) filter (where given.year >= censuses.year) as year_after
    from (select distinct zone, year from population) as given
    cross join (select distinct year from ({{ by_part('population') }})) as censuses
    group by all
),

weights as (
    select
        zone,
        year,
        coalesce((year - year_before) / nullif(year_after - year_before, 0), 0) as way,
        unnest([coalesce(year_before, year_after), coalesce(year_after, year_before)]) as given_year,
        unnest([1 - way, way]) as weight
    from years
)

select
    zone as departement,
    weights.year,
    population.sex,
    population.age,
    sum(weights.weight * population.persons) as persons,
    bool_and(population.group_from = population.age) as starts_group,
    bool_and(weights.given_year = weights.year) as is_given
from weights
inner join population using (zone)
where population.year = weights.given_year
group by all
