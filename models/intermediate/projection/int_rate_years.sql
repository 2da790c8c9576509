-- The years behind each zone's base rates: up to five, centred on the year nearest to the base year.
with events as (
    select distinct 'deaths' as event, zone, year from {{ ref('stg_deaths') }}
    union all
    select distinct 'births' as event, zone, year from {{ ref('stg_births') }}
)

select events.*
from events
inner join {{ ref('int_projection_zones') }} using (zone)
cross join {{ ref('int_projection_frame') }} as frame
qualify abs(events.year - {{ nearest('events.year', 'frame.base_year') }} over (partition by event, zone)) <= 2
