-- The totals by age that go with the pooled moves: of the same span, and from the nearest year to each census.
-- Years whose age groups are not those of the last are left out. Only the shares of the groups are used, so
-- a part takes those of its zone or of its département. Beside a part that has its own, the département's say
-- little of the others, which are left free.
with given as (
    select * from {{ ref('stg_move_totals') }}
),

spans as (
    select distinct zone from given semi join {{ ref('int_projection_frame') }} using (span_years)
),

sources as (
    select
        parts.part,
        parts.is_own_zone and own.zone is not null and (parts.is_cut or wider.zone is null) as is_own,
        if(is_own, parts.zone, parts.departement) as source
    from {{ ref('int_parts') }} as parts
    left join spans as own on parts.zone = own.zone
    left join spans as wider on parts.departement = wider.zone
    qualify is_own = bool_or(is_own) over (partition by parts.departement)
),

totals as (
    select given.* replace (sources.part as zone, greatest(given.age, frame.span_years) as age), sources.is_own
    from given
    inner join sources on given.zone = sources.source
    inner join {{ ref('int_projection_frame') }} as frame using (span_years)
    where given.age_to >= frame.span_years
),

layouts as (
    select is_own, year, list_sort(list(distinct concat_ws(' ', sex, age, age_to))) as bands from totals group by all
),

nearest as (
    select censuses.base, layouts.is_own, {{ nearest('layouts.year', 'censuses.year') }} as year
    from {{ ref('int_pooled_censuses') }} as censuses
    cross join layouts
    group by censuses.base, censuses.year, layouts.is_own
),

years as (
    select distinct nearest.base, is_own, year
    from nearest
    inner join layouts using (is_own, year)
    qualify layouts.bands = arg_max(layouts.bands, year) over (partition by nearest.base, is_own)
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
inner join years using (is_own, year)
group by all
