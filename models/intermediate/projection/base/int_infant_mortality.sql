-- Probability of dying in the year of birth. A zone without deaths or births takes all zones', or the nation's.
with years as (
    select * from {{ ref('int_rate_years') }}
),

deaths as (
    select years.base, zone, deaths.sex, avg(deaths.deaths) as deaths
    from {{ ref('int_deaths_by_age') }} as deaths
    inner join years using (zone, year)
    where years.event = 'deaths' and deaths.age_reached = 0
    group by all
),

births as (
    select years.base, zone, sum(births.births) / count(distinct year) as births
    from {{ ref('int_births_by_age') }} as births
    inner join years using (zone, year)
    where years.event = 'births'
    group by all
),

observed as (
    select base, zone, deaths.sex, deaths.deaths, births.births * {{ share_of_births('deaths.sex') }} as births
    from deaths
    inner join births using (base, zone)
    where births.births > 0
),

national as (
    select * from {{ ref('int_base_national_rates') }} where measure = 'infant_mortality'
)

select
    base,
    zone,
    sex,
    least(coalesce(
        observed.deaths / observed.births,
        sum(observed.deaths) over (partition by base, sex) / sum(observed.births) over (partition by base, sex),
        national.value,
        0
    ), 1) as quotient
from (select base, zone, {{ each_sex() }} as sex from {{ ref('int_projection_zones') }})
left join observed using (base, zone, sex)
left join national using (base, sex)
