-- Each stratum, and the code of why it is skipped if it is.
with strata as (
    select
        variant,
        dimension,
        stratum,
        sum(persons) filter (where source = 'permit')
        / count(distinct observed_year) filter (where source = 'permit') as yearly_permits,
        sum(persons) filter (where source = 'census')
        / count(distinct observed_year) filter (where source = 'census') as yearly_counted,
        count(distinct duration) filter (where source = 'permit') as durations,
        bool_or(source = 'census' and duration = 1) as has_first_census
    from {{ ref('int_arrival_cells') }}
    group by all
),

-- Rates and flows can be told apart only through cohorts that both sources see.
shared as (
    select variant, stratum, true as has_shared_cohort
    from {{ ref('int_arrival_cells') }}
    group by variant, stratum
    having len(list_intersect(
        list(arrival_year) filter (where source = 'permit'), list(arrival_year) filter (where source = 'census')
    )) > 0
)

select
    variant,
    dimension,
    stratum,
    durations,
    case
        when yearly_permits is null then {{ phrase_code('stratum_without_permits') }}
        when yearly_counted is null or not has_first_census then {{ phrase_code('stratum_without_census') }}
        when has_shared_cohort is null then {{ phrase_code('stratum_without_shared_cohort') }}
        when durations < greatest(
            2, (select max(cells.duration) from {{ ref('int_arrival_cells') }} as cells where cells.source = 'permit')
        ) then {{ phrase_code('stratum_lacks_durations') }}
        when least(yearly_permits, yearly_counted) < 20 then {{ phrase_code('stratum_too_thin') }}
    end as skipped_because
from strata
left join shared using (variant, stratum)
