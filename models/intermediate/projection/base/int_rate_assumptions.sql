-- Each gap in the base mortality and fertility that was filled, and how.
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
    {{ assumption('rate_years', "if(min(abs(rate_years.year - frame.base_year)) > 5, 'warning', 'note')", 'event') }},
    to_json({'event': rate_years.event, 'years': {{ listed('rate_years.year') }}}) as facts
from rate_years
cross join frame
group by rate_years.event

union all
select
    {{ assumption('rates_borrowed', 'warning', 'event') }},
    to_json({'event': event, 'zones': {{ listed('zone') }}})
from (select zone, unnest(['deaths', 'births']) as event from zones)
anti join rate_years using (zone, event)
group by event

union all
select
    {{ assumption('rate_years_differ', 'warning', 'event') }},
    to_json({'event': event, 'zones': {{ listed('zone') }}})
from
    (select event, zone from rate_years group by event, zone qualify count(*) < max(count(*)) over (partition by event))
group by event

union all
select
    {{ assumption('deaths_split') }},
    to_json({'is_national': count(schedules.schedule_year) > 0})
from {{ ref('stg_deaths') }} as deaths
inner join schedules using (year)
inner join rate_years on deaths.zone = rate_years.departement and deaths.year = rate_years.year
where
    rate_years.event = 'deaths' and schedules.measure = 'death_quotient'
    and (deaths.is_completed_age or least(deaths.age_to, 100) > deaths.age)
having count(*) > 0

union all
select
    {{ assumption('exposure_borrowed') }},
    to_json({'years': {{ listed('deaths.year') }}})
from {{ ref('int_deaths_by_age') }} as deaths
semi join rate_years using (zone, year)
where deaths.population_year != deaths.year
having count(*) > 0

union all
select
    {{ assumption('old_age_mortality') }},
    null
where exists (select 1 from rate_years where rate_years.event = 'deaths')

union all
select
    {{ assumption('death_rows_missing', 'warning') }},
    to_json({'zones': {{ listed('zone') }}})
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

union all
select
    {{ assumption('births_split') }},
    to_json({'is_national': count(schedules.schedule_year) > 0})
from {{ ref('stg_births') }} as births
inner join schedules using (year)
inner join rate_years on births.zone = rate_years.departement and births.year = rate_years.year
where rate_years.event = 'births' and schedules.measure = 'fertility_rate' and births.age_to > births.age
having count(*) > 0

union all
select
    {{ assumption('child_ratio', "if(basis = 'own births', 'note', 'warning')", 'basis') }},
    to_json({'basis': basis, 'lowest': min(ratio), 'highest': max(ratio), 'zones': {{ listed('zone') }}})
from {{ main('int_child_ratios') }}
semi join zones using (zone)
group by basis

union all
select
    {{ assumption('child_ratio_unlikely', 'warning') }},
    to_json({'zones': {{ listed('zone') }}})
from {{ main('int_child_ratios') }}
semi join zones using (zone)
where ratio not between 0.6 and 1.4
having count(*) > 0
