-- Every count of a survey's respondents that an immigration mart shows or implies, as a sum of cells.
-- `worth` ranks what to keep.
with arrivals as (
    select
        arrivals.survey_year,
        arrivals.arrival_year,
        arrivals.question_years,
        {{ previous_residence_shown('arrivals', 'home') }} as previous_residence,
        arrivals.answer,
        arrivals.is_kept,
        arrivals.answered_neither,
        arrivals.out_of_scope is null as is_counted,
        coalesce(arrivals.left_out, 'used') as reason,
        sum(arrivals.respondents) as persons
    from {{ ref('int_survey_arrivals') }} as arrivals
    cross join {{ ref('int_country') }} as home
    group by all
),

others as (
    select out_of_scope as reason, sum({{ respondents('weight') }}) as persons
    from {{ ref('int_survey_migrants') }}
    where out_of_scope is not null
    group by all
    union all
    select 'born in the country' as reason, sum({{ respondents('weight') }}) as persons
    from {{ input_table('survey') }}
    where weight is not null and not coalesce(born_abroad, nationality is not null)
    having count(*) > 0 and exists (select 1 from {{ ref('int_survey_migrants') }})
),

cells as (
    select *, cast(to_json(everyone) as varchar) as cell
    from (
        select * from arrivals
        union all by name
        select * from others
    ) as everyone
),

in_scope as (
    select * from cells where question_years is not null
),

terms as (
    -- The pyramids give this one, so it is the last to go.
    select 'everyone' as subject, cell, persons, 10000 as worth from cells
    union all by name
    select 'exclusions' as subject, reason as label, cell, persons, 2 as worth from cells
    union all by name
    select 'questions' as subject, question_years, cell, persons, 50 as worth from in_scope
    union all by name
    select
        'responses' as subject, question_years, previous_residence, answer as label, is_kept, cell, persons, 5 as worth
    from in_scope
    union all by name
    select 'nonresponse' as subject, 'year' as label, cell, persons, 10 as worth from in_scope where answer = 'missing'
    union all by name
    select 'nonresponse' as subject, 'either' as label, cell, persons, 10 as worth from in_scope where answered_neither
    union all by name
    select 'table_e' as subject, survey_year, arrival_year, cell, persons, 10 as worth
    from in_scope
    cross join {{ ref('int_permit_years') }} as years
    where reason = 'used' or (is_counted and arrival_year between years.first_year and survey_year - 1)
)

select *, 'respondents' as breakdown from terms
