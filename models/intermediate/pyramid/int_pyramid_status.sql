-- What each mart of the subject still needs, as a list of codes, or null.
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
        if(exists (select 1 from years), null, [{{ phrase_code('needs_whole_survey') }}]) as survey,
        if(
            exists (select 1 from sources where deaths_match_start), null,
            [{{ phrase_code('needs_deaths') }}]
        ) as mortality,
        if(
            exists (select 1 from sources where births_match_start or births_match_end), null,
            [{{ phrase_code('needs_births') }}]
        ) as fertility
)

select 'age_pyramid' as mart, survey as needs from given
union all
select
    'age_pyramid_gaps',
    coalesce(
        survey,
        if(exists (select 1 from years where is_corrected), null, [{{ phrase_code('needs_annual_surveys') }}])
    )
from given
union all
select
    'age_pyramid_by_status',
    coalesce(survey, if(
        exists (select 1 from years where is_pooled or public_surveys > 0)
        and exists (select 1 from cells where in_household is not null or marital_status is not null),
        null, [{{ phrase_code('needs_survey_statuses') }}]
    ))
from given
union all
select
    'pooled_weight_distortion',
    coalesce(survey, if(
        exists (select 1 from cells where weight + pooled_weight >= 0),
        null, [{{ phrase_code('needs_both_weights') }}]
    ))
from given
union all
select 'life_tables', mortality from given
union all
select 'fertility_by_age', fertility from given
union all
select
    'demographic_indicators',
    if(fertility is null or mortality is null, null, [{{ phrase_code('needs_births_or_deaths') }}])
from given
union all
select
    'apparent_net_migration',
    if(
        exists (select 1 from sources where population_start + population_end + deaths >= 0), null,
        [{{ phrase_code('needs_deaths_between_years') }}]
    )
union all
select
    'population_balance',
    if(
        exists (
            select 1 from sources where population_start + population_end + deaths + births >= 0 and len(sexes) = 2
        ),
        null,
        [{{ phrase_code('needs_events_between_years') }}]
    )
