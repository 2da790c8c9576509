-- Rates of headship, activity and schooling that are lacking, or unused.
with parts as (
    select * from {{ ref('int_projected_parts') }}
)

select
    {{ assumption('rates_missing', 'warning', 'measure') }},
    to_json({'measure': measure, 'zones': {{ listed('zone') }}, 'sexes': {{ listed('sex') }}}) as facts
from (select measure, {{ each_sex() }} as sex from (select distinct measure from {{ input_table('rates') }}))
cross join parts
anti join {{ ref('int_zone_rates') }} using (zone, measure, sex)
group by measure

union all
select
    {{ assumption('rates_unused', 'warning') }},
    to_json({'zones': {{ listed('zone') }}})
from {{ input_table('rates') }}
where
    exists (select 1 from parts)
    and zone not in (select unnest([parts.zone, parts.departement]) from parts)
    and zone not in (select national.zone from {{ ref('int_national_zones') }} as national)
    and zone not in (select codes.code from {{ ref('stg_codes') }} as codes where codes.is_commune)
having count(*) > 0
