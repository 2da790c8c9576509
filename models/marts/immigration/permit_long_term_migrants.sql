-- Both ways of dating count only the extract's years, so their totals differ and neither gives the other away.
with stays as (
    select
        unnest(['permit_year', 'arrival_year']) as dated_by,
        unnest([permit_year, arrival_year]) as year
    from {{ ref('int_permit_classes') }}
    where out_of_scope is null and is_long_term
),

counts as (
    select stays.dated_by, stays.year, cast(count(*) as double) as persons, {{ is_small('count(*)') }} as is_masked
    from stays
    inner join {{ ref('int_permit_years') }} as years on stays.year between years.first_year and years.last_year - 1
    group by stays.dated_by, stays.year
)

select dated_by, year, {{ masked(['persons']) }}
from counts
order by dated_by, year
