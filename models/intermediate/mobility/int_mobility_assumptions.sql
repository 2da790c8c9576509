-- Each fault or gap in the panel and the migrant counts, and what was done about it.
with censuses as (
    select * from {{ ref('int_panel_censuses') }}
)

select
    {{ assumption('panel_records', 'warning', 'reason') }},
    format('Panel: {} ({} people). {}', reason, coalesce(format('{:,.0f}', persons), 'a few'), rule) as description
from {{ ref('panel_exclusions') }}
where is_fault or reason like 'birth_country%'
union all
select
    {{ assumption('no_commune_changes', 'warning') }},
    'No file of commune changes is given, so a merger or a new code looks like a move in the panel.'
where exists (select 1 from censuses) and not exists (select 1 from {{ input_table('commune_changes') }})
union all
select
    {{ assumption('no_panel_deaths', 'warning') }},
    format(
        'The panel has no death in the periods from {}, so anyone who died counts as an emigrant.',
        {{ listing('start_year') }}
    )
from (select start_year from {{ ref('int_panel_cells') }} group by all having sum(deaths) = 0)
having count(*) > 0
union all
select
    {{ assumption('census_skipped', 'warning') }},
    format('The panel has no row for the census of {}, so one period spans it.', {{ listing('year(census_on)') }})
from (select unnest(census_days) as census_on from {{ ref('raw_settings') }})
anti join censuses using (census_on)
where
    census_on between (select min(censuses.census_on) from censuses) and (select max(censuses.census_on) from censuses)
having count(*) > 0
union all
select
    {{ assumption('census_incomplete', 'warning') }},
    format(
        'Over a fifth of the natives vanish at the census of {}. Check that its rows are all there.',
        {{ listing('end_year') }}
    )
from (
    select end_year
    from {{ ref('int_panel_cells') }}
    where origin_group = 'native'
    group by all
    having sum(emigrants) > greatest(0.2 * sum(persons), 50)
)
having count(*) > 0
union all
select
    {{ assumption('rates_missing', 'warning') }},
    format(
        'migration_rates has no rate for {}: see missing_because.', {{ listing("level || ' from ' || year(start_on)") }}
    )
from {{ ref('migration_rates') }}
where parameters is null
having count(*) > 0
union all
select
    {{ assumption('zone_rates') }},
    format('zone_migration_rates uses the parameters {}, for the level in the setting zone_level.', min(parameters))
from {{ ref('zone_migration_rates') }}
having count(parameters) > 0
