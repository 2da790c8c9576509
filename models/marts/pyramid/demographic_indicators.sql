-- The age reached in the year is, on average, the mother's exact age.
with mortality as (
    select
        zone,
        year,
        source,
        max(life_expectancy) filter (where sex = 'female' and age_reached = 0) as life_expectancy_female,
        max(life_expectancy) filter (where sex = 'male' and age_reached = 0) as life_expectancy_male,
        max(life_expectancy) filter (where sex = 'female' and age_reached = 60) as life_expectancy_at_60_female,
        max(life_expectancy) filter (where sex = 'male' and age_reached = 60) as life_expectancy_at_60_male,
        bool_or(is_modelled and age_reached < 95) as is_modelled
    from {{ ref('life_tables') }}
    group by all
),

fertility as (
    select
        zone,
        year,
        rates.source,
        -- Births at ages without women would be lost from the sum.
        coalesce(sum(rates.births) filter (where rates.rate is null), 0) <= 0.02 * sum(rates.births) as is_whole,
        case when is_whole then sum(rates.rate) end as total_fertility_rate,
        -- Without the mothers' ages, it would only repeat the national schedule that split the births.
        case
            when is_whole and bool_and(births.has_age) then sum(age_reached * rates.rate) / nullif(sum(rates.rate), 0)
        end
            as mean_age_at_childbirth,
        bool_or(rates.is_modelled and age_reached between 18 and 45) as is_modelled
    from {{ ref('fertility_by_age') }} as rates
    inner join {{ ref('int_births_split') }} as births using (zone, year, age_reached)
    group by zone, year, rates.source
)

select
    zone,
    year,
    source,
    mortality.life_expectancy_female,
    mortality.life_expectancy_male,
    fertility.total_fertility_rate,
    fertility.mean_age_at_childbirth,
    mortality.life_expectancy_at_60_female,
    mortality.life_expectancy_at_60_male,
    coalesce(mortality.is_modelled or fertility.is_modelled, false) as is_modelled
from mortality
full join fertility using (zone, year, source)
order by zone, year, source
