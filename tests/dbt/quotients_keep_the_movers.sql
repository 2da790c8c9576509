-- Splitting moves by sex and age neither loses nor adds anyone, and no more than everyone leaves.
with given as (
    select origins.zone as origin, destinations.zone as destination, sum(moves.persons) as persons
    from {{ main('int_census_moves') }} as moves
    inner join {{ ref('int_parts') }} as origins on moves.origin = origins.part
    inner join {{ ref('int_parts') }} as destinations on moves.destination = destinations.part
    where origins.zone != destinations.zone
    group by all
),

published as (
    select origin, destination, sum(movers) as persons from {{ ref('emigration_quotients') }} group by all
)

select origin
from given
full join published using (origin, destination)
where abs(coalesce(given.persons, 0) - coalesce(published.persons, 0)) > 1e-4
union all
select origin
from {{ ref('emigration_quotients') }}
group by origin, sex, age
having sum(quotient) > 1 + 1e-9
