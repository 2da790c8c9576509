-- The components lead from one year's published population to the next, and only calibration adjusts.
with totals as (
    select
        scenario,
        zone,
        year,
        sum(persons) as persons,
        lead(sum(persons)) over (partition by scenario, zone order by year) as next_persons,
        max(max(abs(persons - persons_uncalibrated))) over (partition by scenario) > 0 as is_calibrated
    from {{ ref('projected_population') }}
    group by scenario, zone, year
    qualify next_persons is not null
)

select scenario, zone, year
from totals
full join {{ ref('projected_components') }} using (scenario, zone, year)
where not coalesce(
    abs(population_start - persons) < 1e-4
    and abs(population_end - next_persons) < 1e-4
    and abs(
        population_start + births - deaths + arrivals - departures + immigrants - emigrants
        + child_residual + adjustment - population_end
    ) < 1e-4
    and (is_calibrated or abs(adjustment) < 1e-4),
    false
)
