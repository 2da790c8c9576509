-- Both tables as one figure a row, with the place that its code stands for: a commune of today, or a wider one.
with given as (
    select zone as code, year, 'households' as measure, sex, age, age_to, households as figure
    from {{ input_table('households') }}
    {%- for measure in ['main', 'secondary', 'vacant', 'started'] %}
        union all by name
        select zone as code, year, '{{ measure }}' as measure, {{ measure }} as figure
        from {{ input_table('dwellings') }}
        where {{ measure }} is not null
    {%- endfor %}
),

places as (
    select * from {{ ref('int_housing_places') }}
),

codes as (
    select
        used.code,
        used.year,
        case
            when used.code in (select places.departement from places) then 'departement'
            when used.code in (select national.zone from {{ ref('int_national_zones') }} as national) then 'nation'
            when
                {{ is_commune('used.code') }}
                or used.code in (select listed.commune from {{ input_table('communes') }} as listed)
                then 'commune'
            when used.code in (select places.zone from places) then 'zone'
        end as level,
        coalesce(
            arg_max(geography.current_commune, geography.valid_from) filter (
                where year(geography.valid_from) <= used.year
            ),
            arg_min(geography.current_commune, geography.valid_from),
            used.code
        ) as commune
    from (select distinct code, year from given) as used
    left join {{ ref('stg_commune_geography') }} as geography using (code)
    group by used.code, used.year
)

select
    given.*,
    codes.level,
    case codes.level when 'commune' then codes.commune when 'nation' then 'all' else given.code end as place
from given
inner join codes using (code, year)
