-- A return to a dwelling cannot be seen in the histories. Like the paper, they take it as none.
select
    level,
    parameter,
    estimate,
    if(level = 'dwelling' and parameter = 'l', estimate, lower_95) as lower_95,
    if(level = 'dwelling' and parameter = 'l', estimate, upper_95) as upper_95,
    missing_because
from {{ ref('int_estimated_parameters') }}
order by level, parameter
