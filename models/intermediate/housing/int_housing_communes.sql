-- The part of each commune, and whether the part's count needs it. A part's communes are those that have a
-- population, if they hold all of its own; else those that the zoning lists; else those of the table `communes`.
with counted as (
    select place as commune from {{ ref('int_housing_figures') }} where level = 'commune' group by all
),

peopled as (
    select codes.commune, given.year, sum(given.persons) as persons
    from {{ input_table('population') }} as given
    inner join {{ ref('stg_codes') }} as codes on given.zone = codes.code and given.year = codes.year
    where codes.is_commune and exists (select 1 from counted)
    group by all
),

zoning as (
    select place, min(zone) as zone from {{ ref('int_zoning') }} group by all
),

listed as (
    select commune, departement from {{ input_table('communes') }}
),

-- A city stands for its districts, unless the zoning separates them.
districts as (
    select districts.*, count(distinct coalesce(zoning.zone, '')) over (partition by districts.city) > 1 as is_divided
    from ({{ city_districts() }}) as districts
    left join zoning on districts.district = zoning.place
),

known as (
    select commune from counted
    union
    select commune from peopled
    union
    select commune from listed
    union
    select place as commune from zoning
    union
    select district as commune from districts where is_divided
),

located as (
    select
        commune,
        if(not districts.is_divided, districts.city, commune) as unit,
        if(not districts.is_divided, districts.districts, 1) as pieces,
        coalesce(listed.departement, {{ departement_of('commune') }}) as departement,
        zoning.zone as own_zone,
        listed.commune is not null or coalesce(districts.is_divided, false) as is_listed
    from known
    left join listed using (commune)
    left join zoning on known.commune = zoning.place
    left join districts on known.commune = districts.district
    where
        exists (select 1 from counted)
        and commune not in (select divided.city from districts as divided where divided.is_divided)
),

placed as (
    select
        located.*,
        parts.part,
        parts.is_cut and parts.is_own_zone and coalesce(zoning.zone != parts.zone, true) as is_zoned
    from located
    left join zoning on located.departement = zoning.place
    inner join {{ ref('int_parts') }} as parts
        on
            located.departement = parts.departement and located.commune != parts.departement
            and (not parts.is_cut or parts.zone = coalesce(located.own_zone, zoning.zone, parts.departement || '-rest'))
),

censuses as (
    select placed.part, max(peopled.year) as year
    from (
        select placed.part, peopled.year, sum(peopled.persons) as persons
        from peopled
        inner join placed using (commune)
        group by all
    ) as peopled
    inner join (
        select zone as part, year, sum(persons) as persons from {{ ref('int_population_by_age') }} group by all
    ) as placed using (part, year)
    where peopled.persons >= 0.99 * placed.persons
    group by all
),

-- Until it was split off, a commune was counted with another.
splits as (
    select commune_after as commune, year(max(changed_on)) as split_year
    from {{ input_table('commune_changes') }}
    where
        commune_before != commune_after
        and (commune_before, changed_on) in (
            select (kept.commune_after, kept.changed_on)
            from {{ input_table('commune_changes') }} as kept
            where kept.commune_before = kept.commune_after
        )
    group by all
)

select
    placed.commune,
    placed.unit,
    placed.pieces,
    placed.part,
    case
        when censuses.year is not null then coalesce(peopled.persons > 0, false)
        when placed.is_zoned then placed.own_zone is not null
        else placed.is_listed and bool_or(placed.is_listed and placed.commune in (select listed.commune from listed))
            over (partition by placed.part)
    end as is_needed,
    splits.split_year
from placed
left join censuses using (part)
left join peopled on placed.commune = peopled.commune and censuses.year = peopled.year
left join splits on placed.commune = splits.commune
