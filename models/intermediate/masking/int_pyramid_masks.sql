-- A method rests on one survey, on the same age in several, or on the same generation. Where the legal
-- population gives the total, a lone hidden cell would follow from it, so a second is hidden.
with surveys as (
    select zone, year, open_age, unnest(survey_years) as survey_year from {{ ref('int_pyramid_years') }}
),

cells as (
    select zone, survey_year, sex, age, sum(respondents) as respondents
    from {{ ref('int_survey_cells') }}
    where weight is not null
    group by all
),

methods (method) as (
    values ('by_age'), ('by_generation'), ('death_corrected'), ('single_survey')
),

counts as (
    select
        zone,
        surveys.year,
        methods.method,
        cells.sex,
        least(cells.age + if(methods.method = 'by_age', 0, surveys.year - survey_year), surveys.open_age) as age,
        sum(cells.respondents) as respondents
    from surveys
    inner join cells using (zone, survey_year)
    inner join methods on methods.method != 'single_survey' or surveys.year = cells.survey_year
    group by all
)

select zone, year, method, sex, age
from counts
inner join {{ ref('int_pyramid') }} as pyramid using (zone, year, method, sex, age)
qualify
    if(
        pyramid.scaling_coefficient is null,
        {{ is_small('counts.respondents') }},
        {{ is_small_or_its_cover('counts.respondents', 'zone, year, method', 'pyramid.persons, sex, age') }}
    )
