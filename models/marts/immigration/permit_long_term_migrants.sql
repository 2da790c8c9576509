-- Both ways of dating count only the extract's years, so their totals differ.
select label as dated_by, cast(year as integer) as year, shown as persons, shown is null as is_masked
from {{ ref('int_permit_shown') }}
where subject = 'long_term'
order by dated_by, year
