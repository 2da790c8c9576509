-- Each gap in the inputs that the projection or its quotients filled, and how.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

zones as (
    select projected.* from {{ ref('int_projection_zones') }} as projected cross join frame where frame.is_ready
),

moves as (
    select * from {{ ref('int_census_moves') }}
),

risk as (
    select * from {{ ref('int_population_at_risk') }}
),

rate_years as (
    select * from {{ ref('int_rate_years') }} semi join zones using (zone)
),

scenarios as (
    select * from {{ ref('int_scenarios') }}
),

fitted as (
    select distinct origin, destination from {{ ref('int_moves_fitted') }}
),

schedules as (
    select distinct year, measure, schedule_year from {{ ref('int_national_schedules') }}
),

scenario_years as (
    select
        scenarios.scenario,
        {{ each('frame.base_year', 'scenarios.horizon - 1') }} as year
    from scenarios
    cross join frame
    where scenarios.is_followed
)

{{ assumption('age_groups_split') }}
    format(
        'Age groups of the population were split into single ages with {}, keeping each group''s total.',
        coalesce('the national profile of ' || min(profile.profile_year), 'a standard stationary profile')
    ) as description
from {{ ref('stg_population') }} as population
inner join {{ ref('int_projection_zones') }} as projected
    on population.zone = projected.zone and population.year = projected.population_year
inner join {{ ref('int_national_age_profile') }} as profile on population.year = profile.year and profile.age = 0
where population.age_to > population.age
having count(*) > 0

union all
{{ assumption('zone_carried_back', 'warning', 'zones.zone') }}
    format(
        'Zone {} has no population before {}. That year''s was carried back to {} at its own growth rate.',
        zones.zone, zones.population_year, frame.base_year
    )
from zones
cross join frame
where zones.population_year != frame.base_year

union all
{{ assumption('zones_left_out', 'warning') }}
    format('Zones without a population in the base year are not projected: {}.', {{ listing('zone') }})
from (select unnest(zones) as zone from frame where is_ready)
anti join zones using (zone)
having count(*) > 0

union all
{{ assumption('empty_ages') }}
    format('Ages without a row in the base population were taken as empty in {}.', {{ listing('zone') }})
from {{ ref('int_base_population') }}
semi join zones using (zone)
where not is_given
having count(*) > 0

union all
{{ assumption('rate_years', "if(min(abs(rate_years.year - frame.base_year)) > 5, 'warning', 'note')", 'event') }}
    format('Base rates average the {} of {}.', rate_years.event, {{ year_span('rate_years.year') }})
from rate_years
cross join frame
group by rate_years.event

union all
{{ assumption('rates_borrowed', 'warning', 'event') }}
    format(
        'No {} are given for {}. They take the rates of the other zones together, or else the national ones.',
        event, {{ listing('zone') }}
    )
from (select zone, unnest(['deaths', 'births']) as event from zones)
anti join rate_years using (zone, event)
group by event

union all
{{ assumption('deaths_split') }}
    format(
        'Deaths in groups or by completed age were split by age reached with {} mortality schedule.',
        if(count(schedules.schedule_year) > 0, 'the national', 'a standard')
    )
from {{ ref('stg_deaths') }} as deaths
inner join rate_years using (zone, year)
inner join schedules using (year)
where
    rate_years.event = 'deaths' and schedules.measure = 'death_quotient'
    and (deaths.is_completed_age or least(deaths.age_to, 100) > deaths.age)
having count(*) > 0

union all
{{ assumption('births_split') }}
    format(
        'Births without the mother''s single age were split with {} fertility schedule, keeping each zone''s total.',
        if(count(schedules.schedule_year) > 0, 'the national', 'a standard')
    )
from {{ ref('stg_births') }} as births
inner join rate_years using (zone, year)
inner join schedules using (year)
where rate_years.event = 'births' and schedules.measure = 'fertility_rate' and births.age_to > births.age
having count(*) > 0

union all
{{ assumption('exposure_borrowed') }}
    format('Deaths of {} were set against the nearest year''s population.', {{ listing('deaths.year') }})
from {{ ref('int_deaths_by_age') }} as deaths
inner join rate_years using (zone, year)
where rate_years.event = 'deaths' and deaths.population_year != deaths.year
having count(*) > 0

union all
{{ assumption('old_age_mortality') }}
    'From age 80, each zone''s mortality is log-linear in age, keeps its deaths, and is capped at 1.'
where exists (select 1 from rate_years where rate_years.event = 'deaths')

union all
{{ assumption('child_ratio', "if(basis = 'own births', 'note', 'warning')", 'basis') }}
    case basis
        when 'own births' then format('Children counted for each birth average {:.3f} over the zones.', avg(ratio))
        when 'nearest births'
            then format('The child ratio of {} uses births of another year than the children''s.', {{ listing('zone') }})
        when 'all zones' then format('{} take the child ratio of the other zones together.', {{ listing('zone') }})
        else 'Without births, the child ratio is 1: no child dies or moves before the end of its first step.'
    end
from {{ ref('int_child_ratios') }}
semi join zones using (zone)
group by basis

union all
{{ assumption('census', "if(abs(moves_year - base_year) > 10, 'warning', 'note')") }}
    format(
        'Emigration quotients come from the moves of {}, over {} year(s), and are held constant.',
        moves_year, span_years
    )
from frame
where quotients_need is null

union all
{{ assumption('census_population_borrowed') }}
    format('{} had no population in the year of the moves; the nearest year''s was used.', {{ listing('census.zone') }})
from {{ ref('int_census_population') }} as census
inner join frame on census.year != frame.moves_year
having count(*) > 0

union all
{{ assumption('moves_fitted') }}
    format(
        'Flows without age were fitted to the age shares in move_totals of {}, keeping each flow''s total. '
        || 'Within a group, children follow people of 35 and those over 17 follow the next group.',
        min(year)
    )
from {{ ref('int_census_move_totals') }}
where exists (select 1 from fitted)
having count(*) > 0

union all
{{ assumption('move_totals_missing') }}
    format('move_totals has no row for {}, whose flows take their ages from the other end.', {{ listing('zone') }})
from (select unnest([origin, destination]) as zone from fitted)
anti join {{ ref('int_census_move_totals') }} using (zone)
having count(*) > 0

union all
{{ assumption('move_totals_unused', 'warning') }}
    'move_totals was not used: it applies only to moves without age and of the same span.'
where exists (select 1 from {{ ref('stg_move_totals') }}) and not exists (select 1 from fitted)

union all
{{ assumption('moves_split', scope="if(origin = 'abroad', 'from abroad', 'between zones')") }}
    format(
        'Moves {} given without single age or sex were split by population and the Rogers-Castro schedule.', scope
    )
from moves
where origin != destination and (age_to > age or sex is null)
group by scope

union all
{{ assumption('newborn_moves') }}
    format('{:,.0f} people born during the span were left out of the moves.', sum(given.persons))
from {{ ref('stg_moves') }} as given
inner join frame on given.year = frame.moves_year and given.span_years = frame.span_years
where given.age_to < frame.span_years
having sum(given.persons) > 0

union all
{{ assumption('arrivals_exceed_residents', "if(-sum(stayers) > 0.001 * sum(at_risk), 'warning', 'note')") }}
    format(
        'At {} combinations of zone, sex and age, arrivals exceed residents. Nobody is taken to have stayed there.',
        count(*) filter (where stayers < 0)
    )
from (select at_risk, least(stayers, 0) as stayers from risk)
having min(stayers) < -1e-6

union all
{{ assumption('arrivals_unobserved', 'warning', 'zone') }}
    format('The moves show no arrivals in {}. As many people are taken to arrive as leave, by sex and age.', zone)
from {{ ref('int_unobserved_arrivals') }}
semi join zones using (zone)

union all
{{ assumption('zones_without_moves', 'warning') }}
    format('The moves never name {}, which are projected without exchanges with other zones.', {{ listing('zone') }})
from zones
where exists (select 1 from moves) and zone not in (select unnest([origin, destination]) from moves)
having count(*) > 0

union all
{{ assumption('abroad') }}
    if(
        (select sum(risk.immigrants) from risk) > 0,
        'Immigrants are held at the arrivals observed, or raised to the net figure; emigrants are the remainder. '
        || 'Both are shared out by each zone''s part of those arrivals.',
        'No arrivals from abroad are given, so net migration is shared out by population.'
    )
from frame
where is_ready

union all
{{ assumption('scenario_skipped', 'warning', 'scenarios.scenario') }}
    format(
        'Scenario {} is not projected: it runs from {} to {}, and the base year is {}.',
        scenarios.scenario, scenarios.first_year, scenarios.last_year, frame.base_year
    )
from scenarios
cross join frame
where frame.is_ready and not scenarios.is_followed

union all
{{ assumption('scenario_ends_early', scope='scenarios.scenario') }}
    format('Scenario {} ends in {}, its national projection''s last year.', scenarios.scenario, scenarios.last_year)
from scenarios
inner join frame on scenarios.last_year < frame.horizon
where scenarios.is_followed

union all
{{ assumption('national_measure_missing', scope="scenario || ': ' || measure") }}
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
{{ assumption('net_migration_derived', scope='scenario') }}
    format('Scenario {} has no net migration by age for {}. It is what survival leaves unexplained.', scenario, {{ year_span('year') }})
from {{ ref('int_national_paths') }}
semi join scenario_years using (scenario, year)
where is_derived
group by scenario

union all
{{ assumption('zones_not_calibrated', scope='scenario') }}
    format(
        'Scenario {} does not cover {} in {}. They follow its rates, with no net migration abroad and no calibration.',
        scenario, {{ listing('zone') }}, {{ year_span('year') }}
    )
from (select scenario_years.*, zones.zone from scenario_years cross join zones)
semi join {{ ref('int_scenario_coverage') }} using (scenario, year)
anti join {{ ref('int_scenario_coverage') }} using (scenario, year, zone)
group by scenario

union all
{{ assumption('base_year_gap', 'warning', 'scenario') }}
    format(
        'In {} the zones are {:+.2f} % from scenario {}. The base year stays as observed, so the next one jumps.',
        year, 100 * gap, scenario
    )
from {{ ref('int_base_year_gaps') }}
where abs(gap) > 0.005

union all
{{ assumption('emigrants_capped', "if(sum(emigrants_capped) > 0.01 * sum(emigrants), 'warning', 'note')", 'scenario') }}
    format(
        'In scenario {}, {:,.0f} emigrants over all years were not removed, their zone having too few people of that age.',
        scenario, sum(emigrants_capped)
    )
from {{ ref('int_projection') }}
where result = 'components'
group by scenario
having sum(emigrants_capped) >= 0.5
