-- Share of those at risk in the origin who were counted in the destination.
-- Conditional on surviving and on staying in the country.
with parts as (
    select * from {{ ref('int_parts') }}
),

moves as (
    select origins.zone as origin, destinations.zone as destination, given.sex, given.age, sum(given.persons) as persons
    from {{ main('int_moves_by_age') }} as given
    inner join parts as origins on given.origin = origins.part
    inner join parts as destinations on given.destination = destinations.part
    where origins.zone != destinations.zone and given.persons > 0
    group by all
),

exposure as (
    select parts.zone as origin, risk.sex, risk.age, sum(risk.at_risk) as at_risk
    from {{ main('int_population_at_risk') }} as risk
    inner join parts on risk.zone = parts.part
    group by all
)

select
    origin,
    moves.destination,
    frame.span_years,
    sex,
    age - frame.span_years as age,
    moves.persons as movers,
    exposure.at_risk,
    moves.persons / exposure.at_risk as quotient
from moves
inner join exposure using (origin, sex, age)
cross join {{ ref('int_projection_frame') }} as frame
order by origin, destination, sex, age
