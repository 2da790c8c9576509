-- What share of last year's immigrants does the census miss, and in which groups?
select
    stratum,
    round(1 - mean, 2) as missed,
    round(1 - upper_95, 2) as missed_at_least,
    round(1 - lower_95, 2) as missed_at_most
from marts.immigration_rates
where model = 'robust' and rate = 'census' and duration = 1 and stratum not like '%=pooled'
order by stratum != 'all', missed desc
