-- Each gap in the base population and rates that was filled, and how.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

zones as (
    select projected.* from {{ main('int_projection_zones') }} as projected cross join frame where frame.is_ready
),

rate_years as (
    select * from {{ main('int_rate_years') }} semi join zones using (zone)
),

schedules as (
    select distinct year, measure, schedule_year from {{ ref('int_national_schedules') }}
)

select
    {{ assumption('age_groups_split') }},
    format(
        'Age groups of the population were split into single ages with {}, keeping each group''s total.',
        coalesce('the national profile of ' || min(profile.profile_year), 'a standard stationary profile')
    ) as description
from {{ ref('stg_population') }} as population
inner join {{ main('int_projection_zones') }} as projected
    on population.zone = projected.departement and population.year = projected.population_year
inner join {{ ref('int_national_age_profile') }} as profile on population.year = profile.year and profile.age = 0
where population.age_to > population.age
having count(*) > 0

union all
select
    {{ assumption('base_from_pyramid') }},
    format('{} have no population in the base year, and start from their corrected pyramid.', {{ listing('zone') }})
from {{ ref('int_population_by_age') }} as population
inner join zones using (zone)
where population.is_pyramid and population.year = zones.population_year
having count(*) > 0
union all
select
    {{ assumption('base_year_moved', 'warning') }},
    format(
        'The zones have no population in {}, when the national projection starts. The base year is {}.',
        min(national.start_year), min(frame.base_year)
    )
from {{ ref('int_scenarios') }} as national
cross join frame
where frame.is_ready and {{ setting('base_year') }} is null
having min(national.start_year) != min(frame.base_year)
union all
select
    {{ assumption('zone_carried_back', 'warning', 'zones.zone') }},
    format(
        'Zone {} has no population before {}. That year''s was carried back to {} at its own growth rate.',
        zones.zone, zones.population_year, frame.base_year
    )
from zones
cross join frame
where zones.population_year != frame.base_year

union all
select
    {{ assumption('zones_left_out', 'warning') }},
    format('Zones without a population in the base year are not projected: {}.', {{ listing('zone') }})
from (select unnest(zones) as zone from frame where is_ready)
anti join zones using (zone)
having count(*) > 0

union all
select
    {{ assumption('empty_ages') }},
    format('Ages without a row in the base population were taken as empty in {}.', {{ listing('zone') }})
from {{ main('int_base_population') }}
semi join zones using (zone)
where not is_given
having count(*) > 0

union all
select
    {{ assumption('rate_years', "if(min(abs(rate_years.year - frame.base_year)) > 5, 'warning', 'note')", 'event') }},
    format('Base rates average the {} of {}.', rate_years.event, {{ year_span('rate_years.year') }})
from rate_years
cross join frame
group by rate_years.event

union all
select
    {{ assumption('rates_borrowed', 'warning', 'event') }},
    format(
        'No {} are given for {}. They take the rates of the other zones together, or else the national ones.',
        event, {{ listing('zone') }}
    )
from (select zone, unnest(['deaths', 'births']) as event from zones)
anti join rate_years using (zone, event)
group by event

union all
select
    {{ assumption('deaths_split') }},
    format(
        'Deaths in groups or by completed age were split by age reached with {} mortality schedule.',
        if(count(schedules.schedule_year) > 0, 'the national', 'a standard')
    )
from {{ ref('stg_deaths') }} as deaths
inner join schedules using (year)
inner join rate_years on deaths.zone = rate_years.departement and deaths.year = rate_years.year
where
    rate_years.event = 'deaths' and schedules.measure = 'death_quotient'
    and (deaths.is_completed_age or least(deaths.age_to, 100) > deaths.age)
having count(*) > 0

union all
select
    {{ assumption('births_split') }},
    format(
        'Births without the mother''s single age were split with {} fertility schedule, keeping each zone''s total.',
        if(count(schedules.schedule_year) > 0, 'the national', 'a standard')
    )
from {{ ref('stg_births') }} as births
inner join schedules using (year)
inner join rate_years on births.zone = rate_years.departement and births.year = rate_years.year
where rate_years.event = 'births' and schedules.measure = 'fertility_rate' and births.age_to > births.age
having count(*) > 0

union all
select
    {{ assumption('exposure_borrowed') }},
    format('Deaths of {} were set against the nearest year''s population.', {{ listing('deaths.year') }})
from {{ ref('int_deaths_by_age') }} as deaths
semi join rate_years using (zone, year)
where deaths.population_year != deaths.year
having count(*) > 0

union all
select
    {{ assumption('old_age_mortality') }},
    'From age 80, each zone''s mortality is log-linear in age, keeps its deaths, and is capped at 1.'
where exists (select 1 from rate_years where rate_years.event = 'deaths')

union all
select
    {{ assumption('child_ratio', "if(basis = 'own births', 'note', 'warning')", 'basis') }},
    case basis
        when 'own births' then format('Zones count {:.2f} to {:.2f} children for each birth.', min(ratio), max(ratio))
        when 'nearest births'
            then format('The child ratio of {} uses the births of a neighbouring year.', {{ listing('zone') }})
        when 'all zones' then format('{} take the child ratio of the other zones together.', {{ listing('zone') }})
        else 'Without births, the child ratio is 1: no child dies or moves before the end of its first step.'
    end
from {{ main('int_child_ratios') }}
semi join zones using (zone)
group by basis

union all
select
    {{ assumption('child_ratio_unlikely', 'warning') }},
    format('Children are under 0.6 or over 1.4 times their births in {}. Check those births.', {{ listing('zone') }})
from {{ main('int_child_ratios') }}
semi join zones using (zone)
where ratio not between 0.6 and 1.4
having count(*) > 0

union all
select
    {{ assumption('rate_years_differ', 'warning', 'event') }},
    format(
        'The {} of {} lack some years that other zones have. These years are left out, not taken as zero.',
        event, {{ listing('zone') }}
    )
from
    (select event, zone from rate_years group by event, zone qualify count(*) < max(count(*)) over (partition by event))
group by event

union all
select
    {{ assumption('death_rows_missing', 'warning') }},
    format(
        'In {}, ages at which ten deaths or more were expected have no row, and count as none. Check the file.',
        {{ listing('zone') }}
    )
from (
    select
        deaths.zone,
        deaths.is_given,
        deaths.exposure * standard.mortality as weight,
        weight * sum(deaths.deaths) over series / sum(weight) filter (where deaths.is_given) over series as expected
    from {{ ref('int_deaths_by_age') }} as deaths
    semi join zones using (zone)
    inner join {{ ref('int_standard_schedules') }} as standard on deaths.age_reached = standard.age
    where deaths.exposure > 0
    window series as (partition by deaths.zone, deaths.year, deaths.sex)
)
where not is_given and expected >= 10
having count(*) > 0
