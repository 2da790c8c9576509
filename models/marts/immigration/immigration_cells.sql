with cells as (
    select cells.*, masks.stratum is not null as is_masked
    from {{ ref('int_arrival_cells') }} as cells
    left join {{ ref('int_arrival_masks') }} as masks using (stratum, source, arrival_year, duration)
    where cells.variant = 'main'
),

compared as (
    select
        fit.model,
        fit.tau,
        cells.*,
        cells.persons as observed,
        fit.mean as predicted,
        (cells.persons - fit.mean) / fit.sd as residual
    from {{ ref('int_immigration_fit') }} as fit
    inner join cells using (variant, stratum, source, arrival_year, duration)
    where fit.result = 'cell'
)

select
    model,
    tau,
    stratum,
    source,
    arrival_year,
    duration,
    observed_year,
    {{ masked(['predicted', 'observed', 'residual']) }}
from compared
order by model, tau, stratum, source, arrival_year, duration
