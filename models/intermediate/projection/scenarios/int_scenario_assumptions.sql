-- Each gap in the national projections that was filled, and how.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

zones as (
    select projected.* from {{ main('int_projection_zones') }} as projected cross join frame where frame.is_ready
),

scenarios as (
    select * from {{ ref('int_scenarios') }}
),

scenario_years as (
    select
        scenarios.scenario,
        {{ each('frame.base_year', 'scenarios.horizon - 1') }} as year
    from scenarios
    cross join frame
    where scenarios.is_followed
)

select
    {{ assumption('scenario_skipped', 'warning', 'scenarios.scenario') }},
    to_json({
        'scenario': scenarios.scenario,
        'has_territory': scenarios.has_territory,
        'first': scenarios.first_year,
        'last': scenarios.last_year,
        'base_year': frame.base_year
    }) as facts
from scenarios
cross join frame
where frame.is_ready and not scenarios.is_followed

union all
select
    {{ assumption('scenario_ends_early', scope='scenarios.scenario') }},
    to_json({'scenario': scenarios.scenario, 'year': scenarios.last_year})
from scenarios
inner join frame on scenarios.last_year < frame.horizon
where scenarios.is_followed

union all
select
    {{ assumption('national_measure_missing', scope="scenario || ': ' || measure") }},
    to_json({'scenario': scenario, 'measure': measure, 'years': {{ listed('year') }}})
from (select *, unnest(['population', 'mortality', 'fertility', 'net_migration']) as measure from scenario_years)
anti join {{ ref('int_national_paths') }} using (scenario, year, measure)
group by scenario, measure

union all
select
    {{ assumption('net_migration_derived', scope='scenario') }},
    to_json({'scenario': scenario, 'years': {{ listed('year') }}})
from {{ ref('int_national_paths') }}
semi join scenario_years using (scenario, year)
where is_derived
group by scenario

union all
select
    {{ assumption('zones_not_calibrated', scope='scenario') }},
    to_json({'scenario': scenario, 'zones': {{ listed('zone') }}, 'years': {{ listed('year') }}})
from (select scenario_years.*, zones.zone from scenario_years cross join zones)
semi join {{ ref('int_scenario_coverage') }} using (scenario, year)
anti join {{ ref('int_scenario_coverage') }} using (scenario, year, zone)
group by scenario

union all
select
    {{ assumption('base_year_gap', "if(abs(gap) > 0.005, 'warning', 'note')", 'scenario') }},
    to_json({'scenario': scenario, 'year': year, 'gap': gap})
from {{ ref('int_base_year_gaps') }}
where abs(gap) > 0.0005

union all
select
    {{ assumption('departements_lacking', 'warning', 'coverage.scenario') }},
    to_json({'scenario': coverage.scenario, 'areas': {{ listed('french.zone') }}})
from (
    select distinct scenario, territory
    from {{ ref('stg_national_projection') }}
    where
        ({{ is_whole_of_france('zone') }} or {{ is_mainland('zone') }})
        and year > (select frame.base_year from frame)
) as coverage
semi join (select scenario from scenarios where is_followed) using (scenario)
inner join {{ built_in_zones() }} as french on {{ covers('coverage.territory', 'french.zone') }}
anti join zones on french.zone = zones.departement
where
    (select count(*) from {{ built_in_zones() }} as d where d.zone in (select zones.departement from zones)) > 50
group by coverage.scenario

union all
select
    {{ assumption('latest', "if(count(others.scenario) > 0, 'warning', 'note')") }},
    to_json({
        'scenario': bases.scenario,
        'base_year': bases.base_year,
        'rivals': list_filter({{ listed('others.scenario') }}, lambda name: name is not null)
    })
from {{ ref('int_bases') }} as bases
inner join scenarios as followed on bases.role = 'latest' and bases.scenario = followed.scenario
left join scenarios as others
    on
        followed.start_year = others.start_year and followed.central_rank = others.central_rank
        and followed.scenario != others.scenario
group by bases.scenario, bases.base_year

union all
select {{ assumption('no_latest') }}, to_json({'year': base_year})
from {{ ref('int_base_years') }}
anti join {{ ref('int_bases') }} using (role)
where role = 'latest' and exists (select 1 from scenarios)
