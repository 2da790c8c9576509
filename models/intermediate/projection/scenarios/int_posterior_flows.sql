-- For the option posterior_immigration: each draw's mean flow over the last three arrival years fitted.
select draw, avg(value) as flow
from (
    select draw, value
    from {{ ref('immigration_draws') }}
    where model = 'robust' and stratum = 'all' and parameter = 'flow' and {{ setting('posterior_immigration') }}
    qualify arrival_year > max(arrival_year) over () - 3
)
group by all
order by draw
