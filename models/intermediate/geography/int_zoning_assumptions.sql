-- How the zoning and the derived groups were filled in, and what the engine reports.
with parts as (
    select parts.*
    from {{ ref('int_parts') }} as parts
    semi join {{ main('int_projection_zones') }} as projected on parts.part = projected.zone
    where (select frame.is_ready from {{ ref('int_projection_frame') }} as frame)
)

select
    {{ assumption('rest_of_the_country') }},
    format(
        '{} zones outside the zoning are kept for the exchanges: départements, or their rests.', count(distinct zone)
    )
        as description
from parts
where not is_own_zone and exists (select 1 from {{ input_table('zoning') }})
having count(*) > 0
union all
select
    {{ assumption('departements_cut') }},
    format(
        'The parts of {} keep their shares at the nearest census, by sex and age. They take their département''s '
        || 'mortality and fertility, at their own level if deaths and births are given by commune.',
        {{ listing('departement') }}
    )
from parts
where is_cut
having count(*) > 0
union all
select
    {{ assumption('shares_from_moves', 'warning') }},
    format('No population by commune is given in {}, so its parts all get the same ages.', {{ listing('departement') }})
from {{ ref('int_part_shares') }}
where is_from_moves
having count(*) > 0
union all
select
    {{ assumption('communes_without_data', 'warning') }},
    format('The zoning names {}, for which the data have nobody.', {{ listing('code') }})
from {{ ref('int_zoning') }}
where
    not is_implied and {{ is_commune('place') }}
    and {{ whole_city('place') }} not in (
        select {{ whole_city('codes.commune') }} from {{ ref('stg_codes') }} as codes where codes.is_commune
    )
having count(*) > 0
union all
select
    {{ assumption('communes_merged', 'warning') }},
    format(
        'The zoning names former communes. Each stands for the whole of today''s, which may be larger: {}.',
        {{ listing("code || ' for ' || place") }}
    )
from {{ ref('int_zoning') }}
where not is_implied and code != place and place not in (select given.code from {{ input_table('zoning') }} as given)
having count(*) > 0
union all
select
    {{ assumption('departements_lacking', 'warning', 'coverage.scenario') }},
    format(
        'Scenario {} covers {}, for which no population is given. '
        || 'Calibration spreads those people over the other zones.',
        coverage.scenario, {{ listing('french.zone') }}
    )
from (
    select distinct scenario, territory
    from {{ ref('stg_national_projection') }}
    where zone in ('FR', 'FX') and year > (select frame.base_year from {{ ref('int_projection_frame') }} as frame)
) as coverage
semi join (select scenario from {{ ref('int_scenarios') }} where is_followed) using (scenario)
inner join {{ ref('departements') }} as french on {{ covers('coverage.territory', 'french.zone') }}
anti join parts on french.zone = parts.departement
where
    (
        select count(distinct parts.departement)
        from parts
        semi join {{ ref('departements') }} as d on departement = d.zone
    )
    > 50
group by coverage.scenario
union all
select
    {{ assumption('small_zones', 'warning') }},
    format(
        '{} have under 50,000 inhabitants, too few for stable rates. The setting shrinkage steadies their moves.',
        {{ listing('zone') }}
    )
from (
    select parts.zone
    from {{ main('int_base_population') }} as base
    inner join parts on base.zone = parts.part
    group by all
    having sum(base.persons) < 50000
)
having count(*) > 0
union all
select
    {{ assumption('rates_missing', 'warning', 'measure') }},
    format(
        '{} rates are lacking for {} (sex {}), which have no such rows in projected_groups.',
        measure, {{ listing('zone') }}, {{ listing('sex') }}
    )
from (select measure, {{ each_sex() }} as sex from (select distinct measure from {{ input_table('rates') }}))
cross join parts
anti join {{ ref('int_zone_rates') }} using (zone, measure, sex)
group by measure
union all
select
    {{ assumption('rates_unused', 'warning') }},
    format('rates names {}, which are not zones of this projection.', {{ listing('zone') }})
from {{ input_table('rates') }}
where
    exists (select 1 from parts)
    and zone not in (select unnest([parts.zone, parts.departement]) from parts)
    and zone not in (select national.zone from {{ ref('int_national_zones') }} as national)
    and zone not in (select codes.code from {{ ref('stg_codes') }} as codes where codes.is_commune)
having count(*) > 0
union all
select {{ assumption('shrinkage') }}, 'The projection uses shrunk quotients. emigration_quotients has the raw ones.'
where {{ setting('shrinkage') }} > 0 and exists (select 1 from parts)
union all
select assumption, scope, severity, description from {{ engine_table('notes') }}
