-- Each gap in the moves that was filled, and how.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

zones as (
    select projected.* from {{ main('int_projection_zones') }} as projected cross join frame where frame.is_ready
),

moves as (
    select * from {{ ref('int_census_moves') }}
),

risk as (
    select * from {{ ref('int_population_at_risk') }}
),

fitted as (
    select distinct origin, destination from {{ ref('int_moves_fitted') }}
)

select
    {{ assumption('census', "if(abs(moves_year - base_year) > 10, 'warning', 'note')") }},
    format(
        'Emigration quotients come from the moves of {}, over {} year(s), and are held constant.',
        moves_year, span_years
    ) as description
from frame
where quotients_need is null

union all
select
    {{ assumption('census_population_borrowed') }},
    format('{} had no population in the year of the moves; the nearest year''s was used.', {{ listing('census.zone') }})
from {{ ref('int_census_population') }} as census
inner join frame on census.year != frame.moves_year
having count(*) > 0

union all
select
    {{ assumption('moves_fitted') }},
    format(
        'Flows without age were fitted to the age shares in move_totals of {}, keeping each flow''s total. '
        || 'Within a group, children follow people of 35 and those over 17 follow the next group.',
        min(year)
    )
from {{ ref('int_census_move_totals') }}
where exists (select 1 from fitted)
having count(*) > 0

union all
select
    {{ assumption('move_totals_missing') }},
    format('move_totals has no row for {}, whose flows take their ages from the other end.', {{ listing('zone') }})
from (select unnest([origin, destination]) as zone from fitted)
anti join {{ ref('int_census_move_totals') }} using (zone)
having count(*) > 0

union all
select
    {{ assumption('move_totals_unused', 'warning') }},
    'move_totals was not used: it applies only to moves without age and of the same span.'
where exists (select 1 from {{ ref('stg_move_totals') }}) and not exists (select 1 from fitted)

union all
select
    {{ assumption('moves_split', scope="if(origin = 'abroad', 'from abroad', 'between zones')") }},
    format(
        'Moves {} given without single age or sex were split by population and the Rogers-Castro schedule.', scope
    )
from moves
where origin != destination and (age_to > age or sex is null)
group by scope

union all
select
    {{ assumption('newborn_moves') }},
    format('{:,.0f} people born during the span were left out of the moves.', sum(given.persons))
from {{ ref('int_zone_moves') }} as given
inner join frame on given.year = frame.moves_year and given.span_years = frame.span_years
where given.age_to < frame.span_years
having sum(given.persons) > 0

union all
select
    {{ assumption('arrivals_exceed_residents', "if(-sum(stayers) > 0.001 * sum(at_risk), 'warning', 'note')") }},
    format(
        'At {} combinations of zone, sex and age, arrivals exceed residents. Nobody is taken to have stayed there.',
        count(*) filter (where stayers < 0)
    )
from (select at_risk, least(stayers, 0) as stayers from risk)
having min(stayers) < -1e-6

union all
select
    {{ assumption('arrivals_unobserved', 'warning', 'zone') }},
    format('The moves show no arrivals in {}. As many people are taken to arrive as leave, by sex and age.', zone)
from {{ ref('int_unobserved_arrivals') }}
semi join zones using (zone)

union all
select
    {{ assumption('zones_without_moves', 'warning') }},
    format(
        'No move between zones names {}, which are projected without exchanges with other zones.', {{ listing('zone') }}
    )
from zones
where
    (select count(*) from zones) > 1
    and zone not in (select unnest([origin, destination]) from moves where origin != 'abroad')
having count(*) > 0

union all
select
    {{ assumption('abroad') }},
    if(
        (select sum(risk.immigrants) from risk) > 0,
        'Immigrants are held at the arrivals observed, or raised to the net figure; emigrants are the remainder. '
        || 'Both are shared out by each zone''s part of those arrivals.',
        'No arrivals from abroad are given, so net migration is shared out by population.'
    )
from frame
where is_ready

union all
select
    {{ assumption('other_censuses') }},
    format('Only one census is used. The moves of {} are not, arrivals from abroad included.', {{ listing('label') }})
from
    (
        select distinct year, span_years, format('{} (span {})', year, span_years) as label
        from {{ ref('int_zone_moves') }}
    )
anti join moves using (year, span_years)
where exists (select 1 from moves)
having count(*) > 0
