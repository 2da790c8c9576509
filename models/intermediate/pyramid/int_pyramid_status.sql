-- What each mart of the subject still needs, or null.
with years as (
    select * from {{ ref('int_pyramid_years') }}
),

sources as (
    select * from {{ ref('int_source_years') }}
),

cells as (
    select * from {{ ref('int_survey_cells') }}
),

given as (
    select
        if(exists (select 1 from years), null, 'survey (of the whole population)') as survey,
        if(
            exists (select 1 from sources where deaths_match_start), null,
            'deaths, with population or survey for the same zones and years'
        ) as mortality,
        if(
            exists (select 1 from sources where births_match_start or births_match_end), null,
            'births, with population or survey for the same zones and years'
        ) as fertility
)

select 'age_pyramid' as mart, survey as needs from given
union all
select
    'age_pyramid_gaps',
    coalesce(
        survey, if(exists (select 1 from years where is_corrected), null, 'annual surveys, and deaths between them')
    )
from given
union all
select
    'age_pyramid_by_status',
    coalesce(survey, if(
        exists (select 1 from years where is_pooled or public_surveys > 0)
        and exists (select 1 from cells where in_household is not null or marital_status is not null),
        null, 'several surveys with in_household or marital_status'
    ))
from given
union all
select
    'pooled_weight_distortion',
    coalesce(survey, if(
        exists (select 1 from cells where weight + pooled_weight >= 0), null, 'survey with weight and pooled_weight'
    ))
from given
union all
select 'life_tables', mortality from given
union all
select 'fertility_by_age', fertility from given
union all
select 'demographic_indicators', case when fertility is not null then 'births or ' || mortality end from given
union all
select
    'apparent_net_migration',
    if(
        exists (select 1 from sources where population_start + population_end + deaths >= 0), null,
        'deaths, with population or survey for two years in a row'
    )
union all
select
    'population_balance',
    if(
        exists (
            select 1 from sources where population_start + population_end + deaths + births >= 0 and len(sexes) = 2
        ),
        null,
        'births and deaths, with population or survey for two years in a row'
    )
