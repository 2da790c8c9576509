with counts as (
    select
        category,
        case
            when first_permit_days < 365 then '0 to 364 days'
            when first_permit_days <= 366 then '365 or 366 days'
            else '367 days or more'
        end as first_permit_length,
        cast(count(*) as double) as persons
    from {{ ref('int_permit_classes') }}
    where out_of_scope is null
    group by all
),

shares as (
    select
        *,
        {{ share_of('persons', 'category') }} as share,
        {{ has_small('persons', 'category') }} as is_masked
    from counts
)

select category, first_permit_length, {{ masked(['persons', 'share']) }}
from shares
order by category, first_permit_length
