select
    question_years,
    previous_residence,
    answer as arrival_answer,
    is_kept,
    sum(weight) as persons,
    {{ share_of('sum(weight)', 'question_years') }} as share
from {{ ref('int_survey_migrants') }}
where out_of_scope is null
group by question_years, previous_residence, answer, is_kept
order by question_years, previous_residence, answer
