-- What each mart of the subject still needs, as a list of codes, or null.
with given as (
    select
        frame.*,
        if(exists (select 1 from {{ input_table('zoning') }}), null, [{{ phrase_code('needs_zoning') }}]) as zoning,
        case
            when exists (select 1 from {{ ref('int_bases') }} as bases where bases.role = 'backtest') then null
            when settings.backtest_years is null then [{{ phrase_code('needs_history') }}]
            else [{{ phrase_code('needs_backtest_years') }}]
        end as backtests,
        case
            when exists (
                select 1 from {{ ref('int_housing_counts') }} as counts where counts.measure in ('households', 'main')
            ) then null
            when exists (select 1 from {{ input_table('rates') }} as rates where rates.measure = 'household_head')
                then null
            else [{{ phrase_code('needs_households') }}]
        end as households,
        if(settings.trajectories > 0, null, [{{ phrase_code('needs_trajectories') }}]) as trajectories
    from {{ ref('int_projection_frame') }} as frame
    cross join {{ ref('raw_settings') }} as settings
)

select
    unnest([
        'projected_population', 'projected_components', 'projected_summary', 'projected_indicators',
        'projected_groups', 'scenario_comparison', 'projected_scenarios', 'projected_totals', 'projected_age_groups',
        'projected_flows_by_age', 'observed_population'
    ]) as mart,
    projection_needs as needs
from given
union all
select 'projected_flows', coalesce(projection_needs, quotients_need) from given
union all
select 'projected_housing', coalesce(projection_needs, households) from given
union all
select 'emigration_quotients', quotients_need from given
union all
select 'projected_intervals', coalesce(projection_needs, trajectories) from given
union all
select unnest(['projected_parts', 'zoning_effect']), coalesce(projection_needs, zoning) from given
union all
select
    unnest([
        'backtest', 'backtest_summary', 'backtest_hindsight', 'backtest_by_age', 'backtest_by_zone',
        'backtest_age_summary'
    ]),
    coalesce(projection_needs, backtests)
from given
