-- Each zone's population in the years of the moves (or its nearest), on average, with the standard propensity
-- to have moved during the span. Their product gives an age profile to moves that have none.
with frame as (
    select * from {{ ref('int_projection_frame') }} where moves_year is not null
),

population as (
    select * from {{ ref('int_population_by_age') }}
),

years as (
    select censuses.base, given.zone, censuses.year as census_year, {{ nearest('given.year', 'censuses.year') }} as year
    from (select distinct zone, year from population) as given
    inner join frame on list_contains(frame.zones, given.zone)
    cross join {{ ref('int_pooled_censuses') }} as censuses
    group by all
),

mobility as (
    select ages.age, avg(standard.mobility) as mobility
    from (select {{ each(0, 99) }} as age) as ages
    cross join frame
    inner join {{ ref('int_standard_schedules') }} as standard
        on standard.age between ages.age - frame.span_years + 1 and ages.age
    where ages.age >= frame.span_years
    group by all
),

zones as (
    select
        grid.base,
        zone,
        sex,
        age,
        bool_or(year != grid.census_year) as is_borrowed,
        sum(population.persons) / count(*) as persons,
        any_value(mobility.mobility) as mobility
    from (select *, {{ each_sex() }} as sex from years) as grid
    cross join mobility
    left join population using (zone, year, sex, age)
    group by all
)

-- The small floor lets people leave at an age at which nobody is left.
select base, zone, sex, age, is_borrowed, persons, (coalesce(persons, 0) + 1e-9) * mobility as propensity
from zones
union all
select base, 'abroad', sex, age, false, null, sum((coalesce(persons, 0) + 1e-9) * mobility)
from zones
group by base, sex, age
