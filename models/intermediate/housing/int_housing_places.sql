-- The places for which housing is counted, each with its parts.
with parts as (
    select zone as part, whole_zone as zone, departement from {{ main('int_projection_zones') }}
)

select 'zone' as level, zone as place, * from parts
union all
select 'departement' as level, departement as place, * from parts
union all
select 'nation' as level, 'all' as place, * from parts
