-- One row: the country of the inputs, or null if nothing tells it.
with evidence as (
    select bool_or(zone in ('FR', 'FX') or zone in (select d.zone from {{ ref('departements') }} as d)) as is_france
    from {{ input_table('population') }}
    anti join {{ input_table('zones') }} using (zone)
)

select if(is_france, 'FR', null) as country, coalesce(is_france, false) as is_france from evidence
