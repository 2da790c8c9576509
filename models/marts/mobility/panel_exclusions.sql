-- Every person whose records were left out or mended. Someone may have several reasons.
with presences as (
    select * from {{ ref('int_panel_presences') }}
),

persons as (
    select * from {{ ref('int_panel_persons') }}
),

reasons as (
    select person_id, left_out as reason, {{ phrase_code('rule_left_out') }} as rule_code, false as is_fault
    from persons
    where left_out is not null
    union all
    select person_id, 'never counted', {{ phrase_code('rule_in_no_period') }}, false
    from persons
    anti join presences using (person_id)
    union all
    select
        person_id,
        fault,
        if(
            fault = 'counted after death',
            {{ phrase_code('rule_death_prevails') }}, {{ phrase_code('rule_count_ignored') }}
        ),
        true
    from presences
    where fault is not null
    union all
    select person_id, 'counted twice in a census', {{ phrase_code('rule_counted_once') }}, true
    from presences
    where is_counted_twice
    union all
    select person_id, 'outside the ages at a census', {{ phrase_code('rule_period_left_out') }}, false
    from presences
    inner join persons using (person_id)
    cross join {{ ref('raw_settings') }} as settings
    where
        persons.left_out is null and presences.fault is null
        and presences.census < (select max(censuses.census) from {{ ref('int_panel_censuses') }} as censuses)
        and presences.census_year - persons.birth_year not between settings.panel_ages[1] and settings.panel_ages[2]
),

counts as (
    select reason, rule_code, is_fault, cast(count(distinct person_id) as double) as persons from reasons group by all
)

select
    reason, {{ phrase_of('rule_code') }} as rule, is_fault, {{ masked(['persons']) }}, rule_code,
    {{ term_of('reason') }} as reason_in_words
from (select *, {{ is_small('persons') }} as is_masked from counts)
order by reason
