-- The model holds if a cohort's count at one duration, over its count at the one before, is the same for all cohorts.
with cells as (
    select
        cells.*,
        masks.stratum is not null as is_hidden,
        lead(cells.persons) over cohort as next_persons,
        lead(duration) over cohort as next_duration,
        lead(masks.stratum) over cohort is not null as next_is_hidden
    from {{ ref('int_arrival_cells') }} as cells
    left join {{ ref('int_arrival_masks') }} as masks using (stratum, source, arrival_year, duration)
    where cells.variant = 'main' and stratum = 'all'
    window cohort as (partition by source, arrival_year order by duration)
),

ratios as (
    select *, next_persons / persons as ratio, is_hidden or next_is_hidden as is_masked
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
