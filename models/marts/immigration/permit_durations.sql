select
    category,
    label as first_permit_length,
    shown as persons,
    {{ shown_share('shown', 'category') }} as share,
    share is null as is_masked
from {{ ref('int_permit_shown') }}
where subject = 'durations'
order by category, first_permit_length
