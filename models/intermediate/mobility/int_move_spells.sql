-- At each level, the wait from a move to the next, or to the end of observation. A return goes back
-- to the place that the move before had left. Départements and regions need French codes.
with moves as (
    select
        person_id,
        moved_on,
        max(observed_until) over (partition by person_id) as observed_until,
        {{ whole_city('previous_commune', paris=false) }} as origin,
        {{ whole_city('commune', paris=false) }} as destination
    from {{ input_table('move_histories') }}
),

places as (
    select code, departements.zone as departement, departements.region
    from (select distinct unnest([origin, destination]) as code from moves)
    left join {{ built_in_zones() }} as departements
        on {{ is_commune('code') }} and {{ departement_of_any_date('code') }} = departements.zone
),

coverage as (
    select avg(cast(places.departement is not null as integer)) as share
    from moves
    inner join places on moves.destination = places.code
),

levels as (
    select
        moves.* exclude (origin, destination),
        unnest(['dwelling', 'commune', 'departement', 'region']) as level,
        unnest([null, moves.origin, coalesce(here.departement, 'abroad'), coalesce(here.region, 'abroad')]) as origin,
        unnest([null, moves.destination, coalesce(there.departement, 'abroad'), coalesce(there.region, 'abroad')])
            as destination
    from moves
    inner join places as here on moves.origin = here.code
    inner join places as there on moves.destination = there.code
),

spells as (
    select
        level,
        coalesce(lead(moved_on) over history, observed_until) - moved_on as days,
        lead(moved_on) over history is not null as moves_again,
        coalesce(lead(destination) over history = origin, false) as is_return
    from levels
    cross join {{ ref('int_country') }} as home
    where
        level = 'dwelling' or level = 'commune' and not {{ same_commune('origin', 'destination') }}
        or level != 'commune' and origin != destination
        and (select coverage.share from coverage) > 0.5
    window history as (partition by person_id, level order by moved_on)
)

select level, days / 365.25 as years, moves_again, count(*) as spells, count(*) filter (where is_return) as returns
from spells
group by all
