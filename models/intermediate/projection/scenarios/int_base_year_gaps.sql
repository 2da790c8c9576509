-- How far the zones' observed population is from each national projection in the base year.
with national as (
    select scenario, year, sum(value) as national_total
    from {{ ref('int_national_paths') }}
    where measure = 'population' and year = (select frame.base_year from {{ ref('int_projection_frame') }} as frame)
    group by all
)

select
    scenario,
    scenarios.file,
    year,
    national.national_total,
    sum(base.persons) as zones_total,
    zones_total / greatest(national.national_total, 1) - 1 as gap
from national
inner join {{ ref('int_scenarios') }} as scenarios using (scenario)
inner join {{ ref('int_scenario_coverage') }} using (scenario, year)
inner join {{ main('int_base_population') }} as base using (zone)
where scenarios.is_followed
group by scenario, scenarios.file, year, national.national_total
