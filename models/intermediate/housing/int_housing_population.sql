-- The population of each place that counts its households, in the known years on either side of each count.
with counts as (
    select distinct level, place, year from {{ ref('int_housing_counts') }} where measure in ('households', 'main')
),

population as (
    select zone as part, year, sex, age, persons from {{ ref('int_population_by_age') }}
),

-- The country's own series comes first: the zones given may be only some of it.
members as (
    select level, place, part, 2 as rank from {{ ref('int_housing_places') }}
    union all
    select 'nation' as level, 'all' as place, min(part) as part, 1 as rank
    from population
    where part in (select national.zone from {{ ref('int_national_zones') }} as national)
),

known as (
    select level, place, year, min(rank) as rank
    from (
        select members.level, members.place, members.rank, years.year
        from (select *, count(*) over (partition by level, place, rank) as parts from members) as members
        inner join (select distinct part, year from population) as years using (part)
        group by members.level, members.place, members.rank, members.parts, years.year
        having count(*) = members.parts
    )
    group by all
),

wanted as (
    select
        level,
        place,
        unnest([
            max(known.year) filter (where known.year <= counts.year),
            min(known.year) filter (where known.year >= counts.year)
        ]) as year
    from counts
    inner join known using (level, place)
    group by level, place, counts.year
)

select level, place, year, population.sex, population.age, sum(population.persons) as persons
from known
semi join wanted using (level, place, year)
inner join members using (level, place, rank)
inner join population using (part, year)
group by all
