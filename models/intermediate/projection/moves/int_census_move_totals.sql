-- The totals by age that go with the pooled moves: of the same span, and from the nearest year to each census.
-- Years whose age groups are not those of the last are left out. Only the shares of the groups are used, so
-- the parts of a département take its own.
with totals as (
    select given.* replace (parts.part as zone, greatest(given.age, frame.span_years) as age)
    from {{ ref('stg_move_totals') }} as given
    inner join {{ ref('int_parts') }} as parts on given.zone = parts.departement
    inner join {{ ref('int_projection_frame') }} as frame using (span_years)
    where given.age_to >= frame.span_years
),

layouts as (
    select year, list_sort(list(distinct concat_ws(' ', sex, age, age_to))) as bands from totals group by all
),

nearest as (
    select censuses.base, {{ nearest('layouts.year', 'censuses.year') }} as year
    from {{ ref('int_pooled_censuses') }} as censuses
    cross join layouts
    group by censuses.base, censuses.year
),

years as (
    select distinct nearest.base, year
    from nearest
    inner join layouts using (year)
    qualify layouts.bands = arg_max(layouts.bands, year) over (partition by nearest.base)
)

select
    years.base,
    totals.zone,
    totals.sex,
    totals.age,
    totals.age_to,
    sum(totals.departures) as departures,
    sum(totals.arrivals) as arrivals,
    max(year) as year,
    min(totals.file) as file
from totals
inner join years using (year)
group by all
