select
    base_year,
    horizon,
    {{ is_overseas('zone') }} as is_overseas,
    cast(count(*) as integer) as zones,
    median(abs(error)) as median_error,
    median(abs(linear_trend / observed - 1)) as median_error_linear_trend,
    median(abs(fixed_shares / observed - 1)) as median_error_fixed_shares,
    avg(cast(observed between lower_80 and upper_80 as integer)) as coverage_80,
    avg(cast(observed between lower_95 and upper_95 as integer)) as coverage_95
from {{ ref('backtest') }}
where observed > 0
group by all
order by all
