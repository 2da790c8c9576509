-- Each scenario against the reference, which the standard set and the intervals also start from.
with reference as (
    select summary.*
    from {{ ref('projected_summary') }} as summary
    inner join {{ engine_table('notes') }} as notes on notes.assumption = 'reference' and summary.scenario = notes.scope
)

select
    summary.scenario,
    reference.scenario as reference_scenario,
    zone,
    year,
    summary.persons,
    summary.persons - reference.persons as difference,
    summary.persons / nullif(reference.persons, 0) - 1 as relative_difference,
    summary.mean_age - reference.mean_age as mean_age_difference,
    summary.dependency_ratio - reference.dependency_ratio as dependency_ratio_difference
from {{ ref('projected_summary') }} as summary
inner join reference using (zone, year)
order by summary.scenario, zone, year
