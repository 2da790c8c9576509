-- Whether moves by département must be shared between parts. Between very many, that would give each pair a flow
-- of a few people at every age, more rows than a machine holds: the moves between zones are then set aside.
with parts as (
    select departement, count(*) as parts, bool_or(is_cut) as is_cut from {{ ref('int_parts') }} group by all
),

pairs as (
    select distinct moves.origin, moves.destination, codes.is_commune
    from {{ input_table('moves') }} as moves
    inner join {{ ref('stg_codes') }} as codes on moves.destination = codes.code and moves.year = codes.year
    where moves.origin != 'abroad'
)

select
    exists (select 1 from parts where parts.is_cut) and not coalesce(bool_or(pairs.is_commune), false) as is_needed,
    coalesce(sum(origins.parts * destinations.parts), 0) > 50000 as is_too_large
from pairs
left join parts as origins on pairs.origin = origins.departement
left join parts as destinations on pairs.destination = destinations.departement
