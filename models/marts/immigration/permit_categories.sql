select cast(year as integer) as permit_year, category, is_long_term, shown as persons, shown is null as is_masked
from {{ ref('int_permit_shown') }}
where subject = 'categories'
order by permit_year, category, is_long_term
