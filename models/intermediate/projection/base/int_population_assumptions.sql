-- Each gap in the base population that was filled, and how.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

zones as (
    select projected.* from {{ main('int_projection_zones') }} as projected cross join frame where frame.is_ready
)

select
    {{ assumption('age_groups_split') }},
    to_json({'profile_year': min(profile.profile_year)}) as facts
from {{ ref('stg_population') }} as population
inner join {{ main('int_projection_zones') }} as projected
    on population.zone = projected.departement and population.year = projected.population_year
inner join {{ ref('int_national_age_profile') }} as profile on population.year = profile.year and profile.age = 0
where population.age_to > population.age
having count(*) > 0

union all
select
    {{ assumption('base_from_pyramid') }},
    to_json({'zones': {{ listed('zone') }}})
from {{ ref('int_population_by_age') }} as population
inner join zones using (zone)
where population.is_pyramid and population.year = zones.population_year
having count(*) > 0

union all
select
    {{ assumption('base_year_moved', 'warning') }},
    to_json({'wanted': min(national.start_year), 'used': min(frame.base_year)})
from {{ ref('int_scenarios') }} as national
cross join frame
where frame.is_ready and {{ setting('base_year') }} is null
having min(national.start_year) != min(frame.base_year)

union all
select
    {{ assumption('zone_carried_back', 'warning', 'zones.zone') }},
    to_json({'zone': zones.zone, 'year': zones.population_year, 'base_year': frame.base_year})
from zones
cross join frame
where zones.population_year != frame.base_year

union all
select
    {{ assumption('zones_left_out', 'warning') }},
    to_json({'zones': {{ listed('zone') }}})
from (select unnest(zones) as zone from frame where is_ready)
anti join zones using (zone)
having count(*) > 0

union all
select
    {{ assumption('empty_ages') }},
    to_json({'zones': {{ listed('zone') }}})
from {{ main('int_base_population') }}
semi join zones using (zone)
where not is_given
having count(*) > 0
