-- Faults in the zoning. Any row here stops the build.
with zoning as (
    select * from {{ ref('int_zoning') }}
),

codes as (
    select * from {{ ref('int_code_parts') }}
),

places as (
    select distinct unnest([commune, departement, {{ whole_city('commune') }}]) as place from codes
    union
    select commune from {{ input_table('communes') }} where exists (select 1 from codes where codes.is_commune)
),

unknown as (
    select
        format(
            '{}, line {}: unknown commune or département: {} is in none of the data. {}',
            file, min(line), {{ listing('code') }},
            if(
                bool_or({{ is_commune('code') }}) and not exists (select 1 from codes where codes.is_commune),
                'A zoning of communes needs data by commune, such as MIGCOM.',
                'Correct the code or, if it is from another year, add Insee''s file of commune changes.'
            )
        ) as message
    from zoning
    where
        not is_implied
        and not exists (select 1 from places where places.place in (zoning.place, {{ whole_city('zoning.place') }}))
    group by file
),

claims as (
    select place, code, zone, file, line from zoning
    union
    select codes.commune as place, zoning.code, zoning.zone, zoning.file, zoning.line
    from zoning
    inner join codes on zoning.place = codes.departement
    where codes.commune in (select listed.place from zoning as listed)
),

assigned_twice as (
    select
        format(
            '{}, lines {}: {} is assigned twice, to the zones {}. {}',
            min(file), {{ listing('line') }}, min(code), {{ listing('zone') }},
            if(
                count(distinct code) > 1,
                'The codes ' || {{ listing('code') }} || ' overlap, or have merged: give them one zone.',
                'Keep one line.'
            )
        )
    from claims
    group by place
    having count(distinct zone) > 1
),

cities_cut as (
    select
        format(
            '{}: it divides the city {} by arrondissement, but the data give it whole. Put the whole city in one zone.',
            min(zoning.file), codes.commune
        )
    from zoning
    inner join codes on {{ whole_city('zoning.place') }} = codes.commune and zoning.place != codes.commune
    where codes.commune not in (select listed.place from zoning as listed)
    group by codes.commune
),

names_taken as (
    select
        format(
            '{}: the zone code {} is already that of another place. Choose another.', min(file), {{ listing('zone') }}
        )
    from zoning
    where
        zone in (select codes.zone from codes group by codes.zone, codes.part having count(codes.given_zone) = 0)
        or zone in (select national.zone from {{ ref('int_national_zones') }} as national)
    having count(*) > 0
),

no_communes as (
    select
        format(
            '{}, line {}: {} is a commune, but the data give its département whole. '
            || 'Add data by commune, such as MIGCOM.',
            file, min(line), {{ listing('code') }}
        )
    from zoning
    where
        not is_implied and {{ is_commune('place') }} and place in (select places.place from places)
        and {{ departement_of('place') }} not in (
            select codes.departement from codes where codes.is_commune and codes.is_inhabited
        )
    group by file
),

no_shares as (
    select
        format(
            '{}: it cuts {}, where no population is given by commune. Add one, such as MIGCOM.',
            (select min(zoning.file) from zoning), {{ listing('departement') }}
        )
    from {{ ref('int_parts') }}
    anti join {{ ref('int_part_shares') }} using (departement)
    where is_cut
    having count(*) > 0
)

select message from unknown
{%- for check in ['assigned_twice', 'cities_cut', 'names_taken', 'no_communes', 'no_shares'] %}
    union
    select * from {{ check }}
{%- endfor %}
