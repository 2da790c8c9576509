-- What each mart of the subject still needs, or null.
with given as (
    select
        case
            when not exists (select 1 from {{ input_table('panel_persons') }})
                then 'panel_persons and panel_censuses'
            when
                (select count(*) from {{ ref('int_panel_censuses') }}) < 2
                then 'panel_censuses, for two censuses or more'
            when not exists (select 1 from {{ ref('int_panel_cells') }})
                then 'people in the sample (see panel_exclusions, and the setting panel_birthdays)'
        end as panel
)

select
    unnest([
        'panel_mobility', 'panel_mobility_by_age', 'panel_mobility_by_sex', 'panel_mobility_standardised',
        'panel_sensitivity', 'panel_annual_rates'
    ]) as mart,
    panel as needs
from given
union all
select 'panel_exclusions', if(panel like 'people%', null, panel) from given
union all
select
    'panel_declared_moves',
    coalesce(panel, if(
        exists (select 1 from {{ ref('int_panel_periods') }} where declared != 'missing'),
        null, 'panel_censuses with declared_previous_commune'
    ))
from given
union all
select 'migration_rates', if(exists (select 1 from {{ input_table('migrant_counts') }}), null, 'migrant_counts')
union all
select 'migration_parameters', if(exists (select 1 from {{ input_table('move_histories') }}), null, 'move_histories')
union all
select 'zone_migration_rates', quotients_need from {{ ref('int_projection_frame') }}
union all
select 'published_migration_rates', null
union all
select
    'migration_question_ratios',
    if(exists (select 1 from {{ ref('int_migration_parameters') }}), null, 'move_histories')
