-- One row: the years that the permit extract covers in full. The last is not fitted, its renewals being unknown.
-- Neither a stray date nor a year that the extract only begins or ends in may set them.
with stays as (
    select * from {{ ref('int_permit_stays') }} where valid_from is not null
),

yearly as (
    select year(valid_from) as year, count(*) as permits from stays group by all
),

-- A year is stray if it has under a tenth of the usual number, by more than chance in a small extract...
busy as (
    select *, coalesce(year - lag(year) over (order by year) > 3, false) as follows_a_gap
    from yearly
    where permits >= 0.1 * (select sum(usual.permits ** 2) / sum(usual.permits) from yearly as usual) - 4
),

-- ...or if it is one of a few, far from the others.
runs as (
    select min(year) as first_year, max(year) as last_year, sum(permits) as in_run
    from (select *, sum(cast(follows_a_gap as integer)) over (order by year) as run from busy)
    group by run
    qualify in_run >= 0.1 * max(in_run) over ()
),

span as (
    select
        min(first_year) as first_year,
        least(max(last_year), (select max(year(last_seen_on)) from stays)) as last_year
    from runs
),

-- The days of the year are counted from the end at which the extract may be cut.
days as (
    select
        edges.edge,
        year(stays.valid_from) = if(edges.edge = 'first', span.first_year, span.last_year) as is_edge,
        (31 * month(stays.valid_from) + day(stays.valid_from)) * if(edges.edge = 'first', 1, -1) as day
    from stays
    inner join span on year(stays.valid_from) between span.first_year and span.last_year
    cross join (values ('first'), ('last')) as edges (edge)
),

-- An end year is unfinished if it lacks most of the permits that the others have in their outer tenth.
unfinished as (
    select edge
    from days
    inner join (select edge, quantile_disc(day, 0.1) as outer_day from days where not is_edge group by all) using (edge)
    group by edge
    having
        count(*) filter (where is_edge) * avg(cast(day <= outer_day as integer)) filter (where not is_edge)
        > 3 * count(*) filter (where is_edge and day <= outer_day) + 5
)

select
    coalesce(settings.permit_years[1], span.first_year + (select count(*) from unfinished where edge = 'first'))
        as first_year,
    coalesce(settings.permit_years[2], span.last_year - (select count(*) from unfinished where edge = 'last'))
        as last_year
from span
cross join {{ ref('raw_settings') }} as settings
