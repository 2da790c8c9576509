-- What each mart of the subject still needs, as a list of codes, or null.
with given as (
    select
        case
            when not exists (select 1 from {{ input_table('panel_persons') }})
                then [{{ phrase_code('needs_panel') }}]
            when
                (select count(*) from {{ ref('int_panel_censuses') }}) < 2
                then [{{ phrase_code('needs_two_censuses') }}]
            when not exists (select 1 from {{ ref('int_panel_cells') }})
                then [{{ phrase_code('needs_sampled_people') }}]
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
select 'panel_exclusions', nullif(panel, [{{ phrase_code('needs_sampled_people') }}]) from given
union all
select
    'panel_declared_moves',
    coalesce(panel, if(
        exists (select 1 from {{ ref('int_panel_periods') }} where declared != 'missing'),
        null, [{{ phrase_code('needs_declared_communes') }}]
    ))
from given
union all
select
    'migration_rates',
    if(exists (select 1 from {{ input_table('migrant_counts') }}), null, [{{ phrase_code('needs_migrant_counts') }}])
union all
select
    'migration_parameters',
    if(exists (select 1 from {{ input_table('move_histories') }}), null, [{{ phrase_code('needs_move_histories') }}])
union all
select 'zone_migration_rates', quotients_need from {{ ref('int_projection_frame') }}
union all
select 'published_migration_rates', if(is_elsewhere, [{{ phrase_code('needs_french_series') }}], null)
from {{ ref('int_country') }}
union all
select
    'migration_question_ratios',
    if(exists (select 1 from {{ ref('migration_question_ratios') }}), null, [{{ phrase_code('needs_move_histories') }}])
