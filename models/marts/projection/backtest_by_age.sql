select
    base_year, zone, year, age_group, horizon, scenario,
    observed, projected, lower_80, upper_80, lower_95, upper_95, linear_trend, fixed_shares, error, cohort_change
from {{ ref('int_backtests') }}
where level = 'zone' and age_group != 'all'
order by base_year, zone, year, age_group
