-- Where do a zone's leavers go, and how many of them are young adults? Here, the zone that most people leave.
with origin as (
    select origin from marts.emigration_quotients group by all order by sum(movers) desc limit 1
)

select
    origin,
    zones.zone_name as destination,
    round(sum(quotients.movers)) as leavers,
    round(sum(quotients.movers) / sum(sum(quotients.movers)) over (), 3) as share,
    round(sum(quotients.movers) filter (where quotients.age between 15 and 29) / sum(quotients.movers), 2) as aged_15_29
from marts.emigration_quotients as quotients
inner join origin using (origin)
inner join marts.zones on quotients.destination = zones.zone
group by origin, zones.zone_name
order by leavers desc
limit 10
