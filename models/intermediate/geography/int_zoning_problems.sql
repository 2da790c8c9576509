-- Faults in the zoning.
with zoning as (
    select *, {{ whole_city('place') }} as city from {{ ref('int_zoning') }}
),

codes as (
    select * from {{ ref('int_code_parts') }}
),

places as (
    select distinct unnest([commune, departement, {{ whole_city('commune') }}]) as place from codes
    union
    select commune from {{ input_table('official_zones') }} where exists (select 1 from codes where codes.is_commune)
    union
    select commune from {{ input_table('communes') }} where exists (select 1 from codes where codes.is_commune)
),

claims as (
    select place, code, zone, file, line from zoning
    union
    select codes.commune as place, zoning.code, zoning.zone, zoning.file, zoning.line
    from zoning
    inner join codes on zoning.place = codes.departement
    where codes.commune in (select listed.place from zoning as listed)
)

select
    {{ problem('place_unknown') }},
    to_json({
        'file': file,
        'line': min(line),
        'codes': {{ listed('zoning.code') }},
        'needs_communes': bool_or({{ is_commune('zoning.code') }})
        and not exists (select 1 from codes where codes.is_commune)
    }) as facts
from zoning
anti join places using (place)
anti join places as cities on zoning.city = cities.place
where not is_implied
group by file

union all
select
    {{ problem('assigned_twice') }},
    to_json({
        'file': min(file),
        'lines': {{ listed('line') }},
        'codes': {{ listed('claims.code') }},
        'zones': {{ listed('zone') }}
    })
from claims
group by place
having count(distinct zone) > 1

union all
select
    {{ problem('city_cut') }},
    to_json({'file': min(zoning.file), 'city': codes.commune})
from zoning
inner join codes on zoning.city = codes.commune and zoning.place != codes.commune
where codes.commune not in (select listed.place from zoning as listed)
group by codes.commune

union all
select
    {{ problem('zone_code_taken') }},
    to_json({'file': min(file), 'zones': {{ listed('zone') }}})
from zoning
where
    zone in (select codes.zone from codes group by codes.zone, codes.part having count(codes.given_zone) = 0)
    or zone in (select national.zone from {{ ref('int_national_zones') }} as national)
having count(*) > 0

union all
select
    {{ problem('area_given_whole') }},
    to_json({'file': file, 'line': min(line), 'codes': {{ listed('zoning.code') }}})
from zoning
where
    not is_implied and {{ is_commune('place') }} and place in (select places.place from places)
    and {{ departement_of('place') }} not in (
        select codes.departement from codes where codes.is_commune and codes.is_inhabited
    )
group by file

union all
select
    {{ problem('cut_without_population') }},
    to_json({'file': (select min(zoning.file) from zoning), 'areas': {{ listed('departement') }}})
from {{ ref('int_parts') }}
anti join {{ ref('int_part_shares') }} using (departement)
where is_cut
having count(*) > 0
