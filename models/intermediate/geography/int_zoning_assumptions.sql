-- How the zoning was filled in.
with parts as (
    select * from {{ ref('int_projected_parts') }}
)

select
    {{ assumption('rest_of_the_country') }},
    to_json({'count': count(distinct zone)}) as facts
from parts
where not is_own_zone and exists (select 1 from {{ input_table('zoning') }})
having count(*) > 0

union all
select
    {{ assumption('departements_cut') }},
    to_json({'areas': {{ listed('departement') }}})
from parts
where is_cut
having count(*) > 0

union all
select
    {{ assumption('shares_from_moves', 'warning') }},
    to_json({'areas': {{ listed('departement') }}})
from {{ ref('int_part_shares') }}
where is_from_moves
having count(*) > 0

union all
select
    {{ assumption('rest_by_difference') }},
    to_json({'areas': {{ listed('departement') }}})
from {{ ref('int_part_counts') }}
where is_difference
having count(*) > 0

union all
select
    {{ assumption('rest_negative', "if(max(excess) > 50, 'warning', 'note')") }},
    to_json({
        'areas': {{ listed('departement') }}, 'years': {{ listed('year') }}, 'persons': cast(max(excess) as bigint)
    })
from (
    select departement, year, -sum(persons) as excess from {{ ref('int_part_counts') }} where persons < 0 group by all
)
where excess >= 1
having count(*) > 0

union all
select
    {{ assumption('communes_scaled', "if(max(abs(share - 1)) > 0.03, 'warning', 'note')") }},
    to_json({'areas': {{ listed('departement') }}, 'share': max(abs(share - 1))})
from {{ ref('stg_commune_coverage') }}
semi join (select departement from parts where is_cut) using (departement)
where input_table = 'population' and not is_partial and years_apart <= 5 and abs(share - 1) > 0.005
having count(*) > 0

union all
select
    {{ assumption('census_between_years') }},
    to_json({'areas': {{ listed('departement') }}, 'years': {{ listed('year') }}})
from {{ ref('int_census_wholes') }}
semi join {{ ref('int_part_counts') }} using (departement, year)
where not is_given
having count(*) > 0

union all
select
    {{ assumption('communes_without_data', 'warning') }},
    to_json({'codes': {{ listed('zoning.code') }}})
from {{ ref('int_zoning') }} as zoning
where
    not is_implied and {{ is_commune('place') }}
    and {{ whole_city('place') }} not in (
        select {{ whole_city('codes.commune') }} from {{ ref('stg_codes') }} as codes where codes.is_commune
    )
having count(*) > 0

union all
select
    {{ assumption('communes_merged', 'warning') }},
    to_json({'communes': {{ listed("{'former': zoning.code, 'current': zoning.place}") }}})
from {{ ref('int_zoning') }} as zoning
where
    not is_implied and zoning.code != place
    and place not in (select given.code from {{ input_table('zoning') }} as given)
having count(*) > 0

union all
select
    {{ assumption('small_zones', 'warning') }},
    to_json({'zones': {{ listed('zone') }}})
from (
    select parts.zone
    from {{ main('int_base_population') }} as base
    inner join parts on base.zone = parts.part
    group by all
    having sum(base.persons) < 50000
)
having count(*) > 0
