select
    question_years,
    if(home.is_elsewhere and migrants.previous_residence != 'abroad', 'home', migrants.previous_residence)
        as previous_residence,
    answer as arrival_answer,
    is_kept,
    sum(weight) as persons,
    {{ share_of('sum(weight)', 'question_years') }} as share
from {{ ref('int_survey_migrants') }} as migrants
cross join {{ ref('int_country') }} as home
where out_of_scope is null
group by question_years, migrants.previous_residence, answer, is_kept, home.is_elsewhere
order by question_years, previous_residence, answer
