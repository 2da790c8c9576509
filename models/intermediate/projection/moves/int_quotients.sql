-- The quotients that the engine applies, between parts numbered by position. With `shrinkage`, movers are drawn
-- towards the whole country's profile by sex and age, within each flow's broad age bands, whose totals are kept.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

risk as (
    select
        *,
        len(list_filter([15, 20, 25, 35, 55, 70], lambda first: age >= first)) as band,
        at_risk * sum(departures) over by_age / nullif(sum(at_risk) over by_age, 0) as expected
    from {{ ref('int_population_at_risk') }}
    window by_age as (partition by base, sex, age)
),

moves as (
    select * from {{ ref('int_moves_by_age') }} where origin not in ('abroad', destination) and persons > 0
),

flows as (
    select moves.base, moves.origin, moves.destination, risk.band, sum(moves.persons) as total
    from moves
    inner join risk
        on moves.base = risk.base and moves.origin = risk.zone and moves.sex = risk.sex and moves.age = risk.age
    where {{ setting('shrinkage') }} > 0
    group by all
),

-- The mean of a gamma-Poisson model: a cell's own count weighs half when `shrinkage` movers are expected.
blended as (
    select
        flows.*,
        profile.sex,
        profile.age,
        flows.total * profile.share as smooth,
        smooth * (coalesce(moves.persons, 0) + settings.shrinkage) / (smooth + settings.shrinkage) as persons
    from flows
    inner join (
        select *, {{ share_of('expected', 'base, zone, band') }} as share from risk where expected > 0
    ) as profile on flows.base = profile.base and flows.origin = profile.zone and flows.band = profile.band
    left join moves
        on
            flows.base = moves.base and flows.origin = moves.origin and flows.destination = moves.destination
            and profile.sex = moves.sex and profile.age = moves.age
    cross join {{ ref('raw_settings') }} as settings
),

shrunk as (
    select
        base, origin, destination, sex, age,
        total * {{ share_of('persons', 'base, origin, destination, band') }} as persons
    from blended
),

movers as (
    select base, origin, destination, sex, age, persons, 0 as leaving from moves where {{ setting('shrinkage') }} = 0
    union all
    select *, sum(persons) over (partition by base, origin, sex, age) as leaving from shrunk
)

select
    movers.base,
    origins.position as origin,
    destinations.position as destination,
    cast(movers.sex = 'male' as tinyint) as sex,
    cast(movers.age - frame.span_years as tinyint) as age,
    movers.persons / greatest(risk.at_risk, movers.leaving) as quotient
from movers
inner join risk
    on movers.base = risk.base and movers.origin = risk.zone and movers.sex = risk.sex and movers.age = risk.age
inner join {{ main('int_projection_zones') }} as origins on movers.origin = origins.zone
inner join {{ main('int_projection_zones') }} as destinations on movers.destination = destinations.zone
cross join frame
where frame.is_ready
order by movers.base, origin, destination, sex, age
