-- Files by commune that cover only part of a département, of a zone or of the country, and would pass for the whole.
with extracts as (
    select * from {{ ref('stg_commune_coverage') }} where is_partial
),

sizes as (
    select departement, arg_max(persons, year) as persons
    from (
        select zone as departement, year, sum(persons) as persons from {{ ref('stg_population') }} group by all
    ) as totals
    anti join {{ ref('int_national_zones') }} as national on totals.departement = national.zone
    where not {{ is_overseas('departement') }}
    group by all
),

destinations as (
    select moves.year, codes.departement, min(moves.file) as file
    from {{ input_table('moves') }} as moves
    inner join {{ ref('stg_codes') }} as codes on moves.destination = codes.code and moves.year = codes.year
    where codes.is_commune
    group by all
),

counted as (
    select distinct parts.departement, parts.zone, parts.year, {{ whole_city('parts.commune') }} as commune
    from {{ input_table('population') }} as given
    inner join {{ ref('int_code_parts') }} as parts on given.zone = parts.code and given.year = parts.year
    where parts.is_commune and parts.is_cut
),

-- A commune that split off later was counted in the one that it left.
wanted as (
    select distinct extracts.file, extracts.year, zoning.zone, {{ whole_city('zoning.place') }} as commune
    from {{ ref('int_zoning') }} as zoning
    inner join extracts on {{ departement_of('zoning.place') }} = extracts.departement
    semi join counted on zoning.zone = counted.zone and extracts.year = counted.year
    anti join {{ ref('stg_commune_links') }} as links
        on
            zoning.place = links.commune_after and links.commune_before != links.commune_after
            and year(links.changed_on) > extracts.year
    where extracts.input_table = 'population' and {{ is_commune('zoning.place') }}
)

select
    {{ problem('area_figure_missing') }},
    to_json({'file': file, 'years': {{ listed('year') }}, 'areas': {{ listed('departement') }}}) as facts
from extracts
where
    input_table = 'population'
    and (years_apart is null or years_apart > 5 and departement in (select counted.departement from counted))
group by file

union all
select
    {{ problem('territory_incomplete') }},
    to_json({'file': min(file), 'year': year, 'zone': zone, 'codes': {{ listed('commune') }}})
from wanted
anti join counted using (year, commune)
group by year, zone

union all
select
    {{ problem('destinations_incomplete') }},
    to_json({'file': min(destinations.file), 'areas': {{ listed('departement') }}})
from destinations
inner join sizes using (departement)
group by destinations.year
having sum(sizes.persons) < 0.99 * (select sum(country.persons) from sizes as country)
