-- How the country is known, what its reference date implies, and which of France's defaults stand in for its own.
with home as (
    select * from {{ ref('int_country') }}
    where not (select bool_or(files.is_synthetic) from {{ ref('raw_files') }} as files)
),

totals as (
    select zone, year, sum(persons) as persons
    from {{ ref('stg_population') }}
    anti join {{ ref('int_national_zones') }} using (zone)
    group by all
),

-- The settings that France's sources shaped, by the table that brings them into play.
french_defaults as (
    select input_table, setting
    from (select unnest(french_defaults, recursive := true) from {{ ref('raw_settings') }})
    semi join {{ ref('raw_files') }} using (input_table)
),

courgeau as (
    {%- for mart in ['zone_migration_rates', 'migration_rates', 'panel_annual_rates'] %}
        select '{{ mart }}' as mart from {{ ref(mart) }} where parameters != 'estimated'
        {{ 'union' if not loop.last }}
    {%- endfor %}
)

select
    {{ assumption('country_inferred') }},
    to_json({'name': country_name, 'file': inferred_from}) as facts
from home
where inferred_from is not null

union all
select {{ assumption('country_unknown') }}, null from home where country is null

union all
select
    {{ assumption('zone_is_a_total', 'warning', 'zone') }},
    to_json({'zone': zone})
from (
    select zone, abs(2 * persons / sum(persons) over same_year - 1) < 0.001 and count(*) over same_year > 3 as is_total
    from totals
    window same_year as (partition by year)
)
group by zone
having bool_and(is_total)

union all
select
    {{ assumption('reference_date') }},
    to_json({'day': reference_day})
from {{ ref('int_country') }}
where reference_date != '01-01'

union all
select
    {{ assumption('reference_date_ignored', 'warning') }},
    to_json({'day': min(counted.reference_day), 'files': {{ listed('dated.file') }}})
from (
    select file from {{ ref('raw_files') }} where input_table = 'population' and format != 'Cohorte table'
    union
    select file from {{ ref('raw_files') }} where input_table in ('survey', 'net_migration')
    union
    select file from {{ input_table('deaths') }} where birth_year is not null
) as dated
inner join {{ ref('int_country') }} as counted on counted.reference_date != '01-01'
having count(*) > 0

union all
select
    {{ assumption('borrowed_migration_parameters') }},
    to_json({'marts': {{ listed('courgeau.mart') }}})
from courgeau
inner join home on not home.is_france
having count(*) > 0

union all
select {{ assumption('borrowed_scenario_gaps') }}, null
from home
where not is_france and {{ setting('standard_scenarios') }}

union all
select
    {{ assumption('borrowed_settings', 'warning', 'french_defaults.input_table') }},
    to_json({'input_table': french_defaults.input_table, 'settings': {{ listed('french_defaults.setting') }}})
from french_defaults
inner join home on not home.is_france
group by french_defaults.input_table
