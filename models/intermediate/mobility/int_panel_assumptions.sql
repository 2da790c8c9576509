-- Each fault or gap in the panel, and what was done about it.
with censuses as (
    select * from {{ ref('int_panel_censuses') }}
)

select
    {{ assumption('panel_records', 'warning', 'reason') }},
    to_json({'reason': reason, 'persons': persons, 'rule': rule_code}) as facts
from {{ ref('panel_exclusions') }}
where is_fault or reason like 'birth_country%'

union all
select
    {{ assumption('no_commune_changes', 'warning') }},
    null
where exists (select 1 from censuses) and not exists (select 1 from {{ input_table('commune_changes') }})

union all
select
    {{ assumption('no_panel_deaths', 'warning') }},
    to_json({'years': {{ listed('start_year') }}})
from (select start_year from {{ ref('int_panel_cells') }} group by all having sum(deaths) = 0)
having count(*) > 0

union all
select
    {{ assumption('census_skipped', 'warning') }},
    to_json({'years': {{ listed('year(census_on)') }}})
from (select unnest(census_days) as census_on from {{ ref('raw_settings') }})
anti join censuses using (census_on)
where
    census_on between (select min(censuses.census_on) from censuses) and (select max(censuses.census_on) from censuses)
having count(*) > 0

union all
select
    {{ assumption('census_incomplete', 'warning') }},
    to_json({'years': {{ listed('end_year') }}})
from (
    select end_year
    from {{ ref('int_panel_cells') }}
    where origin_group = 'native'
    group by all
    having sum(emigrants) > greatest(0.2 * sum(persons), 50)
)
having count(*) > 0
