-- Survey rows of people born abroad, with what their two answers say about their arrival.
-- Like Insee, a missing previous residence is taken to be France.
select
    survey.survey_year,
    survey.sex,
    survey.birth_year,
    survey.nationality,
    countries.continent,
    survey.weight,
    survey.weight > settings.largest_person_weight as is_cell,
    if(survey.survey_year >= settings.one_year_question_from, 1, 5) as question_years,
    coalesce(survey.previous_residence, 'france') as previous_residence,
    survey.arrival_year as declared_year,
    case
        when survey.arrival_year is null then 'missing'
        when survey.arrival_year not between survey.birth_year and survey.survey_year then 'impossible'
        when survey.arrival_year >= survey.survey_year - question_years then 'since_reference_date'
        else 'before_reference_date'
    end as answer,
    answer = 'since_reference_date'
    or (answer = 'before_reference_date' and survey.previous_residence is distinct from 'abroad') as is_kept,
    answer = 'missing' and coalesce(survey.previous_residence_imputed, survey.previous_residence is null)
        as answered_neither,
    case
        when survey.born_abroad is null then 'place of birth unknown'
        when survey.nationality is null then 'nationality unknown'
        when list_contains(settings.excluded_nationalities, survey.nationality) then 'nationality out of scope'
        when {{ is_overseas('survey.zone') }} then 'living overseas'
    end as out_of_scope
from {{ input_table('survey') }} as survey
cross join {{ ref('raw_settings') }} as settings
left join {{ ref('countries') }} as countries on survey.nationality = countries.country
where survey.weight is not null and coalesce(survey.born_abroad, survey.nationality is not null)
