-- Each starting point, with the national projection that it follows and the censuses of moves that it pools.
-- A back-test uses nothing dated after `known_until` where there is anything earlier.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

years as (
    select
        if(role in ('main', 'latest'), role, cast(base_year as varchar)) as base,
        *,
        if(role in ('main', 'latest'), 9999, base_year) as known_until
    from {{ ref('int_base_years') }}
),

scenarios as (
    select * from {{ ref('int_scenarios') }}
),

-- The newest national projection made by then. `latest` gives way to a user's own scenario of that name.
bases as (
    select years.*, scenarios.scenario
    from years
    left join scenarios
        on
            years.role != 'main' and scenarios.has_territory and scenarios.start_year <= years.known_until
            and years.base_year between scenarios.first_year and scenarios.last_year - 1
    where
        years.role != 'latest'
        or (
            years.base_year < scenarios.horizon and 'latest' not in (select named.scenario from scenarios as named)
            and not list_contains(json_extract_string({{ setting('scenarios') }}, '$[*].name'), 'latest')
        )
    qualify row_number() over (
        partition by years.base order by scenarios.start_year desc, scenarios.central_rank asc, scenarios.scenario asc
    ) = 1
),

-- A year that has only arrivals from abroad is a census only where none has more.
censuses as (
    select moves.year
    from {{ ref('int_zone_moves') }} as moves
    inner join frame on moves.span_years = frame.span_years and frame.quotients_need is null
    group by moves.year
    qualify bool_or(moves.origin != 'abroad') = bool_or(bool_or(moves.origin != 'abroad')) over ()
),

anchors as (
    select
        bases.base,
        arg_min(censuses.year, (censuses.year > bases.known_until, abs(censuses.year - bases.base_year - 0.25))) as year
    from bases
    cross join censuses
    group by all
),

pools as (
    select base, list(censuses.year order by censuses.year) as moves_years
    from bases
    inner join anchors using (base)
    inner join censuses
        on
            censuses.year - anchors.year between -14 and 2
            and censuses.year <= greatest(anchors.year, bases.known_until)
    group by all
)

-- Bases that pool the same censuses share the moves prepared for one of them.
select
    bases.*,
    pools.moves_years,
    arg_min(base, (base != 'main', base)) over (partition by pools.moves_years) as moves_base
from bases
left join pools using (base)
order by base
