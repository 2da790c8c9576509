-- Shares pooled by age over the surveys, then applied to the corrected pyramid, or else to that by age.
with years as (
    select * from {{ ref('int_pyramid_years') }}
),

reference as (
    select *
    from {{ ref('age_pyramid') }}
    where method in ('death_corrected', 'by_age')
    qualify method = max(method) over (partition by zone, year)
),

answers as (
    select * from {{ ref('int_survey_statuses') }}
),

windows as (
    select zone, year, open_age, unnest(survey_years) as survey_year from years where is_pooled
),

pooled as (
    select zone, year, dimension, status, sex, least(age, open_age) as age, sum(weight) as weight
    from (
        select windows.year, windows.open_age, answers.*
        from windows
        inner join answers using (zone, survey_year)
        where answers.census_year is null
        union all
        select years.year, years.open_age, answers.*
        from years
        inner join answers on years.zone = answers.zone and years.year = answers.census_year
        where not years.is_pooled
    )
    group by all
    having sum(weight) > 0
),

shares as (
    select *, weight / sum(weight) over (partition by zone, year, dimension, sex, age) as share from pooled
)

select
    zone,
    year,
    dimension,
    coalesce(shares.status, 'unknown') as status,
    sex,
    age,
    coalesce(shares.share, 1) as share,
    reference.persons * coalesce(shares.share, 1) as persons,
    reference.method,
    reference.is_masked
from reference
inner join (select distinct zone, year, dimension from shares) using (zone, year)
left join shares using (zone, year, dimension, sex, age)
where shares.status is not null or reference.persons > 0 or reference.is_masked
order by zone, year, dimension, status, sex, age
