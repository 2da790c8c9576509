-- A method rests on one survey, on the same age in several, or on the same generation.
with surveys as (
    select zone, year, open_age, unnest(survey_years) as survey_year from {{ ref('int_pyramid_years') }}
),

cells as (
    select zone, survey_year, sex, age, sum(weight) as weight, sum(in_doubt) as in_doubt
    from {{ ref('int_survey_cells') }}
    where weight is not null
    group by all
),

methods (method) as (
    values ('by_age'), ('by_generation'), ('death_corrected'), ('single_survey')
),

doubtful as (
    select
        zone,
        surveys.year,
        methods.method,
        cells.sex,
        least(cells.age + if(methods.method = 'by_age', 0, surveys.year - survey_year), surveys.open_age) as age
    from surveys
    inner join cells using (zone, survey_year)
    inner join methods on methods.method != 'single_survey' or surveys.year = cells.survey_year
    where zone in (select pooled.zone from cells as pooled where pooled.in_doubt > 0)
    group by all
    having {{ rests_on_stand_ins('sum(cells.in_doubt)', 'sum(cells.weight)') }}
)

select * from doubtful semi join {{ ref('int_pyramid') }} using (zone, year, method, sex, age)
