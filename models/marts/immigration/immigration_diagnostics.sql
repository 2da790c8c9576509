with fit as (
    select * from {{ ref('int_immigration_fit') }} where variant = 'main'
),

misfit as (
    select fit.model, fit.tau, stratum, avg(pow((cells.persons - fit.mean) / fit.sd, 2)) as dispersion
    from fit
    inner join {{ ref('int_fitted_cells') }} as cells using (variant, stratum, source, arrival_year, duration)
    where fit.result = 'cell'
    group by all
)

select
    fit.model,
    fit.tau,
    strata.stratum,
    if(strata.skipped_because is null, 'converged', 'skipped') as status,
    {{ phrase_of('strata.skipped_because') }} as skipped_because,
    fit.r_hat,
    fit.effective_draws,
    fit.divergences,
    fit.draws,
    fit.attempts,
    -- Its last digits would give away the residual of a hidden cell.
    if(
        strata.stratum in (select masks.stratum from {{ ref('int_arrival_masks') }} as masks),
        round(misfit.dispersion, 1), misfit.dispersion
    ) as dispersion
from {{ ref('int_immigration_strata') }} as strata
left join fit on strata.stratum = fit.stratum and fit.result = 'diagnostics'
left join
    misfit
    on fit.stratum = misfit.stratum and fit.model = misfit.model and fit.tau is not distinct from misfit.tau
where strata.variant = 'main'
order by strata.stratum, fit.model, fit.tau
