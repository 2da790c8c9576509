-- Births in the year for each woman present at its end, by age reached.
-- A zone without births takes the rates of all zones together, or the nation's.
with observed as (
    select years.base, births.zone, births.age_reached as age, sum(births.births) as births, sum(births.women) as women
    from {{ ref('int_births_by_age') }} as births
    inner join {{ ref('int_rate_years') }} as years using (zone, year)
    where years.event = 'births' and births.women > 0
    group by all
),

pooled as (
    select base, age, sum(births) / sum(women) as rate from observed group by all
),

national as (
    select * from {{ ref('int_base_national_rates') }} where measure = 'fertility'
),

grid as (
    select base, zone, {{ each(15, 50) }} as age from {{ ref('int_projection_zones') }}
)

select
    base,
    zone,
    age,
    coalesce(observed.births / observed.women, pooled.rate, national.value, 0) as rate
from grid
left join observed using (base, zone, age)
left join pooled using (base, age)
left join national using (base, age)
