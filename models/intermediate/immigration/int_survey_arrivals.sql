-- Arrival years after hot-deck imputation. Donors are the kept answers of the same survey and previous
-- residence, in the narrowest class that has any. A person draws one donor, by weight; a row that sums
-- many people is split over the donors' years.
{%- set recipient = 'survey_year, previous_residence, sex, birth_year, nationality' %}
with migrants as (
    select * from {{ ref('int_survey_migrants') }} where out_of_scope is null
),

answers as (
    select *, if(is_kept, declared_year, null) as arrival_year from migrants
),

-- Rounding keeps the bounds the same whatever the order of sums.
chances as (
    select *, round(sum(chance) over (partition by {{ recipient }} order by arrival_year), 9) as up_to
    from ({{ hot_deck_chances('answers', 'survey_year, previous_residence') }})
),

intervals as (
    select *, lag(up_to, 1, 0) over (partition by {{ recipient }} order by arrival_year) as above from chances
),

-- The draw is a hash of the seed, the row's content and its rank among identical rows, so not of its place.
recipients as (
    select
        *,
        concat_ws(' ', {{ recipient }}, weight, answer, answered_neither) as content,
        (md5_number(concat_ws(
            ' ', {{ setting('seed') }}, content,
            row_number() over (partition by content)
        )) % 1000000000 + 0.5) / 1e9 as draw
    from migrants
    where not is_kept
),

imputed as (
    select
        recipients.survey_year,
        recipients.sex,
        recipients.birth_year,
        recipients.nationality,
        intervals.arrival_year,
        recipients.question_years,
        recipients.previous_residence,
        recipients.answer,
        recipients.is_kept,
        recipients.answered_neither,
        intervals.width as class_width,
        recipients.weight * if(recipients.is_cell, coalesce(intervals.chance, 1), 1) as weight,
        {{ respondents('recipients.weight') }} as respondents
    from recipients
    left join intervals using ({{ recipient }})
    where intervals.up_to is null or recipients.is_cell or recipients.draw between intervals.above and intervals.up_to
),

everyone as (
    select * from imputed
    union all by name
    select
        survey_year, sex, birth_year, nationality, declared_year as arrival_year, question_years, previous_residence,
        answer, is_kept, answered_neither, weight, {{ respondents('weight') }} as respondents
    from migrants
    where is_kept
)

select
    everyone.*,
    case
        when arrival_year is null then 'no donor for the arrival year'
        when arrival_year - birth_year < settings.youngest_age_at_entry then 'too young at entry'
    end as out_of_scope,
    case
        when out_of_scope is not null then out_of_scope
        when arrival_year = survey_year then 'arrived in the year of the survey'
        when survey_year - arrival_year > 11 then 'arrived over eleven years before the survey'
    end as left_out
from everyone
cross join {{ ref('raw_settings') }} as settings
