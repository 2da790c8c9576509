-- National rates of the year nearest to the base year, for when no zone has deaths or births of its own.
select paths.measure, paths.sex, paths.age, paths.value
from {{ ref('int_national_paths') }} as paths
inner join {{ ref('int_scenarios') }} as scenarios using (scenario)
cross join {{ ref('int_projection_frame') }} as frame
where paths.measure in ('mortality', 'fertility')
qualify dense_rank() over (
    partition by paths.measure
    order by abs(paths.year - frame.base_year - 0.25), scenarios.start_year, paths.scenario
) = 1
