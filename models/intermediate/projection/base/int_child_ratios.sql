-- Children counted for each birth, by zone and age, for the ages born during a step.
-- Each generation is set against its own births, over up to five years round the base year.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

zones as (
    select * from {{ ref('int_projection_zones') }}
),

births as (
    select zone, year, sum(births) as births from {{ ref('int_births_by_age') }} group by all
),

children as (
    select
        zones.base,
        population.zone,
        population.year,
        population.age,
        population.year - 1 - population.age as birth_year,
        zones.population_year,
        max(population.group_from) as group_from,
        sum(population.persons) as persons
    from {{ ref('int_population_by_age') }} as population
    inner join zones using (zone)
    inner join {{ ref('int_bases') }} as bases using (base)
    cross join frame
    where
        abs(population.year - zones.population_year) <= 2
        and population.year <= greatest(bases.known_until, zones.population_year)
        and population.group_from < frame.span_years
    group by all
),

-- A generation whose births are missing borrows the nearest year's, but only if no year has its own.
matched as (
    select
        children.*,
        arg_min(births.births, abs(births.year - children.birth_year - 0.25)) as births,
        bool_or(births.year = children.birth_year) as is_same_year
    from children
    inner join births using (zone)
    group by all
),

flagged as (
    select *, bool_and(is_same_year) over (partition by base, zone, group_from, year) as is_whole from matched
),

usable as (
    select *
    from flagged
    qualify is_whole or (year = population_year and not bool_or(is_whole) over (partition by base, zone, group_from))
),

-- Without the country's single ages, a group's split says nothing of each generation's size.
without_profile as (
    select distinct year from {{ ref('int_national_age_profile') }} where profile_year is null
),

counts as (
    select
        base, zone, age, group_from, sum(persons) as persons, sum(births) as births, bool_and(is_whole) as is_same_year,
        {{ setting('fit_to_history') }} and bool_or(year in (select bare.year from without_profile as bare))
            as is_evenly_split
    from usable
    group by all
),

-- A group such as 0-4 also holds the migration of ages that the quotients will move. It is taken out.
drift as (
    select
        risk.base as moves_base,
        risk.zone,
        risk.age,
        exp(sum(
            ln(greatest(1 + coalesce(sum(risk.arrivals - risk.departures) / nullif(sum(risk.at_risk), 0), 0), 0.01))
            / frame.span_years
        ) over (partition by risk.base, risk.zone order by risk.age)) as growth
    from {{ ref('int_population_at_risk') }} as risk
    cross join frame
    group by risk.base, risk.zone, risk.age, frame.span_years
),

-- Within a group, ratios follow those of all zones together. A single age is its own group.
ratios as (
    select
        counts.base,
        zone,
        age,
        counts.is_same_year,
        sum(counts.persons) over by_age / nullif(sum(counts.births) over by_age, 0) as overall,
        counts.births * overall * coalesce(drift.growth, 1) as expected,
        counts.persons,
        counts.group_from
    from counts
    inner join {{ ref('int_bases') }} as bases on counts.base = bases.base
    left join drift using (moves_base, zone, age)
    window by_age as (partition by counts.base, if(counts.is_evenly_split, counts.group_from, age))
),

local as (
    select
        base,
        zone,
        age,
        is_same_year,
        overall * sum(persons) over age_group / nullif(sum(expected) over age_group, 0) as ratio
    from ratios
    window age_group as (partition by base, zone, group_from)
),

grid as (
    select zones.base, zones.zone, {{ each(0, 'frame.span_years - 1') }} as age from zones cross join frame
)

select
    base,
    zone,
    age,
    coalesce(local.ratio, pooled.overall, 1) as ratio,
    case
        when local.ratio is not null then if(local.is_same_year, 'own births', 'nearest births')
        when pooled.overall is not null then 'all zones'
        else 'none'
    end as basis
from grid
left join local using (base, zone, age)
left join (select base, age, max(overall) as overall from ratios group by all) as pooled using (base, age)
