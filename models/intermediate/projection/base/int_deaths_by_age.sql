-- The deaths behind the base rates by age reached, 100 being open, beside the generation's size on 1 January.
-- An age without a row has none. A cut département's deaths are shared by its parts' sizes and levels.
with years as (
    select distinct zone, departement, year from {{ ref('int_rate_years') }} where event = 'deaths'
),

deaths as (
    select zone as departement, year, sex, least(age_reached, 100) as age_reached, sum(deaths) as deaths
    from {{ ref('int_deaths_split') }}
    group by all
),

generations as (
    {{ generation_sizes('years', ref('int_population_by_age')) }}
),

cells as (
    select
        zone,
        departement,
        year,
        sex,
        age_reached,
        deaths.deaths is not null as is_given,
        coalesce(deaths.deaths, 0) as whole,
        generations.exposure,
        generations.population_year,
        whole * {{ share_of('coalesce(generations.exposure, 0)', 'departement, year, sex, age_reached') }} as expected
    from (
        select *, {{ each(0, 100) }} as age_reached
        from years
        inner join (select distinct departement, year, sex from deaths) using (departement, year)
    )
    left join deaths using (departement, year, sex, age_reached)
    left join generations using (zone, year, sex, age_reached)
),

levels as (
    {{ part_levels('deaths', 'cells') }}
)

select
    zone,
    year,
    sex,
    age_reached,
    whole * {{ share_of('expected * coalesce(levels.level, 1)', 'departement, year, sex, age_reached') }} as deaths,
    is_given,
    case when age_reached > 0 then exposure end as exposure,
    population_year
from cells
left join levels using (zone, year)
