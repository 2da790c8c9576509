select stratum, parameter, mean, sd, lower_95, upper_95
from {{ ref('int_immigration_fit') }}
where result = 'other'
order by stratum, parameter
