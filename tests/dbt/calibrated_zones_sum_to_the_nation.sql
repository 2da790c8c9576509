-- After the base year, the zones that a national projection covers sum to it by sex and age. A zone that is
-- only partly covered cannot be told apart here: parts_sum_to_their_departement checks those.
with national as (
    select scenario, year, sex, least(age, 99) as age, sum(value) as persons
    from {{ ref('stg_national_projection') }}
    where measure = 'population' and year > (select frame.base_year from {{ ref('int_projection_frame') }} as frame)
    group by all
),

zones as (
    select
        territories.scenario,
        territories.year,
        parts.whole_zone as zone,
        avg(cast({{ covers('territories.territory', 'parts.departement') }} as integer)) as covered
    from (
        select scenario, year, min(territory) as territory
        from {{ ref('stg_national_projection') }}
        where measure = 'population'
        group by all
    ) as territories
    cross join {{ main('int_projection_zones') }} as parts
    group by all
),

covered as (
    select * from zones qualify covered = 1 and bool_and(covered in (0, 1)) over (partition by scenario, year)
)

select scenario, year, sex, age
from (
    select scenario, year, sex, age, sum(persons) as persons
    from {{ ref('projected_population') }}
    semi join covered using (scenario, year, zone)
    group by all
) as projected
inner join national using (scenario, year, sex, age)
where abs(projected.persons - national.persons) > 1e-4
