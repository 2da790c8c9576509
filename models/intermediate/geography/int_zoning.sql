-- The zoning on today's geography. Paris, Lyon and Marseille stand for their arrondissements, and
-- arrondissements that are all in one zone stand for their city.
with districts as (
    {{ city_districts() }}
),

latest as (
    select code, arg_max(current_commune, valid_from) as commune from {{ ref('stg_commune_geography') }} group by all
),

given as (
    select zoning.*, coalesce(latest.commune, code) as place, false as is_implied
    from {{ input_table('zoning') }} as zoning
    left join latest using (code)
)

select * from given
union all by name
select given.* replace (districts.district as place, true as is_implied)
from given
inner join districts on given.place = districts.city
union all by name
select
    districts.city as place,
    given.zone,
    min(given.code) as code,
    min(given.file) as file,
    min(given.line) as line,
    true as is_implied
from given
inner join districts on given.place = districts.district
group by districts.city, given.zone, districts.districts
having count(distinct given.place) = districts.districts
