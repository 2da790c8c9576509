-- The starting points: the projection's own, and one for each back-test. A back-test follows the latest national
-- projection made by then, or else the first that covers its year, and prefers inputs dated up to `known_until`.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

backtests as (
    select distinct unnest(settings.backtest_years) as base_year
    from {{ ref('raw_settings') }} as settings
    cross join frame
    where frame.is_ready
)

select 'main' as base, base_year, 9999 as known_until, cast(null as varchar) as scenario from frame
union all
select
    cast(backtests.base_year as varchar) as base,
    backtests.base_year,
    backtests.base_year as known_until,
    scenarios.scenario
from backtests
left join {{ ref('int_scenarios') }} as scenarios
    on backtests.base_year between scenarios.first_year and scenarios.last_year - 1 and scenarios.has_territory
qualify row_number() over (
    partition by backtests.base_year
    order by
        scenarios.start_year > backtests.base_year, abs(scenarios.start_year - backtests.base_year),
        scenarios.variant_rank, scenarios.scenario
) = 1
