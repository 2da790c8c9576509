-- Survey cells, with those of a country that has a legal population but is surveyed only by zone.
with cells as (
    select * from {{ ref('stg_survey') }}
),

nations as (
    select distinct zone
    from {{ input_table('legal_population') }}
    semi join {{ ref('int_national_zones') }} using (zone)
    anti join cells using (zone)
)

select *, false as is_sum from cells
union all by name
select
    nations.zone,
    cells.* exclude (zone, weight, pooled_weight, file),
    sum(cells.weight) as weight,
    sum(cells.pooled_weight) as pooled_weight,
    min(cells.file) as file,
    true as is_sum
from nations
inner join cells on {{ covers(territory('nations.zone', 'null'), 'cells.zone') }}
where cells.zone not in (select national.zone from {{ ref('int_national_zones') }} as national)
group by all
