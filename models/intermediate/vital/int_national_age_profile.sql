-- For each year of population, the national single-age profile that splits its age groups:
-- observed if possible, else projected, from the nearest year within ten; else a stationary one.
with population as (
    select * from {{ ref('stg_population') }}
),

surveys as (
    select distinct survey_year from {{ ref('stg_survey') }}
),

candidates as (
    select '1 ' || zone as series, year, sex, age, persons
    from population
    where age = age_to and zone in (select n.zone from {{ ref('int_national_zones') }} as n)
    union all
    select '2 ' || scenario as series, year, sex, least(age, {{ top_age() }}) as age, sum(value) as persons
    from {{ ref('stg_national_projection') }}
    where measure = 'population'
    group by all
),

complete as (
    select series, year from candidates group by all having count(*) = 200
),

chosen as (
    select years.year, complete.series, complete.year as profile_year
    from
        (
            select year from population
            union
            select unnest(generate_series(survey_year - 2, survey_year + 2)) from surveys
        ) as years
    left join complete on abs(years.year - complete.year) <= 10
    qualify row_number() over (
        partition by years.year order by abs(complete.year - years.year - 0.25), complete.series
    ) = 1
),

standard as (
    select {{ each_sex() }} as sex, age, survivors from {{ ref('int_standard_schedules') }} where age <= {{ top_age() }}
)

select
    chosen.year,
    standard.sex,
    standard.age,
    coalesce(candidates.persons, standard.survivors) as weight,
    chosen.profile_year
from chosen
cross join standard
left join candidates
    on
        chosen.series = candidates.series and chosen.profile_year = candidates.year
        and standard.sex = candidates.sex and standard.age = candidates.age
