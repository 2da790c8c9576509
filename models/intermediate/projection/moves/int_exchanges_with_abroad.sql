-- Yearly arrivals from abroad, by age at the start of the span, and each zone's share of all exchanges
-- with abroad: its part of those arrivals at that sex and age, else at all ages, else of the population.
with arrivals as (
    select
        risk.zone,
        risk.sex,
        risk.age - frame.span_years as age,
        risk.immigrants / frame.span_years as immigrants
    from {{ ref('int_population_at_risk') }} as risk
    cross join {{ ref('int_projection_frame') }} as frame
),

grid as (
    select zone, sex, age, base.persons, coalesce(arrivals.immigrants, 0) as immigrants
    from {{ main('int_base_population') }} as base
    left join arrivals using (zone, sex, age)
)

select
    zone,
    sex,
    age,
    immigrants,
    coalesce(
        immigrants / nullif(sum(immigrants) over (partition by sex, age), 0),
        sum(immigrants) over (partition by zone) / nullif(sum(immigrants) over (), 0),
        {{ share_of('persons', 'sex, age') }}
    ) as share
from grid
