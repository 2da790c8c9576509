-- Each gap in the moves that was filled, and how.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

zones as (
    select projected.* from {{ main('int_projection_zones') }} as projected cross join frame where frame.is_ready
),

moves as (
    select * from {{ main('int_census_moves') }}
),

risk as (
    select * from {{ main('int_population_at_risk') }}
),

recorded as (
    select * from {{ main('int_international_years') }}
),

fitted as (
    select distinct origin, destination from {{ main('int_moves_fitted') }}
)

select
    {{ assumption('census', "if(abs(moves_year - frame.base_year) > 10, 'warning', 'note')") }},
    to_json({'years': bases.moves_years, 'span_years': span_years}) as facts
from frame
inner join {{ ref('int_bases') }} as bases on bases.base = 'main'
where quotients_need is null

union all
select
    {{ assumption('census_population_borrowed') }},
    to_json({'zones': {{ listed('census.zone') }}})
from {{ main('int_census_population') }} as census
where census.is_borrowed
having count(*) > 0

union all
select
    {{ assumption('moves_fitted') }},
    to_json({'year': max(year)})
from {{ main('int_census_move_totals') }}
where exists (select 1 from fitted)
having count(*) > 0

union all
select
    {{ assumption('moves_shared_out', 'warning') }},
    to_json({'areas': {{ listed('departement') }}})
from zones
where zone != departement and exists (select 1 from {{ ref('int_shared_moves') }} where origin != 'abroad')
having count(*) > 0

union all
select {{ assumption('moves_set_aside', 'warning') }}, null
from {{ ref('int_moves_sharing') }}
where is_needed and is_too_large

union all
select
    {{ assumption('moves_unbalanced', 'warning', 'year') }},
    to_json({'year': year, 'areas': {{ listed('zone') }}})
from {{ ref('int_moves_coverage') }}
where by_cohorts is null and imbalance > 1.5
group by year, zones
having count(*) >= greatest(4, 0.1 * zones)

union all
select
    {{ assumption('move_totals_missing') }},
    to_json({'zones': {{ listed('zone') }}})
from (select unnest([origin, destination]) as zone from fitted)
anti join {{ main('int_census_move_totals') }} using (zone)
having count(*) > 0

union all
select
    {{ assumption('move_totals_unused', 'warning') }},
    null
where exists (select 1 from {{ ref('stg_move_totals') }}) and not exists (select 1 from fitted)

union all
select
    {{ assumption('moves_split', scope="if(is_from_abroad, 'from abroad', 'between zones')") }},
    to_json({'is_from_abroad': is_from_abroad})
from (select *, origin = 'abroad' as is_from_abroad from moves)
where origin != destination and (age_to > age or sex is null)
group by is_from_abroad

union all
select
    {{ assumption('newborn_moves') }},
    to_json({'persons': sum(given.persons)})
from {{ ref('int_zone_moves') }} as given
inner join frame on given.year = frame.moves_year and given.span_years = frame.span_years
where given.age_to < frame.span_years
having sum(given.persons) > 0

union all
select
    {{ assumption('arrivals_exceed_residents', "if(-sum(stayers) > 0.001 * sum(at_risk), 'warning', 'note')") }},
    to_json({'count': count(*) filter (where stayers < 0)})
from (select at_risk, least(stayers, 0) as stayers from risk)
having min(stayers) < -1e-6

union all
select
    {{ assumption('arrivals_unobserved', 'warning', 'zone') }},
    to_json({'zone': zone})
from {{ main('int_unobserved_arrivals') }}
semi join zones using (zone)

union all
select {{ assumption('no_moves', 'warning') }}, null
where (select count(*) from zones) > 1 and not exists (select 1 from moves where origin != 'abroad')

union all
select
    {{ assumption('zones_without_moves', 'warning') }},
    to_json({'zones': {{ listed('zone') }}})
from zones
where
    (select count(*) from zones) > 1 and exists (select 1 from moves where origin != 'abroad')
    and zone not in (select unnest([origin, destination]) from moves where origin != 'abroad')
having count(*) > 0

union all
select
    {{ assumption('abroad') }},
    to_json({'has_arrivals': coalesce((select sum(risk.immigrants) from risk) > 0, false)})
from frame
where is_ready and not exists (select 1 from recorded)

union all
select
    {{ assumption('international_moves') }},
    to_json({'years': {{ listed('year') }}})
from recorded
having count(*) > 0

union all
select
    {{ assumption('international_moves_missing', 'warning') }},
    to_json({'zones': {{ listed('zone') }}})
from zones
anti join recorded using (zone)
where exists (select 1 from recorded)
having count(*) > 0

union all
select
    {{ assumption('international_moves_unused', 'warning') }},
    to_json({'zones': {{ listed('zone') }}})
from zones
anti join {{ ref('int_international_moves') }} using (zone)
where exists (select 1 from {{ input_table('international_moves') }}) and not exists (select 1 from recorded)
having count(*) > 0

union all
select
    {{ assumption('other_censuses') }},
    to_json({'censuses': {{ listed("{'year': year, 'span_years': span_years}") }}})
from {{ ref('int_zone_moves') }}
anti join moves using (year, span_years)
where exists (select 1 from moves)
having count(*) > 0

union all
select
    {{ assumption('shrinkage') }},
    null
where {{ setting('shrinkage') }} > 0 and exists (select 1 from zones)
