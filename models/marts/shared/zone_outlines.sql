-- The outline of each zone that has one. Codes alone prove nothing, since places of different kinds share them:
-- a file is used if most of its names are those of the zones.
with zones as (
    select * from {{ ref('zones') }}
),

outlines as (
    select
        *,
        bool_and(zone in (select known.region from zones as known where known.region is not null))
            over (partition by file) as has_region_codes
    from {{ input_table('outlines') }}
),

matched as (
    select
        zone,
        zones.zone_name,
        outlines.geometry,
        outlines.file,
        outlines.has_region_codes,
        zones.is_synthetic,
        {{ plain_name('outlines.zone_name') }} as given_name,
        {{ plain_name('nullif(zones.zone_name, zone)') }} as own_name,
        contains(given_name, own_name) or contains(own_name, given_name) as is_same_name
    from outlines
    inner join zones using (zone)
    -- What is left of a zone that the zoning cuts has its code, but not its outline.
    where zone not in (select p.zone from {{ ref('int_parts') }} as p where p.is_cut and not p.is_own_zone)
),

trusted as (
    select *
    from matched
    qualify coalesce(avg(cast(is_same_name as integer)) over (partition by file) > 0.5, not has_region_codes)
)

select zone, zone_name, geometry, file, is_synthetic
from trusted
qualify row_number() over (partition by zone order by is_same_name desc nulls last, file asc, geometry asc) = 1
order by zone
