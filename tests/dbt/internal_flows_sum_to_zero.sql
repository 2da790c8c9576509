-- Arrivals equal departures over the country, and each zone's are those of the flows between zones,
-- unless no moves are given: there are then no flows to publish.
with flows as (
    select * from {{ ref('projected_flows') }}
),

leaving as (
    select scenario, origin as zone, year, sum(persons) as persons from flows group by all
),

entering as (
    select scenario, destination as zone, year, sum(persons) as persons from flows group by all
)

select scenario, year
from {{ ref('projected_components') }} as components
left join leaving using (scenario, zone, year)
left join entering using (scenario, zone, year)
group by scenario, year
having
    abs(sum(components.arrivals - components.departures)) > 1e-4
    or exists (select 1 from {{ ref('int_quotients') }}) and (
        max(abs(components.departures - coalesce(leaving.persons, 0))) > 1e-4
        or max(abs(components.arrivals - coalesce(entering.persons, 0))) > 1e-4
    )
