-- The units that base rates are prepared for: whole départements, and the parts of those that are cut.
with names as (
    select zone, min(zone_name) as zone_name from {{ input_table('zoning') }} group by all
)

select
    parts.part,
    parts.departement,
    zone,
    names.zone_name,
    parts.is_cut,
    names.zone is not null as is_own_zone
from
    (
        select distinct part, departement, zone, is_cut
        from {{ ref('int_code_parts') }}
        where part is not null and (is_inhabited or not is_cut)
    ) as parts
left join names using (zone)
where parts.departement != 'abroad'
