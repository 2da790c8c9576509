-- Each stratum that was not fitted, and each sign that a fit misleads.
with strata as (
    select * from {{ ref('int_immigration_strata') }} where variant = 'main'
)

select
    {{ assumption('short_durations', 'warning') }},
    to_json({'durations': max(durations)}) as facts
from strata
where skipped_because is null
having max(durations) < 11

union all
select
    {{ assumption('strata_skipped', 'warning', phrase_of('skipped_because')) }},
    to_json({'reason': skipped_because, 'strata': {{ listed('stratum') }}})
from strata
where skipped_because is not null and exists (select 1 from strata as other where other.durations > 0)
group by skipped_because

union all
select
    {{ assumption('poor_fit', 'warning') }},
    to_json({'times': max(sqrt(dispersion))})
from {{ ref('immigration_diagnostics') }}
where model = 'published' and stratum = 'all'
having max(dispersion) > 4

union all
select
    {{ assumption('pooled_flows_differ', 'warning', 'pooled.stratum') }},
    to_json({'stratum': pooled.stratum, 'gap': sum(pooled.mean) / sum(whole.mean) - 1})
from {{ ref('immigration_flows') }} as pooled
inner join {{ ref('immigration_flows') }} as whole using (model, tau, arrival_year)
where
    pooled.stratum like '%=pooled' and whole.stratum = 'all'
    and arrival_year >= (
        select min(cells.arrival_year) from {{ ref('int_fitted_cells') }} as cells where cells.duration = 1
    )
group by pooled.stratum
having abs(sum(pooled.mean) / sum(whole.mean) - 1) > 0.02
