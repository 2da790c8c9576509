with hidden as (
    select label from {{ ref('int_permit_shown') }} where subject = 'exclusions' and shown is null
),

-- The whole survey less the pyramids would be the few respondents that these leave out.
hidden_in_survey as (
    select label from {{ ref('int_census_shown') }} where subject = 'exclusions' and shown is null
    union
    select 'born in the country' from {{ ref('int_survey_stand_ins') }} where is_left_out
),

survey as (
    select 'born in the country' as reason, sum(weight) as persons, count(*) as records
    from {{ input_table('survey') }}
    where weight is not null and not coalesce(born_abroad, nationality is not null)
    having count(*) > 0 and exists (select 1 from {{ ref('int_survey_migrants') }})
    union all
    select out_of_scope as reason, sum(weight), count(*)
    from {{ ref('int_survey_migrants') }}
    where out_of_scope is not null
    group by reason
    union all
    -- A row that sums many people may be split between reasons, so these have no count of rows.
    select coalesce(left_out, 'used') as reason, sum(weight), null
    from {{ ref('int_survey_arrivals') }}
    group by reason
),

counts as (
    select
        'permits' as input_table,
        coalesce(left_out, 'used') as reason,
        cast(count(*) as double) as persons,
        cast(sum(documents) as bigint) as records,
        {{ is_small('count(distinct person_id)') }} or reason in (select hidden.label from hidden) as is_masked
    from {{ ref('int_permit_classes') }}
    group by reason
    union all
    select
        'survey' as input_table, reason, persons, records,
        reason in (select hidden_in_survey.label from hidden_in_survey)
    from survey
    union all
    select
        'arrival_counts' as input_table,
        if(duration between 1 and 11, 'used', 'duration outside 1 to 11') as reason,
        sum(persons),
        count(*),
        false
    from {{ ref('int_arrival_counts') }}
    where not is_from_records
    group by reason
)

select input_table, reason, {{ masked(['persons', 'records']) }}, {{ term_of('reason') }} as reason_in_words
from counts
order by input_table, reason
