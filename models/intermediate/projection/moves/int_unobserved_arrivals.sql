-- Zones that the census did not cover: people left them for ten zones or more, or they are overseas,
-- yet no row has them as its destination. The projection must not drain them.
with moves as (
    select * from {{ ref('int_census_moves') }}
)

select base, origin as zone
from moves
anti join (select distinct base, destination as origin from moves) using (base, origin)
where origin != 'abroad'
group by all
having count(distinct destination) >= 10 or {{ is_overseas('origin') }}
