-- The moves of a mean census. A flow is averaged over the censuses that cover both its zones, and stayers are
-- kept only if every census counts them. People born during the span have no previous residence.
with moves as (
    select censuses.base, censuses.censuses, given.* replace (greatest(given.age, frame.span_years) as age)
    from {{ ref('int_zone_moves') }} as given
    inner join {{ ref('int_projection_frame') }} as frame on given.span_years = frame.span_years
    inner join {{ ref('int_pooled_censuses') }} as censuses on given.year = censuses.year
    where given.age_to >= frame.span_years
),

pairs as (
    select distinct base, year, origin, destination from moves
),

origins as (
    select
        base,
        origin,
        list(distinct year) as years,
        count(*) filter (where origin = destination) as censuses_with_stayers
    from pairs
    group by all
),

destinations as (
    select base, destination, list(distinct year) as years from pairs group by all
),

coverage as (
    select
        base,
        origin,
        destination,
        len(list_intersect(origins.years, destinations.years)) as covering,
        origins.censuses_with_stayers
    from (select distinct base, origin, destination from pairs)
    inner join origins using (base, origin)
    inner join destinations using (base, destination)
)

select moves.* exclude (censuses) replace (moves.persons / coverage.covering as persons)
from moves
inner join coverage using (base, origin, destination)
where origin != destination or coverage.censuses_with_stayers = coverage.covering
