-- The population that each base starts from, on a full grid of zones, sexes and ages.
with grid as (
    select *, {{ each(0, 99) }} as age
    from (select *, {{ each_sex() }} as sex from {{ ref('int_projection_zones') }})
)

select
    grid.base,
    grid.zone,
    grid.sex,
    grid.age,
    coalesce(population.persons, 0) * grid.carry_back as persons,
    population.persons is not null as is_given
from grid
left join {{ ref('int_population_by_age') }} as population
    on
        grid.zone = population.zone and grid.population_year = population.year
        and grid.sex = population.sex and grid.age = population.age
