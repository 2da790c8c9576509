-- Size, growth and age structure. People of completed age x are x + 0.5 years old on average.
with totals as (
    select
        scenario,
        zone,
        year,
        sum(persons) as population,
        sum(persons * (age + 0.5)) / nullif(sum(persons), 0) as mean_age,
        sum(persons) filter (where age < 20) as aged_0_19,
        sum(persons) filter (where age between 20 and 64) as aged_20_64,
        sum(persons) filter (where age >= 65) as aged_65_plus,
        sum(persons) filter (where age >= 80) as aged_80_plus
    from {{ ref('projected_population') }}
    group by all
)

select
    scenario,
    zone,
    year,
    population as persons,
    population / nullif(lag(population) over by_year, 0) - 1 as annual_growth,
    population / nullif(first(population) over by_year, 0) - 1 as growth_since_base,
    mean_age,
    aged_0_19,
    aged_20_64,
    aged_65_plus,
    aged_80_plus,
    (aged_0_19 + aged_65_plus) / nullif(aged_20_64, 0) as dependency_ratio,
    aged_65_plus / nullif(aged_20_64, 0) as old_age_dependency_ratio
from totals
window by_year as (partition by scenario, zone order by year)
order by scenario, zone, year
