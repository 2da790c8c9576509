-- Share of those at risk in the origin who were counted in the destination.
-- Conditional on surviving and on staying in the country.
select
    moves.origin,
    moves.destination,
    frame.span_years,
    moves.sex,
    moves.age - frame.span_years as age,
    moves.persons as movers,
    risk.at_risk,
    moves.persons / risk.at_risk as quotient
from {{ ref('int_moves_by_age') }} as moves
inner join {{ ref('int_population_at_risk') }} as risk
    on moves.origin = risk.zone and moves.sex = risk.sex and moves.age = risk.age
cross join {{ ref('int_projection_frame') }} as frame
where moves.origin != moves.destination and moves.persons > 0
order by moves.origin, moves.destination, moves.sex, moves.age
