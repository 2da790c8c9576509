with counts as (
    select
        migrants.question_years,
        if(home.is_elsewhere and migrants.previous_residence != 'abroad', 'home', migrants.previous_residence)
            as previous_residence,
        migrants.answer as arrival_answer,
        migrants.is_kept,
        sum(migrants.weight) as persons,
        sum({{ respondents('migrants.weight') }}) as respondents
    from {{ ref('int_survey_migrants') }} as migrants
    cross join {{ ref('int_country') }} as home
    where migrants.out_of_scope is null
    group by all
),

shares as (
    select
        *,
        {{ share_of('persons', 'question_years') }} as share,
        {{ is_small_or_its_cover('respondents', 'question_years', 'previous_residence, arrival_answer, is_kept') }}
            as is_masked
    from counts
)

select question_years, previous_residence, arrival_answer, is_kept, {{ masked(['persons', 'share']) }}
from shares
order by question_years, previous_residence, arrival_answer
