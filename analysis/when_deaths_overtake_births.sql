-- From which year does each scenario have more deaths than births, and in how many zones by its end?
with years as (
    select scenario, year, sum(births - deaths) as natural_change, count(*) filter (where deaths > births) as zones
    from marts.projected_components
    group by all
)

select
    scenario,
    min(year) filter (where natural_change < 0) as first_year_of_deficit,
    arg_max(zones, year) as zones_in_deficit_at_the_end
from years
group by all
order by scenario
