-- The deaths behind the base rates by age reached, 100 being open, beside the generation's size on 1 January.
-- Within a year and sex that has deaths, an age without a row has none.
with deaths as (
    select zone, year, sex, least(age_reached, 100) as age_reached, sum(deaths) as deaths
    from {{ ref('int_deaths_split') }}
    semi join (select * from {{ ref('int_rate_years') }} where event = 'deaths') using (zone, year)
    group by all
),

generations as (
    {{ generation_sizes('deaths', ref('int_population_by_age')) }}
)

select
    zone,
    year,
    sex,
    age_reached,
    coalesce(deaths.deaths, 0) as deaths,
    deaths.deaths is not null as is_given,
    case when age_reached > 0 then generations.exposure end as exposure,
    generations.population_year
from (select zone, year, sex, {{ each(0, 100) }} as age_reached from (select distinct zone, year, sex from deaths))
left join deaths using (zone, year, sex, age_reached)
left join generations using (zone, year, sex, age_reached)
