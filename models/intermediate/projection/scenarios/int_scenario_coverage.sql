-- The zones that each national projection covers in each year. Only these are calibrated on it.
with territories as (
    select
        scenario,
        year,
        coalesce(min(territory) filter (where measure = 'population'), min(territory)) as territory
    from {{ ref('stg_national_projection') }}
    group by all
)

select territories.scenario, territories.year, zones.zone
from territories
inner join {{ main('int_projection_zones') }} as zones on {{ covers('territories.territory', 'zones.departement') }}
