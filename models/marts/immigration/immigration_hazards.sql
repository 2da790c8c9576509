select model, tau, stratum, duration, mean, sd, lower_95, upper_95
from {{ ref('int_immigration_fit') }}
where variant = 'main' and result = 'estimate' and parameter = 'hazard'
order by model, tau, stratum, duration
