-- Deaths by single age reached, 100 being open, beside the generation's size on 1 January.
-- A group is split in proportion to the deaths that the national schedule would give the zone.
with deaths as (
    select * from {{ ref('stg_deaths') }}
),

population as (
    select * from {{ ref('int_population_by_age') }}
),

population_years as (
    select wanted.zone, wanted.year, {{ nearest('given.year', 'wanted.year') }} as population_year
    from (select distinct zone, year from deaths) as wanted
    inner join (select distinct zone, year from population) as given using (zone)
    group by all
),

-- Newborns were not there on 1 January. The children aged 0 stand in for them in the split.
cells as (
    select
        population_years.*,
        population.sex,
        unnest(if(population.age = 0, [0, 1], [population.age + 1])) as age_reached,
        population.persons as exposure
    from population_years
    inner join population
        on population_years.zone = population.zone and population_years.population_year = population.year
),

-- Completed age x straddles the ages reached x and x + 1, so a group takes half of each end.
spread as (
    select
        *,
        {{ each('least(age, 100)', 'least(age_to + cast(is_completed_age as integer), 100)') }} as age_reached
    from deaths
),

weighted as (
    select
        spread.*,
        schedule.rate * coalesce(cells.exposure, 0) * case
            when not spread.is_completed_age or spread.age_reached in (0, 100) then 1
            when spread.age_reached in (spread.age, spread.age_to + 1) then 0.5
            else 1
        end as expected
    from spread
    inner join {{ ref('int_national_schedules') }} as schedule
        on
            schedule.measure = 'death_quotient' and spread.year = schedule.year
            and spread.sex = schedule.sex and spread.age_reached = schedule.age
    left join cells
        on
            spread.zone = cells.zone and spread.year = cells.year
            and spread.sex = cells.sex and spread.age_reached = cells.age_reached
),

split as (
    select
        zone,
        year,
        sex,
        age_reached,
        deaths * {{ share_of('expected', 'zone, year, sex, age') }} as deaths
    from weighted
),

-- Within a year and sex that has deaths, an age without a row has none.
grid as (
    select zone, year, sex, min(territory) as territory, {{ each(0, 100) }} as age_reached
    from deaths
    group by zone, year, sex
)

select
    zone,
    year,
    sex,
    age_reached,
    coalesce(totals.deaths, 0) as deaths,
    totals.deaths is not null as is_given,
    case when age_reached > 0 then cells.exposure end as exposure,
    cells.population_year,
    grid.territory
from grid
left join (select zone, year, sex, age_reached, sum(deaths) as deaths from split group by all) as totals
    using (zone, year, sex, age_reached)
left join cells using (zone, year, sex, age_reached)
