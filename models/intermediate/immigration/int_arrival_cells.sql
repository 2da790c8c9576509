-- Every cell that the model sees. An empty cell in an observed year is zero; a year without an
-- extract or a survey has no cells. Ready-made tables have only the cohorts that they span.
with counts as (
    select * from {{ ref('int_arrival_counts') }}
),

sources as (
    select
        variant, dimension, source, is_from_records, min(arrival_year) as first_cohort, max(arrival_year) as last_cohort
    from counts
    group by all
),

years as (
    select distinct variant, dimension, source, observed_year from counts where not is_from_records or source = 'census'
    union all
    select variant, dimension, source, {{ each('covered.first_year', 'covered.last_year - 1') }} as observed_year
    from sources
    cross join {{ ref('int_permit_years') }} as covered
    where is_from_records and source = 'permit'
),

grid as (
    select *, observed_year - duration + cast(source = 'permit' as integer) as arrival_year
    from (select distinct variant, dimension, stratum from counts)
    inner join sources using (variant, dimension)
    inner join years using (variant, dimension, source)
    cross join (select {{ each(1, 11) }} as duration)
)

select
    variant,
    dimension,
    stratum,
    source,
    arrival_year,
    duration,
    grid.observed_year,
    -- Rounded, so that the last digits of a sum of weights cannot change the fit or its cache key.
    round(coalesce(counts.persons, 0), 4) as persons,
    grid.is_from_records
from grid
left join counts using (variant, dimension, stratum, source, arrival_year, duration)
where grid.is_from_records or arrival_year between grid.first_cohort and grid.last_cohort
