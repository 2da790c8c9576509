-- Each census of moves that is used, beside the population of each département. A file that holds only some
-- residents lacks their arrivals, yet has most departures: it shows losses that the cohorts never had.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

moves as (
    select
        given.year,
        given.file,
        given.persons,
        coalesce(origins.departement, given.origin) as origin,
        destinations.departement as destination
    from {{ ref('int_zone_moves') }} as given
    semi join frame using (span_years)
    semi join {{ ref('int_pooled_censuses') }} using (year)
    left join {{ ref('int_parts') }} as origins on given.origin = origins.part
    inner join {{ ref('int_parts') }} as destinations on given.destination = destinations.part
),

arriving as (
    select destination as zone, year, sum(persons) as arrivals, arg_max(file, (persons, file)) as file
    from moves
    where origin not in ('abroad', destination)
    group by all
),

leaving as (
    select origin as zone, year, sum(persons) as departures from moves where origin != destination group by all
),

population as (
    select * from {{ ref('int_population_split') }} semi join arriving using (zone)
),

sizes as (
    select zone, year, sum(persons) as persons from population group by all
),

-- The two years of population that best frame the span of the moves, about five years apart.
periods as (
    select
        censuses.year,
        arg_min(
            {'first': starts.year, 'last': ends.year},
            abs(ends.year - starts.year - 5)
            + abs(ends.year + starts.year + frame.span_years - 2 * censuses.year - 0.25)
        ) as period
    from (select distinct year from arriving) as censuses
    cross join frame
    cross join (select distinct year from sizes) as starts
    inner join (select distinct year from sizes) as ends on ends.year - starts.year between 3 and 15
    where censuses.year between starts.year - 10 and ends.year + 10
    group by all
),

-- Cohorts under 60 lose few to death, so their change beyond the country's is migration.
cohorts as (
    select
        population.zone,
        periods.year,
        periods.period.last - periods.period.first as years,
        sum(population.persons) filter (
            where population.year = periods.period.first and population.age < 60
        ) as at_start,
        sum(population.persons) filter (
            where population.year = periods.period.last
            and population.age - periods.period.last + periods.period.first between 0 and 59
        ) as at_end
    from periods
    inner join population on population.year in (periods.period.first, periods.period.last)
    group by all
    having at_start > 0 and at_end > 0
),

changes as (
    select
        zone,
        year,
        ln(at_end / at_start * sum(at_start) over (partition by year) / sum(at_end) over (partition by year)) / years
            as by_cohorts
    from cohorts
)

select
    zone,
    arriving.year,
    arriving.file,
    count(*) over (partition by arriving.year) as zones,
    arriving.arrivals / sizes.persons as arrival_rate,
    (arriving.arrivals - leaving.departures) / sizes.persons / frame.span_years as by_moves,
    changes.by_cohorts,
    greatest(arriving.arrivals / leaving.departures, leaving.departures / arriving.arrivals) as imbalance,
    imbalance > 1.25 and changes.by_cohorts / by_moves < 0.5
    and least(abs(by_moves), abs(by_moves - changes.by_cohorts)) > 0.0025 as is_contradicted
from arriving
inner join leaving using (zone, year)
inner join ({{ nearest_years('arriving', 'sizes') }}) as years using (zone, year)
left join changes using (zone, year)
inner join sizes using (zone)
cross join frame
where sizes.year = years.given_year and arriving.arrivals > 0 and leaving.departures > 0 and sizes.persons > 0
