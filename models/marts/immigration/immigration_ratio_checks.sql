-- The model holds if a cohort's count at one duration, over its count at the one before, is the same for all cohorts.
with cells as (
    select
        *,
        lead(persons) over (partition by source, arrival_year order by duration) as next_persons,
        lead(duration) over (partition by source, arrival_year order by duration) as next_duration
    from {{ ref('int_arrival_cells') }}
    where variant = 'main' and stratum = 'all'
),

ratios as (
    select
        *,
        next_persons / persons as ratio,
        source = 'permit' and is_from_records and ({{ is_small('persons') }} or {{ is_small('next_persons') }})
            as is_masked
    from cells
    where next_duration = duration + 1 and persons > 0
),

compared as (
    select
        *,
        avg(ratio) filter (where not is_masked) over (partition by source, duration) as mean_ratio,
        ratio / nullif(mean_ratio, 0) - 1 as deviation
    from ratios
)

select source, duration, arrival_year, mean_ratio, {{ masked(['ratio', 'deviation']) }}
from compared
order by source, duration, arrival_year
