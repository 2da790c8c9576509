-- Zones that the census did not cover: people left them for ten zones or more, or they are overseas,
-- yet no row has them as its destination. The projection must not drain them.
with moves as (
    select * from {{ ref('int_census_moves') }}
)

select origin as zone
from moves
where origin != 'abroad' and origin not in (select arrivals.destination from moves as arrivals)
group by all
having count(distinct destination) >= 10 or {{ is_overseas('origin') }}
