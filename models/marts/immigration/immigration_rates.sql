select model, tau, stratum, replace(parameter, '_rate', '') as rate, duration, mean, sd, lower_95, upper_95
from {{ ref('int_immigration_fit') }}
where variant = 'main' and result = 'estimate' and parameter in ('permit_rate', 'census_rate')
order by model, tau, stratum, rate, duration
