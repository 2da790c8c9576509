-- People who move at an age at which their part has no population.
{{ config(meta={'empty_without': 'int_census_gaps'}) }}

select zone, sex, age, risk.departures + risk.arrivals as movers
from {{ main('int_population_at_risk') }} as risk
inner join {{ ref('int_census_gaps') }} using (zone, sex, age)
where risk.counted_stayers is null and risk.departures + risk.arrivals > 0
