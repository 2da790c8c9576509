-- Stratum `all` is the sum of each dimension, so one small count of permits masks its whole dimension.
with cells as (
    select
        *,
        source = 'permit' and is_from_records
        and {{ has_small('persons', 'dimension, source, arrival_year, duration') }} as is_masked
    from {{ ref('int_arrival_cells') }}
    where variant = 'main'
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
    predicted,
    {{ masked(['observed', 'residual']) }}
from compared
order by model, tau, stratum, source, arrival_year, duration
