-- For each year of deaths or births, the national mortality and fertility by age reached that split
-- their age groups: the nearest year of a national projection, else the standard shapes.
with national as (
    select *
    from {{ ref('stg_national_projection') }}
    where measure in ('death_quotient', 'fertility_rate')
),

years as (
    select year, 'death_quotient' as measure from {{ ref('stg_deaths') }}
    union
    select year, 'fertility_rate' as measure from {{ ref('stg_births') }}
),

available as (
    select scenario, measure, year, max(start_year) as start_year
    from national
    group by all
    having
        min(age) <= if(measure = 'death_quotient', 1, 17)
        and max(age) >= if(measure = 'death_quotient', {{ top_age() }}, 45)
),

chosen as (
    select years.*, available.scenario, available.year as schedule_year
    from years
    left join available using (measure)
    qualify row_number() over (
        partition by years.year, years.measure
        order by abs(available.year - years.year - 0.25), available.start_year desc, available.scenario asc
    ) = 1
),

standard as (
    select 'death_quotient' as measure, {{ each_sex() }} as sex, age, mortality as rate
    from {{ ref('int_standard_schedules') }}
    union all
    select 'fertility_rate' as measure, 'female' as sex, age, fertility as rate
    from {{ ref('int_standard_schedules') }}
    where age between 15 and 50
)

select
    chosen.year,
    chosen.measure,
    standard.sex,
    standard.age,
    case
        when chosen.scenario is null or chosen.measure = 'death_quotient' then coalesce(national.value, standard.rate)
        else coalesce(national.value, 0)
    end as rate,
    chosen.schedule_year
from chosen
inner join standard using (measure)
left join national
    on
        chosen.scenario = national.scenario and chosen.schedule_year = national.year
        and chosen.measure = national.measure and standard.sex = national.sex and standard.age = national.age
