-- Survey cells by completed age on 1 January of the survey. Those born that year are dropped. So is a
-- survey that holds only people from abroad: it serves the immigration fit, and is no pyramid.
{{ config(materialized='table') }}

with cells as (
    select
        survey.zone,
        survey.census_year,
        survey.survey_year,
        survey.sex,
        survey.survey_year - 1 - survey.birth_year as age,
        survey.in_household,
        survey.marital_status,
        sum(survey.weight) as weight,
        sum(survey.pooled_weight) as pooled_weight,
        sum({{ respondents('survey.weight', 'survey.census_year is not null') }}) as respondents,
        sum(survey.weight) filter (where survey.weight > settings.largest_person_weight) as summed_weight,
        min(survey.file) as file,
        bool_or(survey.born_abroad is not true) as has_natives,
        bool_or(coalesce(list_contains(settings.excluded_nationalities, survey.nationality), true)) as has_nationals
    from {{ input_table('survey') }} as survey
    cross join {{ ref('raw_settings') }} as settings
    where survey.birth_year < survey.survey_year
    group by all
)

-- In a table that is nearly all sums, a light row is a sum too if the same generation and status come survey after
-- survey. One that stands alone may be a person.
select
    * exclude (has_natives, has_nationals, summed_weight) replace (
        if(
            sum(summed_weight) over survey > 0.9 * sum(weight) over survey
            and count(distinct survey_year) over generation >= 4
            and avg(weight) over generation >= {{ setting('min_cell_count') }},
            greatest(respondents, {{ setting('min_cell_count') }}),
            respondents
        ) as respondents
    )
from cells
window
    survey as (partition by zone, survey_year),
    generation as (partition by zone, sex, survey_year - age, in_household, marital_status)
qualify bool_or(has_natives and has_nationals) over (partition by survey_year)
