-- The years behind each zone's base rates: up to five, centred on the year nearest to the base year.
-- A back-test takes earlier years only, if there are any.
with events as (
    select distinct 'deaths' as event, zone as departement, year from {{ ref('stg_deaths') }}
    union all
    select distinct 'births' as event, zone as departement, year from {{ ref('stg_births') }}
),

candidates as (
    select base, events.event, zones.zone, departement, events.year, bases.base_year
    from events
    inner join {{ ref('int_projection_zones') }} as zones using (departement)
    inner join {{ ref('int_bases') }} as bases using (base)
    qualify
        events.year < bases.known_until or min(events.year) over (partition by base, event, zone) >= bases.known_until
)

select * exclude (base_year)
from candidates
qualify abs(year - {{ nearest('year', 'base_year') }} over (partition by base, event, zone)) <= 2
