with counts as (
    select
        migrants.question_years,
        {{ previous_residence_shown('migrants', 'home') }} as previous_residence,
        migrants.answer as arrival_answer,
        migrants.is_kept,
        sum(migrants.weight) as persons
    from {{ ref('int_survey_migrants') }} as migrants
    cross join {{ ref('int_country') }} as home
    where migrants.out_of_scope is null
    group by all
),

hidden as (
    select subject, question_years, previous_residence, label as arrival_answer, is_kept
    from {{ ref('int_census_shown') }}
    where shown is null
),

-- A share would give away a hidden total.
shares as (
    select
        counts.*,
        if(totals.subject is null, {{ share_of('counts.persons', 'question_years') }}, null) as share,
        cells.subject is not null as is_masked
    from counts
    left join (select * from hidden where subject = 'responses') as cells
        using (question_years, previous_residence, arrival_answer, is_kept)
    left join (select subject, question_years from hidden where subject = 'questions') as totals using (question_years)
)

select question_years, previous_residence, arrival_answer, is_kept, {{ masked(['persons', 'share']) }}
from shares
order by question_years, previous_residence, arrival_answer
