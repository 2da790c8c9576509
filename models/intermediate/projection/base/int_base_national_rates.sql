-- National rates of the year nearest to the base year, for when no zone has deaths or births of its own.
select bases.base, paths.measure, paths.sex, paths.age, paths.value
from {{ ref('int_national_paths') }} as paths
inner join {{ ref('int_scenarios') }} as scenarios using (scenario)
cross join {{ ref('int_bases') }} as bases
where paths.measure in ('mortality', 'infant_mortality', 'fertility')
qualify dense_rank() over (
    partition by bases.base, paths.measure
    order by abs(paths.year - bases.base_year - 0.25), scenarios.start_year, paths.scenario
) = 1
