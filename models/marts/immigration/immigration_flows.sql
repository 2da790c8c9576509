-- A dimension with a skipped stratum has no pooled flows, since their sum would lack it.
with first_years as (
    select dimension, min(observed_year) as first_year from {{ ref('int_arrival_cells') }} group by all
)

select
    fit.model,
    fit.tau,
    fit.stratum,
    fit.arrival_year,
    fit.mean,
    fit.sd,
    fit.lower_95,
    fit.upper_95,
    fit.arrival_year < first_years.first_year as is_before_observation
from {{ ref('int_immigration_fit') }} as fit
inner join first_years on split_part(fit.stratum, '=', 1) = first_years.dimension
where
    fit.variant = 'main' and fit.result = 'estimate' and fit.parameter = 'flow'
    and fit.stratum not in (
        select strata.dimension || '=pooled'
        from {{ ref('int_immigration_strata') }} as strata
        where strata.variant = 'main' and strata.skipped_because is not null
    )
order by fit.model, fit.tau, fit.stratum, fit.arrival_year
