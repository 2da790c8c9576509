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
    format(
        'Scenario {} is not projected: {}.', scenarios.scenario, if(
            scenarios.has_territory,
            format('it runs from {} to {}, and the base year is {}', first_year, last_year, frame.base_year),
            'it covers metropolitan France, and the only zone is the whole of France'
        )
    ) as description
from scenarios
cross join frame
where frame.is_ready and not scenarios.is_followed

union all
select
    {{ assumption('scenario_ends_early', scope='scenarios.scenario') }},
    format('Scenario {} ends in {}, its national projection''s last year.', scenarios.scenario, scenarios.last_year)
from scenarios
inner join frame on scenarios.last_year < frame.horizon
where scenarios.is_followed

union all
select
    {{ assumption('national_measure_missing', scope="scenario || ': ' || measure") }},
    format(
        'Scenario {} has no {} for {}. {}', scenario, replace(measure, '_', ' '), {{ listing('year') }},
        case measure
            when 'population' then 'It is not calibrated in those years.'
            when 'net_migration' then 'It takes the nearest year''s, or else none.'
            else 'It takes the nearest year''s, or else the base rates.'
        end
    )
from (select *, unnest(['population', 'mortality', 'fertility', 'net_migration']) as measure from scenario_years)
anti join {{ ref('int_national_paths') }} using (scenario, year, measure)
group by scenario, measure

union all
select
    {{ assumption('net_migration_derived', scope='scenario') }},
    format(
        'Scenario {} has no net migration by age for {}. It is what survival leaves unexplained.',
        scenario, {{ year_span('year') }}
    )
from {{ ref('int_national_paths') }}
semi join scenario_years using (scenario, year)
where is_derived
group by scenario

union all
select
    {{ assumption('zones_not_calibrated', scope='scenario') }},
    format(
        'Scenario {} does not cover {} in {}. They follow its rates, with no net migration abroad and no calibration.',
        scenario, {{ listing('zone') }}, {{ year_span('year') }}
    )
from (select scenario_years.*, zones.zone from scenario_years cross join zones)
semi join {{ ref('int_scenario_coverage') }} using (scenario, year)
anti join {{ ref('int_scenario_coverage') }} using (scenario, year, zone)
group by scenario

union all
select
    {{ assumption('base_year_gap', "if(abs(gap) > 0.005, 'warning', 'note')", 'scenario') }},
    format(
        'In {} the zones are {:+.2f} % from scenario {}. The base year stays as observed, so the next one jumps.',
        year, 100 * gap, scenario
    )
from {{ ref('int_base_year_gaps') }}
where abs(gap) > 0.0005

union all
select
    {{ assumption(
        'emigrants_capped', "if(sum(emigrants_capped) > 0.01 * sum(emigrants), 'warning', 'note')", 'scenario'
    ) }},
    format(
        'In scenario {}, {:,.0f} emigrants in all were not removed: their zone had too few people of that age.',
        scenario, sum(emigrants_capped)
    )
from {{ engine_table('components') }}
group by scenario
having sum(emigrants_capped) >= 0.5
