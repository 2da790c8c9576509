-- Probability of dying within the year, by age on 1 January. From 80 it is log-linear in age,
-- at the level that keeps the zone's deaths. A zone without deaths takes all zones' or the nation's.
with observed as (
    select
        years.base,
        deaths.zone,
        deaths.sex,
        deaths.age_reached - 1 as age,
        sum(deaths.deaths) as deaths,
        sum(deaths.exposure) as exposure
    from {{ ref('int_deaths_by_age') }} as deaths
    inner join {{ ref('int_rate_years') }} as years using (zone, year)
    where years.event = 'deaths' and deaths.exposure > 0
    group by all
),

-- Least squares on the logarithm, weighted by deaths, which are the inverse of its variance.
old_ages as (
    select
        *,
        age - sum(deaths * age) over series / sum(deaths) over series as centred_age
    from observed
    where age >= 80 and deaths > 0
    window series as (partition by base, zone, sex)
),

slopes as (
    select
        base,
        zone,
        sex,
        case
            when count(*) > 1
                then sum(deaths * centred_age * ln(deaths / exposure)) / sum(deaths * centred_age * centred_age)
            else 0
        end as slope
    from old_ages
    group by all
),

curves as (
    select
        base,
        zone,
        sex,
        slopes.slope,
        sum(observed.deaths) / sum(observed.exposure * exp(slopes.slope * (observed.age - 80))) as at_80
    from observed
    inner join slopes using (base, zone, sex)
    where observed.age >= 80
    group by all
),

pooled as (
    select base, sex, age, sum(deaths) / sum(exposure) as quotient from observed group by all
),

-- A zone where few old people would die cannot have its own curve: by chance it could have no deaths at all.
-- It takes all zones' rates, times its own ratio of deaths to those expected, drawn towards 1.
small as (
    select base, zone, sex, (sum(observed.deaths) + 5) / (sum(observed.exposure * pooled.quotient) + 5) as ratio
    from observed
    inner join pooled using (base, sex, age)
    where age >= 80
    group by all
    having sum(observed.exposure * pooled.quotient) < 50
),

national as (
    select * from {{ ref('int_base_national_rates') }} where measure = 'mortality'
)

select
    base,
    zone,
    sex,
    age,
    least(coalesce(
        case when age >= 80 then small.ratio * pooled.quotient end,
        case when age >= 80 then curves.at_80 * exp(curves.slope * (age - 80)) end,
        observed.deaths / observed.exposure,
        pooled.quotient,
        national.value,
        -- Nobody has this age anywhere, so nothing can be measured.
        standard.mortality
    ), 1) as quotient,
    observed.deaths is not null as is_observed
from {{ ref('int_base_population') }}
inner join {{ ref('int_standard_schedules') }} as standard using (age)
left join observed using (base, zone, sex, age)
left join curves using (base, zone, sex)
left join small using (base, zone, sex)
left join pooled using (base, sex, age)
left join national using (base, sex, age)
