-- Box 5: census coverage rises evenly from the first-year rate to 1 in the fifth year. The undercount
-- falls as that rate rises, so the bounds of one give the bounds of the other.
with census as (
    select stratum, observed_year, duration, {{ share_of('persons', 'stratum, observed_year') }} as share
    from {{ ref('int_arrival_counts') }}
    where variant = 'main' and source = 'census' and duration >= 1
),

shares as (
    select stratum, duration, sum(share) / any_value(surveys) as share
    from (select *, count(distinct observed_year) over (partition by stratum) as surveys from census)
    where duration <= 4
    group by all
),

uncounted as (
    select
        rates.model,
        rates.tau,
        stratum,
        any_value(rates.mean) as first_census_rate,
        {%- for name, rate in [('central', 'mean'), ('low', 'upper_95'), ('high', 'lower_95')] %}
            sum(shares.share * (1 / (rates.{{ rate }} + (1 - rates.{{ rate }}) * (shares.duration - 1) / 4) - 1))
                as {{ name }},
        {%- endfor %}
        sum(shares.share) as recent_share
    from {{ ref('immigration_rates') }} as rates
    inner join shares using (stratum)
    where rates.rate = 'census' and rates.duration = 1
    group by all
)

select
    model,
    tau,
    stratum,
    first_census_rate,
    recent_share,
    central / (1 + central) as undercount,
    low / (1 + low) as lower_95,
    high / (1 + high) as upper_95
from uncounted
order by model, tau, stratum
