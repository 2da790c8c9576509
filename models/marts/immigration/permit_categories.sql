with counts as (
    select
        permit_year,
        category,
        is_long_term,
        cast(count(*) as double) as persons,
        {{ is_small('count(*)') }} as is_masked
    from {{ ref('int_permit_classes') }}
    where out_of_scope is null
    group by permit_year, category, is_long_term
)

select permit_year, category, is_long_term, {{ masked(['persons']) }}
from counts
order by permit_year, category, is_long_term
