select model, tau, stratum, draw, parameter, arrival_year, duration, value
from {{ ref('int_immigration_fit') }}
where
    variant = 'main' and result = 'draw'
    and (parameter != 'flow' or stratum in (select flows.stratum from {{ ref('immigration_flows') }} as flows))
