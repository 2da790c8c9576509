-- Did immigration rise from the first year to the last? Within a draw, the unknown level cancels out.
with growth as (
    select draws.draw, arg_max(draws.value, arrival_year) / arg_min(draws.value, arrival_year) - 1 as growth
    from marts.immigration_draws as draws
    inner join marts.immigration_flows as flows using (model, stratum, arrival_year)
    where model = 'robust' and stratum = 'all' and draws.parameter = 'flow' and not flows.is_before_observation
    group by all
)

select
    round(median(growth), 3) as growth,
    round(quantile_cont(growth, 0.025), 3) as lower_95,
    round(quantile_cont(growth, 0.975), 3) as upper_95,
    avg(cast(growth > 0 as integer)) as probability_of_a_rise
from growth
having count(*) > 0
